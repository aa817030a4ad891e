package tribopt.engine.bound;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * An instant in motion, or the mean of several alike.
 *
 * @param weight its share of the mean torque, run-in included
 * @param axis of unit length; its sign is of no account
 * @param spin |ω|
 * @param time since the duty began
 */
record State(double weight, Vector3D load, Vector3D axis, double spin, double time) {}

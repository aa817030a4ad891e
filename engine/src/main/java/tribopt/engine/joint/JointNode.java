package tribopt.engine.joint;

/**
 * One node of the mesh that a joint was solved on.
 *
 * @param azimuth from 0 to 2π
 * @param areaShare its weight in integrals over the inserts, as a share of their area; zero at the pole
 * @param pv the time mean of |p| v there, weighted over the duties
 */
public record JointNode(double polarAngle, double azimuth, double areaShare, double pv) {}

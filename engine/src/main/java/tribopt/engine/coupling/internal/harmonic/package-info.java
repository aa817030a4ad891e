/**
 * The periodic motions of one inertia on a nonlinear spring: harmonic balance, followed by pseudo-arc-length
 * continuation. Not for callers: it may change in any release.
 */
@NullMarked
package tribopt.engine.coupling.internal.harmonic;

import org.jspecify.annotations.NullMarked;

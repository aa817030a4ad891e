/** Searches whose points are fixed beforehand: sweeps, samples, Sobol indices and tolerance studies. */
@NullMarked
package tribopt.optimize.methods.internal.survey;

import org.jspecify.annotations.NullMarked;

/** Population methods on Jenetics: differential evolution, NSGA-II and annealing, with their operators. */
@NullMarked
package tribopt.optimize.methods.internal.evolution;

import org.jspecify.annotations.NullMarked;

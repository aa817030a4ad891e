/** What an algorithm is, and how it asks for the fitness of points. */
@NullMarked
package tribopt.optimize.methods.internal.evaluation;

import org.jspecify.annotations.NullMarked;

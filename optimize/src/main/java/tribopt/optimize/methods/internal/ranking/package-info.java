/** Which design is better: fitness, dominance, and the archives of the best. */
@NullMarked
package tribopt.optimize.methods.internal.ranking;

import org.jspecify.annotations.NullMarked;

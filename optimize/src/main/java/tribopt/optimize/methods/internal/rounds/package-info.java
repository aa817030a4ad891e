/** What all searches share: rounds of tasks that can end in the middle of a step, and the merging of their outcomes. */
@NullMarked
package tribopt.optimize.methods.internal.rounds;

import org.jspecify.annotations.NullMarked;

/** Methods that move one design over its real variables: SQP, CMA-ES and BOBYQA. */
@NullMarked
package tribopt.optimize.methods.internal.local;

import org.jspecify.annotations.NullMarked;

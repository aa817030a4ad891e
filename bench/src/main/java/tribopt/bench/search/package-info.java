/** How good the searches' answers are, on problems whose optima are known. */
@NullMarked
package tribopt.bench.search;

import org.jspecify.annotations.NullMarked;

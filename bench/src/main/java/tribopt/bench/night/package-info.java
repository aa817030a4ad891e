/** Measures whole runs, store and all. */
@NullMarked
package tribopt.bench.night;

import org.jspecify.annotations.NullMarked;

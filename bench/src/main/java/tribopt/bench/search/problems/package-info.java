/** Standard test problems, written from their published definitions, in seeded instances. */
@NullMarked
package tribopt.bench.search.problems;

import org.jspecify.annotations.NullMarked;

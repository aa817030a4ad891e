/** Text as people write and read it: decoding, messages about bad input, and columns on a terminal. */
@NullMarked
package tribopt.studies.text;

import org.jspecify.annotations.NullMarked;

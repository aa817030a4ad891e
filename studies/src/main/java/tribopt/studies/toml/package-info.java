/** TOML as a tree that remembers its lines, can be overridden from the command line, and can be written again. */
@NullMarked
package tribopt.studies.toml;

import org.jspecify.annotations.NullMarked;

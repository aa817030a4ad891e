/** The command line. Results go to standard output; progress, warnings and errors go to standard error. */
@NullMarked
package tribopt.studies.cli;

import org.jspecify.annotations.NullMarked;

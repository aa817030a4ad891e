/** The jar's entry point, which checks and prepares the Java that it runs on before any command does. */
@NullMarked
package tribopt.studies.start;

import org.jspecify.annotations.NullMarked;

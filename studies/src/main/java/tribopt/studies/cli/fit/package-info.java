/** The flags of {@code tribopt fit}, in groups. */
@NullMarked
package tribopt.studies.cli.fit;

import org.jspecify.annotations.NullMarked;

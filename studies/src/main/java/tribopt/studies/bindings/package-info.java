/** One {@link tribopt.studies.model.Model} for each package of the engine. A large one has a package of its own. */
@NullMarked
package tribopt.studies.bindings;

import org.jspecify.annotations.NullMarked;

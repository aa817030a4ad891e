/** The one declaration of a model, on which reading, searching, storing and reporting all draw. */
@NullMarked
package tribopt.studies.model;

import org.jspecify.annotations.NullMarked;

/** The search for a free outline: ordinary searches, run in stages on parts of its space. */
@NullMarked
package tribopt.studies.outline.search;

import org.jspecify.annotations.NullMarked;

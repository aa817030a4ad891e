/** A whole study: its model, design, goal and plan of search, and the problem that they make. */
@NullMarked
package tribopt.studies.study;

import org.jspecify.annotations.NullMarked;

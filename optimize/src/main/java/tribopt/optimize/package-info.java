/** What a search needs to know of a problem, and what it gives back. Nothing here knows any physics. */
@NullMarked
package tribopt.optimize;

import org.jspecify.annotations.NullMarked;

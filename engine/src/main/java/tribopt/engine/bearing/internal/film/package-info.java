/** Reynolds' equation for one film in pure numbers. Not for callers: it may change in any release. */
@NullMarked
package tribopt.engine.bearing.internal.film;

import org.jspecify.annotations.NullMarked;

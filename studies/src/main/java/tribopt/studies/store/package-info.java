/** A run's folder and its SQLite store: written through a ring by one thread, and read by any number of others. */
@NullMarked
package tribopt.studies.store;

import org.jspecify.annotations.NullMarked;

/** Binds the knitting needle and its cam to study files. */
@NullMarked
package tribopt.studies.bindings.needle;

import org.jspecify.annotations.NullMarked;

/** Sets the models beside published figures, and writes the tables of docs/validation.md. */
@NullMarked
package tribopt.bench.validation;

import org.jspecify.annotations.NullMarked;

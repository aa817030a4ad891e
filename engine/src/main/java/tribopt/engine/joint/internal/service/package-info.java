/** The loops around a duty: its heat balance, the sequence of all duties, and wear through the life. */
@NullMarked
package tribopt.engine.joint.internal.service;

import org.jspecify.annotations.NullMarked;

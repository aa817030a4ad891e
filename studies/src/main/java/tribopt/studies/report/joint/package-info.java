/** The drawings of the spherical joint: its inserts on the socket, coloured by pressure and by wear. */
@NullMarked
package tribopt.studies.report.joint;

import org.jspecify.annotations.NullMarked;

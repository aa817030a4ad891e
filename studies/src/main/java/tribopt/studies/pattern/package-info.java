/** The inserts of a spherical joint laid flat for cutting, as DXF and SVG. */
@NullMarked
package tribopt.studies.pattern;

import org.jspecify.annotations.NullMarked;

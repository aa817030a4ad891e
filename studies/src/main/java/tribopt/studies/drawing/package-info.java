/** Reads closed loops from SVG and DXF drawings, as drawing and CAD programs save them. */
@NullMarked
package tribopt.studies.drawing;

import org.jspecify.annotations.NullMarked;

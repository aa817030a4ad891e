package tribopt.studies.pattern;

import org.locationtech.jts.geom.Polygon;

/**
 * One closed outline to cut.
 *
 * @param piece the insert that it is a part of, from 1
 * @param thickness in metres, before any profile
 * @param shape in millimetres
 */
record Cutout(int piece, double thickness, Flat flat, Polygon shape) {}

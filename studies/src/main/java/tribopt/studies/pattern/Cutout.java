package tribopt.studies.pattern;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * One closed outline to cut.
 *
 * @param piece the insert that it is a part of, from 1
 * @param region where it goes on the sphere: azimuths as x, polar angles as y
 * @param thickness in metres, before any profile
 * @param shape in millimetres
 * @param stretch the largest change of length as it is pressed onto the sphere, as a share
 */
record Cutout(int piece, Envelope region, double thickness, Polygon shape, double stretch) {}

package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import tribopt.engine.joint.InsertPart;

/** Areas of the sphere as polygons whose x is the azimuth and whose y is the polar angle. */
final class Regions {
    static final GeometryFactory FACTORY = new GeometryFactory();

    /** In radians. Edges that meet only to within rounding are snapped together. */
    static final PrecisionModel GRID = new PrecisionModel(1e8);

    static final double TOUCHING = 1e-7;

    /** Half the width of a notch or a slit on the sphere, as an azimuth. */
    static final double SLIT = 1e-6;

    private static final double TURN = 2 * Math.PI;

    /** How far a traced side may stray, as a share of the part's width there. */
    private static final double SIDE_TOLERANCE = 1e-4;

    private static final int DEEPEST_HALVING = 10;

    private Regions() {}

    /** The union of the parts, opened along one meridian if it goes all the way round. */
    static List<Polygon> of(List<InsertPart> parts) {
        return union(parts.stream().map(Regions::trace).toList());
    }

    /** The same for shapes whose western edges lie within one turn. */
    static List<Polygon> union(List<Polygon> shapes) {
        double seam = seam(shapes);
        List<Geometry> placed = new ArrayList<>();
        for (Polygon shape : shapes) {
            Envelope bounds = shape.getEnvelopeInternal();
            double shift = -TURN * Math.floor((bounds.getMinX() - seam + TOUCHING) / TURN);
            if (bounds.getMaxX() + shift <= seam + TURN + TOUCHING) {
                placed.add(shifted(shape, shift));
            } else {
                placed.addAll(between(shifted(shape, shift), seam, seam + TURN));
                placed.addAll(between(shifted(shape, shift - TURN), seam, seam + TURN));
            }
        }
        return polygons(UnaryUnionNG.union(placed, FACTORY, GRID));
    }

    /** What lies between two meridians. */
    static List<Polygon> between(Polygon region, double west, double east) {
        Geometry window = FACTORY.toGeometry(new Envelope(west, east, -1, Math.PI + 1));
        return polygons(OverlayNG.overlay(region, window, OverlayNG.INTERSECTION, GRID));
    }

    /** With a slit from each hole to the next edge away from the pole, so that one outline bounds it all. */
    static Polygon opened(Polygon region) {
        Geometry opened = region;
        for (int hole = 0; hole < region.getNumInteriorRing(); hole++) {
            Coordinate start = FACTORY.createPolygon(region.getInteriorRingN(hole))
                    .getInteriorPoint()
                    .getCoordinate();
            Polygon slit = between(region, start.x - SLIT, start.x + SLIT).stream()
                    .filter(part -> part.getEnvelopeInternal().centre().y > start.y)
                    .min(Comparator.comparingDouble(
                            part -> part.getEnvelopeInternal().getMinY()))
                    .orElse(FACTORY.createPolygon());
            Envelope cut = new Envelope(slit.getEnvelopeInternal());
            cut.expandBy(0, SLIT);
            opened = cut.isNull()
                    ? opened
                    : OverlayNG.overlay(opened, FACTORY.toGeometry(cut), OverlayNG.DIFFERENCE, GRID);
        }
        List<Polygon> parts = polygons(opened);
        return parts.size() == 1 ? parts.get(0) : region;
    }

    /** What lies between two parallels. */
    static List<Polygon> zone(Polygon region, double from, double to) {
        Geometry window = FACTORY.toGeometry(new Envelope(-2 * TURN, 3 * TURN, from, to));
        return polygons(OverlayNG.overlay(region, window, OverlayNG.INTERSECTION, GRID));
    }

    /** The polygons of a result, less the lines and the slivers that rounding leaves. */
    static List<Polygon> polygons(Geometry geometry) {
        return polygons(geometry, 1 / GRID.getScale());
    }

    /** Those whose area over their perimeter is above {@code leastWidth}. */
    static List<Polygon> polygons(Geometry geometry, double leastWidth) {
        List<Polygon> polygons = new ArrayList<>();
        for (int index = 0; index < geometry.getNumGeometries(); index++) {
            if (geometry.getGeometryN(index) instanceof Polygon polygon
                    && polygon.getArea() > polygon.getLength() * leastWidth) {
                polygons.add(polygon);
            }
        }
        return polygons;
    }

    /** A meridian that crosses no shape if there is one, and otherwise the edge of one. */
    private static double seam(List<Polygon> shapes) {
        List<Envelope> spans = shapes.stream()
                .map(Polygon::getEnvelopeInternal)
                .sorted(Comparator.comparingDouble(Envelope::getMinX))
                .toList();
        double reach = spans.stream().mapToDouble(Envelope::getMaxX).max().orElseThrow() - TURN;
        for (Envelope span : spans) {
            if (span.getMinX() > reach + TOUCHING) {
                return span.getMinX();
            }
            reach = Math.max(reach, span.getMaxX());
        }
        return spans.get(0).getMinX();
    }

    /** With its western edge between 0 and 2π. */
    private static Polygon trace(InsertPart part) {
        List<Double> angles = new ArrayList<>(List.of(part.from()));
        halve(part, part.from(), part.to(), 0, angles);
        double widest = angles.stream().mapToDouble(part::halfWidth).max().orElseThrow();
        double centre = part.azimuth() + (part.azimuth() - widest < -TOUCHING ? TURN : 0);
        if (widest > Math.PI - TOUCHING && angles.size() == 2) {
            centre = Math.PI;
        }
        int count = angles.size();
        Coordinate[] ring = new Coordinate[2 * count + 1];
        for (int index = 0; index < count; index++) {
            double angle = angles.get(index);
            double halfWidth = Math.max(0, part.halfWidth(angle));
            ring[index] = new Coordinate(centre + halfWidth, angle);
            ring[2 * count - 1 - index] = new Coordinate(centre - halfWidth, angle);
        }
        ring[2 * count] = ring[0].copy();
        return FACTORY.createPolygon(ring);
    }

    private static void halve(InsertPart part, double from, double to, int depth, List<Double> angles) {
        double middle = (from + to) / 2;
        double chord = (part.halfWidth(from) + part.halfWidth(to)) / 2;
        if (depth < DEEPEST_HALVING && Math.abs(part.halfWidth(middle) - chord) > SIDE_TOLERANCE * chord) {
            halve(part, from, middle, depth + 1, angles);
            halve(part, middle, to, depth + 1, angles);
        } else {
            angles.add(to);
        }
    }

    private static Polygon shifted(Polygon shape, double shift) {
        Coordinate[] ring = shape.copy().getCoordinates();
        for (Coordinate corner : ring) {
            corner.x += shift;
        }
        return FACTORY.createPolygon(ring);
    }
}

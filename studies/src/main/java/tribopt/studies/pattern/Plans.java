package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import tribopt.engine.joint.Layout;

/** Areas of the sphere on its plan: the map (θ cos φ, θ sin φ). */
final class Plans {
    /** In radians: wider than a notch on the sphere, and than the crack between two tracings of one parallel. */
    private static final double CRACK = 5e-5;

    /** A side of an outline is curved in azimuth and polar angle, and is followed in steps of at most this azimuth. */
    private static final double AZIMUTH_STEP = 0.008;

    private static final double QUARTER = Math.PI / 2;

    private Plans() {}

    /** In the order of their outer loops. */
    static List<Polygon> pieces(Layout.Outline outline) {
        List<Polygon> loops = new ArrayList<>();
        for (Layout.Loop loop : outline.loops()) {
            CoordinateList ring = new CoordinateList();
            loop.corners()
                    .forEach(corner -> ring.add(
                            new Coordinate(Regions.GRID.makePrecise(corner.x()), Regions.GRID.makePrecise(corner.y())),
                            false));
            ring.closeRing();
            loops.add(Regions.FACTORY.createPolygon(ring.toCoordinateArray()));
        }
        List<List<Polygon>> enclosing = loops.stream()
                .map(loop -> loops.stream()
                        .filter(other -> other.getArea() > loop.getArea()
                                && other.intersects(loop.getExteriorRing().getStartPoint()))
                        .toList())
                .toList();
        List<Polygon> pieces = new ArrayList<>();
        for (int shell = 0; shell < loops.size(); shell++) {
            int depth = enclosing.get(shell).size();
            Polygon outside = loops.get(shell);
            if (depth % 2 == 0) {
                LinearRing[] holes = IntStream.range(0, loops.size())
                        .filter(hole -> enclosing.get(hole).size() == depth + 1
                                && enclosing.get(hole).contains(outside))
                        .mapToObj(hole -> loops.get(hole).getExteriorRing())
                        .toArray(LinearRing[]::new);
                pieces.add(Regions.FACTORY.createPolygon(outside.getExteriorRing(), holes));
            }
        }
        return pieces;
    }

    /** A piece in the form of {@link Regions}. One that goes round the pole is opened where its edge is nearest that. */
    static List<Polygon> regions(Polygon piece) {
        Coordinate nearest =
                DistanceOp.nearestPoints(piece.getExteriorRing(), Regions.FACTORY.createPoint(new Coordinate(0, 0)))[0];
        double seam = Regions.GRID.makePrecise(Angle.normalizePositive(Math.atan2(nearest.y, nearest.x)));
        Geometry firstQuadrant = Regions.FACTORY.toGeometry(new Envelope(0, 4, 0, 4));
        List<Polygon> parts = new ArrayList<>();
        for (int quadrant = 0; quadrant < 4; quadrant++) {
            double west = seam + quadrant * QUARTER;
            Geometry turned = AffineTransformation.rotationInstance(-west).transform(piece);
            for (Polygon part :
                    Regions.polygons(OverlayNG.overlay(turned, firstQuadrant, OverlayNG.INTERSECTION, Regions.GRID))) {
                LinearRing[] holes = IntStream.range(0, part.getNumInteriorRing())
                        .mapToObj(hole -> angles(part.getInteriorRingN(hole), west))
                        .toArray(LinearRing[]::new);
                parts.addAll(Regions.polygons(
                        GeometryFixer.fix(Regions.FACTORY.createPolygon(angles(part.getExteriorRing(), west), holes))));
            }
        }
        return Regions.union(parts);
    }

    /** For a ring in the first quadrant, whose x axis has that azimuth. A corner at the pole becomes a side. */
    private static LinearRing angles(LinearRing ring, double west) {
        CoordinateList angles = new CoordinateList();
        for (int index = 1; index < ring.getNumPoints(); index++) {
            LineSegment side = new LineSegment(ring.getCoordinateN(index - 1), ring.getCoordinateN(index));
            double from = azimuth(side.p0, side.p1);
            double to = azimuth(side.p1, side.p0);
            angles.add(new Coordinate(west + from, Math.hypot(side.p0.x, side.p0.y)), false);
            follow(side, from, to, west, angles);
        }
        angles.closeRing();
        return Regions.FACTORY.createLinearRing(angles.toCoordinateArray());
    }

    private static void follow(LineSegment side, double from, double to, double west, CoordinateList angles) {
        double turn = Math.abs(to - from);
        if (turn > AZIMUTH_STEP || turn * side.getLength() > AZIMUTH_STEP * AZIMUTH_STEP) {
            Coordinate middle = side.midPoint();
            double between = Math.atan2(middle.y, middle.x);
            follow(new LineSegment(side.p0, middle), from, between, west, angles);
            follow(new LineSegment(middle, side.p1), between, to, west, angles);
        } else {
            angles.add(new Coordinate(west + to, Math.hypot(side.p1.x, side.p1.y)), false);
        }
    }

    /** At the pole, that of the side's other end. */
    private static double azimuth(Coordinate end, Coordinate otherEnd) {
        Coordinate point = end.x == 0 && end.y == 0 ? otherEnd : end;
        return Math.atan2(point.y + 0.0, point.x + 0.0);
    }

    /** For a point of {@link Regions}. */
    static Coordinate place(Coordinate point) {
        return new Coordinate(point.y * Math.cos(point.x), point.y * Math.sin(point.x));
    }

    /** For a region without holes. It is mapped in halves, as its ends may meet. */
    static List<Polygon> of(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        List<Polygon> halves = new ArrayList<>(Regions.between(region, bounds.getMinX() - 1, bounds.centre().x));
        halves.addAll(Regions.between(region, bounds.centre().x, bounds.getMaxX() + 1));
        List<Geometry> mapped = halves.stream()
                .map(half -> GeometryFixer.fix(Regions.FACTORY.createPolygon(
                        Arrays.stream(Flat.edge(half)).map(Plans::place).toArray(Coordinate[]::new))))
                .toList();
        return Regions.polygons(UnaryUnionNG.union(mapped, Regions.FACTORY, Regions.GRID));
    }

    static Geometry closeSlits(Geometry shape) {
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10);
        return BufferOp.bufferOp(BufferOp.bufferOp(shape, CRACK, sharp), -CRACK, sharp);
    }
}

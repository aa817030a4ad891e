package tribopt.studies.pattern;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.PrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/**
 * A region of the unit sphere, laid flat as one outline.
 *
 * @param region where it lies on the sphere, with its notches as thin slits
 * @param map from there to the shape
 * @param stretch the largest change of length in it, as a share
 */
record Flat(Polygon region, UnaryOperator<Coordinate> map, Polygon shape, double stretch, int notches) {
    /** In radians; a chord of this angle strays by 10⁻⁵ of the radius. */
    private static final double LONGEST_CHORD = 0.009;

    /** Corners are dropped where that moves the edge by less than this share of the outline's mean width. */
    private static final double SIMPLIFICATION = 1e-4;

    /** The region's edge, in steps short enough to be straight on any map. */
    static Coordinate[] edge(Polygon region) {
        return Densifier.densify(region.getExteriorRing(), LONGEST_CHORD).getCoordinates();
    }

    /** Empty where the shape overlaps itself, or closes up around a hole as a ring does on a map centred at the pole. */
    static Optional<Flat> of(Polygon region, UnaryOperator<Coordinate> map, double stretch, int notches) {
        Polygon mapped = Regions.FACTORY.createPolygon(
                Arrays.stream(edge(region)).map(map).toArray(Coordinate[]::new));
        List<Polygon> shapes;
        try {
            // Snapping closes the seam of a cap, and merges the corners that meet at the pole.
            shapes = Regions.polygons(PrecisionReducer.reducePrecision(mapped, Regions.GRID));
        } catch (IllegalArgumentException overlapsItself) {
            return Optional.empty();
        }
        if (shapes.size() != 1 || shapes.get(0).getNumInteriorRing() > 0) {
            return Optional.empty();
        }
        Polygon shape = shapes.get(0);
        double tolerance = SIMPLIFICATION * shape.getArea() / shape.getLength();
        return Optional.of(new Flat(
                region, map, (Polygon) TopologyPreservingSimplifier.simplify(shape, tolerance), stretch, notches));
    }
}

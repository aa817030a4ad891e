package tribopt.studies.outline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * Holds loops against the cutting rules as the manual words them, with no code of the product. It shrinks and grows the
 * outline along the sphere, by taking away or adding the discs about all points of its edge.
 */
public final class RuleCheck {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    /** Corners of a disc, which fall short of it by 0.5%. */
    private static final int DISC_CORNERS = 32;

    private RuleCheck() {}

    /** Each loop lists its corners as {polar, azimuth}. All sizes are angles. */
    public static void assertKept(List<double[][]> loops, double to, int mostPieces, double width, double gap) {
        Geometry shape = shape(loops);
        for (double[][] loop : loops) {
            Coordinate[] corners = polygon(loop).getCoordinates();
            for (int index = 0; index < loop.length; index++) {
                double inner =
                        Angle.angleBetween(corners[index], corners[index + 1], corners[(index + 2) % loop.length]);
                assertThat(180 - Math.toDegrees(inner)).as("a corner's turn").isLessThanOrEqualTo(30);
                assertThat(loop[index][0]).as("a polar angle").isLessThanOrEqualTo(to);
            }
        }
        assertThat(parts(shape)).as("pieces").hasSizeBetween(1, mostPieces);
        for (Polygon piece : parts(shape)) {
            List<Polygon> shrunk =
                    parts(OverlayNGRobust.overlay(piece, collar(piece, width / 2), OverlayNG.DIFFERENCE));
            assertThat(shrunk).as("a piece, shrunk").hasSize(1);
            Geometry reached = OverlayNGRobust.overlay(piece, grown(shrunk.get(0), width / 2), OverlayNG.INTERSECTION);
            assertThat(area(reached) / area(piece))
                    .as("the share that a disc reaches")
                    .isGreaterThanOrEqualTo(0.97);
        }
        Geometry grown = grown(shape, gap / 2);
        assertThat(parts(grown)).as("the pieces, grown").hasSameSizeAs(parts(shape));
        assertThat(holes(grown)).as("the holes, grown").isEqualTo(holes(shape));
    }

    /** The share of the area that its mirror image does not cover; a factor of −1 turns that axis round. */
    public static double asymmetry(List<double[][]> loops, int xFactor, int yFactor) {
        Geometry shape = shape(loops);
        Geometry image = AffineTransformation.scaleInstance(xFactor, yFactor).transform(shape);
        return OverlayNGRobust.overlay(shape, image, OverlayNG.DIFFERENCE).getArea() / shape.getArea();
    }

    static Geometry shape(List<double[][]> loops) {
        Geometry shape = GEOMETRY.createPolygon();
        for (double[][] loop : loops) {
            assertThat(polygon(loop).isValid()).as("a loop is simple").isTrue();
            shape = OverlayNGRobust.overlay(shape, polygon(loop), OverlayNG.SYMDIFFERENCE);
        }
        return shape;
    }

    static int holes(Geometry shape) {
        return parts(shape).stream().mapToInt(Polygon::getNumInteriorRing).sum();
    }

    private static Polygon polygon(double[][] loop) {
        Coordinate[] ring = new Coordinate[loop.length + 1];
        for (int index = 0; index <= loop.length; index++) {
            double[] corner = loop[index % loop.length];
            ring[index] = new Coordinate(corner[0] * Math.cos(corner[1]), corner[0] * Math.sin(corner[1]));
        }
        return GEOMETRY.createPolygon(ring);
    }

    private static Geometry grown(Geometry shape, double reach) {
        return OverlayNGRobust.overlay(shape, collar(shape, reach), OverlayNG.UNION);
    }

    /** All that lies within an angle of the edges: for each side, the hull of the discs about its ends. */
    private static Geometry collar(Geometry shape, double reach) {
        List<Geometry> hulls = new ArrayList<>();
        Geometry edges = shape.getBoundary();
        for (int edge = 0; edge < edges.getNumGeometries(); edge++) {
            Coordinate[] corners = edges.getGeometryN(edge).getCoordinates();
            for (int index = 1; index < corners.length; index++) {
                List<Coordinate> both = disc(corners[index - 1], reach);
                both.addAll(disc(corners[index], reach));
                hulls.add(GEOMETRY.createMultiPointFromCoords(both.toArray(Coordinate[]::new))
                        .convexHull());
            }
        }
        return OverlayNGRobust.union(hulls);
    }

    private static List<Coordinate> disc(Coordinate place, double reach) {
        Vector3D centre = new Vector3D(Math.atan2(place.y, place.x), Math.PI / 2 - Math.hypot(place.x, place.y));
        Vector3D first = centre.orthogonal();
        Vector3D second = centre.crossProduct(first);
        List<Coordinate> corners = new ArrayList<>();
        for (int corner = 0; corner < DISC_CORNERS; corner++) {
            double turn = 2 * Math.PI * corner / DISC_CORNERS;
            Vector3D point = new Vector3D(
                    Math.cos(reach),
                    centre,
                    Math.sin(reach) * Math.cos(turn),
                    first,
                    Math.sin(reach) * Math.sin(turn),
                    second);
            double polar = Math.PI / 2 - point.getDelta();
            corners.add(new Coordinate(polar * Math.cos(point.getAlpha()), polar * Math.sin(point.getAlpha())));
        }
        return corners;
    }

    /** On the sphere, up to its sign: ∮ (1 − cos θ) dφ. */
    private static double area(Geometry shape) {
        double sum = 0;
        Geometry edges = GEOMETRY.buildGeometry(parts(shape)).norm().getBoundary();
        for (int edge = 0; edge < edges.getNumGeometries(); edge++) {
            Coordinate[] corners = edges.getGeometryN(edge).getCoordinates();
            for (int index = 1; index < corners.length; index++) {
                Coordinate from = corners[index - 1];
                Coordinate to = corners[index];
                double polar = Math.max(1e-4, Math.hypot(from.x + to.x, from.y + to.y) / 2);
                sum += (1 - Math.cos(polar)) / (polar * polar) * (from.x * to.y - from.y * to.x);
            }
        }
        return sum;
    }

    /** Without the specks that rounding leaves. */
    private static List<Polygon> parts(Geometry shape) {
        List<Polygon> parts = new ArrayList<>();
        for (int index = 0; index < shape.getNumGeometries(); index++) {
            if (shape.getGeometryN(index) instanceof Polygon part && part.getArea() > 1e-10) {
                parts.add(part);
            }
        }
        return parts;
    }
}

package tribopt.studies.pattern;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.math.Vector3D;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;

/** Writes inserts on the sphere as closed solids, in binary STL and in millimetres. */
final class Stl {
    /** In radians; a facet of this size strays by 1.5 · 10⁻⁴ of the radius. */
    private static final double FACET = Math.PI / 128;

    private static final int HEADER_BYTES = 80;
    private static final int FACET_BYTES = 50;

    private final double radius;
    private final List<Double> kinks;
    private final List<Vector3D[]> facets = new ArrayList<>();

    /**
     * For a sphere of that radius.
     *
     * @param kinks the polar angles at which the thickness changes its slope
     */
    Stl(double radius, List<Double> kinks) {
        this.radius = radius;
        this.kinks = kinks;
    }

    private record Side(Coordinate start, Coordinate end) {}

    /** Adds a solid between the sphere and the surface whose radius {@code face} gives for each polar angle. */
    void add(Polygon region, DoubleUnaryOperator face) {
        Envelope bounds = region.getEnvelopeInternal();
        Map<Coordinate, Coordinate> merged = new HashMap<>();
        Set<Side> rim = new LinkedHashSet<>();
        boolean isInside = face.applyAsDouble(bounds.centre().y) < radius;
        DoubleUnaryOperator outer = isInside ? polar -> radius : face;
        DoubleUnaryOperator inner = isInside ? face : polar -> radius;
        for (Coordinate[] triangle : triangles(region)) {
            Coordinate[] corners = new Coordinate[3];
            Arrays.setAll(corners, index -> merged.computeIfAbsent(triangle[index], point -> unique(point, bounds)));
            if (Arrays.stream(corners).distinct().count() == 3) {
                facet(point(corners[0], outer), point(corners[1], outer), point(corners[2], outer));
                facet(point(corners[2], inner), point(corners[1], inner), point(corners[0], inner));
                for (int index = 0; index < 3; index++) {
                    if (!rim.remove(new Side(corners[(index + 1) % 3], corners[index]))) {
                        rim.add(new Side(corners[index], corners[(index + 1) % 3]));
                    }
                }
            }
        }
        for (Side side : rim) {
            facet(point(side.end(), outer), point(side.start(), outer), point(side.start(), inner));
            facet(point(side.end(), outer), point(side.start(), inner), point(side.end(), inner));
        }
    }

    byte[] bytes() {
        ByteBuffer bytes = ByteBuffer.allocate(HEADER_BYTES + Integer.BYTES + FACET_BYTES * facets.size())
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("tribopt inserts, in mm".getBytes(StandardCharsets.US_ASCII));
        bytes.position(HEADER_BYTES).putInt(facets.size());
        for (Vector3D[] facet : facets) {
            for (Vector3D vector : facet) {
                bytes.putFloat((float) vector.getX()).putFloat((float) vector.getY());
                bytes.putFloat((float) vector.getZ());
            }
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    /** Triangles that meet corner to corner, and run anticlockwise when seen from outside the sphere. */
    private List<Coordinate[]> triangles(Polygon region) {
        Polygonizer cells = new Polygonizer();
        cells.add(OverlayNG.overlay(region.getBoundary(), graticule(region), OverlayNG.UNION, Regions.GRID));
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(region);
        List<Coordinate[]> triangles = new ArrayList<>();
        for (Polygon cell : Regions.polygons(cells.getGeometry(), 0)) {
            if (locator.locate(cell.getInteriorPoint().getCoordinate()) != Location.EXTERIOR) {
                for (Polygon triangle : Regions.polygons(ConstrainedDelaunayTriangulator.triangulate(cell), 0)) {
                    Polygon clockwise = Orientation.isCCW(triangle.getCoordinates()) ? triangle.reverse() : triangle;
                    triangles.add(clockwise.getCoordinates());
                }
            }
        }
        return triangles;
    }

    /** Meridians and parallels: also those of the kinks, and of the corners on a seam, which both its sides need. */
    private Geometry graticule(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        NavigableSet<Double> parallels = new TreeSet<>(kinks);
        for (Coordinate corner : region.getCoordinates()) {
            if (isFullTurn(bounds) && (corner.x == bounds.getMinX() || corner.x == bounds.getMaxX())) {
                parallels.add(corner.y);
            }
        }
        List<Geometry> lines = new ArrayList<>();
        int rows = (int) Math.ceil(bounds.getHeight() / FACET);
        for (int row = 1; row < rows; row++) {
            double polar = bounds.getMinY() + bounds.getHeight() * row / rows;
            if (parallels.subSet(polar - FACET / 10, polar + FACET / 10).isEmpty()) {
                parallels.add(polar);
            }
        }
        for (double polar : parallels) {
            lines.add(line(bounds.getMinX() - 1, polar, bounds.getMaxX() + 1, polar));
        }
        int columns = (int) Math.ceil(bounds.getWidth() / FACET) + 1;
        for (int column = 1; column < columns; column++) {
            double azimuth = bounds.getMinX() + bounds.getWidth() * column / columns;
            lines.add(line(azimuth, bounds.getMinY() - 1, azimuth, bounds.getMaxY() + 1));
        }
        return Regions.FACTORY.buildGeometry(lines);
    }

    private static Geometry line(double west, double north, double east, double south) {
        return Regions.FACTORY.createLineString(
                new Coordinate[] {new Coordinate(west, north), new Coordinate(east, south)});
    }

    /** One name for the points that are the same on the sphere: those at a pole, and on the two sides of a seam. */
    private static Coordinate unique(Coordinate point, Envelope bounds) {
        if (Math.sin(point.y) < Regions.TOUCHING) {
            return new Coordinate(0, point.y < 1 ? 0 : Math.PI);
        }
        return isFullTurn(bounds) && point.x > bounds.getMaxX() - Regions.TOUCHING
                ? new Coordinate(bounds.getMinX(), point.y)
                : point;
    }

    private static boolean isFullTurn(Envelope bounds) {
        return bounds.getWidth() > 2 * Math.PI - Regions.TOUCHING;
    }

    private static Vector3D point(Coordinate place, DoubleUnaryOperator surface) {
        double size = surface.applyAsDouble(place.y);
        double outwards = size * Math.sin(place.y);
        return new Vector3D(outwards * Math.cos(place.x), outwards * Math.sin(place.x), size * Math.cos(place.y));
    }

    private void facet(Vector3D first, Vector3D second, Vector3D third) {
        Vector3D one = second.subtract(first);
        Vector3D other = third.subtract(first);
        Vector3D normal = new Vector3D(
                one.getY() * other.getZ() - one.getZ() * other.getY(),
                one.getZ() * other.getX() - one.getX() * other.getZ(),
                one.getX() * other.getY() - one.getY() * other.getX());
        facets.add(new Vector3D[] {normal.normalize(), first, second, third});
    }
}

package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import tribopt.studies.pattern.Drawing.Colour;
import tribopt.studies.pattern.Drawing.Layer;
import tribopt.studies.pattern.Drawing.Text;

/**
 * The drawing that shows where each outline is glued. It has the plan, on which a place's distance from the pole is its
 * distance along the sphere, and a section through the axis. The pole is the drawing's origin.
 */
final class Placement {
    private static final double LABEL = Sheet.NOTE_HEIGHT;
    private static final double CLEAR = 6;
    private static final double ARROW = 1.2;
    private static final double ARC_STEP = Math.toRadians(2);
    private static final double GRATICULE_STEP = Math.toRadians(15);

    /** In radians: how far beside an edge one looks to see whether an insert goes on there. */
    private static final double BESIDE = 1e-4;

    private final double radius;
    private final AffineTransformation toSize;
    private final Envelope extent = new Envelope();
    private final Layer inserts = layer("INSERTS", Colour.RED);
    private final Layer joints = layer("JOINTS", Colour.BLUE);
    private final Layer numbers = layer("NUMBERS", Colour.BLUE);
    private final Layer datum = layer("DATUM", Colour.GREY);
    private final Layer dimensions = layer("DIMENSIONS", Colour.BLACK);

    private Placement(double radius) {
        this.radius = radius;
        toSize = AffineTransformation.scaleInstance(radius, radius);
    }

    /** {@code radius} is in millimetres. */
    static Drawing of(List<Cutout> cutouts, double radius, List<String> notes) {
        Placement placement = new Placement(radius);
        cutouts.forEach(cutout ->
                placement.extent.expandToInclude(cutout.flat().region().getEnvelopeInternal()));
        placement.drawInserts(cutouts);
        double reach = radius * placement.extent.getMaxY();
        placement.drawDatum(reach);
        double right = placement.drawSection(reach + 4 * CLEAR + radius);
        double left = -reach - 2 * CLEAR;
        double half = Math.max(reach, radius) + 3 * CLEAR;
        double depth = Sheet.depth(notes) + Sheet.MARGIN;
        List<Layer> layers = List.of(
                placement.datum,
                placement.inserts,
                placement.joints,
                placement.numbers,
                placement.dimensions,
                Sheet.notes(notes, new Coordinate(left + Sheet.MARGIN, -half)));
        double width = Math.max(Sheet.USUAL_WIDTH + 2 * Sheet.MARGIN, right - left);
        return new Drawing(new Coordinate(left, -half - depth), width, 2 * half + depth, layers);
    }

    private void drawInserts(List<Cutout> cutouts) {
        List<Geometry> all = new ArrayList<>();
        for (int index = 0; index < cutouts.size(); index++) {
            List<Polygon> shapes = Plans.of(cutouts.get(index).flat().region());
            all.addAll(shapes);
            Polygon largest =
                    shapes.stream().max(Comparator.comparing(Polygon::getArea)).orElseThrow();
            numbers.texts().add(Sheet.number(index + 1, (Polygon) toSize.transform(largest)));
        }
        Geometry whole = Plans.closeSlits(UnaryUnionNG.union(all, Regions.FACTORY, Regions.GRID));
        for (Polygon piece : Regions.polygons(toSize.transform(TopologyPreservingSimplifier.simplify(whole, 1e-5)))) {
            inserts.outlines().add(Sheet.corners(piece.getExteriorRing()));
            for (int hole = 0; hole < piece.getNumInteriorRing(); hole++) {
                inserts.outlines().add(Sheet.corners(piece.getInteriorRingN(hole)));
            }
        }
        PreparedGeometry covered = PreparedGeometryFactory.prepare(whole);
        cutouts.forEach(cutout -> drawJoints(cutout.flat(), covered));
    }

    /** The cut edges that lie within an insert. They all run along meridians. */
    private void drawJoints(Flat flat, PreparedGeometry covered) {
        Coordinate[] corners = flat.region().getExteriorRing().getCoordinates();
        for (int index = 1; index < corners.length; index++) {
            Coordinate start = corners[index - 1];
            Coordinate end = corners[index];
            Coordinate middle = new Coordinate(start.x, (start.y + end.y) / 2);
            if (Math.abs(start.x - end.x) < Regions.TOUCHING
                    && covers(covered, middle, BESIDE)
                    && covers(covered, middle, -BESIDE)
                    && !isClosedSeam(flat, middle)) {
                joints.lines().add(List.of(onPlan(start), onPlan(end)));
            }
        }
    }

    private static boolean covers(PreparedGeometry covered, Coordinate point, double turn) {
        return covered.intersects(Regions.FACTORY.createPoint(Plans.place(new Coordinate(point.x + turn, point.y))));
    }

    /** Whether the two ends of a full turn meet on the flat outline, so that nothing is cut there. */
    private static boolean isClosedSeam(Flat flat, Coordinate point) {
        Envelope bounds = flat.region().getEnvelopeInternal();
        Coordinate west = new Coordinate(bounds.getMinX(), point.y);
        Coordinate east = new Coordinate(bounds.getMaxX(), point.y);
        return bounds.getWidth() > 2 * Math.PI - BESIDE
                && Math.min(point.distance(west), point.distance(east)) < Regions.TOUCHING
                && flat.region().isWithinDistance(Regions.FACTORY.createPoint(west), Regions.TOUCHING)
                && flat.region().isWithinDistance(Regions.FACTORY.createPoint(east), Regions.TOUCHING)
                && flat.map().apply(west).distance(flat.map().apply(east)) < Regions.TOUCHING;
    }

    private void drawDatum(double reach) {
        for (double polar = GRATICULE_STEP; polar < extent.getMaxY() + Regions.TOUCHING; polar += GRATICULE_STEP) {
            datum.lines().add(arc(new Coordinate(0, 0), radius * polar, 0, 2 * Math.PI));
        }
        for (int degrees = 0; degrees < 360; degrees += 30) {
            double azimuth = Math.toRadians(degrees);
            double inner = degrees % 90 == 0 ? 0 : reach + 1;
            datum.lines().add(List.of(ray(0, inner, azimuth), ray(0, reach + 3, azimuth)));
            String name = degrees == 0 ? "0 (x)" : degrees == 90 ? "90 (y)" : Integer.toString(degrees);
            datum.texts().add(new Text(name, ray(0, reach + CLEAR + 1, azimuth), LABEL, true));
        }
        datum.lines().add(arc(new Coordinate(0, 0), 0.6, 0, 2 * Math.PI));
        dimensions.texts().add(new Text("A", new Coordinate(2.8, 2.8), LABEL, true));
        double level = -reach - 2.2 * CLEAR;
        dimension(
                new Coordinate(0, level),
                new Coordinate(reach, level),
                Drawing.hundredths(reach) + " along the sphere");
    }

    /** The sphere, and the parallels between which the inserts lie. Returns the section's right end. */
    private double drawSection(double centre) {
        datum.lines().add(arc(new Coordinate(centre, 0), radius, 0, 2 * Math.PI));
        datum.lines().add(List.of(new Coordinate(centre, -radius - 2), new Coordinate(centre, radius + 2)));
        dimensions.texts().add(new Text("A (z)", new Coordinate(centre, radius + 4), LABEL, true));
        for (int side : new int[] {-1, 1}) {
            double from = Math.PI / 2 + side * extent.getMinY();
            joints.lines().add(arc(new Coordinate(centre, 0), radius, from, from + side * extent.getHeight()));
        }
        double column = centre + radius;
        for (double polar : new double[] {extent.getMinY(), extent.getMaxY()}) {
            if (Math.sin(polar) > BESIDE) {
                Coordinate east = ray(centre, radius, Math.PI / 2 - polar);
                String diameter = "Ø" + Drawing.hundredths(2 * radius * Math.sin(polar));
                dimension(new Coordinate(2 * centre - east.x, east.y), east, diameter);
                column += 1.8 * CLEAR;
                datum.lines().add(List.of(east, new Coordinate(column + 1, east.y)));
                datum.lines().add(List.of(new Coordinate(centre, radius), new Coordinate(column + 1, radius)));
                dimension(
                        new Coordinate(column, east.y),
                        new Coordinate(column, radius),
                        Drawing.hundredths(radius - east.y));
            }
        }
        dimensions
                .texts()
                .add(new Text("SR" + Drawing.hundredths(radius), new Coordinate(centre, -radius - 5), LABEL, true));
        return column + 2 * CLEAR;
    }

    /** A line with an arrow at each end, and its text above it or to its right. */
    private void dimension(Coordinate start, Coordinate end, String text) {
        dimensions.lines().add(List.of(start, end));
        double direction = Math.atan2(end.y - start.y, end.x - start.x);
        dimensions.lines().add(arrow(start, direction));
        dimensions.lines().add(arrow(end, direction + Math.PI));
        boolean isLevel = start.y == end.y;
        Coordinate place = new Coordinate(
                (start.x + end.x) / 2 + (isLevel ? 0 : 0.8), (start.y + end.y) / 2 + (isLevel ? LABEL : -LABEL / 2));
        dimensions.texts().add(new Text(text, place, LABEL, isLevel));
    }

    private static List<Coordinate> arrow(Coordinate tip, double direction) {
        return List.of(barb(tip, direction + 0.3), tip, barb(tip, direction - 0.3));
    }

    private static Coordinate barb(Coordinate tip, double direction) {
        return new Coordinate(tip.x + ARROW * Math.cos(direction), tip.y + ARROW * Math.sin(direction));
    }

    private static List<Coordinate> arc(Coordinate centre, double size, double from, double to) {
        int steps = (int) Math.ceil(Math.abs(to - from) / ARC_STEP) + 1;
        List<Coordinate> points = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            points.add(ray(centre.x, size, from + (to - from) * step / steps));
        }
        return points;
    }

    private static Coordinate ray(double centre, double length, double direction) {
        return new Coordinate(centre + length * Math.cos(direction), length * Math.sin(direction));
    }

    private Coordinate onPlan(Coordinate point) {
        return ray(0, radius * point.y, point.x);
    }

    private static Layer layer(String name, Colour colour) {
        return new Layer(name, colour, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    }
}

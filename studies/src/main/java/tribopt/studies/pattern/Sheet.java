package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import tribopt.studies.pattern.Drawing.Colour;
import tribopt.studies.pattern.Drawing.Layer;
import tribopt.studies.pattern.Drawing.Text;

/** Arranges the cutting drawing: outlines in rows, and notes below them. */
final class Sheet {
    static final double MARGIN = 5;
    static final double NOTE_HEIGHT = 1.8;

    /** What an A4 page has room for. */
    static final double USUAL_WIDTH = 180;

    /** The length of the line by which a print's scale is checked. */
    private static final double RULER = 50;

    private static final double GAP = 3;
    private static final double NUMBER_HEIGHT = 3.5;
    private static final double NOTE_PITCH = 2 * NOTE_HEIGHT;

    private Sheet() {}

    static Drawing of(List<Polygon> shapes, List<String> notes) {
        List<Envelope> boxes = shapes.stream().map(Polygon::getEnvelopeInternal).toList();
        double room = boxes.stream()
                .mapToDouble(box -> (box.getWidth() + GAP) * (box.getHeight() + GAP))
                .sum();
        double widest = boxes.stream().mapToDouble(Envelope::getWidth).max().orElse(0);
        double rowWidth = Math.max(Math.max(USUAL_WIDTH, widest), Math.sqrt(room));
        List<Coordinate> tops = new ArrayList<>();
        Coordinate next = new Coordinate(0, 0);
        double depth = 0;
        for (Envelope box : boxes) {
            if (next.x + box.getWidth() > rowWidth) {
                next = new Coordinate(0, depth + GAP);
            }
            tops.add(next);
            depth = Math.max(depth, next.y + box.getHeight());
            next = new Coordinate(next.x + box.getWidth() + GAP, next.y);
        }
        double rulerLevel = MARGIN + depth(notes);
        double top = rulerLevel + 2 * GAP + depth;
        List<List<Coordinate>> outlines = new ArrayList<>();
        List<Text> numbers = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            Polygon placed = (Polygon) AffineTransformation.translationInstance(
                            MARGIN + tops.get(index).x - boxes.get(index).getMinX(),
                            top - tops.get(index).y - boxes.get(index).getMaxY())
                    .transform(shapes.get(index));
            outlines.add(corners(placed.getExteriorRing()));
            numbers.add(number(index + 1, placed));
        }
        List<Layer> layers = List.of(
                new Layer("CUT", Colour.RED, outlines, List.of(), List.of()),
                new Layer("NUMBERS", Colour.BLUE, List.of(), List.of(), numbers),
                notes(notes, new Coordinate(MARGIN, rulerLevel)));
        return new Drawing(new Coordinate(0, 0), rowWidth + 2 * MARGIN, top + MARGIN, layers);
    }

    /** The ruler, which begins at {@code start}, and lines of text down to {@link #depth} below it. */
    static Layer notes(List<String> lines, Coordinate start) {
        List<Text> texts = new ArrayList<>();
        Coordinate end = new Coordinate(start.x + RULER, start.y);
        texts.add(new Text(Drawing.length(RULER) + " mm", new Coordinate(end.x + 2, end.y), NOTE_HEIGHT, false));
        for (int line = 0; line < lines.size(); line++) {
            if (!lines.get(line).isEmpty()) {
                Coordinate place = new Coordinate(start.x, start.y - NOTE_PITCH * (line + 2));
                texts.add(new Text(lines.get(line), place, NOTE_HEIGHT, false));
            }
        }
        return new Layer("NOTES", Colour.BLACK, List.of(), List.of(List.of(start, end)), texts);
    }

    static double depth(List<String> notes) {
        return NOTE_PITCH * (notes.size() + 1);
    }

    static List<Coordinate> corners(LineString ring) {
        return Stream.of(ring.getCoordinates()).skip(1).toList();
    }

    /** In the widest part of the shape, and small enough to fit there. */
    static Text number(int number, Polygon shape) {
        String digits = Integer.toString(number);
        double tolerance =
                Math.min(shape.getEnvelopeInternal().getDiameter() / 100, shape.getArea() / shape.getLength());
        LineString radius = MaximumInscribedCircle.getRadiusLine(shape, tolerance);
        double height = Math.min(NUMBER_HEIGHT, 1.6 * radius.getLength() / Math.hypot(1, 0.9 * digits.length()));
        return new Text(digits, radius.getCoordinateN(0), Math.max(height, 1e-3), true);
    }
}

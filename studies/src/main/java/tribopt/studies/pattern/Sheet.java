package tribopt.studies.pattern;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/**
 * A drawing in millimetres, with y upwards from its lower left corner: outlines in rows, and notes below them.
 *
 * @param outlines each without its first corner repeated
 * @param numbers centred on their places
 * @param notes beginning at their places
 * @param ruler where a line of {@link #RULER} begins, by which a print's scale is checked
 */
record Sheet(
        double width,
        double height,
        List<List<Coordinate>> outlines,
        List<Text> numbers,
        List<Text> notes,
        Coordinate ruler) {

    record Text(String text, Coordinate place, double height) {}

    static final double RULER = 50;
    private static final double MARGIN = 5;
    private static final double GAP = 3;

    /** What an A4 page has room for. */
    private static final double USUAL_WIDTH = 180;

    private static final double NUMBER_HEIGHT = 3.5;
    private static final double NOTE_HEIGHT = 1.8;
    private static final double NOTE_PITCH = 2 * NOTE_HEIGHT;

    static Sheet of(List<Polygon> shapes, List<String> lines) {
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
        double rulerLevel = MARGIN + NOTE_PITCH * (lines.size() + 1);
        double top = rulerLevel + 2 * GAP + depth;
        List<List<Coordinate>> outlines = new ArrayList<>();
        List<Text> numbers = new ArrayList<>();
        for (int index = 0; index < shapes.size(); index++) {
            double right = MARGIN + tops.get(index).x - boxes.get(index).getMinX();
            double up = top - tops.get(index).y - boxes.get(index).getMaxY();
            outlines.add(List.of(shapes.get(index).getCoordinates()).stream()
                    .skip(1)
                    .map(corner -> new Coordinate(corner.x + right, corner.y + up))
                    .toList());
            numbers.add(number(Integer.toString(index + 1), shapes.get(index), right, up));
        }
        List<Text> notes = new ArrayList<>();
        notes.add(new Text(length(RULER) + " mm", new Coordinate(MARGIN + RULER + 2, rulerLevel), NOTE_HEIGHT));
        for (int line = 0; line < lines.size(); line++) {
            if (!lines.get(line).isEmpty()) {
                Coordinate place = new Coordinate(MARGIN, rulerLevel - NOTE_PITCH * (line + 2));
                notes.add(new Text(lines.get(line), place, NOTE_HEIGHT));
            }
        }
        return new Sheet(
                rowWidth + 2 * MARGIN, top + MARGIN, outlines, numbers, notes, new Coordinate(MARGIN, rulerLevel));
    }

    /** As a file has it. */
    static String length(double millimetres) {
        return BigDecimal.valueOf(millimetres)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** In the widest part of the shape, and small enough to fit there. */
    private static Text number(String digits, Polygon shape, double right, double up) {
        LineString radius = MaximumInscribedCircle.getRadiusLine(
                shape, shape.getEnvelopeInternal().getDiameter() / 100);
        Coordinate centre = radius.getCoordinateN(0);
        double height = Math.min(NUMBER_HEIGHT, 1.6 * radius.getLength() / Math.hypot(1, 0.9 * digits.length()));
        return new Text(digits, new Coordinate(centre.x + right, centre.y + up), Math.max(height, 1e-3));
    }
}

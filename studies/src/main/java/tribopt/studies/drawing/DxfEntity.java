package tribopt.studies.drawing;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import tribopt.studies.text.Wording;

/**
 * A record of a DXF file: its type, and its values up to the next record.
 *
 * @param vertices the records that follow a POLYLINE
 */
record DxfEntity(String type, List<Tag> tags, List<DxfEntity> vertices, Sketch sketch) {
    record Tag(int code, String value, int line) {}

    /** Throws where the text is not pairs of a code and a value, or ends early. */
    static List<DxfEntity> parse(String text, Sketch sketch) {
        List<String> lines = text.lines().map(String::strip).toList();
        List<DxfEntity> records = new ArrayList<>();
        DxfEntity current = new DxfEntity("", new ArrayList<>(), List.of(), sketch);
        int first = (int) lines.stream().takeWhile(String::isEmpty).count();
        for (int line = first; line + 1 < lines.size(); line += 2) {
            if (lines.get(line).length() > 4
                    || lines.get(line).isEmpty()
                    || !lines.get(line).chars().allMatch(Character::isDigit)) {
                throw sketch.refusal(
                        "line " + (line + 1) + " should hold a DXF group code, not " + Wording.quote(lines.get(line)));
            }
            Tag tag = new Tag(Integer.parseInt(lines.get(line)), lines.get(line + 1), line + 2);
            if (tag.code() != 0) {
                current.tags().add(tag);
            } else if (tag.value().equals("EOF")) {
                return records;
            } else {
                current = new DxfEntity(tag.value(), new ArrayList<>(), new ArrayList<>(), sketch);
                boolean isVertex = tag.value().equals("VERTEX") && !records.isEmpty();
                (isVertex ? records.get(records.size() - 1).vertices() : records).add(current);
            }
        }
        throw sketch.refusal("the file is cut short: a DXF ends with EOF");
    }

    String text(int code) {
        return tags.stream()
                .filter(tag -> tag.code() == code)
                .map(Tag::value)
                .findFirst()
                .orElse("");
    }

    double number(int code, double fallback) {
        return tags.stream()
                .filter(tag -> tag.code() == code)
                .mapToDouble(this::number)
                .findFirst()
                .orElse(fallback);
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code() == code)
                .mapToDouble(this::number)
                .toArray();
    }

    double number(Tag tag) {
        try {
            double number = Double.parseDouble(tag.value().replace(',', '.'));
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException notANumber) {
            // Refused below, as one that is not finite is.
        }
        throw sketch.refusal("line " + tag.line() + " should hold a number, not " + Wording.quote(tag.value()));
    }

    /** Whether a bit of code 70 is set. */
    boolean hasFlag(int bit) {
        return ((int) number(70, 0) & bit) != 0;
    }

    Coordinate point(int code) {
        return new Coordinate(number(code, 0), number(code + 10, 0));
    }

    List<Coordinate> points(int code) {
        double[] x = numbers(code);
        double[] y = numbers(code + 10);
        List<Coordinate> points = new ArrayList<>();
        for (int index = 0; index < Math.min(x.length, y.length); index++) {
            points.add(new Coordinate(x[index], y[index]));
        }
        return points;
    }
}

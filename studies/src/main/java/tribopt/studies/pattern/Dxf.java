package tribopt.studies.pattern;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/** Writes a sheet as DXF of release 12, which cutters and CAD programs read most widely. */
final class Dxf {
    private static final List<String> LAYERS = List.of("CUT", "NUMBERS", "NOTES");

    /** Red, blue and black, by AutoCAD's index. */
    private static final List<Integer> COLOURS = List.of(1, 5, 7);

    private static final int MILLIMETRES = 4;

    private final StringBuilder text = new StringBuilder();

    private Dxf() {}

    static String of(Sheet sheet) {
        Dxf dxf = new Dxf();
        dxf.header(sheet);
        dxf.tables();
        dxf.tag(0, "SECTION").tag(2, "ENTITIES");
        sheet.outlines().forEach(dxf::outline);
        for (Sheet.Text number : sheet.numbers()) {
            dxf.label("NUMBERS", number).tag(72, 1).point(11, number.place()).tag(73, 2);
        }
        sheet.notes().forEach(note -> dxf.label("NOTES", note));
        Coordinate ruler = sheet.ruler();
        dxf.tag(0, "LINE").tag(8, "NOTES").point(10, ruler).point(11, new Coordinate(ruler.x + Sheet.RULER, ruler.y));
        return dxf.tag(0, "ENDSEC").tag(0, "EOF").text.toString();
    }

    private void header(Sheet sheet) {
        tag(0, "SECTION").tag(2, "HEADER");
        tag(9, "$ACADVER").tag(1, "AC1009");
        tag(9, "$INSUNITS").tag(70, MILLIMETRES);
        tag(9, "$EXTMIN").point(10, new Coordinate(0, 0));
        tag(9, "$EXTMAX").point(10, new Coordinate(sheet.width(), sheet.height()));
        tag(0, "ENDSEC");
    }

    private void tables() {
        tag(0, "SECTION").tag(2, "TABLES");
        tag(0, "TABLE").tag(2, "LTYPE").tag(70, 1);
        tag(0, "LTYPE").tag(2, "CONTINUOUS").tag(70, 0).tag(3, "Solid line");
        tag(72, 65).tag(73, 0).tag(40, "0.0").tag(0, "ENDTAB");
        tag(0, "TABLE").tag(2, "LAYER").tag(70, LAYERS.size());
        for (int layer = 0; layer < LAYERS.size(); layer++) {
            tag(0, "LAYER").tag(2, LAYERS.get(layer)).tag(70, 0);
            tag(62, COLOURS.get(layer)).tag(6, "CONTINUOUS");
        }
        tag(0, "ENDTAB");
        tag(0, "TABLE").tag(2, "STYLE").tag(70, 1);
        tag(0, "STYLE").tag(2, "MONO").tag(70, 0).tag(40, "0.0").tag(41, "1.0");
        tag(50, "0.0").tag(71, 0).tag(42, "2.5").tag(3, "monotxt").tag(4, "");
        tag(0, "ENDTAB").tag(0, "ENDSEC");
    }

    private void outline(List<Coordinate> corners) {
        tag(0, "POLYLINE")
                .tag(8, "CUT")
                .tag(66, 1)
                .point(10, new Coordinate(0, 0))
                .tag(70, 1);
        corners.forEach(corner -> tag(0, "VERTEX").tag(8, "CUT").point(10, corner));
        tag(0, "SEQEND").tag(8, "CUT");
    }

    private Dxf label(String layer, Sheet.Text label) {
        tag(0, "TEXT").tag(8, layer).point(10, label.place()).tag(40, Sheet.length(label.height()));
        return tag(1, escaped(label.text())).tag(7, "MONO");
    }

    private Dxf point(int code, Coordinate point) {
        return tag(code, Sheet.length(point.x))
                .tag(code + 10, Sheet.length(point.y))
                .tag(code + 20, "0");
    }

    private Dxf tag(int code, Object value) {
        text.append(code < 10 ? "  " : " ")
                .append(code)
                .append('\n')
                .append(value)
                .append('\n');
        return this;
    }

    /** In ASCII, and without the sequences that DXF takes for formatting: ^, \ and %%. */
    private static String escaped(String plain) {
        StringBuilder ascii = new StringBuilder();
        for (int index = 0; index < plain.length(); index++) {
            char letter = plain.charAt(index);
            boolean isSafe = letter >= ' ' && letter <= '~' && letter != '^' && letter != '\\';
            if (isSafe && !plain.startsWith("%%", index)) {
                ascii.append(letter);
            } else {
                ascii.append(String.format(Locale.ROOT, "\\U+%04X", (int) letter));
            }
        }
        return ascii.toString();
    }
}

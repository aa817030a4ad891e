package tribopt.studies.pattern;

import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;

/**
 * Writes a drawing as DXF of release 2000, the first that can state its unit. From that release on, every object has a
 * handle (code 5), an owner (330) and class names (100), and all the standard tables must be present.
 */
final class Dxf {
    private static final int MILLIMETRES = 4;
    private static final String NO_OWNER = "0";
    private static final List<String> SPACES = List.of("*Model_Space", "*Paper_Space");

    private final StringBuilder text = new StringBuilder();
    private int handles;
    private final List<String> spaceHandles = List.of(nextHandle(), nextHandle());
    private final String plotStyle = nextHandle();

    private Dxf() {}

    static String of(Drawing drawing) {
        Dxf body = new Dxf();
        body.section("CLASSES").tag(0, "ENDSEC");
        body.tables(drawing.layers());
        body.blocks();
        body.section("ENTITIES");
        drawing.layers().forEach(body::entities);
        body.tag(0, "ENDSEC");
        body.objects();
        return header(drawing, body.nextHandle()) + body.tag(0, "EOF").text;
    }

    private static String header(Drawing drawing, String freeHandle) {
        Coordinate corner = drawing.corner();
        Dxf header = new Dxf().section("HEADER");
        header.tag(9, "$ACADVER").tag(1, "AC1015");
        header.tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
        header.tag(9, "$HANDSEED").tag(5, freeHandle);
        header.tag(9, "$INSUNITS").tag(70, MILLIMETRES);
        header.tag(9, "$MEASUREMENT").tag(70, 1);
        header.tag(9, "$EXTMIN").point(10, corner);
        header.tag(9, "$EXTMAX").point(10, new Coordinate(corner.x + drawing.width(), corner.y + drawing.height()));
        return header.tag(0, "ENDSEC").text.toString();
    }

    private void tables(List<Drawing.Layer> layers) {
        section("TABLES");
        for (String empty : List.of("VPORT", "VIEW", "UCS")) {
            table(empty, 0);
            tag(0, "ENDTAB");
        }
        String types = table("LTYPE", 3);
        for (String name : List.of("ByBlock", "ByLayer", "Continuous")) {
            entry("LTYPE", types, "Linetype", name).tag(3, "").tag(72, 65);
            tag(73, 0).tag(40, "0.0");
        }
        String names = tag(0, "ENDTAB").table("LAYER", layers.size() + 1);
        layer(names, "0", Drawing.Colour.BLACK);
        layers.forEach(layer -> layer(names, layer.name(), layer.colour()));
        String styles = tag(0, "ENDTAB").table("STYLE", 2);
        for (String name : List.of("Standard", "MONO")) {
            entry("STYLE", styles, "TextStyle", name).tag(40, "0.0").tag(41, "1.0");
            tag(50, "0.0").tag(71, 0).tag(42, "2.5");
            tag(3, name.equals("MONO") ? "monotxt" : "txt").tag(4, "");
        }
        entry("APPID", tag(0, "ENDTAB").table("APPID", 1), "RegApp", "ACAD");
        String dimensions = tag(0, "ENDTAB").table("DIMSTYLE", 1);
        tag(100, "AcDbDimStyleTable");
        entry("DIMSTYLE", dimensions, "DimStyle", "Standard");
        String records = tag(0, "ENDTAB").table("BLOCK_RECORD", SPACES.size());
        for (int space = 0; space < SPACES.size(); space++) {
            object("BLOCK_RECORD", spaceHandles.get(space), records).tag(100, "AcDbSymbolTableRecord");
            tag(100, "AcDbBlockTableRecord").tag(2, SPACES.get(space));
        }
        tag(0, "ENDTAB").tag(0, "ENDSEC");
    }

    /** Opens a table, and returns its handle. */
    private String table(String name, int entries) {
        String handle = nextHandle();
        tag(0, "TABLE").tag(2, name).tag(5, handle).tag(330, NO_OWNER);
        tag(100, "AcDbSymbolTable").tag(70, entries);
        return handle;
    }

    private Dxf entry(String type, String table, String kind, String name) {
        // In a dimension style, code 5 has another meaning.
        tag(0, type).tag(type.equals("DIMSTYLE") ? 105 : 5, nextHandle()).tag(330, table);
        tag(100, "AcDbSymbolTableRecord").tag(100, "AcDb" + kind + "TableRecord");
        return tag(2, name).tag(70, 0);
    }

    private void layer(String table, String name, Drawing.Colour colour) {
        entry("LAYER", table, "Layer", name).tag(62, colour.index);
        tag(6, "Continuous").tag(390, plotStyle);
    }

    private void blocks() {
        section("BLOCKS");
        for (int space = 0; space < SPACES.size(); space++) {
            entity("BLOCK", spaceHandles.get(space), "0");
            tag(100, "AcDbBlockBegin").tag(2, SPACES.get(space)).tag(70, 0);
            point(10, new Coordinate(0, 0)).tag(3, SPACES.get(space)).tag(1, "");
            entity("ENDBLK", spaceHandles.get(space), "0");
            tag(100, "AcDbBlockEnd");
        }
        tag(0, "ENDSEC");
    }

    private void entities(Drawing.Layer layer) {
        layer.outlines().forEach(corners -> polyline(layer.name(), corners, true));
        for (List<Coordinate> line : layer.lines()) {
            if (line.size() == 2) {
                entity("LINE", spaceHandles.get(0), layer.name());
                tag(100, "AcDbLine").point(10, line.get(0)).point(11, line.get(1));
            } else {
                polyline(layer.name(), line, false);
            }
        }
        for (Drawing.Text label : layer.texts()) {
            entity("TEXT", spaceHandles.get(0), layer.name());
            tag(100, "AcDbText").point(10, label.place()).tag(40, Drawing.length(label.height()));
            tag(1, escaped(label.text())).tag(7, "MONO");
            if (label.isCentred()) {
                tag(72, 1).point(11, label.place()).tag(100, "AcDbText").tag(73, 2);
            } else {
                tag(100, "AcDbText");
            }
        }
    }

    /** The older of the two kinds of polyline, which more cutters read. */
    private void polyline(String layer, List<Coordinate> corners, boolean isClosed) {
        String polyline = entity("POLYLINE", spaceHandles.get(0), layer);
        tag(100, "AcDb2dPolyline").tag(66, 1).point(10, new Coordinate(0, 0)).tag(70, isClosed ? 1 : 0);
        for (Coordinate corner : corners) {
            entity("VERTEX", polyline, layer);
            tag(100, "AcDbVertex").tag(100, "AcDb2dVertex").point(10, corner);
        }
        entity("SEQEND", polyline, layer);
    }

    private void objects() {
        String root = nextHandle();
        String groups = nextHandle();
        String plotStyles = nextHandle();
        section("OBJECTS").object("DICTIONARY", root, NO_OWNER).tag(100, "AcDbDictionary");
        tag(3, "ACAD_GROUP").tag(350, groups).tag(3, "ACAD_PLOTSTYLENAME").tag(350, plotStyles);
        object("DICTIONARY", groups, root).tag(100, "AcDbDictionary");
        object("ACDBDICTIONARYWDFLT", plotStyles, root).tag(100, "AcDbDictionary");
        tag(3, "Normal").tag(350, plotStyle);
        tag(100, "AcDbDictionaryWithDefault").tag(340, plotStyle);
        object("ACDBPLACEHOLDER", plotStyle, plotStyles).tag(0, "ENDSEC");
    }

    /** Opens an entity, and returns its handle. */
    private String entity(String type, String owner, String layer) {
        String handle = nextHandle();
        object(type, handle, owner).tag(100, "AcDbEntity").tag(8, layer);
        return handle;
    }

    private Dxf object(String type, String handle, String owner) {
        return tag(0, type).tag(5, handle).tag(330, owner);
    }

    private Dxf section(String name) {
        return tag(0, "SECTION").tag(2, name);
    }

    private String nextHandle() {
        handles++;
        return Integer.toHexString(handles).toUpperCase(Locale.ROOT);
    }

    private Dxf point(int code, Coordinate point) {
        return tag(code, Drawing.length(point.x))
                .tag(code + 10, Drawing.length(point.y))
                .tag(code + 20, "0");
    }

    private Dxf tag(int code, Object value) {
        text.append(code < 10 ? "  " : code < 100 ? " " : "")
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

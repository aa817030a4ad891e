package tribopt.studies.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Polygon;
import tribopt.studies.Cli;
import tribopt.studies.text.BadInputException;

class DrawingTest {
    private static final String PAGE = "width='100mm' height='80mm' viewBox='0 0 100 80'";
    private static final String MILLIMETRES = "0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC ";
    private static final String HALF_DISC = "0 ARC 10 3 20 2 40 10 50 0 51 180 0 LINE 10 -7 20 2 11 13 21 2.001";

    @TempDir
    Path folder;

    /** Each is the upper half of a disc of radius 10 mm, centred 3 mm to the right of the pole and 2 mm above it. */
    static Stream<String> halfDiscs() {
        String rational =
                "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 2 41 1 41 0.70710678 41 1 41 0.70710678 41 1"
                        + " 10 13 20 2 10 13 20 12 10 3 20 12 10 -7 20 12 10 -7 20 2 0 LINE 10 -7 20 2 11 13 21 2";
        return Stream.of(
                svg(PAGE, "<path d='m43 38a10 10 0 0120 0z'/>"),
                svg(PAGE, "<path d='M63 38A10 10 40 0 0 47 30A10 10 0 0 0 43 38z'/>"),
                svg(PAGE, "<path transform='matrix(0 1 .5 0 53 38)' d='M0-20A10 20 0 0 0-8 12A20 10 90 0 0 0 20z'/>"),
                svg(PAGE, "<path d='M43,38 A10,10 0 0 1 63,38'/><line x1='63' y1='38' x2='43' y2='38'/>"),
                svg(
                        PAGE,
                        "<g inkscape:label='Layer 1' transform='translate(53,38)'><path transform='rotate(180) scale(2)'"
                                + " d='M5 0A5 5 0 0 1-5 0Z'/></g><g style='display:none'><circle r='4'/></g><text>liner</text>"),
                svg(
                        "width='4in' height='4in' viewBox='-508 -508 1016 1016'",
                        "<defs><path id='a' d='M-100 0A100 100 0 0 1 100 0Z'/></defs><use xlink:href='#a' x='30' y='-20'/>"
                                + "<style>.st0{fill:none}.st1{display:none}</style><rect class='st0 st1' width='9' height='9'/>"),
                "<!DOCTYPE svg PUBLIC '-//W3C//DTD SVG 1.1//EN' 'svg11.dtd' [<!ENTITY d 'm43 38a10 10 0 0120 0z'>]>"
                        + svg(PAGE, "<path d='&d;'/>"),
                dxf(MILLIMETRES, HALF_DISC),
                dxf(
                                MILLIMETRES,
                                HALF_DISC + " " + HALF_DISC + " 0 TEXT 10 0 20 0 1 liner 0 CIRCLE 67 1 10 0 20 0 40 90")
                        .replace("\n", "\r\n"),
                dxf(MILLIMETRES, "0 LWPOLYLINE 90 2 70 1 10 13 20 2 42 1 10 -7 20 2"),
                dxf(MILLIMETRES, "0 POLYLINE 66 1 70 1 0 VERTEX 10 -7 20 2 42 -1 0 VERTEX 10 13 20 2 0 SEQEND"),
                dxf(MILLIMETRES, "0 LWPOLYLINE 70 1 10 7 20 2 42 1 10 -13 20 2 210 0 220 0 230 -1"),
                dxf(
                        MILLIMETRES,
                        "0 ELLIPSE 10 3 20 2 11 -10 21 0 230 -1 40 1 41 0 42 3.14159265 0 LINE 10 -7 20 2 11 13 21 2"),
                dxf(MILLIMETRES, rational),
                dxf(MILLIMETRES.replace("70 4", "70 5"), "0 LWPOLYLINE 70 1 10 1.3 20 0.2 42 1 10 -0.7 20 0.2"),
                dxf(
                        MILLIMETRES
                                + "0 SECTION 2 TABLES 0 LAYER 2 OLD 70 0 62 -7 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 PAD 10 1 20 1"
                                + " 0 LWPOLYLINE 70 1 10 1 20 -4 42 1 10 1 20 6 0 ENDBLK 0 ENDSEC ",
                        "0 INSERT 2 pad 10 3 20 2 41 2 42 2 50 90 0 CIRCLE 8 OLD 10 0 20 0 40 5"));
    }

    @ParameterizedTest
    @MethodSource("halfDiscs")
    void everyWayToDrawAShapeReadsAlike(String text) {
        DrawnLoops drawn = read(text, "");
        Polygon shape = drawn.loops()
                .get(0)
                .getFactory()
                .createPolygon(drawn.loops().get(0).getCoordinates());

        assertThat(drawn.loops()).hasSize(1);
        assertThat(drawn.warnings()).isEmpty();
        assertThat(1e6 * shape.getArea()).isCloseTo(50 * Math.PI, withinPercentage(0.05));
        assertThat(shape.getCentroid().getCoordinate().distance(new Coordinate(3e-3, 2e-3 + 40e-3 / (3 * Math.PI))))
                .isCloseTo(0, within(5e-6));
    }

    @Test
    void whatIsLeftOutOrAssumedIsNamed() {
        String extras = " 0 LINE 8 AXES 10 -20 20 0 11 20 21 0 0 HATCH 8 AXES";

        assertThat(String.join("\n", read(dxf("", HALF_DISC + extras), "").warnings()))
                .contains("states no unit", "taken as 1 mm", "1 open line, the first from x = -20 mm", "HATCH");
        assertThat(read(dxf(MILLIMETRES, HALF_DISC + extras), "0").warnings()).isEmpty();
        assertThat(read(svg("viewBox='0 0 96 96'", "<rect width='96' height='48'/>"), "")
                        .warnings())
                .singleElement()
                .asString()
                .contains("taken as 0.2646 mm");
    }

    @Test
    void doubtfulFilesAreRefusedWithTheirCause() {
        assertRefused("a gap of 0.5 mm", dxf(MILLIMETRES, HALF_DISC.replace("2.001", "2.5")), "");
        assertRefused("no closed loop on the layer \"cut\"; its layers are \"0\"", dxf(MILLIMETRES, HALF_DISC), "cut");
        assertRefused("cut short", dxf(MILLIMETRES, HALF_DISC).replace("EOF", ""), "");
        assertRefused("should hold a number, not \"1O\"", dxf(MILLIMETRES, "0 CIRCLE 40 1O"), "");
        assertRefused("outside the xy plane", dxf(MILLIMETRES, "0 CIRCLE 40 1 210 1 230 0"), "");
        assertRefused("fit points alone", dxf(MILLIMETRES, "0 SPLINE 71 3 11 0 21 0 11 1 21 1 11 2 21 0"), "");
        assertRefused(
                "holds itself",
                dxf("0 SECTION 2 BLOCKS 0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK 0 ENDSEC ", "0 INSERT 2 A"),
                "");
        assertRefused("ASCII DXF", "AutoCAD Binary DXF\r\n", "");
        assertRefused("not well-formed", svg(PAGE, "<g>"), "");
        assertRefused("the path \"p\"", svg(PAGE, "<path id='p' d='M0 0 L x'/>"), "");
        assertRefused("refers to itself", svg(PAGE, "<g id='a'><use href='#a'/></g>"), "");
    }

    /** A parallel at 60° has the radius R sin θ from the top, R θ on the map, and 2R sin(θ/2) when laid flat. */
    @ParameterizedTest
    @CsvSource({"top, 21.650635", "map, 26.179939", "flat, 25"})
    void aDrawnCircleIsACap(String view, double radius) {
        Cli.write(folder.resolve("a.svg"), svg(PAGE, "<circle cx='50' cy='40' r='" + radius + "'/>"));
        JsonNode drawn = eval("kind = 'outline'\ndrawing = { file = 'a.svg', view = '" + view + "' }")
                .json();

        assertThat(drawn.get("insert_area").asDouble()).isCloseTo(Math.PI * 625e-6, withinPercentage(0.02));
        assertThat(drawn.get("mean_torque").asDouble())
                .isCloseTo(
                        eval("kind = 'cap'\nto = '60 deg'")
                                .json()
                                .get("mean_torque")
                                .asDouble(),
                        withinPercentage(0.3));
    }

    @Test
    void theHintForALoopOffTheSphereLeadsToTheRightResult() {
        Cli.write(folder.resolve("a.dxf"), dxf(MILLIMETRES, "0 CIRCLE 10 140 20 -75.5 40 21.650635"));
        Cli refused = eval("kind = 'outline'\ndrawing = { file = 'a.dxf', view = 'top' }");
        Matcher hint = Pattern.compile("pole = \\[.*?]").matcher(refused.err());

        assertThat(refused.status()).isEqualTo(2);
        assertThat(hint.find()).as(refused.err()).isTrue();
        assertThat(eval("kind = 'outline'\ndrawing = { file = 'a.dxf', view = 'top', " + hint.group() + " }")
                        .json()
                        .get("insert_area")
                        .asDouble())
                .isCloseTo(Math.PI * 625e-6, withinPercentage(0.02));
    }

    @Test
    void aPlacementDrawingReadsBackAsItsLayout() {
        Path study = Cli.CASES.resolve("joint-outline-hole.toml");
        Cli.run("pattern", study, "--to", folder.resolve("cut.dxf"), "--placement", folder.resolve("a.dxf"));
        JsonNode drawn = eval("kind = 'outline'\ndrawing = { file = 'a.dxf', view = 'map', layer = 'inserts' }")
                .json();
        JsonNode expected = Cli.parse(Cli.read(Cli.CASES.resolve("joint-outline-hole.json")));

        for (String output : List.of("insert_area", "mean_torque", "peak_approach")) {
            assertThat(drawn.get(output).asDouble())
                    .isCloseTo(expected.get(output).asDouble(), withinPercentage(0.3));
        }
    }

    private Cli eval(String layout) {
        String text = Cli.read(Cli.CASES.resolve("joint-outline-hole.toml"))
                .replaceFirst("(?s)kind = \"outline\".*?\n]", layout);
        return Cli.run("eval", Cli.write(folder.resolve("study.toml"), text), "--json");
    }

    private static void assertRefused(String cause, String text, String layer) {
        assertThatThrownBy(() -> read(text, layer))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }

    private static DrawnLoops read(String text, String layer) {
        return DrawnLoops.read(
                text.startsWith("<") ? "a.svg" : "a.dxf",
                text.getBytes(StandardCharsets.UTF_8),
                new DrawnLoops.Options(layer, Double.NaN, null));
    }

    private static String svg(String page, String content) {
        return "<svg xmlns='http://www.w3.org/2000/svg' " + page + ">" + content + "</svg>";
    }

    /** From codes and values with spaces between. */
    private static String dxf(String sections, String entities) {
        return (sections + "0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ").replace(' ', '\n');
    }
}

package tribopt.studies.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tribopt.engine.joint.Layout;
import tribopt.studies.Cli;
import tribopt.studies.Layouts;

class PatternTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final String HOSTILE = "<img src=x onerror=alert(1)></script> 50%% ^J \\P Ø";

    /** A reference case of each kind of layout. */
    private static final List<String> CASES =
            List.of("cap-elastic", "ring-bilateral", "pads", "petals", "staggered", "captive", "grid");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void outlinesKeepTheAreaAreNumberedAndDoNotOverlap(int kind) throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            Layouts drawn = Layouts.random(kind, seed);
            double most = new double[] {0.01, 0.03, 0.5}[seed % 3];
            Pattern pattern = new Pattern("", drawn.joint(), most);
            Document svg = parse(pattern.svg());
            List<Polygon> outlines = outlines(svg);
            List<Element> numbers = children(svg, "text");
            Polygon sheet = sheet(svg);

            assertThat(area(outlines)).as("%s", drawn).isCloseTo(1e6 * drawn.area(), withinPercentage(0.1));
            assertThat(stretch(pattern)).as("%s", drawn).isLessThanOrEqualTo(most);
            for (int index = 0; index < outlines.size(); index++) {
                Polygon outline = outlines.get(index);
                assertThat(outline.isValid() && sheet.contains(outline))
                        .as("%s", drawn)
                        .isTrue();
                assertThat(outlines.subList(0, index)).noneMatch(outline::intersects);
                assertThat(numbers.get(index).getTextContent()).isEqualTo(Integer.toString(index + 1));
                assertThat(outline.contains(place(numbers.get(index))))
                        .as("%s", drawn)
                        .isTrue();
            }
        }
    }

    /** A gore of a cap has two meridians and an arc of the rim, and no length in it changes by more than is stated. */
    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03, 0.1})
    void theStatedStretchBoundsTheChangeOfLength(double most) throws Exception {
        double to = Math.toRadians(80);
        Pattern pattern = new Pattern("", new Layouts(new Layout.Cap(to), 0).joint(), most);
        List<Polygon> gores = outlines(parse(pattern.svg()));
        double onTheSphere = 25 * (2 * to + 2 * Math.PI * Math.sin(to) / gores.size());

        assertThat(gores).hasSizeGreaterThan(1);
        // On Lambert's cylindrical map the stretch is 1 / cos d, at an angle d from the middle meridian.
        double farthest = Math.asin(Math.sin(to) * Math.sin(Math.PI / gores.size()));
        assertThat(stretch(pattern)).isCloseTo(1 / Math.cos(farthest) - 1, withinPercentage(5));
        assertThat(gores).allSatisfy(gore -> assertThat(gore.getLength())
                .isCloseTo(onTheSphere, withinPercentage(100 * stretch(pattern))));
    }

    @Test
    void aShallowCapIsOneDisc() throws Exception {
        List<Polygon> outlines =
                outlines(parse(new Pattern("", new Layouts(new Layout.Cap(0.3), 0).joint(), 0.03).svg()));

        assertThat(outlines).hasSize(1);
        assertThat(outlines.get(0).getEnvelopeInternal().getWidth())
                .isCloseTo(4 * 25 * Math.sin(0.15), withinPercentage(0.1));
    }

    @Test
    void theSvgIsInMillimetresAndKeepsATitleAsText() throws Exception {
        Document svg = parse(new Pattern(HOSTILE, Layouts.random(2, 1).joint(), 0.03).svg());
        Element root = svg.getDocumentElement();

        assertThat(root.getAttribute("viewBox") + "mm")
                .isEqualTo("0 0 " + root.getAttribute("width").replace("mm", " ") + root.getAttribute("height"));
        assertThat(children(svg, "title").get(0).getTextContent()).isEqualTo(HOSTILE);
        assertThat(children(svg, "img")).isEmpty();
    }

    @Test
    void theCommandDrawsTheReferenceCasesAtTheirAreas() throws Exception {
        for (String name : CASES) {
            Path drawing = draw(name, ".SVG");

            assertThat(area(outlines(parse(Cli.read(drawing))))).isCloseTo(referenceArea(name), withinPercentage(0.1));
        }
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        Path pads = Cli.CASES.resolve("joint-pads.toml");
        Path drawing = folder.resolve("inserts.dxf");

        assertRefused("must end in .dxf or .svg", pads, "--to", folder.resolve("inserts.pdf"));
        assertRefused("from 0.1 to 50", pads, "--to", drawing, "--stretch", "0");
        assertRefused("has no inserts to cut", Cli.CASES.resolve("lune-cone.toml"), "--to", drawing);
        assertRefused("overlap", pads, "--to", drawing, "--set", "layout.width=20mm");
        assertRefused("is left open", Cli.EXAMPLES.resolve("lowest-friction.toml"), "--to", drawing);
        assertRefused("best.toml", folder, "--to", drawing);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    @Tag("external")
    void ezdxfReadsClosedOutlinesOfTheSameArea() throws Exception {
        List<String> command = new ArrayList<>(
                List.of(
                        "/usr/bin/python3",
                        "-c",
                        """
                import ezdxf, ezdxf.math, sys
                for name in sys.argv[1:]:
                    drawing = ezdxf.readfile(name)
                    audit = drawing.audit()
                    outlines = drawing.modelspace().query('POLYLINE[layer=="CUT"]')
                    numbers = [text.dxf.text for text in drawing.modelspace().query('TEXT[layer=="NUMBERS"]')]
                    assert not audit.errors and not audit.fixes and drawing.header["$INSUNITS"] == 4
                    assert all(outline.is_closed for outline in outlines)
                    assert numbers == [str(number + 1) for number in range(len(outlines))]
                    print(sum(abs(ezdxf.math.area(list(outline.points()))) for outline in outlines))
                """));
        CASES.forEach(name -> command.add(draw(name, ".dxf").toString()));
        command.add(Cli.write(
                        folder.resolve("title.dxf"),
                        new Pattern(HOSTILE, Layouts.random(2, 1).joint(), 0.03).dxf())
                .toString());
        Process python = new ProcessBuilder(command).redirectErrorStream(true).start();
        String printed = new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(python.waitFor()).as(printed).isZero();
        List<String> areas = printed.lines().toList();
        for (int index = 0; index < CASES.size(); index++) {
            assertThat(Double.parseDouble(areas.get(index)))
                    .isCloseTo(referenceArea(CASES.get(index)), withinPercentage(0.1));
        }
    }

    private Path draw(String name, String ending) {
        Path drawing = folder.resolve(name + ending);
        Cli pattern = Cli.run("pattern", Cli.CASES.resolve("joint-" + name + ".toml"), "--to", drawing);
        assertThat(pattern.out()).as(pattern.err()).contains("largest stretch");
        return drawing;
    }

    private static double referenceArea(String name) {
        return 1e6
                * Cli.parse(Cli.read(Cli.CASES.resolve("joint-" + name + ".json")))
                        .get("insert_area")
                        .asDouble();
    }

    private static void assertRefused(String cause, Object... arguments) {
        Cli refused = Cli.run(
                Stream.concat(Stream.of("pattern"), Stream.of(arguments)).toArray());
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(cause);
    }

    private static double stretch(Pattern pattern) {
        return Double.parseDouble(pattern.summary().replaceAll(".*stretch |%", "")) / 100;
    }

    private static double area(List<Polygon> outlines) {
        return outlines.stream().mapToDouble(Polygon::getArea).sum();
    }

    private static Document parse(String svg) throws Exception {
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)));
    }

    private static List<Element> children(Document svg, String tag) {
        NodeList nodes = svg.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(index -> (Element) nodes.item(index))
                .toList();
    }

    private static List<Polygon> outlines(Document svg) {
        return children(svg, "polygon").stream()
                .map(outline -> polygon(outline.getAttribute("points")))
                .toList();
    }

    private static Polygon sheet(Document svg) {
        String[] box = svg.getDocumentElement().getAttribute("viewBox").split(" ");
        return polygon("0,0 %1$s,0 %1$s,%2$s 0,%2$s".formatted(box[2], box[3]));
    }

    private static Polygon polygon(String points) {
        return GEOMETRY.createPolygon(Stream.of((points + " " + points.split(" ")[0]).split(" "))
                .map(point -> point.split(","))
                .map(point -> new Coordinate(Double.parseDouble(point[0]), Double.parseDouble(point[1])))
                .toArray(Coordinate[]::new));
    }

    private static Point place(Element text) {
        return GEOMETRY.createPoint(
                new Coordinate(Double.parseDouble(text.getAttribute("x")), Double.parseDouble(text.getAttribute("y"))));
    }
}

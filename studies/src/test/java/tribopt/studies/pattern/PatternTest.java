package tribopt.studies.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.Layout;
import tribopt.studies.Cli;
import tribopt.studies.Layouts;

class PatternTest {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();
    private static final String HOSTILE = "<img src=x onerror=alert(1)></script> 50%% ^J \\P Ø";

    /** A reference case of each kind of layout. */
    private static final List<String> CASES = List.of(
            "cap-elastic",
            "ring-bilateral",
            "pads",
            "petals",
            "staggered",
            "captive",
            "grid",
            "outline-hole",
            "outline-pieces");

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
        Pattern pattern = new Pattern("", new Layouts(new Layout.Cap(to), 0).joint(), most, false);
        List<Polygon> gores = outlines(parse(pattern.svg()));
        double onTheSphere = 25 * (2 * to + 2 * Math.PI * Math.sin(to) / gores.size());

        assertThat(gores).hasSizeGreaterThan(1);
        // On Lambert's cylindrical map the stretch is 1 / cos d, at an angle d from the middle meridian.
        double farthest = Math.asin(Math.sin(to) * Math.sin(Math.PI / gores.size()));
        assertThat(stretch(pattern)).isLessThan(1.05 * (1 / Math.cos(farthest) - 1));
        assertThat(gores).allSatisfy(gore -> assertThat(gore.getLength())
                .isCloseTo(onTheSphere, withinPercentage(100 * stretch(pattern))));
    }

    /** Seven gores reach acos(cos 24.4° cos 25.7°) = 34.9° from their centres, which stretches by 4.8%; six by 5.6%. */
    @Test
    void aBandIsOneNotchedStripOrElseTheFewestGores() throws Exception {
        JointDesign band = new Layouts(new Layout.Ring(Math.toRadians(65.6), Math.toRadians(114.4)), 0).joint();
        List<Polygon> strips = outlines(parse(new Pattern("", band, 0.05).svg()));

        assertThat(strips).hasSize(1);
        assertThat(strips.get(0).getEnvelopeInternal().getWidth()).isCloseTo(2 * Math.PI * 25, withinPercentage(0.1));
        assertThat(outlines(parse(new Pattern("", band, 0.05, false).svg()))).hasSize(7);
    }

    /** Short steps in every direction, all over each outline, against their lengths on the sphere. */
    @ParameterizedTest
    @CsvSource({"0, 70, 0.03", "0, 110, 0.1", "65.6, 114.4, 0.05", "30, 84, 0.02", "100, 180, 0.03"})
    void noLengthInANotchedOutlineChangesByMoreThanIsStated(double from, double to, double most) {
        Layout ring = new Layout.Ring(Math.toRadians(from), Math.toRadians(to));
        Polygon region = Insert.of(new Layouts(ring, 0).joint()).get(0).region();
        Flat flat = new Notcher(most, 0.02).flatten(region).orElseThrow().flat();
        Random random = new Random(1);
        double largest = 1;
        for (int sample = 0; sample < 1500; sample++) {
            double polar = Math.toRadians(random.nextDouble(from + 1, to - 1));
            double direction = random.nextDouble(Math.PI);
            Coordinate start = new Coordinate(random.nextDouble(2 * Math.PI), polar);
            Coordinate end = new Coordinate(
                    start.x + 1e-5 * Math.cos(direction) / Math.sin(polar), polar + 1e-5 * Math.sin(direction));
            if (flat.region().contains(GEOMETRY.createLineString(new Coordinate[] {start, end}))) {
                double ratio = flat.map().apply(start).distance(flat.map().apply(end)) / 1e-5;
                largest = Math.max(largest, Math.max(ratio, 1 / ratio));
            }
        }

        assertThat(flat.notches()).isPositive();
        assertThat(flat.stretch()).isLessThanOrEqualTo(most);
        assertThat(largest - 1).isBetween(0.6 * flat.stretch(), 1.02 * flat.stretch());
    }

    @Test
    void thePlacementShowsEachPadAtItsAnglesWithItsNumber() throws Exception {
        Layout pads = new Layout.Pads(3, Math.toRadians(30), Math.toRadians(60), 6e-3, Math.toRadians(90));
        Document svg = parse(new Pattern("", new Layouts(pads, 0).joint(), 0.03).placementSvg());
        List<Element> texts = children(svg, "text");
        Polygon first = outlines(svg).stream()
                .filter(outline -> texts.stream()
                        .anyMatch(text -> text.getTextContent().equals("1") && outline.contains(place(text))))
                .findFirst()
                .orElseThrow();
        Coordinate pole = GEOMETRY.buildGeometry(outlines(svg)).getCentroid().getCoordinate();

        assertThat(outlines(svg)).hasSize(3);
        assertThat(first.getCentroid().getX()).isCloseTo(pole.x, within(0.01));
        assertThat(pole.y - first.getEnvelopeInternal().getMinY()).isCloseTo(25 * Math.PI / 3, within(0.01));
        // The diameters at 30° and 60°, their depths below the pole, and the arc to 60°.
        assertThat(texts.stream().map(Element::getTextContent))
                .contains("A", "0 (x)", "SR25", "Ø25", "Ø43.3", "3.35", "12.5", "26.18 along the sphere");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 6})
    void theStlIsClosedAndHasTheInsertsVolume(int kind) {
        Layouts drawn = Layouts.random(kind, 3);
        boolean isOnBall = kind % 2 == 0;
        ByteBuffer stl = ByteBuffer.wrap(new Pattern("", drawn.joint(), 0.5).stl(isOnBall))
                .order(ByteOrder.LITTLE_ENDIAN);
        Map<List<Vector3D>, Integer> sides = new HashMap<>();
        double volume = 0;
        for (int facet = 0; facet < stl.getInt(80); facet++) {
            Vector3D[] corners = new Vector3D[3];
            for (int corner = 0; corner < 3; corner++) {
                int at = 84 + 50 * facet + 12 * (corner + 1);
                corners[corner] = new Vector3D(stl.getFloat(at), stl.getFloat(at + 4), stl.getFloat(at + 8));
            }
            volume += corners[0].dotProduct(corners[1].crossProduct(corners[2])) / 6;
            for (int corner = 0; corner < 3; corner++) {
                sides.merge(List.of(corners[corner], corners[(corner + 1) % 3]), 1, Integer::sum);
                sides.merge(List.of(corners[(corner + 1) % 3], corners[corner]), -1, Integer::sum);
            }
        }
        double shell = Math.abs(Math.pow(isOnBall ? 25.5 : 24.5, 3) - Math.pow(25, 3)) / 3;

        assertThat(stl.capacity()).isEqualTo(84 + 50 * stl.getInt(80));
        assertThat(new HashSet<>(sides.values())).containsExactly(0);
        assertThat(volume).isCloseTo(shell * drawn.area() / Math.pow(Layouts.RADIUS, 2), withinPercentage(0.1));
    }

    /** Loops as x and y on the map, in degrees: around the pole, with a corner or a side on it, and within one another. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-50 -50 50 -50 50 50 -50 50",
                "0 0 70 0 0 70",
                "-30 0 30 0 30 40 -30 40",
                "-30 0.001 30 0.001 30 40 -30 40",
                "-60 -60 -60 60 60 60 60 -60 / -40 -40 40 -40 40 40 -40 40 / -9 -9 9 -9 9 9 -9 9 -9 -9",
                "20 -30 70 -30 70 30 20 30 / 40 -5 50 -5 50 5"
            })
    void anOutlinesPatternHasItsArea(String places) throws Exception {
        List<Layout.Loop> loops = new ArrayList<>();
        for (String loop : places.split(" / ", -1)) {
            double[] numbers = Stream.of(loop.split(" ", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            loops.add(new Layout.Loop(IntStream.range(0, numbers.length / 2)
                    .mapToObj(corner -> new Layout.Corner(
                            Math.toRadians(Math.hypot(numbers[2 * corner], numbers[2 * corner + 1])),
                            Math.atan2(numbers[2 * corner + 1], numbers[2 * corner])))
                    .toList()));
        }
        JointDesign joint = new Layouts(new Layout.Outline(loops), 0).joint();
        JointResult result = new JointResult();
        new JointSolver(Kernel.best()).solve(joint, Accuracy.STANDARD, result);
        Pattern pattern = new Pattern("", joint, 0.03);

        assertThat(area(outlines(parse(pattern.svg())))).isCloseTo(1e6 * result.insertArea(), withinPercentage(0.1));
        assertThat(pattern.summary()).contains("for " + result.insertCount() + " insert");
        assertThat(outlines(parse(pattern.placementSvg()))).hasSameSizeAs(loops);
    }

    @Test
    void aPieceWithAHoleIsNotCutIntoCrumbs() throws Exception {
        List<Polygon> outlines = outlines(parse(Cli.read(draw("outline-hole", ".svg"))));

        assertThat(outlines).hasSizeLessThan(6).allMatch(outline -> outline.getArea() > 15);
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

        assertRefused("must end in .dxf, .svg or .stl", pads, "--to", folder.resolve("inserts.pdf"));
        assertRefused("must end in .dxf or .svg", pads, "--to", drawing, "--placement", folder.resolve("a.stl"));
        assertRefused("names the same file", pads, "--to", drawing, "--placement", drawing);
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
                    assert drawing.dxfversion == "AC1015", "release 12 has no $INSUNITS"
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

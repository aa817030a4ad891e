package tribopt.studies.drawing;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.index.kdtree.KdTree;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import tribopt.studies.text.DecodedText;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/**
 * The closed loops of a drawing.
 *
 * @param loops in metres from the drawing's centre, with y upwards; each ends with its first corner
 * @param middle of their bounds, in metres as the drawing program shows it
 * @param warnings what was left out or assumed
 */
public record DrawnLoops(List<LineString> loops, Coordinate middle, List<String> warnings) {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    /** As shares of the drawing's size: ends this close are joined, and corners are dropped where the line moves less. */
    private static final double JOINING = 2e-4;

    private static final double SIMPLIFICATION = 1e-5;

    /** An open line whose ends are nearer than this share of its length was meant to be a loop. */
    private static final double NEARLY_CLOSED = 0.3;

    /**
     * What the user says of a drawing.
     *
     * @param layer the one to read; empty for all that are shown
     * @param unit metres to a unit of the file; NaN for the file's own
     * @param centre in metres, as the drawing program shows it; null for a DXF's origin, or the centre of an SVG's page
     */
    public record Options(String layer, double unit, @Nullable Coordinate centre) {}

    /** Throws {@link tribopt.studies.text.BadInputException} for a file that has no loops, or doubtful ones. */
    public static DrawnLoops read(String name, byte[] content, Options options) {
        Sketch sketch = sketch(name, content, options.layer());
        List<String> warnings = new ArrayList<>();
        double unit = Double.isNaN(options.unit()) ? sketch.unit : options.unit();
        if (Double.isNaN(options.unit()) && !sketch.statesUnit) {
            warnings.add(name + " states no unit, so one of its units is taken as " + Numbers.rounded(1000 * unit, 4)
                    + " mm; set `unit` to say so, or otherwise");
        }
        sketch.unread.forEach((kind, count) -> warnings.add(name + ": left out " + count + " of the kind " + kind
                + ", which is not read; draw its boundary as lines if it is an insert's"));
        AffineTransformation toMetres = AffineTransformation.scaleInstance(unit, unit);
        List<LineString> lines = sketch.lines.stream()
                .map(line -> (LineString) toMetres.transform(FACTORY.createLineString(line)))
                .toList();
        double size = FACTORY.buildGeometry(lines).getEnvelopeInternal().getDiameter();
        List<LineString> loops = close(joined(lines, JOINING * size), sketch, name, warnings);
        if (loops.isEmpty()) {
            throw sketch.refusal("there is no closed loop"
                    + (options.layer().isEmpty() ? "" : " on the layer " + Wording.quote(options.layer()))
                    + (sketch.layers.isEmpty() ? "" : "; its layers are " + layers(sketch)));
        }
        Coordinate centre =
                options.centre() != null ? options.centre() : toMetres.transform(sketch.centre, new Coordinate());
        if (!centre.isValid()) {
            throw sketch.refusal("the page has no size, and so no centre; say where the pole is with `pole`");
        }
        AffineTransformation centring =
                AffineTransformation.translationInstance(-centre.x, -centre.y).scale(1, sketch.runsDownwards ? -1 : 1);
        return new DrawnLoops(
                loops.stream()
                        .map(loop -> (LineString)
                                centring.transform(DouglasPeuckerSimplifier.simplify(loop, SIMPLIFICATION * size)))
                        .toList(),
                FACTORY.buildGeometry(loops).getEnvelopeInternal().centre(),
                List.copyOf(warnings));
    }

    private static Sketch sketch(String name, byte[] content, String layer) {
        Sketch sketch = new Sketch(name, layer);
        String lowerName = name.toLowerCase(Locale.ROOT);
        String start = new String(content, 0, Math.min(content.length, 18), StandardCharsets.ISO_8859_1);
        if (start.equals("AutoCAD Binary DXF") || start.startsWith("AC10")) {
            throw sketch.refusal("this is a DWG or a binary DXF; save it as an ASCII DXF");
        } else if (lowerName.endsWith(".svg")) {
            SvgReader.read(content, sketch);
        } else if (lowerName.endsWith(".dxf")) {
            DxfReader.read(DecodedText.of(name, content).text(), sketch);
        } else {
            throw sketch.refusal("a drawing's name must end in .svg or .dxf; save it as one of those");
        }
        return sketch;
    }

    /** With ends that nearly meet made equal, and a line that is drawn twice kept once. */
    private static Collection<LineString> joined(List<LineString> lines, double tolerance) {
        KdTree ends = new KdTree(tolerance);
        Set<LineString> joined = new LinkedHashSet<>();
        for (LineString line : lines) {
            Coordinate[] points = CoordinateArrays.copyDeep(line.getCoordinates());
            points[0] = ends.insert(points[0]).getCoordinate();
            points[points.length - 1] = ends.insert(points[points.length - 1]).getCoordinate();
            Coordinate[] distinct = CoordinateArrays.removeRepeatedPoints(points);
            if (distinct.length > 1
                    && (line.getLength() > 4 * tolerance || !points[0].equals2D(points[points.length - 1]))) {
                joined.add((LineString) FACTORY.createLineString(distinct).norm());
            }
        }
        return joined;
    }

    private static List<LineString> close(
            Collection<LineString> lines, Sketch sketch, String name, List<String> warnings) {
        List<LineString> loops =
                new ArrayList<>(lines.stream().filter(LineString::isClosed).toList());
        Polygonizer chains = new Polygonizer();
        chains.add(lines.stream().filter(line -> !line.isClosed()).toList());
        all(chains.getPolygons(), Polygon.class)
                .forEach(area -> loops.add(
                        FACTORY.createLineString(area.getExteriorRing().getCoordinates())));
        loops.addAll(all(chains.getInvalidRingLines(), LineString.class));
        LineMerger merger = new LineMerger();
        merger.add(Stream.of(chains.getDangles(), chains.getCutEdges())
                .flatMap(rest -> all(rest, LineString.class).stream())
                .distinct()
                .toList());
        List<LineString> open = all(merger.getMergedLineStrings(), LineString.class);
        for (LineString line : open) {
            Coordinate end = line.getCoordinateN(0);
            double gap = end.distance(line.getEndPoint().getCoordinate());
            if (gap < NEARLY_CLOSED * line.getLength()) {
                throw sketch.refusal("a loop has a gap of " + millimetres(gap) + " mm at x = " + millimetres(end.x)
                        + " mm, y = " + millimetres(end.y)
                        + " mm; close it, or put the inserts on a layer of their own and name it with `layer`");
            }
        }
        if (!open.isEmpty()) {
            warnings.add(name + ": left out " + Wording.count(open.size(), "open line") + ", the first from x = "
                    + millimetres(open.get(0).getCoordinateN(0).x) + " mm, y = "
                    + millimetres(open.get(0).getCoordinateN(0).y)
                    + " mm; only closed loops bound an insert");
        }
        return loops;
    }

    private static <T extends Geometry> List<T> all(Collection<?> geometries, Class<T> kind) {
        return geometries.stream().map(kind::cast).sorted().toList();
    }

    private static String layers(Sketch sketch) {
        return Wording.all(sketch.layers.stream().limit(20).map(Wording::quote).toList());
    }

    private static String millimetres(double metres) {
        return Numbers.rounded(Math.round(1e6 * metres) / 1e3, 6);
    }
}

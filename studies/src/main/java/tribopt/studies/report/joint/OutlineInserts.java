package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.Layout;

/** A layout of loops. Its field is sampled on one polar grid, which the page clips to the loops. */
final class OutlineInserts implements Inserts {
    private static final int CORNERS_A_PART = 8;
    private static final int MERIDIANS_TRIED = 72;
    /** So that the grid's cells are about square two thirds of the way out. */
    private static final double COLUMNS_A_ROW = 4;

    /** Closed, on the map (θ cos φ, θ sin φ). */
    private final List<List<Coordinate>> loops = new ArrayList<>();

    OutlineInserts(List<Layout.Loop> given) {
        for (Layout.Loop loop : given) {
            List<Coordinate> corners = new ArrayList<>();
            loop.corners().forEach(corner -> corners.add(new Coordinate(corner.x(), corner.y())));
            if (corners.size() >= 3) {
                corners.add(corners.get(0));
                loops.add(corners);
            }
        }
    }

    @Override
    public int size() {
        return loops.stream().mapToInt(List::size).sum() / CORNERS_A_PART;
    }

    @Override
    public double from() {
        return crossings(0).size() % 2 == 1
                ? 0
                : loops.stream()
                        .mapToDouble(loop ->
                                Distance.pointToSegmentString(new Coordinate(0, 0), loop.toArray(Coordinate[]::new)))
                        .min()
                        .orElseThrow();
    }

    @Override
    public double to() {
        return loops.stream()
                .flatMap(List::stream)
                .mapToDouble(corner -> Math.hypot(corner.x, corner.y))
                .max()
                .orElseThrow();
    }

    @Override
    public double sectionAzimuth() {
        return IntStream.range(0, MERIDIANS_TRIED)
                .mapToObj(index -> 2 * Math.PI * index / MERIDIANS_TRIED)
                .max(Comparator.comparingLong(azimuth -> Math.round(1e3
                        * spans(azimuth).stream()
                                .mapToDouble(span -> span.to() - span.from())
                                .sum())))
                .orElseThrow();
    }

    @Override
    public List<Span> spans(double azimuth) {
        List<Double> edges = crossings(azimuth);
        if (edges.size() % 2 == 1) {
            edges.add(0, 0.0);
        }
        return IntStream.range(0, edges.size() / 2)
                .mapToObj(pair -> new Span(edges.get(2 * pair), edges.get(2 * pair + 1), 0))
                .filter(span -> span.to() > span.from())
                .toList();
    }

    @Override
    public Socket socket(List<JointNode> nodes, int mostSamples) {
        double from = from();
        double to = to();
        int rows = nodes.isEmpty() ? 0 : (int) Math.max(8, Math.sqrt(mostSamples / COLUMNS_A_ROW * (to - from) / to));
        int columns = Math.max(2, Math.max(mostSamples, 256) / Math.max(8, rows));
        List<Number> angles = new ArrayList<>();
        List<Socket.Sample> samples = new ArrayList<>();
        NodeTriangles triangles = new NodeTriangles(nodes);
        for (int row = 0; row < rows; row++) {
            double angle = from + (to - from) * row / (rows - 1);
            angles.add(Socket.brief(angle));
            for (int column = 0; column < columns; column++) {
                samples.add(triangles.at(angle, Math.PI * (2.0 * column / (columns - 1) - 1)));
            }
        }
        List<List<Number>> written = loops.stream()
                .map(loop -> loop.stream()
                        .skip(1)
                        .flatMap(corner -> Stream.of(Socket.brief(corner.x), Socket.brief(corner.y)))
                        .toList())
                .toList();
        Number half = Socket.brief(Math.PI);
        return new Socket(
                List.of(List.of(
                        0,
                        List.of(Socket.brief(from), Socket.brief(to)),
                        List.of(half, half),
                        angles,
                        columns,
                        written)),
                samples);
    }

    /** The polar angles at which a meridian crosses a side, rising. A corner on it counts with the side to its left. */
    private List<Double> crossings(double azimuth) {
        double cos = Math.cos(azimuth);
        double sin = Math.sin(azimuth);
        List<Double> crossings = new ArrayList<>();
        for (List<Coordinate> loop : loops) {
            for (int index = 1; index < loop.size(); index++) {
                Coordinate start = loop.get(index - 1);
                Coordinate end = loop.get(index);
                double before = cos * start.y - sin * start.x;
                double after = cos * end.y - sin * end.x;
                if ((before > 0) != (after > 0)) {
                    double share = before / (before - after);
                    crossings.add(
                            cos * (start.x + share * (end.x - start.x)) + sin * (start.y + share * (end.y - start.y)));
                }
            }
        }
        crossings.removeIf(angle -> angle <= 0);
        Collections.sort(crossings);
        return crossings;
    }
}

package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointNode;
import tribopt.studies.report.joint.Socket.Sample;

/** Samples on regular layouts. A part's grid has the mesh's parallels as its rows, and even columns across it. */
final class StripGrid {
    /** In radians. */
    private static final double TOUCHING = 1e-6;

    /** How far a drawn side may stray, on a sphere of radius 1. */
    private static final double SIDE_TOLERANCE = 1e-3;

    private static final int DEEPEST_HALVING = 6;
    /** A node, and how far across its part it lies: from −1 to 1. */
    private record Placed(int node, double across) {}

    private record Row(double polarAngle, List<Placed> nodes) {}

    private final List<JointNode> nodes;
    private final NavigableMap<Double, List<Integer>> parallels = new TreeMap<>();
    private final List<Sample> samples = new ArrayList<>();
    private final List<List<Object>> parts = new ArrayList<>();

    /** Takes about {@code mostSamples}, though never fewer than the corners of each part. */
    StripGrid(List<InsertPart> inserts, List<JointNode> nodes, int mostSamples) {
        this.nodes = nodes;
        for (int node = 0; node < nodes.size(); node++) {
            double angle = nodes.get(node).polarAngle();
            Double near = parallels.floorKey(angle + TOUCHING);
            parallels
                    .computeIfAbsent(near != null && near > angle - TOUCHING ? near : angle, key -> new ArrayList<>())
                    .add(node);
        }
        double thinning = Math.min(1, Math.sqrt((double) mostSamples / nodes.size()));
        inserts.forEach(part -> add(part, thinning));
    }

    Socket socket() {
        return new Socket(parts, samples);
    }

    private void add(InsertPart part, double thinning) {
        List<Row> rows = rowsOf(part);
        int widest = rows.stream().mapToInt(row -> row.nodes.size()).max().orElse(0);
        int rowCount = rows.size() < 2 ? 0 : thinned(rows.size(), thinning);
        int columns = thinned(widest + (isRound(part, part.to()) ? 1 : 0), thinning);
        List<Number> angles = new ArrayList<>();
        for (int index = 0; index < rowCount; index++) {
            Row row = rows.get((int) Math.round(index * (rows.size() - 1.0) / (rowCount - 1)));
            angles.add(Socket.brief(row.polarAngle));
            for (int column = 0; column < columns; column++) {
                samples.add(sample(row.nodes, 2.0 * column / (columns - 1) - 1));
            }
        }
        List<Double> side = new ArrayList<>(List.of(part.from()));
        trace(part, part.from(), part.to(), 0, side);
        parts.add(List.of(
                Socket.brief(part.azimuth()),
                side.stream().map(Socket::brief).toList(),
                side.stream().map(angle -> Socket.brief(part.halfWidth(angle))).toList(),
                angles,
                columns));
    }

    private List<Row> rowsOf(InsertPart part) {
        List<Row> rows = new ArrayList<>();
        parallels.subMap(part.from() - TOUCHING, part.to() + TOUCHING).forEach((angle, indices) -> {
            if (Math.sin(angle) * part.halfWidth(angle) < TOUCHING) {
                indices.stream()
                        .filter(node -> Math.sin(angle) < TOUCHING || Math.abs(turn(part, node)) < 2 * TOUCHING)
                        .findFirst()
                        .ifPresent(node -> rows.add(new Row(angle, List.of(new Placed(node, 0)))));
            } else {
                rowsAcross(part, angle, indices).forEach(row -> rows.add(new Row(angle, row)));
            }
        });
        // Where a neighbour has a row on the same edge, the part's own is the one nearer its others in the mesh.
        int home = rows.isEmpty() ? 0 : rows.get(rows.size() / 2).nodes.get(0).node;
        rows.sort(Comparator.comparingDouble(Row::polarAngle)
                .thenComparingInt(row -> Math.abs(row.nodes.get(0).node - home)));
        List<Row> own = new ArrayList<>();
        for (Row row : rows) {
            if (own.isEmpty() || row.polarAngle > own.get(own.size() - 1).polarAngle) {
                own.add(row);
            }
        }
        return own;
    }

    /** The runs of nodes on one parallel that reach from one side of the part to the other. */
    private List<List<Placed>> rowsAcross(InsertPart part, double angle, List<Integer> indices) {
        double halfWidth = part.halfWidth(angle);
        List<List<Placed>> rows = new ArrayList<>();
        List<Placed> run = new ArrayList<>();
        for (int node : indices) {
            double turn = turn(part, node);
            boolean isWest = Math.abs(Math.IEEEremainder(turn + halfWidth, 2 * Math.PI)) < TOUCHING;
            boolean follows = !run.isEmpty()
                    && run.get(run.size() - 1).node == node - 1
                    && turn / halfWidth > run.get(run.size() - 1).across
                    && turn < halfWidth + TOUCHING;
            if (follows && !isWest) {
                run.add(new Placed(node, turn / halfWidth));
            } else if (isWest) {
                run = new ArrayList<>(List.of(new Placed(node, -1)));
                rows.add(run);
            }
        }
        if (isRound(part, angle)) {
            rows.forEach(row -> row.add(new Placed(row.get(0).node, 1)));
        }
        rows.removeIf(row -> row.size() < 3 || (1 - row.get(row.size() - 1).across) * halfWidth > TOUCHING);
        return rows;
    }

    private double turn(InsertPart part, int node) {
        return Math.IEEEremainder(nodes.get(node).azimuth() - part.azimuth(), 2 * Math.PI);
    }

    private static boolean isRound(InsertPart part, double angle) {
        return part.halfWidth(angle) > Math.PI - TOUCHING;
    }

    private static int thinned(int count, double thinning) {
        return Math.max(2, (int) Math.round(count * thinning));
    }

    private static Sample sample(List<Placed> row, double across) {
        int after = 0;
        while (after < row.size() - 1 && row.get(after).across < across) {
            after++;
        }
        Placed east = row.get(after);
        Placed west = row.get(Math.max(0, after - 1));
        double share = after == 0 ? 0 : Math.min(1, (across - west.across) / (east.across - west.across));
        return new Sample(west.node, east.node, share, east.node, 0);
    }

    private static void trace(InsertPart part, double from, double to, int depth, List<Double> angles) {
        double middle = (from + to) / 2;
        double chord = (part.halfWidth(from) + part.halfWidth(to)) / 2;
        if (depth < DEEPEST_HALVING && Math.abs(part.halfWidth(middle) - chord) * middle > SIDE_TOLERANCE) {
            trace(part, from, middle, depth + 1, angles);
            trace(part, middle, to, depth + 1, angles);
        } else {
            angles.add(to);
        }
    }
}

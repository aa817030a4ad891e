package tribopt.engine.joint;

/** The largest value of a field on the mesh, between the nodes too: a parabola each way through each local maximum. */
final class MeshPeak {
    /** The mesh is fine enough that no peak hides beside a node lower than this share of the highest. */
    private static final double CONTENDER = 0.98;

    private MeshPeak() {}

    static double of(Mesh mesh, double[] field) {
        double highest = 0;
        for (int node = 0; node < mesh.size; node++) {
            highest = field[node] > highest ? field[node] : highest;
        }
        return of(mesh, field, highest);
    }

    static double of(Mesh mesh, double[] field, double highestNode) {
        double peak = highestNode;
        double threshold = CONTENDER * highestNode;
        for (int index = 0; index < mesh.blockCount; index++) {
            Mesh.Block block = mesh.block(index);
            int end = block.first + block.rows * block.columns;
            for (int node = block.first; node < end; node++) {
                if (field[node] > threshold) {
                    double top = field[node] + gainAlong(mesh, block, field, node);
                    if (top > 0) {
                        peak = Math.max(peak, top + gainAcross(mesh, block, field, node));
                    }
                }
            }
        }
        return peak;
    }

    private static double gainAlong(Mesh mesh, Mesh.Block block, double[] field, int node) {
        int row = (node - block.first) / block.columns;
        return gainOnLine(mesh.along, field, node, block.columns, row, block.rows);
    }

    private static double gainAcross(Mesh mesh, Mesh.Block block, double[] field, int node) {
        int column = (node - block.first) % block.columns;
        if (!block.periodic) {
            return gainOnLine(mesh.across, field, node, 1, column, block.columns);
        }
        double before = field[column == 0 ? node + block.columns - 1 : node - 1];
        double after = field[column == block.columns - 1 ? node - column : node + 1];
        if (before > field[node] || after > field[node]) {
            return Double.NEGATIVE_INFINITY;
        }
        return Parabola.top(1, 1, before, field[node], after) - field[node];
    }

    /** What the field gains beside a node along one line of the block; −∞ where a neighbour is higher. */
    private static double gainOnLine(double[] positions, double[] field, int node, int stride, int place, int places) {
        boolean first = place == 0;
        boolean last = place == places - 1;
        if ((!first && field[node - stride] > field[node]) || (!last && field[node + stride] > field[node])) {
            return Double.NEGATIVE_INFINITY;
        }
        int middle = node + (first ? stride : 0) - (last ? stride : 0);
        if (field[middle - stride] > field[node] || field[middle + stride] > field[node]) {
            return 0;
        }
        return Parabola.top(
                        positions[middle] - positions[middle - stride],
                        positions[middle + stride] - positions[middle],
                        field[middle - stride],
                        field[middle],
                        field[middle + stride])
                - field[node];
    }
}

package tribopt.engine.joint.internal.mesh;

/**
 * Moment fitting: adjusts a block's weights so that they integrate the edge rule as a much finer rule does. That rule has
 * kinks where two edges are equally near, which would cost a small or ragged piece several per cent of its stiffness.
 */
final class EdgeWeights {
    /** Gauss' rule of three points on [0, 1]. */
    private static final double[] POINTS = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    private static final double[] WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    /** A cell whose corners have lost less of their modulus than this is integrated from those alone. */
    private static final double SLIGHT = 4e-3;
    /** No weight changes by more than this share. */
    private static final double MOST_CHANGE = 0.5;

    private final Mesh mesh;
    private final StripLayout strips;
    private final StripEdges edges;

    EdgeWeights(Mesh mesh, StripLayout strips, StripEdges edges) {
        this.mesh = mesh;
        this.strips = strips;
        this.edges = edges;
    }

    /** For the mesh's latest block. It keeps its area. */
    void correct(QuadratureRule rows, QuadratureRule columns, boolean mirrored, boolean round) {
        Mesh.Block block = mesh.block(mesh.blockCount - 1);
        double area = 0;
        double mean = 0;
        for (int node = block.first; node < mesh.size; node++) {
            area += mesh.area[node];
            mean += mesh.area[node] * mesh.edgeFactor[node];
        }
        mean /= area;
        double variance = 0;
        double widest = 0;
        for (int node = block.first; node < mesh.size; node++) {
            double excess = mesh.edgeFactor[node] - mean;
            variance += mesh.area[node] * excess * excess / area;
            widest = Math.max(widest, Math.abs(excess));
        }
        if (variance > 1e-12) {
            double most = MOST_CHANGE / widest;
            double slope = Math.max(
                    -most, Math.min(most, (meanFactor(block, rows, columns, mirrored, round) - mean) / variance));
            for (int node = block.first; node < mesh.size; node++) {
                mesh.area[node] *= 1 + slope * (mesh.edgeFactor[node] - mean);
            }
        }
    }

    private double meanFactor(
            Mesh.Block block, QuadratureRule rows, QuadratureRule columns, boolean mirrored, boolean round) {
        Strip strip = strips.strip(block.part);
        int cells = round ? 1 : block.periodic ? columns.size : columns.size - 1;
        double area = 0;
        double sum = 0;
        for (int sample = 0; sample < POINTS.length * (rows.size - 1); sample++) {
            int row = sample / POINTS.length;
            double height = rows.nodes[row + 1] - rows.nodes[row];
            double polar =
                    block.from + (block.to - block.from) * (rows.nodes[row] + height * POINTS[sample % POINTS.length]);
            double sin = Angles.sin(polar);
            double cos = Angles.cos(polar);
            double halfWidth = strip.halfWidth(polar, sin, cos);
            double rowArea = height * WEIGHTS[sample % POINTS.length] * halfWidth * sin;
            for (int cell = 0; cell < (mirrored ? (cells + 1) / 2 : cells); cell++) {
                double start = columns.nodes[cell];
                double width = (cell + 1 < columns.size ? columns.nodes[cell + 1] : 1) - start;
                double factor = cornerMean(block, row, cell);
                if (factor < 1 - SLIGHT) {
                    factor = 0;
                    for (int point = 0; point < POINTS.length; point++) {
                        double azimuth = strip.azimuth + halfWidth * (2 * (start + width * POINTS[point]) - 1);
                        factor += WEIGHTS[point]
                                * mesh.edges.factor(edges.distance(block.part, polar, sin, cos, azimuth));
                    }
                } else {
                    // The loss falls off exponentially across the cell, to about half its corners' mean.
                    factor = (1 + factor) / 2;
                }
                double cellArea = rowArea * width * (mirrored && 2 * cell + 1 < cells ? 2 : 1);
                area += cellArea;
                sum += cellArea * factor;
            }
        }
        return sum / area;
    }

    private double cornerMean(Mesh.Block block, int row, int cell) {
        int upper = block.first + row * block.columns;
        int lower = upper + block.columns;
        int next = (cell + 1) % block.columns;
        double[] factors = mesh.edgeFactor;
        return (factors[upper + cell] + factors[upper + next] + factors[lower + cell] + factors[lower + next]) / 4;
    }
}

package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.internal.mesh.EdgeFactorCache;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;

/**
 * The largest value of a field near a node that lies by a bulging edge. There the field is no parabola, and has a ridge
 * where two edges are equally near. It is taken as smooth · (1 − weight + weight · the edge factor), with the factor known everywhere.
 * The weight is 1 in a new joint, and falls as the edge wears in.
 */
final class EdgePeak {
    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
    /** On a ridge the error is of first order in the bracket's length, and along it of second. */
    private static final int SECTIONS_ACROSS = 7;

    private static final int SECTIONS_ALONG = 5;
    /** A third difference of the edge factor smaller than about the root of this says nothing of the weight. */
    private static final double PRIOR_WEIGHT = 0.05;

    private final Mesh mesh;
    private final Layer layer;
    private final EdgeFactorCache factors;
    /** The places of the three rows and columns about the node, and the smooth part there, row by row. */
    private final double[] rows = new double[3];

    private final double[] columns = new double[3];
    private final double[] smooth = new double[9];
    private final double[] line = new double[3];
    private final double[] places = new double[4];
    private final int[] nodes = new int[4];
    private int offset;
    private int blockIndex;
    /** The part of the field that is expected to be in proportion to the edge factor. */
    private double share;

    private double weight;
    /** Of the least-squares estimate of the slope against the edge factor. */
    private double gainSum;

    private double gainWeight;

    EdgePeak(Mesh mesh, Layer layer) {
        this.mesh = mesh;
        this.layer = layer;
        factors = new EdgeFactorCache(mesh);
    }

    /** NaN where no edge is near enough to matter. */
    double near(Mesher mesher, int fieldOffset, double expectedShare, int index, int node) {
        share = expectedShare;
        offset = fieldOffset;
        blockIndex = index;
        Mesh.Block block = mesh.block(index);
        int row = (node - block.first) / block.columns;
        int column = (node - block.first) % block.columns;
        int firstRow = Math.max(0, Math.min(block.rows - 3, row - 1));
        int firstColumn = block.periodic ? column - 1 : Math.max(0, Math.min(block.columns - 3, column - 1));
        double leastFactor = 1;
        for (int place = 0; place < 9; place++) {
            double factor = mesh.edgeFactor[node(block, firstRow + place / 3, firstColumn + place % 3)];
            leastFactor = factor < leastFactor ? factor : leastFactor;
        }
        if (leastFactor > 0.999) {
            return Double.NaN;
        }
        weight = 1;
        if (share < 1) {
            fitWeight(block, row, column, firstRow, firstColumn);
        }
        for (int place = 0; place < 9; place++) {
            int at = node(block, firstRow + place / 3, firstColumn + place % 3);
            smooth[place] = value(at) / (1 - weight + weight * mesh.edgeFactor[at]);
        }
        for (int place = 0; place < 3; place++) {
            rows[place] = mesh.along[node(block, firstRow + place, column)];
            columns[place] = across(block, firstColumn + place);
        }
        double top = largest(mesher, Double.NaN, rows[row == block.rows - 1 ? 1 : 0], rows[row == 0 ? 1 : 2]);
        return Math.max(value(node), top);
    }

    /** Third differences along and across see the edge factor, and next to nothing of the smooth part. */
    private void fitWeight(Mesh.Block block, int row, int column, int firstRow, int firstColumn) {
        int node = node(block, row, column);
        double unworn = value(node) / mesh.edgeFactor[node];
        gainSum = PRIOR_WEIGHT * share * unworn;
        gainWeight = PRIOR_WEIGHT;
        if (block.rows > 3) {
            int first = Math.max(0, Math.min(block.rows - 4, 2 * row < block.rows ? firstRow - 1 : firstRow));
            for (int place = 0; place < 4; place++) {
                nodes[place] = node(block, first + place, column);
                places[place] = mesh.along[nodes[place]];
            }
            addThirdDifference();
        }
        if (block.columns > 3) {
            int first = 2 * column < block.columns ? firstColumn - 1 : firstColumn;
            first = block.periodic ? first : Math.max(0, Math.min(block.columns - 4, first));
            for (int place = 0; place < 4; place++) {
                nodes[place] = node(block, row, first + place);
                places[place] = across(block, first + place);
            }
            addThirdDifference();
        }
        double gain = unworn
                * Math.max(Math.max(0, 2 * share - 1), Math.min(Math.min(1, 2 * share), gainSum / gainWeight / unworn));
        weight = gain / (value(node) + gain * (1 - mesh.edgeFactor[node]));
    }

    private void addThirdDifference() {
        double span = places[3] - places[0];
        double ofValue = 0;
        double ofFactor = 0;
        for (int place = 0; place < 4; place++) {
            if (value(nodes[place]) == 0) {
                return;
            }
            double product = 1;
            for (int other = 0; other < 4; other++) {
                product *= other == place ? 1 : places[place] - places[other];
            }
            ofValue += value(nodes[place]) * span * span * span / product;
            ofFactor += mesh.edgeFactor[nodes[place]] * span * span * span / product;
        }
        gainSum += ofValue * ofFactor;
        gainWeight += ofFactor * ofFactor;
    }

    /** Golden sections: across the row at {@code along}, or where that is NaN, over the rows. */
    private double largest(Mesher mesher, double along, double from, double to) {
        double near = from;
        double far = to;
        double best = near + GOLDEN_SHARE * (far - near);
        double atBest = sample(mesher, along, best);
        for (int section = Double.isNaN(along) ? SECTIONS_ALONG : SECTIONS_ACROSS; section > 0; section--) {
            double trial = best + GOLDEN_SHARE * (far - best);
            double atTrial = sample(mesher, along, trial);
            if (atTrial > atBest) {
                near = best;
                best = trial;
                atBest = atTrial;
            } else {
                far = near;
                near = trial;
            }
        }
        return atBest;
    }

    private double sample(Mesher mesher, double along, double place) {
        if (Double.isNaN(along)) {
            for (int column = 0; column < 3; column++) {
                line[column] = parabola(rows, place, smooth[column], smooth[3 + column], smooth[6 + column]);
            }
            return largest(mesher, place, columns[0], columns[2]);
        }
        return parabola(columns, place, line[0], line[1], line[2])
                * (1 - weight + weight * factors.at(mesher, blockIndex, along, place));
    }

    private static double parabola(double[] at, double place, double first, double second, double third) {
        double slope = (second - first) / (at[1] - at[0]);
        double bend = ((third - second) / (at[2] - at[1]) - slope) / (at[2] - at[0]);
        return first + (place - at[0]) * (slope + (place - at[1]) * bend);
    }

    private double across(Mesh.Block block, int column) {
        return mesh.across[node(block, 0, column)] + Math.floorDiv(column, block.columns);
    }

    private static int node(Mesh.Block block, int row, int column) {
        return block.first + row * block.columns + Math.floorMod(column, block.columns);
    }

    private double value(int node) {
        return layer.loops.read(layer.loops.place(node) + offset);
    }
}

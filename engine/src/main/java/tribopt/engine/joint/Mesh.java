package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The nodes on the inserts, one array a property. They come in blocks of rows (parallels) and columns. */
final class Mesh {
    int size;

    double[] x = new double[0];
    double[] y = new double[0];
    double[] z = new double[0];
    double[] area = new double[0];
    double[] clearance = new double[0];
    double[] inverseThickness = new double[0];
    /** A node's place in its block, from 0 to 1, for interpolation. */
    double[] along = new double[0];

    double[] across = new double[0];

    /** The widest mean spacing of any block, in radians. */
    double spacing;

    double totalArea;
    /** Σ area / thickness. */
    double totalStiffness;

    double greatestInverseThickness;
    double leastClearance;
    double greatestClearance;
    /** The largest |d offset / dθ|. */
    double steepestProfile;

    int blockCount;
    private final List<Block> blocks = new ArrayList<>();

    /** Node (row, column) has the index first + row · columns + column. */
    static final class Block {
        int first;
        int rows;
        int columns;
        boolean periodic;
    }

    void clear() {
        size = 0;
        blockCount = 0;
        spacing = 0;
        totalArea = 0;
        totalStiffness = 0;
        leastClearance = Double.POSITIVE_INFINITY;
        greatestClearance = Double.NEGATIVE_INFINITY;
        steepestProfile = 0;
        greatestInverseThickness = 0;
    }

    Block block(int index) {
        return blocks.get(index);
    }

    /** Makes room for a block, and returns the index of its first node. */
    int addBlock(int rows, int columns, boolean periodic) {
        if (blockCount == blocks.size()) {
            blocks.add(new Block());
        }
        Block block = blocks.get(blockCount++);
        block.first = size;
        block.rows = rows;
        block.columns = columns;
        block.periodic = periodic;
        size += rows * columns;
        if (size > x.length) {
            grow(2 * size);
        }
        return block.first;
    }

    /** Copies a node, turned about the pole. */
    void copyNode(int source, int target, double cos, double sin) {
        x[target] = cos * x[source] - sin * y[source];
        y[target] = sin * x[source] + cos * y[source];
        z[target] = z[source];
        area[target] = area[source];
        clearance[target] = clearance[source];
        inverseThickness[target] = inverseThickness[source];
        along[target] = along[source];
        across[target] = across[source];
    }

    private void grow(int capacity) {
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        z = Arrays.copyOf(z, capacity);
        area = Arrays.copyOf(area, capacity);
        clearance = Arrays.copyOf(clearance, capacity);
        inverseThickness = Arrays.copyOf(inverseThickness, capacity);
        along = Arrays.copyOf(along, capacity);
        across = Arrays.copyOf(across, capacity);
    }
}

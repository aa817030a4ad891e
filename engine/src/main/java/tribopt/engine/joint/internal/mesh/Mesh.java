package tribopt.engine.joint.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.JointDesign;

/** The nodes on the inserts, one array a property. They come in blocks of rows (parallels) and columns. */
public final class Mesh {
    public final EdgeRule edges = new EdgeRule();
    /** The one that laid the nodes. */
    public @Nullable Mesher mesher;

    public int size;

    public double[] x = new double[0];
    public double[] y = new double[0];
    public double[] z = new double[0];
    public double[] area = new double[0];
    public double[] clearance = new double[0];
    public double[] inverseThickness = new double[0];
    /** {@link EdgeRule#factor} at each node; undefined while edges do not bulge. */
    public double[] edgeFactor = new double[0];
    /** A node's place in its block, from 0 to 1, for interpolation. */
    public double[] along = new double[0];

    public double[] across = new double[0];

    /** The widest mean spacing of any block, in radians. */
    public double spacing;

    public double totalArea;
    /** Σ area / thickness. */
    public double totalStiffness;

    public double greatestInverseThickness;
    public double leastClearance;
    public double greatestClearance;
    /** The largest |d offset / dθ|. */
    public double steepestProfile;

    /** Whether wear has changed the thickness and clearance since the nodes were laid. */
    public boolean isWorn;
    /** Of a worn mesh: each node's depth of wear, and the slope of that against the logarithm of its edge factor. */
    public double[] depth = new double[0];

    public double[] depthSlope = new double[0];

    public int blockCount;
    /** Counts the meshes that have been laid here. */
    long serial;

    private final List<Block> blocks = new ArrayList<>();

    /** Node (row, column) has the index first + row · columns + column. */
    public static final class Block {
        public int first;
        public int rows;
        public int columns;
        public boolean periodic;
        /** The block that it is a turned copy or a patch of, or else itself. */
        int original;
        /** For one of the {@link ProbePatches}, the node that it lies about; otherwise −1. */
        int patchedNode;
        /** For its mesher: the part of the layout that it covers, and the polar angles of its first and last rows. */
        public int part;

        public double from;
        public double to;
    }

    public void clear(Mesher builder) {
        mesher = builder;
        serial++;
        isWorn = false;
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

    public Block block(int index) {
        return blocks.get(index);
    }

    public Block blockOf(int node) {
        int index = blockCount - 1;
        while (block(index).first > node) {
            index--;
        }
        return block(index);
    }

    /** Whether one of the {@link ProbePatches}, which come last, lies about the node. */
    public boolean isPatched(int node) {
        for (int index = blockCount - 1; block(index).patchedNode >= 0; index--) {
            if (block(index).patchedNode == node) {
                return true;
            }
        }
        return false;
    }

    /** The number of nodes before the first of the {@link ProbePatches}. */
    public int sizeWithoutPatches() {
        int end = size;
        for (int index = blockCount - 1; index >= 0 && block(index).patchedNode >= 0; index--) {
            end = block(index).first;
        }
        return end;
    }

    /** Makes room for a block, and returns the index of its first node. */
    public int addBlock(int rows, int columns, boolean periodic) {
        if (blockCount == blocks.size()) {
            blocks.add(new Block());
        }
        Block block = blocks.get(blockCount++);
        block.first = size;
        block.original = blockCount - 1;
        block.patchedNode = -1;
        block.rows = rows;
        block.columns = columns;
        block.periodic = periodic;
        size += rows * columns;
        if (size > x.length) {
            grow(2 * size);
        }
        return block.first;
    }

    /** Adds a block of one node without area, which sees a peak there and carries no load. */
    public void addProbe(
            JointDesign design, double nodeX, double nodeY, double nodeZ, double offset, double edgeDistance) {
        int node = addBlock(1, 1, false);
        x[node] = nodeX;
        y[node] = nodeY;
        z[node] = nodeZ;
        makeProbe(design, node, offset, edgeDistance);
    }

    void makeProbe(JointDesign design, int node, double offset, double edgeDistance) {
        area[node] = 0;
        clearance[node] = design.clearance() - offset;
        inverseThickness[node] = 1 / (design.thickness() + offset);
        edgeFactor[node] = edges.factor(edgeDistance);
    }

    /** Brings the sums and extremes up to date with the nodes' thickness and clearance. */
    public void summarise() {
        totalStiffness = 0;
        greatestInverseThickness = 0;
        leastClearance = Double.POSITIVE_INFINITY;
        greatestClearance = Double.NEGATIVE_INFINITY;
        for (int node = 0; node < size; node++) {
            totalStiffness += area[node] * inverseThickness[node];
            greatestInverseThickness = inverseThickness[node] > greatestInverseThickness
                    ? inverseThickness[node]
                    : greatestInverseThickness;
            leastClearance = clearance[node] < leastClearance ? clearance[node] : leastClearance;
            greatestClearance = clearance[node] > greatestClearance ? clearance[node] : greatestClearance;
        }
    }

    /** Copies a run of nodes, turned about the pole. */
    void copyNodes(int source, int target, int count, double cos, double sin) {
        for (int node = 0; node < count; node++) {
            double sourceX = x[source + node];
            double sourceY = y[source + node];
            x[target + node] = cos * sourceX - sin * sourceY;
            y[target + node] = sin * sourceX + cos * sourceY;
        }
        System.arraycopy(z, source, z, target, count);
        System.arraycopy(area, source, area, target, count);
        System.arraycopy(clearance, source, clearance, target, count);
        System.arraycopy(inverseThickness, source, inverseThickness, target, count);
        System.arraycopy(edgeFactor, source, edgeFactor, target, count);
        System.arraycopy(along, source, along, target, count);
        System.arraycopy(across, source, across, target, count);
    }

    private void grow(int capacity) {
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        z = Arrays.copyOf(z, capacity);
        area = Arrays.copyOf(area, capacity);
        clearance = Arrays.copyOf(clearance, capacity);
        inverseThickness = Arrays.copyOf(inverseThickness, capacity);
        edgeFactor = Arrays.copyOf(edgeFactor, capacity);
        along = Arrays.copyOf(along, capacity);
        across = Arrays.copyOf(across, capacity);
    }
}

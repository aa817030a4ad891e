package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.Parabola;
import tribopt.engine.joint.internal.simd.ColumnLoops;

/** The largest value of a field on the mesh, between the nodes too: a parabola each way through each local maximum. */
public final class MeshPeak {
    /** The mesh is fine enough that no peak hides beside a node lower than this share of the highest. */
    private static final double CONTENDER = 0.98;
    /** The same beside a bulging edge. */
    private static final double EDGE_CONTENDER = 0.94;

    private final Mesh mesh;
    private final Layer layer;
    private final EdgePeak edgePeak;
    private int offset;
    private double share;
    /** The node value and the result of the latest search by an edge; a mirror image of that node has the same. */
    private double searched;

    private double found;

    public MeshPeak(Mesh mesh, Layer layer) {
        this.mesh = mesh;
        this.layer = layer;
        edgePeak = new EdgePeak(mesh, layer);
    }

    public double of(int field, double highestNode) {
        return above(field, highestNode, 0);
    }

    /** Of a depth of wear, which follows the edge factor at first, and later the ball. */
    public double ofWear(int field, double highestNode, double edgeShare) {
        share = edgeShare;
        return search(field, highestNode, 0);
    }

    /** The same, but any value will do where the peak is below {@code floor}. */
    public double above(int field, double highestNode, double floor) {
        // Wear leaves an edge proud, until only the swing of its pressure is less than that further in.
        share = mesh.isWorn ? 0.5 : 1;
        return search(field, highestNode, floor);
    }

    private double search(int field, double highestNode, double floor) {
        searched = Double.NaN;
        ColumnLoops loops = layer.loops;
        offset = loops.offset(field);
        double peak = highestNode;
        double threshold = mesh.edges.isOn() ? EDGE_CONTENDER * Math.max(highestNode, floor) : CONTENDER * highestNode;
        int block = 0;
        int first = loops.vectorAbove(field, threshold, 0);
        while (first < mesh.size) {
            for (int node = first; node < Math.min(mesh.size, first + loops.lanes); node++) {
                if (at(node) > threshold) {
                    while (block + 1 < mesh.blockCount && mesh.block(block + 1).first <= node) {
                        block++;
                    }
                    peak = Math.max(peak, near(block, node));
                }
            }
            first = loops.vectorAbove(field, threshold, first + loops.lanes);
        }
        return peak;
    }

    /** −∞ unless the node is a local maximum. */
    private double near(int index, int node) {
        Mesh.Block block = mesh.block(index);
        if (block.rows == 1) {
            return at(node);
        }
        double top = at(node) + gainAlong(block, node);
        top += top > 0 ? gainAcross(block, node) : 0;
        if (top > 0 && mesh.isWorn && liesByCusp(node)) {
            return at(node);
        }
        Mesher mesher = mesh.mesher;
        if (top > 0 && mesher != null && mesh.edges.isOn()) {
            if (!(Math.abs(at(node) - searched) < 1e-5 * searched)) {
                searched = at(node);
                found = edgePeak.near(mesher, offset, share, index, node);
            }
            return Double.isNaN(found) ? top : found;
        }
        return top;
    }

    /** The probes, which come last, lie on cusps. No curve through the nodes beside one follows it. */
    private boolean liesByCusp(int node) {
        for (int index = mesh.blockCount - 1;
                index >= 0 && mesh.block(index).rows * mesh.block(index).columns == 1;
                index--) {
            int probe = mesh.block(index).first;
            double distance = Vector3.length(
                    mesh.x[probe] - mesh.x[node], mesh.y[probe] - mesh.y[node], mesh.z[probe] - mesh.z[node]);
            if (distance < 1.5 * mesh.spacing && at(probe) >= EDGE_CONTENDER * at(node)) {
                return true;
            }
        }
        return false;
    }

    private double at(int node) {
        return layer.loops.read(layer.loops.place(node) + offset);
    }

    private double gainAlong(Mesh.Block block, int node) {
        int row = (node - block.first) / block.columns;
        return gainOnLine(mesh.along, node, block.columns, row, block.rows);
    }

    private double gainAcross(Mesh.Block block, int node) {
        int column = (node - block.first) % block.columns;
        if (!block.periodic) {
            return gainOnLine(mesh.across, node, 1, column, block.columns);
        }
        double before = at(column == 0 ? node + block.columns - 1 : node - 1);
        double after = at(column == block.columns - 1 ? node - column : node + 1);
        if (before > at(node) || after > at(node)) {
            return Double.NEGATIVE_INFINITY;
        }
        return Parabola.top(1, 1, before, at(node), after) - at(node);
    }

    /** What the field gains beside a node along one line of the block; −∞ where a neighbour is higher. */
    private double gainOnLine(double[] positions, int node, int stride, int place, int places) {
        boolean first = place == 0;
        boolean last = place == places - 1;
        if ((!first && at(node - stride) > at(node)) || (!last && at(node + stride) > at(node))) {
            return Double.NEGATIVE_INFINITY;
        }
        int middle = node + (first ? stride : 0) - (last ? stride : 0);
        if (at(middle - stride) > at(node) || at(middle + stride) > at(node)) {
            return 0;
        }
        return Parabola.top(
                        positions[middle] - positions[middle - stride],
                        positions[middle + stride] - positions[middle],
                        at(middle - stride),
                        at(middle),
                        at(middle + stride))
                - at(node);
    }
}

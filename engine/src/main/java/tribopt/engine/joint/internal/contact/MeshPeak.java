package tribopt.engine.joint.internal.contact;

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
    /** The same where wear has made the field rough. */
    private static final double WORN_CONTENDER = 0.88;
    /** The error of a worn peak is taken as these shares of what interpolation adds, and of the field's roughness. */
    private static final double OF_GAIN = 0.12;

    private static final double OF_ROUGHNESS = 0.12;
    /** The most that a peak may lie above a probe on the axis, when a bulging edge softens that probe. */
    private static final double BESIDE_PROBE = 1.05;

    public final UncertainPeaks uncertain = new UncertainPeaks();

    private final Mesh mesh;
    private final Layer layer;
    private final EdgePeak edgePeak;
    private final EdgeResponse response;
    private int offset;
    /** The duty that uncertain peaks are noted for, and what turns the field into their unit; 0 to note none. */
    private int duty;

    private double unit;
    /** The share of a peak that it may be uncertain by. */
    private double tolerance;
    /** The node value and the result of the latest search by an edge; a mirror image of that node has the same. */
    private double searched;

    private double found;

    public MeshPeak(Mesh mesh, Layer layer) {
        this.mesh = mesh;
        this.layer = layer;
        response = new EdgeResponse(mesh);
        edgePeak = new EdgePeak(mesh, layer, response);
    }

    /** For the pressure on a worn layer: its power of the strain, and its compliance now over that of a step. */
    public void describeLayer(double stiffening, double creep) {
        response.describeLayer(stiffening, creep);
    }

    public void allowUncertainty(double share) {
        tolerance = share;
    }

    public double of(int field, double highestNode) {
        return ofPressure(field, highestNode, 0, 0, 0);
    }

    /** Of a depth of wear; with {@code isFinal}, uncertain peaks are noted. */
    public double ofWear(int field, double highestNode, boolean isFinal) {
        response.choose(true);
        duty = UncertainPeaks.DEPTH;
        unit = isFinal ? 1 : 0;
        return search(field, highestNode, 0);
    }

    /** Any value will do where the peak is below {@code floor}. Uncertain peaks are noted, times {@code pascals}. */
    public double ofPressure(int field, double highestNode, double floor, int dutyIndex, double pascals) {
        response.choose(false);
        duty = dutyIndex;
        unit = pascals;
        return search(field, highestNode, floor);
    }

    private double search(int field, double highestNode, double floor) {
        searched = Double.NaN;
        ColumnLoops loops = layer.loops;
        offset = loops.offset(field);
        double peak = highestNode;
        double contender = (mesh.edges.isOn() ? EDGE_CONTENDER : CONTENDER) * Math.max(highestNode, floor);
        double threshold = mesh.isWorn ? WORN_CONTENDER * Math.max(highestNode, floor) : contender;
        int block = 0;
        int first = loops.vectorAbove(field, threshold, 0);
        while (first < mesh.size) {
            for (int node = first; node < Math.min(mesh.size, first + loops.lanes); node++) {
                if (at(node) > threshold) {
                    while (block + 1 < mesh.blockCount && mesh.block(block + 1).first <= node) {
                        block++;
                    }
                    peak = Math.max(peak, near(block, node, at(node) > contender));
                }
            }
            first = loops.vectorAbove(field, threshold, first + loops.lanes);
        }
        return peak;
    }

    /** −∞ unless the node is a local maximum. */
    private double near(int index, int node, boolean contends) {
        Mesh.Block block = mesh.block(index);
        if (block.rows == 1) {
            noteBesideProbe(node);
            return at(node);
        }
        double top = at(node) + gainAlong(block, node);
        top += top > 0 ? gainAcross(block, node) : 0;
        Mesher mesher = mesh.mesher;
        if (!(top > 0) || mesher == null || !(mesh.edges.isOn() || mesh.isWorn)) {
            return top;
        }
        if (mesh.isWorn && mesh.isPatched(node)) {
            return at(node);
        }
        edgePeak.centreOn(offset, index, node);
        if (edgePeak.isNearEdge()) {
            if (contends && !(Math.abs(at(node) - searched) < 1e-5 * searched)) {
                searched = at(node);
                found = edgePeak.top(mesher);
            }
            top = contends ? Math.max(at(node), found) : at(node);
        }
        if (mesh.isWorn && unit > 0) {
            double error = OF_GAIN * (top - at(node)) + OF_ROUGHNESS * edgePeak.roughness();
            if (error > tolerance * top) {
                uncertain.add(node, duty, unit * (contends ? top + error : top + 3 * error));
            }
        }
        return top;
    }

    /** The peak lies further from the edge than such a probe, where no node need show it. */
    private void noteBesideProbe(int probe) {
        if (!(mesh.isWorn && unit > 0 && mesh.edges.isOn() && mesh.edgeFactor[probe] < 0.98)) {
            return;
        }
        int nearest = -1;
        double cosine = Math.cos(2 * mesh.spacing);
        for (int node = 0; node < mesh.size; node++) {
            double own = mesh.x[node] * mesh.x[probe] + mesh.y[node] * mesh.y[probe] + mesh.z[node] * mesh.z[probe];
            if (own > cosine && mesh.area[node] > 0 && mesh.edgeFactor[node] > mesh.edgeFactor[probe]) {
                cosine = own;
                nearest = node;
            }
        }
        if (nearest >= 0 && !mesh.isPatched(nearest) && mesh.blockOf(nearest).rows > 1) {
            uncertain.add(nearest, duty, unit * BESIDE_PROBE * at(probe));
        }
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

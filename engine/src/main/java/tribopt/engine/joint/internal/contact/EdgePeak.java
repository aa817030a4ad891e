package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.internal.mesh.EdgeFactorCache;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.Parabola;
import tribopt.engine.joint.internal.mesh.Stencil;

/**
 * The largest value of a field near a node that lies by a bulging edge. There the field is no parabola, and has a ridge
 * where two edges are equally near. The smooth parts of its {@link EdgeResponse} are interpolated, and the edge factor is
 * known everywhere.
 */
final class EdgePeak {
    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;
    /** On a ridge the error is of first order in the bracket's length, and along it of second. */
    private static final int SECTIONS_ACROSS = 7;

    private static final int SECTIONS_ALONG = 5;

    private final Mesh mesh;
    private final Layer layer;
    private final EdgeFactorCache factors;
    private final EdgeResponse response;
    private final Stencil stencil;
    /** The smooth parts at the stencil's nodes, and on the row that is being searched. */
    private final double[] plain = new double[9];

    private final double[] proud = new double[9];
    private final double[] plainLine = new double[3];
    private final double[] proudLine = new double[3];
    private int blockIndex;
    private double ownFactor;
    private double leastFactor;

    EdgePeak(Mesh mesh, Layer layer, EdgeResponse response) {
        this.mesh = mesh;
        this.layer = layer;
        this.response = response;
        factors = new EdgeFactorCache(mesh);
        stencil = new Stencil(mesh);
    }

    /** Takes up the field about a node; the other methods speak of that. */
    void centreOn(int fieldOffset, int block, int node) {
        blockIndex = block;
        stencil.centreOn(mesh.block(block), node);
        boolean bulges = mesh.edges.isOn();
        ownFactor = bulges ? mesh.edgeFactor[node] : 1;
        leastFactor = 1;
        response.centreOn(node, layer.loops.read(layer.loops.place(node) + fieldOffset));
        for (int place = 0; place < 9; place++) {
            int at = stencil.nodes[place];
            double value = layer.loops.read(layer.loops.place(at) + fieldOffset);
            proud[place] = bulges ? response.proud(at, value) : 0;
            plain[place] = bulges ? response.plain(at, value, proud[place]) : value;
            leastFactor = bulges && mesh.edgeFactor[at] < leastFactor ? mesh.edgeFactor[at] : leastFactor;
        }
    }

    boolean isNearEdge() {
        return leastFactor <= 0.999;
    }

    /** How far the smooth field strays from straight lines through the node or the stencil's middle, along and across together. */
    double roughness() {
        return Math.max(bulge(stencil.rows, stencil.column, 3), bulge(stencil.rows, 1, 3))
                + Math.max(bulge(stencil.columns, 3 * stencil.row, 1), bulge(stencil.columns, 3, 1));
    }

    private double bulge(double[] at, int first, int stride) {
        double share = (at[1] - at[0]) / (at[2] - at[0]);
        double chord = (1 - share) * smoothAt(first) + share * smoothAt(first + 2 * stride);
        return Math.abs(smoothAt(first + stride) - chord) / (4 * share * (1 - share));
    }

    private double smoothAt(int place) {
        return response.at(ownFactor, plain[place], proud[place]);
    }

    double top(Mesher mesher) {
        return largest(mesher, Double.NaN, stencil.alongFrom(), stencil.alongTo());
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
                plainLine[column] =
                        Parabola.at(stencil.rows, place, plain[column], plain[3 + column], plain[6 + column]);
                proudLine[column] =
                        Parabola.at(stencil.rows, place, proud[column], proud[3 + column], proud[6 + column]);
            }
            return largest(mesher, place, stencil.columns[0], stencil.columns[2]);
        }
        return response.at(
                factors.at(mesher, blockIndex, along, place),
                Parabola.at(stencil.columns, place, plainLine[0], plainLine[1], plainLine[2]),
                Parabola.at(stencil.columns, place, proudLine[0], proudLine[1], proudLine[2]));
    }
}

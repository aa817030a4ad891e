package tribopt.engine.joint.internal.mesh;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A quadrature rule on [0, 1], refilled in place. */
public final class QuadratureRule {
    /** Higher orders crowd the ends and gain nothing on an integrand with a kink, so longer lines get panels. */
    private static final int MOST_PANEL_INTERVALS = 9;
    /** The length of a panel of its own along an edge, in decay lengths, and its intervals at standard accuracy. */
    private static final double EDGE_PANEL = 7;

    private static final int EDGE_INTERVALS = 3;

    private static final double[][] LOBATTO_NODES = new double[MOST_PANEL_INTERVALS + 1][];
    private static final double[][] LOBATTO_WEIGHTS = new double[MOST_PANEL_INTERVALS + 1][];

    static {
        for (int intervals = 2; intervals <= MOST_PANEL_INTERVALS; intervals++) {
            tabulate(intervals);
        }
    }

    public int size;
    public double[] nodes = new double[0];
    public double[] weights = new double[0];
    /** One over the mean spacing, away from the panels along edges. */
    public double evenIntervals;

    /** Gauss-Lobatto panels that share their end nodes, with at least that many intervals in all. */
    public void lobatto(int leastIntervals) {
        size = 0;
        append(leastIntervals, 0, 1);
        evenIntervals = size - 1;
    }

    /**
     * The same on a line {@code length} radians long, with more nodes where an end lies on an edge that bulges: a higher order
     * if that serves, or else a panel for each edge.
     */
    public void graded(int leastIntervals, double length, boolean startsOnEdge, boolean endsOnEdge, EdgeRule edges) {
        int panelIntervals = EDGE_INTERVALS * edges.refinement;
        int edgeCount = (startsOnEdge ? 1 : 0) + (endsOnEdge ? 1 : 0);
        double panel = EDGE_PANEL * edges.length / length;
        int intervals = leastIntervals;
        // A node must lie on the ridge where the two edges' distances meet.
        boolean ridged = edgeCount == 2 && panel > 0.5;
        while (edgeCount > 0
                && (firstGap(intervals) * length > edges.firstGap
                        || (ridged && (intervals % 2 == 1 || (intervals < 4 && length > edges.firstGap))))) {
            intervals++;
            if (intervals > leastIntervals + edgeCount * panelIntervals && panel < 1.0 / 3) {
                double from = startsOnEdge ? panel : 0;
                double to = endsOnEdge ? 1 - panel : 1;
                size = 0;
                append(panelIntervals, 0, from);
                int inner = (int) Math.ceil(leastIntervals * (to - from));
                append(inner, from, to);
                evenIntervals = inner / (to - from);
                append(panelIntervals, to, 1);
                return;
            }
        }
        lobatto(intervals);
    }

    private static double firstGap(int leastIntervals) {
        int panels = panels(leastIntervals);
        return LOBATTO_NODES[intervals(leastIntervals, panels)][1] / panels;
    }

    private static int panels(int leastIntervals) {
        return Math.max(1, (leastIntervals + MOST_PANEL_INTERVALS - 1) / MOST_PANEL_INTERVALS);
    }

    private static int intervals(int leastIntervals, int panels) {
        return Math.max(2, (leastIntervals + panels - 1) / panels);
    }

    private void append(int leastIntervals, double from, double to) {
        if (to <= from) {
            return;
        }
        int panels = panels(leastIntervals);
        int intervals = intervals(leastIntervals, panels);
        int start = Math.max(0, size - 1);
        resize(start + panels * intervals + 1);
        weights[start] = start == 0 ? 0 : weights[start];
        for (int panel = 0; panel < panels; panel++) {
            int first = start + panel * intervals;
            for (int node = 0; node <= intervals; node++) {
                nodes[first + node] = from + (to - from) * (panel + LOBATTO_NODES[intervals][node]) / panels;
                weights[first + node] =
                        (node == 0 ? weights[first] : 0) + (to - from) * LOBATTO_WEIGHTS[intervals][node] / panels;
            }
        }
    }

    /** Even nodes, the best rule for a periodic integrand. */
    public void periodic(int count) {
        resize(count);
        evenIntervals = count;
        for (int node = 0; node < count; node++) {
            nodes[node] = (double) node / count;
            weights[node] = 1.0 / count;
        }
    }

    private void resize(int newSize) {
        size = newSize;
        if (nodes.length < size) {
            nodes = Arrays.copyOf(nodes, 2 * size);
            weights = Arrays.copyOf(weights, 2 * size);
        }
    }

    /** Golub's method: the inner nodes are the eigenvalues of the Jacobi matrix for the weight 1 − x². */
    private static void tabulate(int intervals) {
        int inner = intervals - 1;
        DMatrixRMaj jacobi = new DMatrixRMaj(inner, inner);
        for (int row = 1; row < inner; row++) {
            double entry = Math.sqrt(row * (row + 2.0) / ((2 * row + 1) * (2 * row + 3)));
            jacobi.set(row, row - 1, entry);
            jacobi.set(row - 1, row, entry);
        }
        double[] points = new double[intervals + 1];
        if (inner > 1) {
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(inner, false, true);
            eigen.decompose(jacobi);
            for (int index = 0; index < inner; index++) {
                points[index + 1] = eigen.getEigenvalue(index).real;
            }
        }
        points[0] = -1;
        points[intervals] = 1;
        Arrays.sort(points);
        LOBATTO_NODES[intervals] =
                Arrays.stream(points).map(point -> (point + 1) / 2).toArray();
        LOBATTO_WEIGHTS[intervals] = Arrays.stream(points)
                .map(point -> 1 / (intervals * (intervals + 1) * Math.pow(legendre(intervals, point), 2)))
                .toArray();
    }

    private static double legendre(int degree, double x) {
        double before = 1;
        double current = x;
        for (int order = 2; order <= degree; order++) {
            double next = ((2 * order - 1) * x * current - (order - 1) * before) / order;
            before = current;
            current = next;
        }
        return current;
    }
}

package tribopt.engine.joint.internal.mesh;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** A quadrature rule on [0, 1], refilled in place. */
public final class QuadratureRule {
    /** Higher orders crowd the ends and gain nothing on an integrand with a kink, so longer lines get panels. */
    private static final int MOST_PANEL_INTERVALS = 9;

    private static final double[][] LOBATTO_NODES = new double[MOST_PANEL_INTERVALS + 1][];
    private static final double[][] LOBATTO_WEIGHTS = new double[MOST_PANEL_INTERVALS + 1][];

    static {
        for (int intervals = 2; intervals <= MOST_PANEL_INTERVALS; intervals++) {
            tabulate(intervals);
        }
    }

    public int size;
    double[] nodes = new double[0];
    public double[] weights = new double[0];

    /** Gauss-Lobatto panels that share their end nodes, with at least that many intervals in all. */
    void lobatto(int leastIntervals) {
        int panels = Math.max(1, (leastIntervals + MOST_PANEL_INTERVALS - 1) / MOST_PANEL_INTERVALS);
        int intervals = Math.max(2, (leastIntervals + panels - 1) / panels);
        resize(panels * intervals + 1);
        weights[0] = 0;
        for (int panel = 0; panel < panels; panel++) {
            int first = panel * intervals;
            for (int node = 0; node <= intervals; node++) {
                nodes[first + node] = (panel + LOBATTO_NODES[intervals][node]) / panels;
                weights[first + node] = (node == 0 ? weights[first] : 0) + LOBATTO_WEIGHTS[intervals][node] / panels;
            }
        }
    }

    /** Even nodes, the best rule for a periodic integrand. */
    public void periodic(int count) {
        resize(count);
        for (int node = 0; node < count; node++) {
            nodes[node] = (double) node / count;
            weights[node] = 1.0 / count;
        }
    }

    private void resize(int newSize) {
        size = newSize;
        if (nodes.length < size) {
            nodes = new double[2 * size];
            weights = new double[2 * size];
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

package tribopt.engine.bearing.internal.film;

import java.util.Arrays;

/**
 * LDLᵀ for a symmetric five-point system, in which a node is tied to the one before it and to the one a band before it.
 * Elimination goes node by node, so that after a change it resumes from the first node that changed; the dense solvers
 * of EJML offer neither that nor a band. The first band of nodes is not solved for.
 */
final class BandSolver {
    private final int band;
    /** For each node, the entries of L for the band of nodes before it. */
    private final double[] lower;

    private final double[] inversePivot;
    private final double[] forward;
    private final double[] scaledRow;

    BandSolver(int nodes, int band) {
        this.band = band;
        lower = new double[nodes * band];
        inversePivot = new double[nodes];
        forward = new double[nodes];
        scaledRow = new double[band];
    }

    /** Holds a node at zero. All nodes before it must be eliminated or held. */
    void hold(int node) {
        if (inversePivot[node] != 0) {
            Arrays.fill(lower, node * band, (node + 1) * band, 0);
        }
        inversePivot[node] = 0;
        forward[node] = 0;
    }

    /** Takes the equation diagonal · x − toPrevious · x[node − 1] − toBand · x[node − band] − later ties = source. */
    void eliminate(int node, double diagonal, double toPrevious, double toBand, double source) {
        int first = node - band;
        double pivot = diagonal;
        double rest = source;
        for (int offset = 0; offset < band; offset++) {
            int earlier = first + offset;
            int shifted = (earlier + 1) * band - offset;
            double entry = (offset == 0 ? -toBand : 0) - (offset == band - 1 ? toPrevious : 0);
            for (int inner = 0; inner < offset; inner++) {
                entry -= scaledRow[inner] * lower[shifted + inner];
            }
            double factor = entry * inversePivot[earlier];
            scaledRow[offset] = entry;
            lower[node * band + offset] = factor;
            pivot -= entry * factor;
            rest -= factor * forward[earlier];
        }
        inversePivot[node] = 1 / pivot;
        forward[node] = rest;
    }

    /** Writes every node's value into the caller's array; those of the first band and the held ones are zero. */
    void substitute(double[] values) {
        for (int node = 0; node < forward.length; node++) {
            values[node] = forward[node] * inversePivot[node];
        }
        for (int node = forward.length - 1; node >= band; node--) {
            double value = values[node];
            if (value != 0) {
                for (int offset = 0; offset < band; offset++) {
                    values[node - band + offset] -= lower[node * band + offset] * value;
                }
            }
        }
    }

    /** Applies L⁻¹, as it stands, to other sources. Two at once cost little more than one. */
    void reduce(double[] first, double[] second) {
        Arrays.fill(first, 0, band, 0);
        Arrays.fill(second, 0, band, 0);
        for (int node = band; node < forward.length; node++) {
            boolean isHeld = inversePivot[node] == 0;
            double firstRest = isHeld ? 0 : first[node];
            double secondRest = isHeld ? 0 : second[node];
            for (int offset = 0; offset < band && !isHeld; offset++) {
                firstRest -= lower[node * band + offset] * first[node - band + offset];
                secondRest -= lower[node * band + offset] * second[node - band + offset];
            }
            first[node] = firstRest;
            second[node] = secondRest;
        }
    }

    /** After {@link #reduce}: the sum over the nodes of one source times the values that another causes. */
    double work(double[] first, double[] second) {
        double sum = 0;
        for (int node = band; node < forward.length; node++) {
            sum += first[node] * inversePivot[node] * second[node];
        }
        return sum;
    }
}

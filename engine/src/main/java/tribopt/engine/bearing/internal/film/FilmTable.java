package tribopt.engine.bearing.internal.film;

import java.util.Arrays;

/**
 * Films without supply pressure, which depend on the eccentricity and the length alone. It interpolates by cubics on a
 * fixed lattice in ln(ε / (1 − ε)) and ln(L/D), and solves a node when it is first needed. A node's values are the same
 * whenever that is, so no answer depends on what was asked before.
 */
final class FilmTable {
    private static final double SPACING = 0.2;
    private static final double LEAST_LOG_ODDS = -12;
    private static final int ECCENTRICITIES = 87;
    private static final double LEAST_LOG_LENGTH = -4;
    private static final int LENGTHS = 36;
    /** The logarithms of the five sums, and the eight coefficients over their scale. */
    private static final int SUMS = 5;

    private static final int VALUES = SUMS + 2 * FilmSums.DAMPING;

    private final FilmLadder ladder;
    private final FilmCase nodeFilm = new FilmCase();
    private final FilmSums nodeSums = new FilmSums();
    /** NaN at the start of a node that is not solved yet. */
    private final double[] nodes = new double[ECCENTRICITIES * LENGTHS * VALUES];

    private final double[] eccentricityWeights = new double[4];
    private final double[] lengthWeights = new double[4];
    private final double[] values = new double[VALUES];

    FilmTable(FilmLadder ladder, boolean leaks, boolean ruptures) {
        this.ladder = ladder;
        nodeFilm.leaks = leaks;
        nodeFilm.ruptures = ruptures;
        Arrays.fill(nodes, Double.NaN);
    }

    /** Writes the sums, and their coefficients on request. False for a film off the lattice. */
    boolean lookUp(FilmCase film, boolean withCoefficients, FilmSums sums) {
        double eccentricity = film.eccentricity;
        double row = (Math.log(eccentricity / (1 - eccentricity)) - LEAST_LOG_ODDS) / SPACING;
        // A long film is the same at every length, and only grows with it.
        double column = film.leaks ? (Math.log(film.halfLength) - LEAST_LOG_LENGTH) / SPACING : 1;
        if (!(row >= 1 && row < ECCENTRICITIES - 2 && column >= 1 && column < LENGTHS - 2)) {
            return false;
        }
        interpolate(row, column, withCoefficients ? VALUES : SUMS);
        double length = film.leaks ? 1 : film.halfLength;
        sums.radial = length * Math.exp(values[0]);
        sums.tangential = length * Math.exp(values[1]);
        sums.peak = Math.exp(values[2]);
        sums.flow = length * Math.exp(values[3]);
        sums.sideFlow = film.leaks ? Math.exp(values[4]) : 0;
        for (int index = SUMS; withCoefficients && index < VALUES; index++) {
            sums.coefficients[index - SUMS] = values[index] * coefficientScale(sums, eccentricity);
        }
        return true;
    }

    private void interpolate(double row, double column, int count) {
        weigh(row - (int) row, eccentricityWeights);
        weigh(column - (int) column, lengthWeights);
        Arrays.fill(values, 0);
        for (int down = 0; down < 4; down++) {
            for (int across = 0; across < 4; across++) {
                double weight = eccentricityWeights[down] * lengthWeights[across];
                if (weight != 0) {
                    int start = node((int) row + down - 1, (int) column + across - 1);
                    for (int index = 0; index < count; index++) {
                        values[index] += weight * nodes[start + index];
                    }
                }
            }
        }
    }

    private int node(int row, int column) {
        int start = (row * LENGTHS + column) * VALUES;
        if (Double.isNaN(nodes[start])) {
            nodeFilm.eccentricity = 1 / (1 + Math.exp(-LEAST_LOG_ODDS - SPACING * row));
            nodeFilm.halfLength = nodeFilm.leaks ? Math.exp(LEAST_LOG_LENGTH + SPACING * column) : 1;
            ladder.forget();
            ladder.solve(nodeFilm, false, nodeSums);
            ladder.perturb(nodeFilm, false, nodeSums);
            ladder.forget();
            nodes[start] = Math.log(nodeSums.radial);
            nodes[start + 1] = Math.log(nodeSums.tangential);
            nodes[start + 2] = Math.log(nodeSums.peak);
            nodes[start + 3] = Math.log(nodeSums.flow);
            nodes[start + 4] = nodeFilm.leaks ? Math.log(nodeSums.sideFlow) : 0;
            double scale = coefficientScale(nodeSums, nodeFilm.eccentricity);
            for (int index = SUMS; index < VALUES; index++) {
                nodes[start + index] = nodeSums.coefficients[index - SUMS] / scale;
            }
        }
        return start;
    }

    /** The coefficients change sign, and so have no logarithm; over this they stay bounded at both ends. */
    private static double coefficientScale(FilmSums sums, double eccentricity) {
        return sums.resultant() / (eccentricity * (1 - eccentricity));
    }

    /** Lagrange's weights of the nodes at −1, 0, 1 and 2. */
    private static void weigh(double place, double[] weights) {
        weights[0] = -place * (place - 1) * (place - 2) / 6;
        weights[1] = (place + 1) * (place - 1) * (place - 2) / 2;
        weights[2] = -(place + 1) * place * (place - 2) / 2;
        weights[3] = (place + 1) * place * (place - 1) / 6;
    }
}

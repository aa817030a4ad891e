package tribopt.engine.coupling.internal.harmonic;

import static tribopt.engine.coupling.internal.harmonic.HarmonicBalance.LAG;
import static tribopt.engine.coupling.internal.harmonic.HarmonicBalance.LOG_AMPLITUDE;
import static tribopt.engine.coupling.internal.harmonic.HarmonicBalance.LOG_FREQUENCY;
import static tribopt.engine.coupling.internal.harmonic.HarmonicBalance.MOST_UNKNOWNS;

import java.util.Arrays;

/**
 * Follows the response curve by pseudo-arc-length steps from far above resonance, with as many harmonics as each point
 * needs. It keeps its points, so that any place between them can be revisited.
 */
final class Continuation {
    static final int MOST_POINTS = 1500;

    private static final double STEP_TOLERANCE = 1e-3;
    private static final double REVISIT_TOLERANCE = 2e-4;
    /** Of the tangent from one point to the next, in radians. */
    private static final double USUAL_TURN = 0.25;

    private static final double MOST_TURN = 0.5;
    private static final double LEAST_STEP = 1e-6;
    /** A longer step may not cross another curve: it may be leaping a gap where its own curve turns aside. */
    private static final double CROSSING_STEP = 2e-3;

    private final Oscillator oscillator;
    private final HarmonicBalance balance;
    private final double[][] points = new double[MOST_POINTS][MOST_UNKNOWNS];
    private final double[][] tangents = new double[MOST_POINTS][MOST_UNKNOWNS];
    private final double[] arcs = new double[MOST_POINTS];
    private final int[] levels = new int[MOST_POINTS];
    private final double[] trial = new double[MOST_UNKNOWNS];
    private final double[] direction = new double[MOST_UNKNOWNS];

    private int last;
    private int level;
    private double step;
    private double orientation;
    private double truncationTolerance;

    /** These three describe the motion last reached or revisited, as {@link #motion()} does. */
    double lag;

    boolean diverges;
    double truncationError;

    Continuation(Oscillator oscillator) {
        this.oscillator = oscillator;
        balance = new HarmonicBalance(oscillator);
    }

    Motion motion() {
        return balance.motion;
    }

    /** The length of the curve so far. */
    double arc() {
        return arcs[last];
    }

    /** The rate of ln Ω along the curve, at its end so far. */
    double frequencySlope() {
        return tangents[last][LOG_FREQUENCY];
    }

    /** Finds the first point, above the band, where the inertia alone all but balances the ripple. */
    boolean start(double tolerance) {
        truncationTolerance = tolerance;
        last = 0;
        level = 0;
        step = USUAL_TURN;
        double[] point = points[0];
        double frequency = Math.max(1.1 * oscillator.to, 4 * oscillator.damping / oscillator.inertia);
        Arrays.fill(direction, 0);
        direction[LOG_FREQUENCY] = -1;
        for (int attempt = 0; attempt < 200; attempt++, frequency *= 2) {
            double inertial = oscillator.inertia * frequency * frequency;
            double amplitude = oscillator.ripple / inertial;
            Arrays.fill(point, 0);
            point[LOG_FREQUENCY] = Math.log(frequency);
            point[LOG_AMPLITUDE] = Math.log(amplitude);
            point[LAG] = Math.PI - oscillator.damping * frequency / inertial;
            motion().sample(point, FourierBasis.at(0));
            boolean farAbove = inertial > 9 * Math.max(motion().extremeStiffness(1), -motion().extremeStiffness(-1))
                    && amplitude < 0.01 * Math.min(oscillator.greatestTwist, -oscillator.leastTwist);
            if (farAbove && balance.correct(point, direction, 0, REVISIT_TOLERANCE)) {
                describe(point, tangents[0], 0);
                orientation = balance.orientation();
                return true;
            }
        }
        return false;
    }

    /** Adds a point, with no fewer than so many harmonics if they can be had. False where the curve is lost. */
    boolean advance(double longestStep, double leastHarmonics) {
        if (last == MOST_POINTS - 1) {
            return false;
        }
        while (level < FourierBasis.TOP_LEVEL && FourierBasis.at(level).harmonics < leastHarmonics) {
            level++;
        }
        for (step = Math.min(step, longestStep); step > LEAST_STEP; step /= 2) {
            double turn = tryStep();
            boolean crosses = balance.orientation() != orientation;
            if (turn < MOST_TURN && !(crosses && step > CROSSING_STEP)) {
                accept();
                step *= Math.min(2, USUAL_TURN / turn);
                return true;
            }
        }
        return false;
    }

    /** Solves the motion at a length along the curve, starting from the cubic between the points on either side. */
    boolean revisit(double arc) {
        int found = Arrays.binarySearch(arcs, 0, last + 1, arc);
        int after = Math.max(1, Math.min(last, found < 0 ? -found - 1 : found));
        int before = after - 1;
        double span = arcs[after] - arcs[before];
        double share = (arc - arcs[before]) / span;
        double rest = 1 - share;
        for (int index = 0; index < MOST_UNKNOWNS; index++) {
            double chord = points[after][index] - points[before][index];
            double bulge =
                    rest * (span * tangents[before][index] - chord) - share * (span * tangents[after][index] - chord);
            trial[index] = points[before][index] + share * (chord + rest * bulge);
            direction[index] = rest * tangents[before][index] + share * tangents[after][index];
        }
        int finer = Math.max(levels[before], levels[after]);
        if (!balance.correct(trial, direction, finer, REVISIT_TOLERANCE)) {
            return false;
        }
        describe(trial, direction, finer);
        return true;
    }

    /** Solves the next point into its slot, and returns the angle by which the curve turned; infinite on failure. */
    private double tryStep() {
        double[] point = points[last + 1];
        double[] heading = tangents[last];
        double[] earlier = tangents[Math.max(0, last - 1)];
        double bend = last == 0 ? 0 : Math.min(1, step / (arcs[last] - arcs[last - 1])) / 2;
        for (int index = 0; index < MOST_UNKNOWNS; index++) {
            point[index] = points[last][index] + step * (heading[index] + bend * (heading[index] - earlier[index]));
        }
        for (int tried = level; balance.correct(point, heading, tried, STEP_TOLERANCE); tried++) {
            // A change of level moves the curve a little, by an amount that no shorter step would reduce.
            if (distance(point, points[last]) > 1.2 * step + 0.02) {
                break;
            }
            describe(point, tangents[last + 1], tried);
            if (truncationError <= truncationTolerance || tried == FourierBasis.TOP_LEVEL) {
                levels[last + 1] = tried;
                return distance(heading, tangents[last + 1]);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    private void accept() {
        last++;
        arcs[last] = arcs[last - 1] + distance(points[last], points[last - 1]);
        orientation = balance.orientation();
        level = levels[last];
        if (level > 0 && balance.truncationError(level - 1) < truncationTolerance / 3) {
            level--;
        }
    }

    private void describe(double[] point, double[] tangent, int solvedLevel) {
        balance.tangent(tangent);
        balance.analyseTail();
        lag = point[LAG];
        diverges = balance.orientation() * tangent[LOG_FREQUENCY] < 0;
        truncationError = balance.truncationError(solvedLevel);
    }

    private static double distance(double[] first, double[] second) {
        double sum = 0;
        for (int index = 0; index < MOST_UNKNOWNS; index++) {
            sum += (first[index] - second[index]) * (first[index] - second[index]);
        }
        return Math.sqrt(sum);
    }
}

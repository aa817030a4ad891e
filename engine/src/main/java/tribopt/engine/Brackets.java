package tribopt.engine;

import java.util.function.DoubleUnaryOperator;

/**
 * For solvers: roots and minima within a bracket. Unlike those of Commons Math, these allocate nothing, never throw,
 * and take the values at the ends from a caller who already has them.
 */
public final class Brackets {
    private static final int MOST_STEPS = 200;
    private static final double GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

    private Brackets() {}

    /** A root between two points whose values differ in sign, by Chandrupatla's method (1997). */
    public static double root(
            DoubleUnaryOperator function, double from, double atFrom, double to, double atTo, double tolerance) {
        double newest = from;
        double atNewest = atFrom;
        double across = to;
        double atAcross = atTo;
        double share = Math.max(0.01, Math.min(0.99, atFrom / (atFrom - atTo)));
        for (int step = 0; step < MOST_STEPS && atNewest != 0 && atAcross != 0 && !Double.isNaN(share); step++) {
            double trial = newest + share * (across - newest);
            double atTrial = function.applyAsDouble(trial);
            boolean sameSide = (atTrial > 0) == (atNewest > 0);
            double dropped = sameSide ? newest : across;
            double atDropped = sameSide ? atNewest : atAcross;
            if (!sameSide) {
                across = newest;
                atAcross = atNewest;
            }
            newest = trial;
            atNewest = atTrial;
            double margin = (tolerance / 2 + Math.ulp(newest)) / Math.abs(across - newest);
            if (margin > 0.5) {
                break;
            }
            double place = (newest - across) / (dropped - across);
            double height = (atNewest - atAcross) / (atDropped - atAcross);
            boolean parabolaIsMonotone = height * height < place && (1 - height) * (1 - height) < 1 - place;
            share = parabolaIsMonotone
                    ? atNewest / (atAcross - atNewest) * atDropped / (atAcross - atDropped)
                            + (dropped - newest)
                                    / (across - newest)
                                    * atNewest
                                    / (atDropped - atNewest)
                                    * atAcross
                                    / (atDropped - atAcross)
                    : 0.5;
            share = Math.max(margin, Math.min(1 - margin, share));
        }
        return Math.abs(atNewest) <= Math.abs(atAcross) ? newest : across;
    }

    /** Where a function with one trough between two points is least, by golden sections. */
    public static double trough(DoubleUnaryOperator function, double from, double to, double tolerance) {
        double near = from;
        double far = to;
        double best = near + GOLDEN_SHARE * (far - near);
        double atBest = function.applyAsDouble(best);
        for (int step = 0; step < MOST_STEPS && Math.abs(far - near) > tolerance; step++) {
            double trial = best + GOLDEN_SHARE * (far - best);
            double atTrial = function.applyAsDouble(trial);
            if (atTrial < atBest) {
                near = best;
                best = trial;
                atBest = atTrial;
            } else {
                far = near;
                near = trial;
            }
        }
        return best;
    }
}

package tribopt.engine.bearing;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/**
 * Finds the largest eccentricity at which the capacity equals a load, at a given clearance or at a given thinnest film.
 * It works on ln(capacity / load) against the log odds of ε, which is nearly straight. Rough films bracket the root, and
 * two to four full ones polish it.
 */
final class LoadSearch {
    private static final double TOP = Math.log(Loading.MOST_ECCENTRICITY / (1 - Loading.MOST_ECCENTRICITY));
    private static final double BOTTOM = -60;
    /** No film's capacity changes faster than this, so a step of excess / slope passes no root. */
    private static final double STEEPEST_SLOPE = 2.5;
    /** Below this ratio the logarithm goes on as a straight line, since a capacity can be negative. */
    private static final double LEAST_RATIO = 0.05;
    /** A rough film that misses the load by more than this needs no second opinion. */
    private static final double CLEAR_MISS = 0.1;

    private static final double TOLERANCE = 1e-9;
    private static final double ROUGH_TOLERANCE = 1e-4;
    private static final int MOST_POLISHES = 6;

    private final FilmModel model;
    private final DoubleUnaryOperator excess = this::excessAt;
    private double load;
    private double gap;
    private boolean gapIsFilm;
    private boolean rough;
    private double nearestExcess;

    /** Whether the last search failed because the excess had the wrong sign even at the largest eccentricity. */
    boolean beyondTop;
    /** Of all that the last search saw, the capacity nearest to the load. */
    double nearestCapacity;

    LoadSearch(FilmModel model) {
        this.model = model;
    }

    /** NaN where there is none; otherwise the model is left solved at that eccentricity. */
    double atClearance(double clearance, double force) {
        return search(clearance, false, force);
    }

    /** Likewise, with the clearance following as film / (1 − ε). */
    double atFilm(double film, double force) {
        return search(film, true, force);
    }

    private double search(double newGap, boolean isFilm, double force) {
        gap = newGap;
        gapIsFilm = isFilm;
        load = force;
        rough = true;
        double root = descend(ROUGH_TOLERANCE);
        if (Double.isNaN(root) && !beyondTop && nearestExcess > CLEAR_MISS) {
            return Double.NaN;
        }
        if (!Double.isNaN(root)) {
            double slope = (excessAt(root + 0.01) - excessAt(root - 0.01)) / 0.02;
            rough = false;
            root = polish(root, slope);
        }
        if (Double.isNaN(root)) {
            rough = false;
            // Where supply pressure all but cancels the capacity, a small step in ε is a large share of the load.
            root = descend(1e-4 * TOLERANCE);
            if (!Double.isNaN(root)) {
                excessAt(root);
            }
        }
        return eccentricity(root);
    }

    /** Steps down from the top to the first change of sign, and looks into each dip on the way. */
    private double descend(double tolerance) {
        nearestExcess = Double.POSITIVE_INFINITY;
        double here = TOP;
        double atHere = excessAt(here);
        beyondTop = atHere < 0;
        double above = here;
        double atAbove = atHere;
        while (atHere >= 0 && here > BOTTOM) {
            double below = here - Math.max(Math.max(1, -here / 3), Math.min(atHere / STEEPEST_SLOPE, -BOTTOM));
            double atBelow = excessAt(below);
            if (atBelow <= 0) {
                return Brackets.root(excess, below, atBelow, here, atHere, tolerance);
            }
            if (atHere <= atAbove && atBelow > atHere + TOLERANCE) {
                double dip = Brackets.trough(excess, below, above, 0.01);
                double atDip = excessAt(dip);
                if (atDip <= 0) {
                    return Brackets.root(excess, dip, atDip, above, atAbove, tolerance);
                }
            }
            above = here;
            atAbove = atHere;
            here = below;
            atHere = atBelow;
        }
        return Double.NaN;
    }

    /** The secant method; NaN if it strays or does not settle. */
    private double polish(double start, double startSlope) {
        double here = start;
        double atHere = excessAt(here);
        double slope = startSlope;
        for (int step = 0; Math.abs(atHere) > TOLERANCE; step++) {
            double next = here - atHere / slope;
            if (step == MOST_POLISHES || !(slope > 0 && next <= TOP && Math.abs(next - start) < 0.5)) {
                return Double.NaN;
            }
            double atNext = excessAt(next);
            slope = (atNext - atHere) / (next - here);
            here = next;
            atHere = atNext;
        }
        return here;
    }

    /** Signed so as to be positive above the root: there a bearing has capacity to spare, and a worn one lacks it. */
    private double excessAt(double logOdds) {
        double eccentricity = eccentricity(logOdds);
        double capacity = model.solve(gapIsFilm ? gap / (1 - eccentricity) : gap, eccentricity, rough);
        double ratio = capacity / load;
        double logRatio = ratio > LEAST_RATIO ? Math.log(ratio) : Math.log(LEAST_RATIO) + ratio / LEAST_RATIO - 1;
        if (!(Math.abs(logRatio) > nearestExcess)) {
            nearestExcess = Math.abs(logRatio);
            nearestCapacity = capacity;
        }
        return gapIsFilm ? -logRatio : logRatio;
    }

    private static double eccentricity(double logOdds) {
        return Math.min(1 / (1 + Math.exp(-logOdds)), Loading.MOST_ECCENTRICITY);
    }
}

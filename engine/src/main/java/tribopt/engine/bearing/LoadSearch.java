package tribopt.engine.bearing;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/**
 * Finds the largest eccentricity at which the capacity equals a load, at a given clearance or at a given thinnest film.
 * It works on ln(capacity / load) against the log odds of ε, which is nearly straight. Rough films bracket the root, and
 * two to four full ones polish it.
 *
 * <p>With an oil, a long film's capacity can peak and fall again, as its flow is throttled and it heats up. The shaft
 * then stops at the first eccentricity from the centre at which the capacity rises through the load.
 */
final class LoadSearch {
    static final double TOP = Math.log(Loading.MOST_ECCENTRICITY / (1 - Loading.MOST_ECCENTRICITY));
    private static final double BOTTOM = -60;
    /** ε = 0.27: up to here the capacity rises whatever the oil. */
    private static final double BELOW_PEAKS = -1;
    /** No film's capacity changes faster than this, so a step of excess / slope passes no root. */
    private static final double STEEPEST_SLOPE = 2.5;
    /** Below this ratio the logarithm goes on as a straight line, since a capacity can be negative. */
    private static final double LEAST_RATIO = 0.05;
    /** A rough film that misses the load by more than this needs no second opinion. */
    private static final double CLEAR_MISS = 0.1;

    private static final double TOLERANCE = 1e-9;
    /** Where the film's temperature settles along with the root, the next digits would not be its own. */
    private static final double ITERATED_TOLERANCE = 2e-6;

    private static final double ROUGH_TOLERANCE = 1e-4;
    private static final double BISECTION_TOLERANCE = 1e-7;
    private static final int MOST_POLISHES = 6;

    private final FilmModel model;
    private final DoubleUnaryOperator excess = this::excessAt;
    private final DoubleUnaryOperator shortfall = this::shortfallAt;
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

    /**
     * The largest clearance at which a film whose capacity may peak is still so thick, by bisection from one at which
     * it is. Such a film can collapse at once from well above its limit.
     */
    double widestByBisection(double film, double force, double holding) {
        double narrow = holding;
        double wide = film / (1 - Loading.MOST_ECCENTRICITY);
        beyondTop = holds(wide, film, force);
        if (beyondTop) {
            return Double.NaN;
        }
        while (wide > narrow * (1 + BISECTION_TOLERANCE)) {
            double middle = Math.sqrt(narrow * wide);
            if (holds(middle, film, force)) {
                narrow = middle;
            } else {
                wide = middle;
            }
        }
        beyondTop = false;
        return narrow;
    }

    /** Whether the film at a clearance is at least so thick. */
    boolean holds(double clearance, double film, double force) {
        return clearance * (1 - atClearance(clearance, force)) >= film;
    }

    private double search(double newGap, boolean isFilm, double force) {
        gap = newGap;
        gapIsFilm = isFilm;
        load = force;
        rough = true;
        double root = locate(ROUGH_TOLERANCE);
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
            root = locate(1e-4 * TOLERANCE);
            if (!Double.isNaN(root)) {
                excessAt(root);
            }
        }
        return eccentricity(root);
    }

    private double locate(double tolerance) {
        nearestExcess = Double.POSITIVE_INFINITY;
        if (model.hasOil() && !gapIsFilm) {
            double atStart = excessAt(BELOW_PEAKS);
            double root = atStart < 0 ? ascend(atStart, tolerance) : descend(BELOW_PEAKS, atStart, tolerance);
            beyondTop = atStart < 0 && Double.isNaN(root);
            if (beyondTop || !Double.isNaN(root)) {
                return root;
            }
        }
        double atTop = excessAt(TOP);
        beyondTop = atTop < 0;
        return descend(TOP, atTop, tolerance);
    }

    /** Steps up to the first change of sign, and looks over each peak on the way. */
    private double ascend(double atStart, double tolerance) {
        double here = BELOW_PEAKS;
        double atHere = atStart;
        double below = here;
        double atBelow = atHere;
        while (here < TOP) {
            double above = Math.min(TOP, here + Math.max(0.8, Math.min(1.6, -atHere / STEEPEST_SLOPE)));
            double atAbove = excessAt(above);
            if (atAbove >= 0) {
                return Brackets.root(excess, here, atHere, above, atAbove, tolerance);
            }
            if (atHere >= atBelow && atAbove < atHere) {
                double peak = Brackets.trough(shortfall, below, above, 0.01);
                double atPeak = excessAt(peak);
                if (atPeak >= 0) {
                    return Brackets.root(excess, below, atBelow, peak, atPeak, tolerance);
                }
            }
            below = here;
            atBelow = atHere;
            here = above;
            atHere = atAbove;
        }
        return Double.NaN;
    }

    /** Steps down to the first change of sign, and looks into each dip on the way. */
    private double descend(double start, double atStart, double tolerance) {
        double here = start;
        double atHere = atStart;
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
        double tolerance = model.iterates() ? ITERATED_TOLERANCE : TOLERANCE;
        for (int step = 0; Math.abs(atHere) > tolerance; step++) {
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

    private double shortfallAt(double logOdds) {
        return -excessAt(logOdds);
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

    static double eccentricity(double logOdds) {
        return Math.min(1 / (1 + Math.exp(-logOdds)), Loading.MOST_ECCENTRICITY);
    }
}

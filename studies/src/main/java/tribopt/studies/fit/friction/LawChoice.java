package tribopt.studies.fit.friction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** Every friction law that the data allows, each at its best. */
final class LawChoice {
    static final int MOST_FITTED_ROWS = 4000;
    /** The other laws stay sensible outside the data, so a polynomial must be clearly better to be chosen. */
    private static final double POLYNOMIAL_HANDICAP = 10;

    private static final int MOST_OUTLIERS = 5;
    private static final int FEWEST_OTHER_ROWS = 5;
    /** A reading is bad if the law of all the others misses it by this share, and by that many times their error. */
    private static final double LEAST_OUTLIER = 0.15;

    private static final double OVER_NOISE = 6;

    private final FrictionData data;
    private final List<LawFit> fits = new ArrayList<>();
    private final LawFit best;

    private LawChoice(FrictionData data) {
        this.data = data;
        FrictionData sample = data.thinned(MOST_FITTED_ROWS);
        List<LawFit> onSample = new ArrayList<>();
        for (Law law : List.of(Law.CONSTANT, Law.POWER, Law.HYPERBOLIC)) {
            LawFitter.fit(sample, law).ifPresent(onSample::add);
        }
        onSample.add(new PolynomialFitter(sample).fit());
        onSample.forEach(
                fit -> fits.add(new LawFit(fit.law(), fit.friction(), fit.constants(), data.misfit(fit.friction()))));
        best = fits.get(onSample.indexOf(Collections.min(onSample, Comparator.comparingDouble(this::rank))));
    }

    /** Fitted without the bad readings, which {@link #data} then lacks. */
    static LawChoice of(FrictionData data) {
        LawChoice choice = new LawChoice(data);
        for (int round = 0; round < MOST_OUTLIERS; round++) {
            Optional<LawChoice> better = choice.withoutOutliers();
            if (better.isEmpty()) {
                break;
            }
            choice = better.get();
        }
        return choice;
    }

    FrictionData data() {
        return data;
    }

    List<LawFit> fits() {
        return fits;
    }

    /** The one that fits best for its number of constants. */
    LawFit best() {
        return best;
    }

    /** A joint meets every pressure, speed and time from zero up. */
    boolean turnsNegative(LawFit fit) {
        int steps = 10;
        double pressure = FrictionData.most(data.pressures()) / steps;
        double speed = FrictionData.most(data.speeds()) / steps;
        double time = FrictionData.most(data.times()) / steps;
        int side = steps + 1;
        for (int point = 0; point < side * side * side && fit.law() == Law.POLYNOMIAL; point++) {
            int speedStep = point / side % side;
            int timeStep = point / (side * side);
            if (fit.friction().shear(pressure * (point % side + 1e-6), speed * speedStep, time * timeStep) < 0) {
                return true;
            }
        }
        return false;
    }

    /**
     * The suspects are the row that the best simple law misses most, and the lowest ones: errors are shares of the
     * readings, so that a low reading pulls a law to itself and shows no error.
     */
    private Optional<LawChoice> withoutOutliers() {
        LawFit simple =
                Collections.min(fits.subList(0, fits.size() - 1), Comparator.comparingDouble(LawFit::criterion));
        double[] misses = misses(simple);
        double worst = FrictionData.most(misses);
        if (worst
                < Math.max(
                        LEAST_OUTLIER / 3,
                        Math.min(LEAST_OUTLIER, 3 * simple.misfit().rms()))) {
            return Optional.empty();
        }
        double lowest = FrictionData.least(data.mus());
        boolean standsOut = worst > 2 * new Median().evaluate(misses);
        LawChoice cleanest = null;
        double leastError = simple.misfit().rms();
        for (IntPredicate isSuspect : List.<IntPredicate>of(
                row -> standsOut && misses[row] == worst,
                row -> data.mus()[row] <= 1.2 * lowest,
                row -> data.mus()[row] == lowest)) {
            FrictionData others = data.only(isSuspect.negate());
            int suspects = data.size() - others.size();
            if (suspects == 0 || suspects > Math.max(1, data.size() / 20) || others.size() < FEWEST_OTHER_ROWS) {
                continue;
            }
            LawChoice trial = new LawChoice(others);
            double[] anew = misses(trial.best);
            double freedom = Math.max(0.5, others.size() - trial.best.constants()) / others.size();
            double least =
                    Math.max(LEAST_OUTLIER, OVER_NOISE * trial.best.misfit().rms() / Math.sqrt(freedom));
            if (IntStream.range(0, data.size()).filter(isSuspect).allMatch(row -> anew[row] > least)
                    && trial.best.misfit().rms() < leastError) {
                cleanest = trial;
                leastError = trial.best.misfit().rms();
            }
        }
        return Optional.ofNullable(cleanest);
    }

    private double[] misses(LawFit fit) {
        double[] misses = new double[data.size()];
        Arrays.setAll(
                misses, row -> Math.abs(Math.log(Math.max(1e-9, data.mu(fit.friction(), row)) / data.mus()[row])));
        return misses;
    }

    private double rank(LawFit fit) {
        if (turnsNegative(fit)) {
            return Double.POSITIVE_INFINITY;
        }
        return fit.criterion() + (fit.law() == Law.POLYNOMIAL ? POLYNOMIAL_HANDICAP : 0);
    }
}

package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tribopt.studies.fit.LeastSquares;
import tribopt.studies.fit.LeastSquares.Solution;
import tribopt.studies.fit.Misfit;

/**
 * Fits a sum of exponentials with free times and amplitudes of one sign, adding a term at a time. The parameters are
 * the constant, the amplitudes and the logarithms of the times, with the values scaled by the first.
 */
final class PronyFitter {
    static final int MOST_TERMS = 60;
    /** The least instantaneous compliance, over the first row's. */
    static final double LEAST_INITIAL = 0.1;
    /** The data says little of terms that are slower than this many times its length. */
    private static final double REACH = 3;
    /** A term this slow is straight to 0.05% within the test, and stands for steady flow. */
    private static final double REACH_OF_FLOW = 1000;
    /** By how much flow must lower Schwarz's criterion. */
    private static final double FLOW_HANDICAP = 10;
    /** Terms that are tried beyond the best count so far. */
    private static final int PATIENCE = 2;
    /** The largest error that a good enough fit may have, over its rms error. */
    private static final double WORST_OVER_RMS = 4;

    /** {@code flows} says whether the curve ends in steady flow. */
    record Result(Exponentials curve, boolean flows) {}

    private final Curve curve;
    private final Curve points;
    private final double[] weights;
    private final boolean isCreep;
    private final double scale;
    private final double shortest;
    private final double longest;
    private final double leastConstant;

    private PronyFitter(Curve curve, boolean mayFlow) {
        this.curve = curve;
        points = curve.thinned(300);
        isCreep = curve.loading() == Loading.CREEP;
        scale = points.values()[0];
        weights = Arrays.stream(points.weights()).map(weight -> weight * scale).toArray();
        // Nor does it say much of terms that are quicker than its first row.
        shortest = Math.log(curve.firstTimeAfterZero() / (curve.times()[0] == 0 ? 10 : 2));
        longest = Math.log((mayFlow ? REACH_OF_FLOW : REACH) * curve.lastTime());
        leastConstant = isCreep ? LEAST_INITIAL : (mayFlow ? 1e-4 : 0.02) * points.lastValue() / scale;
    }

    /** A solid that comes to rest, unless that fit stands at its bounds and one that flows is clearly better. */
    static Result best(Curve curve, double enough, int mostTerms) {
        PronyFitter fitter = new PronyFitter(curve, false);
        Exponentials solid = fitter.fit(enough, mostTerms);
        if (fitter.isAtBounds(solid)) {
            Exponentials fluid = new PronyFitter(curve, true).fit(enough, mostTerms);
            if (fitter.isAtBounds(fluid)
                    && fluid.times().length
                            <= solid.times().length + (fitter.misfit(solid).rms() > enough ? 1 : 0)
                    && fitter.criterion(fluid) + FLOW_HANDICAP < fitter.criterion(solid)
                    && fitter.misfit(fluid).rms() < 0.9 * fitter.misfit(solid).rms()) {
                return new Result(fluid, true);
            }
        }
        return new Result(solid, false);
    }

    private boolean isAtBounds(Exponentials fitted) {
        return Arrays.stream(fitted.times()).anyMatch(time -> Math.log(time) > longest - 0.01)
                || (!isCreep && fitted.last() < 1.01 * leastConstant * scale);
    }

    private Misfit misfit(Exponentials fitted) {
        return Misfit.of(curve.values(), row -> fitted.at(curve.times()[row]));
    }

    private double criterion(Exponentials fitted) {
        return misfit(fitted).criterion(2 * fitted.times().length + 1, 1e-7);
    }

    /** The fewest terms that reach the rms error, or else as many as stand out from the noise. */
    private Exponentials fit(double enough, int mostTerms) {
        Solution current = problem(0).minimize(new double[] {1});
        Exponentials best = exponentials(current);
        double bestCriterion = Double.POSITIVE_INFINITY;
        int bestCount = 0;
        for (int count = 0;
                count <= Math.min(mostTerms, (points.size() - 2) / 2) && count <= bestCount + PATIENCE;
                count++) {
            current = count == 0 ? current : withOneMore(current, count);
            Exponentials candidate = exponentials(current);
            Misfit misfit = misfit(candidate);
            Misfit smoothed = Misfit.of(points.values(), point -> candidate.at(points.times()[point]));
            if (misfit.rms() <= enough && smoothed.largest() <= WORST_OVER_RMS * enough) {
                return candidate;
            }
            double criterion = misfit.criterion(2 * candidate.times().length + 1, 1e-7);
            if (criterion < bestCriterion - 1e-3) {
                best = candidate;
                bestCriterion = criterion;
                bestCount = count;
            }
        }
        return best;
    }

    /** The better of two starts: the old times with one more where it helps most, and evenly spread times. */
    private Solution withOneMore(Solution fewer, int count) {
        LeastSquares problem = problem(count);
        double[] old = Arrays.copyOfRange(fewer.parameters(), count, 2 * count - 1);
        List<Solution> insertions = new ArrayList<>();
        double pitch = Math.max(1, (longest - shortest) / 24);
        for (double logTime = shortest + pitch * (0.618 * count % 1); logTime < longest; logTime += pitch) {
            insertions.add(problem.project(start(DoubleStream.concat(Arrays.stream(old), DoubleStream.of(logTime)))));
        }
        Comparator<Solution> bySquares = Comparator.comparingDouble(Solution::squares);
        Solution grown = problem.minimize(
                insertions.stream().min(bySquares).orElseThrow().parameters());
        Solution spread = problem.minimize(start(
                IntStream.range(0, count).mapToDouble(term -> shortest + (longest - shortest) * (term + 0.5) / count)));
        return spread.squares() < grown.squares() ? spread : grown;
    }

    private static double[] start(DoubleStream logTimes) {
        double[] sorted = logTimes.sorted().toArray();
        double[] parameters = new double[2 * sorted.length + 1];
        Arrays.fill(parameters, 0, sorted.length + 1, 1);
        System.arraycopy(sorted, 0, parameters, sorted.length + 1, sorted.length);
        return parameters;
    }

    private LeastSquares problem(int count) {
        double[] lower = new double[2 * count + 1];
        double[] upper = new double[2 * count + 1];
        lower[0] = leastConstant;
        Arrays.fill(lower, count + 1, lower.length, shortest);
        Arrays.fill(upper, 0, count + 1, Double.POSITIVE_INFINITY);
        Arrays.fill(upper, count + 1, upper.length, longest);
        return new LeastSquares(this::residuals, this::slopes, count + 1, lower, upper);
    }

    private double[] residuals(double[] parameters) {
        int count = parameters.length / 2;
        double[][] shapes = slopes(parameters, count + 1);
        double[] residuals = new double[points.size()];
        Arrays.setAll(residuals, point -> -Math.sqrt(points.counts()[point]));
        for (int term = 0; term <= count; term++) {
            for (int point = 0; point < residuals.length; point++) {
                residuals[point] += parameters[term] * shapes[term][point];
            }
        }
        return residuals;
    }

    private double[][] slopes(double[] parameters, int wanted) {
        int count = parameters.length / 2;
        double[][] rows = new double[wanted][points.size()];
        rows[0] = weights;
        for (int term = 1; term <= count; term++) {
            double rate = Math.exp(-parameters[count + term]);
            for (int point = 0; point < points.size(); point++) {
                double age = rate * points.times()[point];
                double left = age > 40 ? 0 : age < 1e-8 ? 1 - age : Math.exp(-age);
                rows[term][point] = weights[point] * (isCreep ? 1 - left : left);
                if (count + term < wanted) {
                    rows[count + term][point] = weights[point] * parameters[term] * left * (isCreep ? -age : age);
                }
            }
        }
        return rows;
    }

    /** Without empty terms, and with those at one time joined. */
    private Exponentials exponentials(Solution solution) {
        double[] parameters = solution.parameters();
        int count = parameters.length / 2;
        Map<Double, Double> terms = new TreeMap<>();
        double initial = scale * parameters[0];
        for (int term = 1; term <= count; term++) {
            if (parameters[term] > 1e-7 * parameters[0]) {
                double time = Math.exp(Math.rint(1e3 * parameters[count + term]) / 1e3);
                terms.merge(time, (isCreep ? scale : -scale) * parameters[term], Double::sum);
                initial += isCreep ? 0 : scale * parameters[term];
            }
        }
        return new Exponentials(
                initial,
                terms.values().stream().mapToDouble(Double::doubleValue).toArray(),
                terms.keySet().stream().mapToDouble(Double::doubleValue).toArray());
    }
}

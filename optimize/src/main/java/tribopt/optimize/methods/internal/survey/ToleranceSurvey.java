package tribopt.optimize.methods.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.Settings;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.evaluation.PartSample;
import tribopt.optimize.methods.internal.numeric.Sobol;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;
import tribopt.optimize.methods.internal.space.Subspace;
import tribopt.optimize.methods.internal.verify.Verification;

/**
 * The method {@code tolerance}: parts of one design. Its statistics are the counts of parts, of unsolved ones and of
 * good ones, the count that meets each limit, and the moments of each output.
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record ToleranceSurvey(long seed, double[] design, int limits) implements Survey {
    private static final int PARTS = 0;
    private static final int UNSOLVED = 1;
    private static final int GOOD = 2;
    private static final int FIRST_LIMIT = 3;

    private static final int COUNT = 0;
    private static final int MEAN = 1;
    private static final int SQUARES = 2;
    private static final int LEAST = 3;
    private static final int MOST = 4;
    private static final int MOMENTS = 5;

    /** Without a start, the design lies in the middle of every range. */
    static ToleranceSurvey of(Problem problem, Settings settings) {
        double[] middle = new double[problem.space().size()];
        Arrays.fill(middle, 0.5);
        double[] design = settings.starts().isEmpty()
                ? Subspace.whole(problem.space()).at(middle)
                : settings.starts().get(0).clone();
        return new ToleranceSurvey(settings.seed(), design, problem.shape().limits());
    }

    @Override
    public long rows(Problem problem) {
        return Long.MAX_VALUE;
    }

    @Override
    public double[] blank(Problem problem) {
        return new double[FIRST_LIMIT + limits + MOMENTS * problem.shape().outputs()];
    }

    @Override
    public double[] run(Problem problem, TaskEvaluator evaluator, long first, long end) {
        double[] statistics = blank(problem);
        Sobol sobol = new Sobol(problem.scatterCount());
        double[][] points = new double[PointSurvey.BATCH][];
        double[][] quantiles = new double[PointSurvey.BATCH][];
        Arrays.fill(points, design);
        for (long row = first; row < end; row += points.length) {
            int count = (int) Math.min(points.length, end - row);
            for (int index = 0; index < count; index++) {
                quantiles[index] = sobol.point(row + index, seed);
            }
            int done = evaluator.score(
                    points, count, (model, index, point, score) -> model.evaluatePart(point, quantiles[index], score));
            for (int index = 0; index < done; index++) {
                count(statistics, evaluator.scores()[index]);
            }
            if (done < count) {
                break;
            }
        }
        return statistics;
    }

    @Override
    public void add(double[] statistics, double[] more) {
        for (int index = 0; index < FIRST_LIMIT + limits; index++) {
            statistics[index] += more[index];
        }
        for (int at = FIRST_LIMIT + limits; at < statistics.length; at += MOMENTS) {
            pool(statistics, at, Arrays.copyOfRange(more, at, at + MOMENTS));
        }
    }

    /** With an objective, the best design is the nominal one: a lucky part is no design. */
    @Override
    public Conclusion conclude(Problem problem, double[] statistics, Conclusion verified) {
        long parts = (long) statistics[PARTS];
        List<Double> limitShares = new ArrayList<>();
        for (int limit = 0; limit < limits; limit++) {
            limitShares.add(statistics[FIRST_LIMIT + limit] / parts);
        }
        List<Conclusion.Spread> spreads = new ArrayList<>();
        for (int at = FIRST_LIMIT + limits; at < statistics.length; at += MOMENTS) {
            spreads.add(spread(Arrays.copyOfRange(statistics, at, at + MOMENTS)));
        }
        Conclusion.Scatter scatter = new Conclusion.Scatter(
                parts,
                (long) statistics[UNSOLVED],
                PartSample.share((long) statistics[GOOD], parts),
                limitShares,
                spreads);
        Optional<Trial> nominal = Optional.empty();
        if (problem.shape().objectives() > 0) {
            Score score = new Score(problem.shape());
            problem.newEvaluator().verify(design, score);
            nominal = Optional.of(new Trial(Verification.UNRECORDED, design.clone(), score));
        }
        return new Conclusion(nominal, List.of(), List.of(), Optional.empty(), Optional.empty(), Optional.of(scatter));
    }

    private void count(double[] statistics, Score score) {
        statistics[PARTS]++;
        statistics[UNSOLVED] += score.grade() == Score.Grade.SOLVED ? 0 : 1;
        statistics[GOOD] += PartSample.worstExcess(score) <= 0 ? 1 : 0;
        for (int limit = 0; limit < limits; limit++) {
            statistics[FIRST_LIMIT + limit] += score.limits()[limit] <= 0 ? 1 : 0;
        }
        for (int output = 0; output < score.outputs().length; output++) {
            double value = score.outputs()[output];
            if (Double.isFinite(value)) {
                pool(statistics, FIRST_LIMIT + limits + MOMENTS * output, new double[] {1, value, 0, value, value});
            }
        }
    }

    /** The pairwise update of Chan, Golub and LeVeque, which loses nothing to a large mean. */
    private static void pool(double[] statistics, int at, double[] moments) {
        double before = statistics[at + COUNT];
        if (before == 0) {
            System.arraycopy(moments, 0, statistics, at, MOMENTS);
        } else if (moments[COUNT] > 0) {
            double weight = moments[COUNT] / (before + moments[COUNT]);
            double gap = moments[MEAN] - statistics[at + MEAN];
            statistics[at + COUNT] += moments[COUNT];
            statistics[at + MEAN] += gap * weight;
            statistics[at + SQUARES] += moments[SQUARES] + gap * gap * before * weight;
            statistics[at + LEAST] = Math.min(statistics[at + LEAST], moments[LEAST]);
            statistics[at + MOST] = Math.max(statistics[at + MOST], moments[MOST]);
        }
    }

    private static Conclusion.Spread spread(double[] moments) {
        long count = (long) moments[COUNT];
        if (count == 0) {
            return new Conclusion.Spread(0, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
        }
        double deviation = Math.sqrt(moments[SQUARES] / Math.max(1, count - 1));
        return new Conclusion.Spread(count, moments[MEAN], deviation, moments[LEAST], moments[MOST]);
    }
}

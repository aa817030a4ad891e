package tribopt.optimize.methods.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.numeric.Sobol;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * The method {@code sensitivity}, on Saltelli's design: a row is two independent points A and B, and for each variable
 * A with that variable from B. Rows go in turn to independently shifted Sobol sequences, whose differences give honest
 * confidence intervals. Its statistics are the count of rows and then the {@link SobolSums} of each output.
 */
record SensitivitySurvey(long seed) implements Survey {

    @Override
    public long rows(Problem problem) {
        return problem.space().size() == 0 ? 1 : Long.MAX_VALUE;
    }

    @Override
    public int evaluationsARow(Problem problem) {
        return problem.space().size() == 0 ? 1 : problem.space().size() + 2;
    }

    @Override
    public double[] blank(Problem problem) {
        return new double[offset(problem, problem.shape().outputs())];
    }

    @Override
    public double[] run(Problem problem, TaskEvaluator evaluator, long first, long end) {
        double[] statistics = blank(problem);
        Subspace subspace = Subspace.whole(problem.space());
        Sobol sobol = new Sobol(2 * problem.space().size());
        int width = evaluationsARow(problem);
        int batchRows = Math.max(1, PointSurvey.BATCH / width);
        double[][] points = new double[batchRows * width][];
        for (long row = first; row < end; row += batchRows) {
            int count = (int) Math.min(batchRows, end - row);
            for (int index = 0; index < count; index++) {
                long replicateSeed = Seeds.mix(seed, (row + index) % SobolSums.REPLICATES);
                double[] shares = sobol.point((row + index) / SobolSums.REPLICATES, replicateSeed);
                System.arraycopy(row(subspace, shares), 0, points, index * width, width);
            }
            int done = evaluator.evaluate(points, count * width).length / width;
            for (int index = 0; index < done; index++) {
                Score[] scores = Arrays.copyOfRange(evaluator.scores(), index * width, (index + 1) * width);
                count(problem, statistics, row + index, scores);
            }
            if (done < count) {
                break;
            }
        }
        return statistics;
    }

    @Override
    public Conclusion conclude(Problem problem, double[] statistics, Conclusion verified) {
        long rows = (long) statistics[0];
        List<Conclusion.Indices> indices = new ArrayList<>();
        for (int output = 0; output < problem.shape().outputs(); output++) {
            indices.add(sums(problem, statistics, output).indices(rows, evaluationsARow(problem)));
        }
        return new Conclusion(
                verified.best(),
                verified.familyBests(),
                verified.front(),
                verified.bestYield(),
                Optional.of(new Conclusion.Sensitivity(rows, indices)),
                Optional.empty());
    }

    private static double[][] row(Subspace subspace, double[] shares) {
        int variables = shares.length / 2;
        double[][] points = new double[variables + 2][];
        double[] mixed = Arrays.copyOf(shares, variables);
        points[0] = subspace.at(mixed);
        points[1] = subspace.at(Arrays.copyOfRange(shares, variables, shares.length));
        for (int variable = 0; variable < variables; variable++) {
            mixed[variable] = shares[variables + variable];
            points[2 + variable] = subspace.at(mixed);
            mixed[variable] = shares[variable];
        }
        return points;
    }

    private static void count(Problem problem, double[] statistics, long row, Score[] scores) {
        statistics[0]++;
        double[] values = new double[scores.length];
        for (int output = 0; output < problem.shape().outputs(); output++) {
            for (int index = 0; index < values.length; index++) {
                values[index] = scores[index].outputs()[output];
            }
            sums(problem, statistics, output).count((int) (row % SobolSums.REPLICATES), values);
        }
    }

    private static SobolSums sums(Problem problem, double[] statistics, int output) {
        return new SobolSums(
                statistics, offset(problem, output), problem.space().size());
    }

    private static int offset(Problem problem, int output) {
        return 1 + output * SobolSums.length(problem.space().size());
    }
}

package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tribopt.engine.Kernel;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Points;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.SurveyText;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudyProblem;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** How the outputs scatter from part to part: in a tolerance study, or for the best design of a search with a yield. */
public record ToleranceBlocks(RunResult result) {
    private static final int USUAL_HISTOGRAMS = 6;
    /** In ranges of the values. A limit further off would squeeze them into a line. */
    private static final double FURTHEST_LIMIT = 8;

    private static final int MOST_STORED_PARTS = 10_000;
    private static final int MOST_FRESH_PARTS = 2_000;
    private static final int FEWEST_FRESH_PARTS = 100;
    private static final double FRESH_SECONDS = 0.5;
    private static final Axis SHARE = Axis.percent("Share of parts");

    public static String sentence(Study study, Conclusion.Scatter scatter) {
        double required = study.goal().requiredYield();
        String sentence = "Of " + Wording.count(scatter.parts(), "part") + " made within the tolerances, "
                + Numbers.percent(scatter.yield().value(), 4)
                + (study.goal().limits().isEmpty() ? " work; the study sets no limits." : " meet the limits.");
        return required == 0
                ? sentence
                : sentence + " That " + (scatter.yield().value() >= required ? "meets" : "misses")
                        + " the required yield of " + Numbers.percent(required, 6) + ".";
    }

    public List<Block> blocks(StoredRun run, boolean maySolve) {
        Study study = result.study();
        Optional<Conclusion.Scatter> scatter = result.conclusion().scatter();
        if (scatter.isPresent()) {
            Sample parts = Sample.of(run, study, MOST_STORED_PARTS);
            List<Block> blocks = new ArrayList<>();
            for (Subject subject : DesignBlocks.named(study, study.outputs())) {
                boolean hasLimit = !DesignBlocks.limitsOn(study, subject).isEmpty();
                if (hasLimit || blocks.size() < USUAL_HISTOGRAMS) {
                    histogram(subject, parts.values(subject), scatter).ifPresent(blocks::add);
                }
            }
            blocks.add(spreads(scatter.get(), parts.size()));
            return blocks;
        }
        return result.conclusion()
                .best()
                .filter(best -> maySolve && study.goal().requiredYield() > 0)
                .map(this::freshParts)
                .orElse(List.of());
    }

    /** A search stores no parts, so some are made here. */
    private List<Block> freshParts(Trial best) {
        Study study = result.study();
        double seconds = study.model().roughSeconds(study.design().at(best.point()));
        int count = (int) Math.min(MOST_FRESH_PARTS, FRESH_SECONDS / seconds);
        if (count < FEWEST_FRESH_PARTS) {
            return List.of();
        }
        StudyProblem problem = new StudyProblem(study, Kernel.best());
        Evaluator evaluator = problem.newEvaluator();
        SplittableRandom random = new SplittableRandom(study.plan().seed());
        List<Score> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            Score score = new Score(problem.shape());
            double[] quantiles =
                    random.doubles(problem.scatterCount(), 1e-12, 1).toArray();
            evaluator.evaluatePart(best.point(), quantiles, score);
            parts.add(score);
        }
        List<Block> blocks = new ArrayList<>();
        for (Subject subject : DesignBlocks.named(study, List.of())) {
            int index = study.recorded().indexOf(subject);
            if (index >= 0) {
                double[] values = parts.stream()
                        .mapToDouble(part -> part.outputs()[index])
                        .toArray();
                histogram(subject, values, Optional.empty()).ifPresent(blocks::add);
            }
        }
        if (!blocks.isEmpty()) {
            blocks.add(
                    0,
                    new Block.Paragraph(
                            Wording.count(count, "part")
                                    + " of this design, drawn at random from the tolerances for this page, at plain accuracy."));
        }
        return blocks;
    }

    /** Empty for a value that does not scatter. */
    private Optional<Block> histogram(Subject subject, double[] values, Optional<Conclusion.Scatter> scatter) {
        DoubleSummaryStatistics all =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        double range = all.getMax() - all.getMin();
        if (!(subject.unit().withoutNoise(range) > 1e-9 * Math.abs(all.getMax()))) {
            return Optional.empty();
        }
        List<Goal.Limit> limits = DesignBlocks.limitsOn(result.study(), subject);
        double even = range / Math.min(40, Math.ceil(Math.sqrt((double) all.getCount())));
        double width = subject.isWhole() ? Math.ceil(even) : even;
        // An edge lies on the limit, so that no bin holds both good parts and bad.
        double edge = subject.isWhole()
                ? 0.5
                : limits.isEmpty() ? all.getMin() : limits.get(0).bound();
        double first = edge + width * Math.floor((all.getMin() - edge) / width);
        double[] shares = new double[Math.max(1, (int) Math.ceil((all.getMax() - first) / width - 1e-9))];
        Arrays.stream(values)
                .filter(Double::isFinite)
                .forEach(value ->
                        shares[Math.min(shares.length - 1, (int) ((value - first) / width))] += 1.0 / values.length);
        double[] edges = IntStream.rangeClosed(0, shares.length)
                .mapToDouble(bin -> first + bin * width)
                .toArray();
        Chart chart = new Chart(Axis.of(subject), SHARE).add("", Chart.Style.BINS, 0, new Points(edges, shares));
        List<String> captions = new ArrayList<>();
        for (Goal.Limit limit : limits) {
            if (Math.abs(limit.bound() - all.getAverage()) <= FURTHEST_LIMIT * range) {
                chart.markX(limit.bound(), limit.describe(), true);
            } else {
                captions.add("The limit, " + limit.describe() + ", lies far off the chart.");
            }
            int index = result.study().goal().limits().indexOf(limit);
            scatter.ifPresent(found -> captions.add(
                    Numbers.percent(found.limitShares().get(index), 4) + " of parts have " + limit.describe() + "."));
        }
        return Optional.of(chart.figure(Axis.label(subject), String.join(" ", captions)));
    }

    private Block spreads(Conclusion.Scatter scatter, int drawn) {
        List<Subject> subjects = result.study().recorded();
        List<List<Cell>> rows = new ArrayList<>();
        for (int index = 0; index < subjects.size(); index++) {
            Subject subject = subjects.get(index);
            Conclusion.Spread spread = scatter.outputs().get(index);
            List<Cell> row = Cell.row(subject, 4, spread.mean(), spread.least(), spread.most());
            row.add(2, Cell.number(SurveyText.deviation(subject, spread)));
            rows.add(row);
        }
        String caption = (scatter.unsolved() == 0
                        ? ""
                        : "Invalid or unable to carry the load: " + Wording.count(scatter.unsolved(), "part") + ". ")
                + (drawn < scatter.parts() ? "The histograms are of " + Wording.whole(drawn) + " of the parts." : "");
        List<Cell> headings = List.of(
                Cell.text(""),
                Cell.number("Mean"),
                Cell.number("Std. dev."),
                Cell.number("Least"),
                Cell.number("Most"));
        return new Block.Table("Over all " + Wording.count(scatter.parts(), "part"), headings, rows, caption, true);
    }
}

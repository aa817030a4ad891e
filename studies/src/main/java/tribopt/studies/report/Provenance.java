package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.HdrHistogram.Histogram;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.present.Latencies;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.Origin;
import tribopt.studies.store.Progress;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** How a result was made: all that it takes to judge it, and to make it again. */
record Provenance(Study study, Optional<Evaluation> shown, boolean maySolve) {
    private static final int LONGEST_LISTING = 60_000;

    /** "2026-03-01 14:05:09 UTC", from ISO 8601. */
    static String time(String instant) {
        return instant.replace('T', ' ').replace("Z", " UTC");
    }

    List<Block> ofDesign() {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Table(
                "The solution", List.of(), facts(Origin.here(Kernel.best().name(), "1 thread")), "", false));
        accuracy().ifPresent(blocks::add);
        blocks.add(listing());
        return blocks;
    }

    List<Block> ofRun(StoredRun run, RunResult result) {
        Progress progress = result.progress();
        List<List<Cell>> facts = facts(result.origin());
        List<List<Cell>> search = new ArrayList<>();
        if (!study.goal().objectives().isEmpty()) {
            search.add(fact(
                    "Goal",
                    study.goal().objectives().stream()
                            .map(Goal.Objective::describe)
                            .collect(Collectors.joining(", "))));
        }
        search.add(fact(
                "Method", study.plan().methodName() + ", seed " + study.plan().seed()));
        search.add(fact("Status", progress.status().word() + ", as of " + time(run.updated())));
        search.add(fact(
                "Evaluations",
                Wording.whole(progress.evaluations()) + " in " + Numbers.duration(progress.seconds()) + "; "
                        + Wording.whole(progress.stored()) + " stored"));
        if (progress.evaluations() > 0 && progress.seconds() > 0) {
            double rate = (double) progress.evaluations() / progress.seconds();
            search.add(fact(
                    "Throughput",
                    (rate < 100 ? Numbers.rounded(rate, 3) : Wording.whole(Math.round(rate))) + " designs a second"));
        }
        run.latencies()
                .filter(latencies -> latencies.getTotalCount() > 0)
                .ifPresent((Histogram latencies) -> search.add(fact("Latency of a design", Latencies.text(latencies))));
        facts.addAll(1, search);
        List<Block> right = new ArrayList<>();
        verdicts(run.tally()).ifPresent(right::add);
        accuracy().ifPresent(right::add);
        return List.of(new Block.Table("The run", List.of(), facts, "", false), new Block.Stack(right), listing());
    }

    private List<List<Cell>> facts(Origin origin) {
        StudySource source = study.source();
        List<List<Cell>> facts = new ArrayList<>();
        facts.add(fact("Study", source.name()));
        if (!source.overrides().isEmpty()) {
            facts.add(fact("Overrides", Phrases.cut(String.join(", ", source.overrides()), LONGEST_LISTING)));
        }
        source.files()
                .forEach((name, content) ->
                        facts.add(fact("Table", name + ", " + Wording.count(content.length, "byte"))));
        facts.add(fact("Version", "tribopt " + origin.version() + " on Java " + origin.java()));
        facts.add(fact("Machine", origin.machine() + "; " + origin.runner() + ", " + origin.kernel() + " kernel"));
        if (!study.model().isApproximate()) {
            facts.add(fact("Accuracy", "this model is exact, so --fine changes nothing"));
        }
        int warnings = Notices.warnings(study, shown).size();
        facts.add(fact("Warnings", warnings == 0 ? "none" : warnings + ", at the top of the page"));
        return facts;
    }

    private static Optional<Block> verdicts(List<StoredRun.Count> counts) {
        double all = (double) counts.stream().mapToLong(StoredRun.Count::count).sum();
        List<List<Cell>> rows = counts.stream()
                .map(count -> List.of(
                        Cell.text(count.verdict().status()),
                        Cell.key(count.verdict().cause()),
                        Cell.number(Wording.whole(count.count())),
                        Cell.number(Numbers.percent((double) count.count() / all, 3))))
                .toList();
        List<Cell> headings =
                List.of(Cell.text("Verdict"), Cell.text("Cause"), Cell.number("Designs"), Cell.number("Share"));
        return rows.isEmpty()
                ? Optional.empty()
                : Optional.of(new Block.Table(
                        "How the designs turned out",
                        headings,
                        rows,
                        rows.size() > 1 ? "An infeasible design counts under the limit that it misses most." : "",
                        false));
    }

    private Optional<Block> accuracy() {
        return shown.filter(fine -> maySolve && fine.isSolved() && study.model().isApproximate())
                .map(fine -> {
                    Evaluation plain = Evaluation.of(study, fine.point(), Accuracy.STANDARD);
                    List<List<Cell>> rows = study.outputs().stream()
                            .filter(output -> Double.isFinite(fine.value(output)))
                            .map(output -> difference(output, plain.value(output), fine.value(output)))
                            .toList();
                    return new Block.Table(
                            "Plain against fine accuracy",
                            List.of(
                                    Cell.text(""),
                                    Cell.number("Plain"),
                                    Cell.number("Fine"),
                                    Cell.number("Difference")),
                            rows,
                            "A search works at plain accuracy; --fine refines the mesh and the steps.",
                            false);
                });
    }

    private static List<Cell> difference(Subject output, double plain, double fine) {
        double gap = output.unit().withoutNoise(Math.abs(plain - fine));
        double share = gap / Math.abs(fine);
        List<Cell> row = Cell.row(output, 5, plain, fine);
        row.add(Cell.number(
                gap == 0
                        ? "none"
                        : share < 1e-5
                                ? "< 0.001%"
                                : share < 1
                                        ? Numbers.percent(share, 2)
                                        : output.unit().difference().showResult(gap, 2)));
        return row;
    }

    private Block listing() {
        return new Block.Listing("The study file", Phrases.cut(study.source().text(), LONGEST_LISTING));
    }

    private static List<Cell> fact(String name, String value) {
        return List.of(new Cell(name, "", "label"), Cell.text(value));
    }
}

package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Supplier;
import tribopt.engine.Accuracy;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.studies.model.Scope;
import tribopt.studies.report.design.BaselineBlocks;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.design.InputBlocks;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.design.Thumbnails;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Page;
import tribopt.studies.report.search.FamilyBlocks;
import tribopt.studies.report.search.FrontBlocks;
import tribopt.studies.report.search.LimitBlocks;
import tribopt.studies.report.search.Sample;
import tribopt.studies.report.search.SearchBlocks;
import tribopt.studies.report.search.SensitivityBlocks;
import tribopt.studies.report.search.ToleranceBlocks;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Background;
import tribopt.studies.study.Baseline;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Floor;
import tribopt.studies.study.Study;
import tribopt.studies.study.WinnerCheck;

/**
 * Makes a report's HTML.
 *
 * <pre>{@code
 * try (StoredRun run = StoredRun.open(folder)) {
 *     OutputFiles.write(folder.report(), Report.of(run));
 * }
 * }</pre>
 */
public final class Report {
    /** How much solving a page may take, so that a run still ends when its time is up. */
    private enum Effort {
        FULL,
        /** The designs of a front are only outlined. */
        REDUCED,
        /** No design is solved again. */
        LEAST
    }

    /** A run allowed less than this would overrun noticeably while a whole front is solved again. */
    private static final double SHORT_SECONDS = 60;

    /** Past this time a design, so would any run while one design is drawn. */
    private static final long SLOW_NANOS = 50_000_000;

    private final Study study;
    private final ModelView view;
    private final Optional<Evaluation> shown;
    private final Optional<BaselineBlocks> baseline;
    private final boolean maySolve;
    private final List<Page.Section> sections = new ArrayList<>();

    private Report(Study study, Optional<Evaluation> shown, Optional<Baseline> baseline, boolean maySolve) {
        this.study = study;
        this.shown = shown;
        this.maySolve = maySolve;
        view = viewOf(study.model().name());
        this.baseline = shown.filter(Evaluation::isSolved)
                .flatMap(design -> baseline.map(rival -> new BaselineBlocks(rival, design)));
    }

    static ModelView viewOf(String model) {
        return ServiceLoader.load(ModelView.class, ModelView.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(candidate -> candidate.model().equals(model))
                .findFirst()
                .orElseGet(() -> new HistoryView(model));
    }

    /** On one design, evaluated at fine accuracy. */
    public static String of(Evaluation design) {
        Optional<Baseline> baseline =
                Baseline.of(design.study()).filter(rival -> rival.file().isPresent());
        Report report = new Report(design.study(), Optional.of(design), baseline, true);
        DesignBlocks blocks = new DesignBlocks(design);
        List<Block> answer = new ArrayList<>(Notices.of(design.study(), report.shown));
        answer.addAll(blocks.cards(
                report.baseline.flatMap(BaselineBlocks::card).stream().toList()));
        answer.addAll(blocks.tables("The design", report.thumbnail(design)));
        report.add("answer", "", answer);
        report.addBaseline("This design");
        report.addDrawings();
        report.addInputs();
        report.add("making", "How it was made", new Provenance(design.study(), report.shown, true).ofDesign());
        return report.html(
                List.of("one design"),
                Summary.ofDesign(design)
                        + report.baseline.map(rival -> " " + rival.sentence()).orElse(""));
    }

    /** On a run that has ended, or as far as one has come. */
    public static String of(StoredRun run) {
        RunResult result = new RunResult(run.study(), run.progress(), run.origin(), run.conclusion());
        return ofRun(run, result, Optional.empty(), Baseline.of(run.study()), Floor.of(run.study()), Effort.FULL);
    }

    /** At the end of a run, with what its summary has worked out already: {@code best} is at fine accuracy. */
    public static String atTheEnd(
            StoredRun run,
            RunResult result,
            Optional<Evaluation> best,
            Optional<Baseline> baseline,
            Optional<Scope.Bound> bound) {
        boolean isSlow = run.latencies()
                .filter(latencies -> latencies.getValueAtPercentile(50) > SLOW_NANOS)
                .isPresent();
        double seconds = result.study().plan().seconds();
        Effort effort = isSlow && Double.isFinite(seconds)
                ? Effort.LEAST
                : seconds < SHORT_SECONDS ? Effort.REDUCED : Effort.FULL;
        return ofRun(run, result, best, baseline, bound, effort);
    }

    private static String ofRun(
            StoredRun run,
            RunResult result,
            Optional<Evaluation> best,
            Optional<Baseline> baseline,
            Optional<Scope.Bound> bound,
            Effort effort) {
        boolean maySolve = effort != Effort.LEAST;
        Study study = result.study();
        Conclusion conclusion = result.conclusion();
        boolean isTolerance = study.plan().method() == Method.TOLERANCE;
        Optional<Evaluation> shown = best.or(
                        () -> conclusion.best().map(trial -> WinnerCheck.evaluate(study, trial.point())))
                .or(() -> isTolerance && maySolve
                        ? Optional.of(Evaluation.of(study, study.design().startPoint(), Accuracy.FINE))
                        : Optional.empty());
        Report report = new Report(study, shown, baseline, maySolve);
        double secondsEach = effort == Effort.FULL
                ? run.latencies()
                        .map(latencies -> 1e-9 * (double) latencies.getValueAtPercentile(50))
                        .orElse(0.0)
                : Double.POSITIVE_INFINITY;
        Supplier<List<Block>> limits = Background.start(
                () -> shown.filter(design -> study.plan().method().optimizes())
                        .map(design -> new LimitBlocks(result, design).blocks(secondsEach))
                        .orElse(List.of()));
        Sample sample = Sample.of(run, study);
        Thumbnails thumbnails = new Thumbnails(study, report.view, maySolve);
        Summary answer = new Summary(result, run.tally(), shown, report.baseline, bound, run.showsNumbers());

        List<Block> opening = new ArrayList<>(Notices.of(result, run.updated()));
        opening.addAll(Notices.ofConvergence(result, run.improvements()));
        opening.addAll(Notices.of(study, shown));
        opening.addAll(answer.blocks(shown.flatMap(report::thumbnail), sample));
        report.add("answer", "", opening);
        report.addBaseline(Axis.words(answer.role()));
        int placeOfLimits = report.sections.size();
        Thumbnails ofFront = new Thumbnails(study, report.view, effort == Effort.FULL);
        report.add("front", "Pareto front", new FrontBlocks(result, ofFront, run.showsNumbers()).blocks(sample));
        FamilyBlocks families = new FamilyBlocks(result, thumbnails, run.showsNumbers());
        report.add("families", families.heading(), families.blocks());
        report.add("sensitivity", "Sensitivity", new SensitivityBlocks(study).blocks(conclusion));
        report.add("tolerance", "Scatter in manufacture", new ToleranceBlocks(result).blocks(run, maySolve));
        report.addDrawings();
        report.addInputs();
        report.add(
                "search",
                study.plan().method().optimizes() ? "The search" : "The designs evaluated",
                new SearchBlocks(run, result).blocks(sample, bound));
        report.add("making", "How it was made", new Provenance(study, shown, maySolve).ofRun(run, result));
        if (!limits.get().isEmpty()) {
            report.sections.add(placeOfLimits, new Page.Section("limits", "Which limits bind", limits.get()));
        }
        return report.html(
                List.of(study.plan().methodName(), result.progress().status().word()), answer.sentences());
    }

    private Optional<Block> thumbnail(Evaluation design) {
        return new Thumbnails(study, view, maySolve)
                .of(design.point(), 1)
                .map(thumbnail -> new Block.Figure("", thumbnail, "", false));
    }

    private void addDrawings() {
        shown.filter(Thumbnails::isWellFormed)
                .ifPresent(design -> add(
                        "design",
                        "How the design works",
                        maySolve
                                ? view.blocks(new Exhibit(design))
                                : List.of(new Block.Paragraph("The drawings are left out, so that the run ended on"
                                        + " time. Run tribopt report on its folder to add them."))));
        shown.filter(design -> maySolve && Thumbnails.isWellFormed(design))
                .ifPresent(design -> sections.addAll(view.furtherSections(new Exhibit(design))));
    }

    private void addBaseline(String name) {
        baseline.ifPresent(rival -> add("baseline", "Beside the baseline", rival.blocks(name, view, maySolve)));
    }

    private void addInputs() {
        double[] point = shown.map(Evaluation::point).orElseGet(study.design()::startPoint);
        List<Block> blocks = new ArrayList<>();
        shown.filter(Thumbnails::isWellFormed).ifPresent(design -> blocks.addAll(view.inputs(new Exhibit(design))));
        blocks.add(new InputBlocks(study, point, shown.isPresent()).block());
        add("given", "As given", blocks);
    }

    private void add(String id, String heading, List<Block> blocks) {
        if (!blocks.isEmpty()) {
            sections.add(new Page.Section(id, heading, blocks));
        }
    }

    private String html(List<String> facts, String answer) {
        List<String> all = new ArrayList<>(List.of(study.model().name()));
        all.addAll(facts);
        return Html.of(new Page(Phrases.cut(study.title(), 500), all, answer, sections), view);
    }
}

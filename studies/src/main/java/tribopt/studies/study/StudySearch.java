package tribopt.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import tribopt.engine.Accuracy;
import tribopt.engine.InvalidValueException;
import tribopt.engine.Kernel;
import tribopt.optimize.Method;
import tribopt.optimize.Score;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.Searches;
import tribopt.studies.design.Design;
import tribopt.studies.outline.search.OutlineSearch;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/** The search that a study asks for. Nothing in it depends on the machine, so any runner gives the same answer. */
public record StudySearch(Study study, StudyProblem problem, Settings settings) {
    /** The longest task. Few islands share a few cores; many have a core each, and a cluster's delays to outweigh. */
    private static final double TASK_SECONDS = 0.5;

    private static final double CLUSTER_TASK_SECONDS = 5;
    private static final double USUAL_SECONDS = 1e-4;
    private static final int CLUSTER_ISLANDS = 32;
    private static final int MOST_EVALUATIONS_A_TASK = 100_000;
    /** A survey stores every design, and a cluster's driver may have to hold those of a whole round. */
    private static final int MOST_STORED_A_ROUND = 2_000_000;

    /** Throws {@link BadInputException} where the study cannot be run as it stands. */
    public static StudySearch of(Study study, Kernel kernel) {
        Plan plan = study.plan();
        Design design = study.design();
        requireAGoal(study);
        boolean hasStart = design.variables().stream()
                .anyMatch(variable -> variable.range() != null && !Double.isNaN(variable.start()));
        double[] start = plan.method() == Method.TOLERANCE ? study.onlyDesign() : design.startPoint();
        boolean ranks = plan.method() != Method.TOLERANCE && plan.method() != Method.SENSITIVITY;
        double requiredYield =
                ranks && !study.goal().objectives().isEmpty() ? study.goal().requiredYield() : 0;
        double secondsEach = roughSeconds(study, start);
        double taskSeconds = plan.islands() >= CLUSTER_ISLANDS ? CLUSTER_TASK_SECONDS : TASK_SECONDS;
        int mostATask = plan.method().optimizes()
                ? MOST_EVALUATIONS_A_TASK
                : Math.min(MOST_EVALUATIONS_A_TASK, MOST_STORED_A_ROUND / Math.max(plan.islands(), CLUSTER_ISLANDS));
        Settings settings = new Settings(
                plan.method(),
                plan.seed(),
                plan.evaluations(),
                plan.islands(),
                (int) Math.max(1, Math.min(taskSeconds / secondsEach, mostATask)),
                requiredYield,
                hasStart || plan.method() == Method.TOLERANCE ? List.of(start) : List.of());
        return new StudySearch(study, new StudyProblem(study, kernel), settings);
    }

    /** The same search, beginning with the best designs of an earlier run. */
    public StudySearch from(List<double[]> earlier) {
        if (earlier.isEmpty()) {
            return this;
        }
        List<double[]> starts = new ArrayList<>(earlier);
        starts.addAll(settings.starts());
        return new StudySearch(
                study,
                problem,
                new Settings(
                        settings.method(),
                        settings.seed(),
                        settings.evaluations(),
                        settings.islands(),
                        settings.longestTask(),
                        settings.requiredYield(),
                        starts));
    }

    public Search start() {
        return checked(
                () -> outlineSearch().map(Search.class::cast).orElseGet(() -> Searches.start(problem, settings)));
    }

    /** Throws {@link IllegalStateException} for a damaged checkpoint. */
    public Search restore(byte[] checkpoint) {
        return checked(() -> outlineSearch()
                .<Search>map(search -> search.restored(checkpoint))
                .orElseGet(() -> Searches.restore(problem, settings, checkpoint)));
    }

    /** The design that an optimizer evaluates first, if the study gives one and that alone shows it to be feasible. */
    public Optional<Trial> feasibleStart() {
        if (settings.starts().isEmpty()
                || !settings.method().optimizes()
                || settings.requiredYield() > 0
                || outlineSearch().isPresent()) {
            return Optional.empty();
        }
        Trial start = new Trial(1, settings.starts().get(0), new Score(problem.shape()));
        problem.newEvaluator().evaluate(start.point(), start.score());
        return Optional.of(start).filter(trial -> trial.score().isFeasible());
    }

    /** The size of a sweep's whole grid, whatever the budget. Throws where that is past the limit. */
    public long sweepSize() {
        Settings whole = Settings.of(Method.SWEEP, settings.seed(), Plan.UNLIMITED);
        long size = checked(() -> Searches.start(problem, whole)).plannedEvaluations();
        if (size > Design.MOST_LEVELS) {
            throw new BadInputException(study.place("search", "method") + "the sweep's grid is past the limit of "
                    + Wording.count(Design.MOST_LEVELS, "design")
                    + "; use coarser steps, fewer levels, or method = \"sample\"");
        }
        return size;
    }

    /** Throws where a fault of the first design would be one of every design. */
    public void requireCurable() {
        List<String> faults = Evaluation.of(study, study.design().startPoint(), Accuracy.STANDARD)
                .incurableFaults();
        if (!faults.isEmpty()) {
            throw new BadInputException(faults);
        }
    }

    /** A free outline has a search of its own, unless the study names a method. */
    private Optional<OutlineSearch> outlineSearch() {
        List<Design.FreeOutline> outlines = study.design().freeOutlines();
        return outlines.stream()
                .filter(outline -> outlines.size() == 1 && settings.method() == Method.AUTO)
                .map(outline -> new OutlineSearch(problem, settings, outline.encoding(), outline.radius()::number))
                .findFirst();
    }

    private static double roughSeconds(Study study, double[] start) {
        try {
            return study.model().roughSeconds(study.design().at(start));
        } catch (InvalidValueException formulaHasNoValue) {
            return USUAL_SECONDS;
        }
    }

    private static void requireAGoal(Study study) {
        if (study.plan().method().optimizes() && study.goal().objectives().isEmpty()) {
            throw new BadInputException(study.place("goal", "")
                    + (study.design().variables().isEmpty()
                            ? "the study has no goal and no variable, so there is nothing to search; `tribopt eval` solves its one design"
                            : "the method " + study.plan().methodName()
                                    + " needs something to minimize or maximize, as in [goal] minimize = [\""
                                    + study.outputs().get(0).name()
                                    + "\"]; sweep, sample, sensitivity and tolerance need no goal"));
        }
    }

    private Search checked(Supplier<Search> search) {
        try {
            return search.get();
        } catch (IllegalArgumentException unsuitable) {
            throw new BadInputException(study.place("search", "method") + unsuitable.getMessage());
        }
    }
}

package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.present.DesignText;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.design.Margins;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.run.RunResult;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Unit;

/** Which limits bind at the best design, and what relaxing each by 1% would gain. */
public record LimitBlocks(RunResult result, Evaluation best) {
    private static final double RELAXATION = 0.01;
    /** A search leaves up to this share of a binding limit unused, so that it also holds at fine accuracy. */
    private static final double BINDING = 0.005;

    private static final int EVALUATIONS_A_VARIABLE = 100;
    private static final int FEWEST_A_VARIABLE = 25;
    /** With more, as a free outline has, BOBYQA's own algebra takes far longer than the designs. */
    private static final int MOST_VARIABLES = 25;
    /** The local searches of one page may take this share of the run's time, within these bounds. */
    private static final double SHARE_OF_THE_RUN = 0.2;

    private static final double FEWEST_SECONDS = 4;
    private static final double MOST_SECONDS = 30;

    /** {@code secondsEach} is the time of one design; infinite where there is no time to solve any */
    public List<Block> blocks(double secondsEach) {
        Goal goal = study().goal();
        if (goal.limits().isEmpty() || goal.objectives().size() != 1 || !result.hasFeasibleBest() || !best.isSolved()) {
            return List.of();
        }
        int variables = LocalOptimum.continuous(study(), best.point()).length;
        long searches = 1
                + goal.limits().stream()
                        .filter(limit -> binds(limit) && canBeRelaxed(limit))
                        .count();
        double seconds = Math.max(
                FEWEST_SECONDS, Math.min(SHARE_OF_THE_RUN * result.progress().seconds(), MOST_SECONDS));
        int evaluations =
                (int) Math.min(EVALUATIONS_A_VARIABLE * (variables + 1), seconds / secondsEach / (double) searches);
        String obstacle = variables == 0
                ? "the design has no continuous variable"
                : variables > MOST_VARIABLES
                        ? "the design has too many variables for a short search"
                        : goal.requiredYield() > 0
                                ? "the scatter in manufacture decides how near a design may come to a limit"
                                : evaluations < FEWEST_A_VARIABLE * (variables + 1) ? "it would take too long" : "";
        List<Cell> gains = gains(obstacle.isEmpty() && searches > 1 ? evaluations : 0);
        List<List<Cell>> rows = new ArrayList<>();
        for (Goal.Limit limit : goal.limits()) {
            double value = best.value(limit.subject());
            rows.add(List.of(
                    Cell.key(limit.subject().name()),
                    Cell.text(limit.describe()),
                    Cell.number(DesignText.show(limit.subject(), value)),
                    Cell.text(binds(limit) ? "yes" : "no").with(binds(limit) ? "" : DesignBlocks.margin(limit, value)),
                    gains.get(rows.size())));
        }
        List<Cell> headings = List.of(
                Cell.text("Limit on"),
                Cell.text("Limit"),
                Cell.number("Best design"),
                Cell.text("Binds"),
                Cell.text("Relaxed by 1%"));
        String caption = searches == 1
                ? ""
                : obstacle.isEmpty()
                        ? "Each gain is that of a short search around the best design with that one limit relaxed. Choices and counts stay as they are, so a full run may gain more."
                        : "The gains are not estimated, as " + obstacle
                                + ". To find one, change the limit and run the study with --from.";
        return List.of(new Block.Table("", headings, rows, caption, true));
    }

    /** One for each limit; with no evaluations, only what is known without any. */
    private List<Cell> gains(int evaluations) {
        List<Goal.Limit> limits = study().goal().limits();
        LocalOptimum local = new LocalOptimum(study());
        // Gains are measured from the optimum at plain accuracy, so that no shortfall of the run counts as one.
        Optional<LocalOptimum.Found> reference =
                evaluations == 0 ? Optional.empty() : local.near(best.point(), new double[limits.size()], evaluations);
        List<Cell> gains = new ArrayList<>();
        for (Goal.Limit limit : limits) {
            if (!binds(limit)) {
                gains.add(Cell.text(study().goal().requiredYield() > 0 ? "not estimated" : "no gain"));
            } else {
                double[] slack = new double[limits.size()];
                slack[gains.size()] = step(limit) / limit.scale();
                gains.add(reference
                        .filter(from -> canBeRelaxed(limit))
                        .flatMap(from -> local.near(from.point(), slack, evaluations)
                                .map(to -> gain(limit, from.objective(), to.objective())))
                        .orElse(Cell.text("not estimated")));
            }
        }
        return gains;
    }

    private Cell gain(Goal.Limit limit, double before, double after) {
        Goal.Objective objective = study().goal().objectives().get(0);
        Subject subject = objective.subject();
        String relaxed = "with the limit at "
                + limit.subject().unit().show(limit.bound() + (limit.isUpper() ? step(limit) : -step(limit)));
        if (!(before - after > 1e-5 * Math.abs(before))) {
            return Cell.text("no gain found").with(relaxed);
        }
        return Cell.text(Phrases.of(subject) + " "
                        + Phrases.comparison(subject, objective.signed(after), objective.signed(before)))
                .with(relaxed);
    }

    private boolean binds(Goal.Limit limit) {
        double spare = Math.abs(best.value(limit.subject()) - limit.bound());
        return spare <= BINDING * (step(limit) > 0 ? step(limit) / RELAXATION : limit.scale());
    }

    /** A count cannot move by 1%, nor can a limit of zero. */
    private boolean canBeRelaxed(Goal.Limit limit) {
        return step(limit) > 0 && !limit.subject().isWhole();
    }

    /** In SI: 1% of the number that people see, which for a temperature is that in °C. */
    private double step(Goal.Limit limit) {
        Unit unit = limit.subject().unit();
        double size = Margins.limited(limit.subject()).map(best::value).orElse(limit.bound());
        return RELAXATION * unit.difference().toSi(Math.abs(unit.fromSi(size)));
    }

    private Study study() {
        return result.study();
    }
}

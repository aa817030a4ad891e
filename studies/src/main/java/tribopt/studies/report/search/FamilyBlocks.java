package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion.FamilyBest;
import tribopt.optimize.Trial;
import tribopt.studies.design.Variable;
import tribopt.studies.present.DesignText;
import tribopt.studies.present.Json;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.design.Thumbnails;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.run.RunResult;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;

/** The best design of each option of a choice among tables, and what the overall best gains on it. */
public record FamilyBlocks(RunResult result, Thumbnails thumbnails, boolean isNumbered) {
    private static final int MOST_THUMBNAILS = 20;
    private static final int LONGEST_VALUES = 400;

    /** The choice that a free outline makes among the regular layouts and itself, and its own option. */
    private static final String OUTLINE = "layout.loops";

    private static final String FREE = "free";

    /** On the gain over the next family of the first choice. */
    public static Optional<String> sentence(RunResult result) {
        List<FamilyBest> all = result.conclusion().familyBests();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        int dimension = all.get(0).dimension();
        Trial best = result.conclusion().best().orElseThrow();
        Variable choice = result.study().design().variables().get(dimension);
        int own = (int) best.point()[dimension];
        if (choice.name().equals(OUTLINE)) {
            return Optional.of(onOutlines(result, dimension, choice.labels().indexOf(FREE)));
        }
        return ranked(result, dimension).stream()
                .filter(family ->
                        family.option() != own && family.trial().score().isFeasible())
                .findFirst()
                .map(next -> "Its " + choice.name() + " is " + choice.labels().get(own) + ", and its "
                        + Phrases.of(result.study().goal().objectives().get(0).subject()) + " is "
                        + gain(result.study(), best, next.trial())
                        + (best.score().objectives()[0] == next.trial().score().objectives()[0] ? " as" : " than")
                        + " with the next best, " + choice.labels().get(next.option()) + ".");
    }

    public String heading() {
        return result.conclusion().familyBests().stream().allMatch(family -> result.study()
                        .design()
                        .variables()
                        .get(family.dimension())
                        .name()
                        .equals(OUTLINE))
                ? "The free outline beside the regular layouts"
                : "The best of each family";
    }

    /** On what the freedom of the outline gained. */
    private static String onOutlines(RunResult result, int dimension, int free) {
        List<FamilyBest> feasible = ranked(result, dimension).stream()
                .filter(family -> family.trial().score().isFeasible())
                .toList();
        Optional<FamilyBest> regular =
                feasible.stream().filter(family -> family.option() != free).findFirst();
        if (regular.isEmpty()) {
            return "No regular layout that was cut to the same rules meets the limits.";
        }
        String rival = "the best regular layout cut to the same rules ("
                + result.study()
                        .design()
                        .variables()
                        .get(dimension)
                        .labels()
                        .get(regular.get().option()) + ")";
        Trial best = feasible.get(0).trial();
        if (!(best.score().objectives()[0] < regular.get().trial().score().objectives()[0])) {
            return "No free outline beat " + rival + ".";
        }
        return "The free outline's "
                + Phrases.of(result.study().goal().objectives().get(0).subject()) + " is "
                + gain(result.study(), best, regular.get().trial()) + " than that of " + rival + ".";
    }

    public List<Block> blocks() {
        List<Integer> dimensions = result.conclusion().familyBests().stream()
                .map(FamilyBest::dimension)
                .distinct()
                .toList();
        List<Block> blocks = new ArrayList<>();
        for (int dimension : dimensions) {
            Variable choice = result.study().design().variables().get(dimension);
            List<FamilyBest> families = ranked(result, dimension);
            gallery(choice, families.stream().limit(MOST_THUMBNAILS).toList(), dimensions.size())
                    .ifPresent(blocks::add);
            blocks.add(table(choice, families));
        }
        return blocks;
    }

    private Optional<Block> gallery(Variable choice, List<FamilyBest> families, int galleries) {
        List<Json> items = new ArrayList<>();
        for (FamilyBest family : families) {
            thumbnails
                    .of(family.trial().point(), families.size() * galleries)
                    .ifPresent(thumbnail -> items.add(new Json()
                            .put("name", choice.labels().get(family.option()))
                            .put("remark", objective(family.trial(), 0))
                            .put("thumbnail", thumbnail)));
        }
        return items.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Block.Figure("", new Json().put("kind", "gallery").put("items", items), "", true));
    }

    private Block table(Variable choice, List<FamilyBest> families) {
        Study study = result.study();
        List<Goal.Objective> objectives = study.goal().objectives();
        Optional<Trial> best =
                result.conclusion().best().filter(trial -> objectives.size() == 1 && result.hasFeasibleBest());
        List<Cell> headings = new ArrayList<>(List.of(Cell.text(choice.name())));
        objectives.forEach(objective -> headings.add(Cell.number(Axis.label(objective.subject()))));
        best.ifPresent(trial -> headings.add(Cell.number("Gain of the best")));
        if (isNumbered) {
            headings.add(Cell.number("Number"));
        }
        List<List<Cell>> rows = new ArrayList<>();
        for (FamilyBest family : families) {
            Trial trial = family.trial();
            List<Cell> row = new ArrayList<>(List.of(Cell.text(choice.labels().get(family.option()))
                    .with(Phrases.cut(
                            DesignText.variablesInBrief(study, trial.point(), choice.name()), LONGEST_VALUES))));
            for (int index = 0; index < objectives.size(); index++) {
                row.add(Cell.number(objective(trial, index)));
            }
            best.ifPresent(winner -> row.add(Cell.number(
                    (int) winner.point()[family.dimension()] == family.option()
                            ? "is the best"
                            : trial.score().isFeasible() ? gain(study, winner, trial) : "")));
            if (isNumbered) {
                row.add(Cell.number(Long.toString(trial.id())));
            }
            rows.add(row);
        }
        return new Block.Table(
                "",
                headings,
                rows,
                isNumbered ? "tribopt pick DIR NUMBER writes the study of any of these designs." : "",
                true);
    }

    private String objective(Trial trial, int index) {
        Goal.Objective objective = result.study().goal().objectives().get(index);
        return trial.score().isFeasible()
                ? DesignText.show(
                        objective.subject(), objective.signed(trial.score().objectives()[index]))
                : "none feasible";
    }

    private static String gain(Study study, Trial best, Trial other) {
        Goal.Objective objective = study.goal().objectives().get(0);
        return Phrases.comparison(
                objective.subject(),
                objective.signed(best.score().objectives()[0]),
                objective.signed(other.score().objectives()[0]));
    }

    private static List<FamilyBest> ranked(RunResult result, int dimension) {
        return result.conclusion().familyBests().stream()
                .filter(family -> family.dimension() == dimension)
                .sorted(Comparator.comparing(
                                (FamilyBest family) -> !family.trial().score().isFeasible())
                        .thenComparingDouble(family -> family.trial().score().objectives()[0]))
                .toList();
    }
}

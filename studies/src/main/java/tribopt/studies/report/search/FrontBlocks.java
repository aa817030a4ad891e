package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.optimize.Trial;
import tribopt.studies.design.Field;
import tribopt.studies.present.DesignText;
import tribopt.studies.present.Json;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.design.Thumbnails;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.run.RunResult;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;

/** The Pareto front, with all that a click on one of its designs shows. */
public record FrontBlocks(RunResult result, Thumbnails thumbnails, boolean isNumbered) {
    private static final int MOST_VARIABLES = 40;

    public List<Block> blocks(Sample sample) {
        Study study = result.study();
        List<Trial> front = result.conclusion().front();
        if (front.isEmpty()) {
            return List.of();
        }
        List<Json> objectives = new ArrayList<>();
        for (Goal.Objective objective : study.goal().objectives()) {
            int index = objectives.size();

            double[] values = front.stream()
                    .mapToDouble(trial -> objective.signed(trial.score().objectives()[index]))
                    .toArray();
            Axis axis = Axis.of(objective.subject()).suiting(values);
            objectives.add(axis.json()
                    .put("values", axis.numbers(values))
                    .put("others", axis.numbers(sample.feasibleValues(objective.subject()))));
        }
        List<Field> all = study.variables().stream()
                .filter(field -> !field.isCells() && !field.isCode())
                .toList();
        List<Field> fields = all.stream().limit(MOST_VARIABLES).toList();
        double[] best = result.conclusion().best().orElseThrow().point();
        Json json = new Json()
                .put("kind", "front")
                .put("objectives", objectives)
                .put("variables", fields.stream().map(Field::name).toList())
                .put("outputs", study.outputs().stream().map(Subject::name).toList())
                .put(
                        "designs",
                        front.stream()
                                .map(trial -> design(trial, fields, front.size()))
                                .toList())
                .put(
                        "suggested",
                        IntStream.range(0, front.size())
                                .filter(index -> Arrays.equals(front.get(index).point(), best))
                                .findFirst()
                                .orElse(0));
        return List.of(new Block.Figure(
                "",
                json,
                "No design found beats one of these in every objective. Click one to see it."
                        + (isNumbered ? " tribopt pick DIR NUMBER writes its study." : "")
                        + (fields.size() < all.size() ? " front.csv has all their variables." : ""),
                true));
    }

    private Json design(Trial trial, List<Field> fields, int among) {
        List<Subject> outputs = result.study().outputs();
        return new Json()
                .put("number", isNumbered ? trial.id() : null)
                .put(
                        "variables",
                        fields.stream()
                                .map(field -> DesignBlocks.value(field, trial.point(), 5))
                                .toList())
                .put(
                        "outputs",
                        IntStream.range(0, outputs.size())
                                .mapToObj(index -> DesignText.show(
                                        outputs.get(index), trial.score().outputs()[index]))
                                .toList())
                .put("thumbnail", thumbnails.of(trial.point(), among).orElse(null));
    }
}

package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.studies.design.Field;
import tribopt.studies.design.Variable;
import tribopt.studies.present.Json;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.DesignColumns;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;

/** Each variable against an objective or any other output, over a sample of the designs. */
record ScatterPlots(RunResult result, Sample sample) {
    private static final int MOST_PANELS = 24;
    private static final int MOST_OUTPUTS = 20;

    /** As many as the palette can tell apart. */
    private static final int MOST_COLOURS = 7;

    Optional<Block> figure() {
        Study study = result.study();
        List<Field> all = study.plan().method() == Method.TOLERANCE
                ? study.design().scatteredFields()
                : study.variables().stream()
                        .filter(field -> !field.isCells() && !field.isCode())
                        .toList();
        List<Json> outputs = plotted(sample).stream().map(this::output).toList();
        if (all.isEmpty() || outputs.isEmpty()) {
            return Optional.empty();
        }
        List<Field> fields = all.stream().limit(MOST_PANELS).toList();
        Json json = new Json()
                .put("kind", "scatter")
                .put("variables", fields.stream().map(this::variable).toList())
                .put("outputs", outputs)
                .put(
                        "feasible",
                        sample.designs().stream()
                                .map(design -> design.isFeasible() ? 1 : 0)
                                .toList())
                .put("colouredBy", colouredBy(fields))
                .put(
                        "best",
                        !result.hasFeasibleBest()
                                ? "Nearest design"
                                : result.conclusion().front().isEmpty() ? "Best design" : "Suggested compromise")
                .put("trimmed", study.plan().method().optimizes());
        long stored = result.progress().stored();
        String caption = (sample.size() < stored ? "A sample of " + Wording.whole(sample.size()) + " of the " : "All ")
                + Wording.count(stored, "stored design") + ", less any that could not be solved."
                + (study.plan().method().optimizes() ? " The vertical axis leaves out the furthest outliers." : "")
                + (fields.size() < all.size()
                        ? " These are the first " + MOST_PANELS + " of " + all.size() + " variables."
                        : "");
        return Optional.of(new Block.Figure("Each variable against the result", json, caption, true));
    }

    /** What the goal names comes first. */
    static List<Subject> plotted(Sample sample) {
        return DesignBlocks.named(sample.study(), sample.study().outputs()).stream()
                .filter(sample::varies)
                .limit(MOST_OUTPUTS)
                .toList();
    }

    private Json output(Subject subject) {
        Axis axis = sample.axis(subject);
        return numbers(axis, subject)
                .put(
                        "limits",
                        DesignBlocks.limitsOn(result.study(), subject).stream()
                                .map(limit -> axis.unit().fromSi(limit.bound()))
                                .toList());
    }

    private Json variable(Field field) {
        Subject subject = Subject.of(field);
        if (field.isNumber()) {
            boolean isLogarithmic = declarations(field).stream()
                    .allMatch(variable ->
                            variable.range() != null && variable.range().isLogarithmic());
            return numbers(
                            Axis.of(subject)
                                    .logarithmic(isLogarithmic
                                            && !declarations(field).isEmpty()),
                            subject)
                    .put("whole", field.isWhole());
        }
        int column = sample.column(subject);
        List<String> labels = declarations(field).stream()
                .flatMap(variable -> variable.labels().stream())
                .distinct()
                .toList();
        List<Double> places = new ArrayList<>();
        sample.designs().forEach(design -> places.add(place(labels, design, column)));
        return Axis.of(subject)
                .json()
                .put("labels", labels)
                .put("values", places)
                .put("best", best().map(design -> place(labels, design, column)).orElse(null));
    }

    private Json numbers(Axis axis, Subject subject) {
        int column = sample.column(subject);
        return axis.json()
                .put("values", axis.numbers(sample.values(subject)))
                .put(
                        "best",
                        best().map(design -> axis.unit().fromSi(design.number(column)))
                                .orElse(null));
    }

    private Optional<StoredDesign> best() {
        Study study = result.study();
        return result.conclusion()
                .best()
                .filter(best -> study.plan().method() != Method.TOLERANCE)
                .map(best -> StoredDesign.of(best, DesignColumns.of(study), new Verdicts(study)));
    }

    /** The first choice among families, if it has few enough; else −1. */
    private int colouredBy(List<Field> fields) {
        return IntStream.range(0, fields.size())
                .filter(index -> !fields.get(index).isNumber()
                        && declarations(fields.get(index)).size() == 1)
                .filter(index -> declarations(fields.get(index)).get(0).dimension() instanceof Dimension.Choice choice
                        && choice.count() <= MOST_COLOURS
                        && choice.condition().choice() < 0)
                .findFirst()
                .orElse(-1);
    }

    private List<Variable> declarations(Field field) {
        return result.study().design().variables().stream()
                .filter(variable -> variable.name().equals(field.name()))
                .toList();
    }

    private static double place(List<String> labels, StoredDesign design, int column) {
        int place = labels.indexOf(Objects.requireNonNullElse(design.text(column), ""));
        return place < 0 ? Double.NaN : place;
    }
}

package tribopt.studies.report.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.studies.design.Field;
import tribopt.studies.model.Output;
import tribopt.studies.present.DesignText;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Block.Tone;
import tribopt.studies.report.page.Cell;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** One design: its values, and its outputs against the limits. */
public record DesignBlocks(Evaluation design) {
    private static final int USUAL_CARDS = 4;
    private static final int LONGEST_VALUE = 240;
    /** More than this would leave a gap under the picture beside them. */
    private static final int MOST_OUTPUTS_BESIDE = 12;

    private static final int MOST_ROWS = 30;

    /** A variable's value in a design; empty where the design does not use it. */
    public static String value(Field field, double[] point, int figures) {
        String text = field.text(point);
        double number = field.number(point);
        return text != null ? text : Double.isNaN(number) ? "" : field.unit().show(number, figures);
    }

    /** For what the goal names, or without a goal for the first outputs. */
    public List<Block> cards(List<Block.Card> first) {
        List<Subject> subjects =
                study().goal().objectives().isEmpty() && study().goal().limits().isEmpty()
                        ? study().outputs().stream().limit(USUAL_CARDS).toList()
                        : named(study(), List.of());
        List<Block.Card> cards = new ArrayList<>(first);
        if (design.isSolved()) {
            subjects.forEach(subject -> cards.add(card(subject)));
        }
        return cards.isEmpty() ? List.of() : List.of(new Block.Cards(cards));
    }

    public List<Block> tables(String heading, Optional<Block> thumbnail) {
        List<Block> blocks = new ArrayList<>();
        thumbnail.ifPresent(blocks::add);
        variables(heading).ifPresent(blocks::add);
        List<Block> all = blocks;
        if (design.isSolved()) {
            Block.Table outputs = outputs();
            boolean isLong = blocks.size() == 2 && outputs.rows().size() > MOST_OUTPUTS_BESIDE;
            blocks.add(isLong ? outputs.inTwoColumns() : outputs);
            all = blocks.size() == 3 && !isLong ? new ArrayList<>(List.of(new Block.Row(blocks))) : blocks;
        }
        all.addAll(new DutyOutputs(design).tables());
        return all;
    }

    /** The objectives, then what has a limit, then the others; each once. */
    public static List<Subject> named(Study study, List<Subject> others) {
        Goal goal = study.goal();
        return distinct(Stream.of(
                        goal.objectives().stream().map(Goal.Objective::subject),
                        goal.limits().stream().map(Goal.Limit::subject),
                        others.stream())
                .flatMap(subjects -> subjects));
    }

    private static List<Subject> distinct(Stream<Subject> all) {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        all.forEach(subject -> subjects.putIfAbsent(subject.name(), subject));
        return List.copyOf(subjects.values());
    }

    public static List<Goal.Limit> limitsOn(Study study, Subject subject) {
        return study.goal().limits().stream()
                .filter(limit -> limit.subject().name().equals(subject.name()))
                .toList();
    }

    private Block.Card card(Subject subject) {
        double value = design.value(subject);
        List<Goal.Limit> limits = limitsOn(study(), subject);
        List<String> remarks = new ArrayList<>();
        study().goal().objectives().stream()
                .filter(objective -> objective.subject().name().equals(subject.name()))
                .forEach(objective -> remarks.add(objective.isMaximized() ? "maximized" : "minimized"));
        limits.stream()
                .max(Comparator.comparingDouble(limit -> limit.excess(value)))
                .ifPresent(nearest -> remarks.add(0, describe(limits) + ": " + verdict(nearest, value)));
        boolean isMet = limits.stream().allMatch(limit -> limit.isMetBy(value));
        boolean exists = Double.isFinite(value);
        Unit unit = subject.unit().suiting(value);
        return new Block.Card(
                Axis.label(subject),
                exists ? Numbers.rounded(unit.fromSi(unit.withoutNoise(value)), 4) : "none",
                exists ? unit.pretty() : "",
                String.join("; ", remarks),
                limits.isEmpty() ? Tone.PLAIN : isMet ? Tone.GOOD : Tone.BAD);
    }

    /** "at most 60 MPa", or with both sides "295 to 305 N·m". */
    private static String describe(List<Goal.Limit> limits) {
        if (limits.size() == 1) {
            return limits.get(0).describe();
        }
        double[] bounds =
                limits.stream().mapToDouble(Goal.Limit::bound).sorted().toArray();
        Unit unit = limits.get(0).subject().unit().suiting(bounds);
        return Numbers.rounded(unit.fromSi(bounds[0]), 6) + " to " + unit.show(bounds[bounds.length - 1], 6);
    }

    private static String verdict(Goal.Limit limit, double value) {
        if (!limit.isMetBy(value)) {
            return limit.verdict(value).replace("MISSED", "missed");
        }
        String margin = margin(limit, value);
        return margin.isEmpty() ? "met" : "met, " + margin;
    }

    /** "3.1% to spare", for a value that meets the limit; empty where that cannot be put in figures. */
    public static String margin(Goal.Limit limit, double value) {
        Unit unit = limit.subject().unit();
        if (!Double.isFinite(value)) {
            return "";
        }
        if (Math.abs(limit.excess(value)) < 1e-6) {
            return "at the limit";
        }
        if (limit.bound() == 0 || unit.zero() != 0) {
            return unit.difference().showResult(Math.abs(value - limit.bound()), 2) + " to spare";
        }
        double spare = Math.abs(value / limit.bound() - 1);
        return spare < 1e-3 ? "at the limit" : Numbers.percent(spare, 2) + " to spare";
    }

    private Optional<Block> variables(String heading) {
        double[] point = design.point();
        List<List<Cell>> rows = new ArrayList<>();
        for (Field field : study().variables()) {
            String value = value(field, point, 5);
            if (!value.isEmpty() && !field.isCode()) {
                rows.add(List.of(
                        Cell.key(field.name()),
                        field.isCells() ? Cell.lines(value.replace('/', '\n')) : Cell.text(unbroken(value))));
            }
        }
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<String> ends = study().design().atRangeEnds(point);
        String caption = ends.isEmpty()
                ? ""
                : "On the end of a range, so a wider one may do better: "
                        + Phrases.cut(String.join("; ", ends) + ".", 2 * LONGEST_VALUE);
        if (rows.size() > MOST_ROWS) {
            caption =
                    "These are " + MOST_ROWS + " of its " + rows.size() + " values; best.toml has them all. " + caption;
        }
        return Optional.of(new Block.Table(
                heading, List.of(), rows.stream().limit(MOST_ROWS).toList(), caption, false));
    }

    /** Keeps a number on one line with its unit. */
    static String unbroken(String quantity) {
        return quantity.replaceFirst("(?<=\\d) ", "\u00a0");
    }

    private Block.Table outputs() {
        List<List<Cell>> rows = new ArrayList<>();
        boolean hasLimits = !study().goal().limits().isEmpty();
        // In the model's order, as one output's meaning may refer to the one before.
        List<Subject> subjects = Stream.concat(
                        study().outputs().stream()
                                .filter(subject -> DutyOutputs.dutyOf(subject).isEmpty()),
                        named(study(), List.of()).stream()
                                .filter(subject -> subject.output() != null
                                        || !limitsOn(study(), subject).isEmpty()))
                .toList();
        for (Subject subject : distinct(subjects.stream())) {
            double value = design.value(subject);
            Output output = subject.output();
            String meaning = output == null ? "" : output.meaning();
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.key(subject.name()).with(Double.isFinite(value) ? meaning : design.absence(subject)),
                    Cell.number(DesignText.show(subject, value))));
            List<Goal.Limit> limits = limitsOn(study(), subject);
            boolean isMet = limits.stream().allMatch(limit -> limit.isMetBy(value));
            if (hasLimits) {
                row.add(
                        limits.isEmpty()
                                ? Cell.text("")
                                : Cell.verdict(isMet ? "met" : "missed", isMet).with(describe(limits)));
            }
            rows.add(row);
        }
        String assumed = String.join(
                " ",
                design.assumptions().stream()
                        .map(each -> "With " + each.phrase() + ".")
                        .toList());
        return new Block.Table(
                study().model().isApproximate() ? "Outputs, at fine accuracy" : "Outputs",
                List.of(),
                rows,
                assumed,
                false);
    }

    private Study study() {
        return design.study();
    }
}

package tribopt.studies.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import tribopt.optimize.Conclusion;
import tribopt.studies.present.DesignText;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** The findings of sensitivity and tolerance studies, for a terminal. */
public final class SurveyText {
    private SurveyText() {}

    /** Why an output has no indices. */
    public static String whyNot(Conclusion.Indices indices) {
        return switch (indices.validity()) {
            case VALID -> "there is no variable";
            case CONSTANT -> "it is the same in every design";
            case TOO_FEW_SAMPLES -> "there are too few evaluations";
            case TOO_MANY_MISSING ->
                Numbers.percent(indices.missingShare(), 2)
                        + " of the designs fail or have no such value, which would bias the indices; narrow the ranges";
        };
    }

    static String sensitivity(Study study, Conclusion.Sensitivity sensitivity) {
        StringBuilder text = new StringBuilder("\nSobol indices from " + Wording.count(sensitivity.samples(), "sample")
                + ", with 95% intervals: each variable's share of an output's variance\n");
        Map<String, List<String>> namesByReason = new LinkedHashMap<>();
        for (int output = 0; output < study.outputs().size(); output++) {
            Conclusion.Indices indices = sensitivity.outputs().get(output);
            String name = study.outputs().get(output).name();
            if (indices.total().isEmpty()) {
                namesByReason
                        .computeIfAbsent(whyNot(indices), reason -> new ArrayList<>())
                        .add(name);
                continue;
            }
            TextTable table = new TextTable();
            table.add(name, "first order", "total");
            IntStream.range(0, indices.total().size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(
                            variable -> -indices.total().get(variable).value()))
                    .forEach(variable -> table.add(
                            "  " + study.design().distinctName(variable),
                            index(indices.firstOrder().get(variable)),
                            index(indices.total().get(variable))));
            if (indices.missingShare() > 0) {
                table.add("  (" + Numbers.percent(indices.missingShare(), 2)
                        + " of the designs fail or have no such value, and are left out)");
            }
            text.append('\n').append(table);
        }
        namesByReason.forEach((reason, names) ->
                text.append("\n  " + String.join(", ", names) + ": no indices, as " + reason + "\n"));
        return text.toString();
    }

    static String scatter(Study study, Conclusion.Scatter scatter) {
        TextTable spreads = new TextTable();
        spreads.add("", "mean", "deviation", "least", "most");
        List<Subject> subjects = study.recorded();
        for (int index = 0; index < subjects.size(); index++) {
            Subject subject = subjects.get(index);
            Conclusion.Spread spread = scatter.outputs().get(index);
            spreads.add(
                    subject.name(),
                    DesignText.show(subject, spread.mean()),
                    deviation(subject, spread),
                    DesignText.show(subject, spread.least()),
                    DesignText.show(subject, spread.most()));
        }
        TextTable limits = new TextTable();
        for (int index = 0; index < study.goal().limits().size(); index++) {
            Goal.Limit limit = study.goal().limits().get(index);
            limits.add(
                    limit.subject().name(),
                    limit.describe(),
                    "met by " + Numbers.percent(scatter.limitShares().get(index), 4));
        }
        if (scatter.unsolved() > 0) {
            limits.add(Wording.count(scatter.unsolved(), "part") + " are invalid or cannot carry the load");
        }
        return "\nScatter over " + Wording.count(scatter.parts(), "part") + "\n" + spreads + "\n"
                + yieldLine(study, scatter.yield()) + limits;
    }

    static String yieldLine(Study study, Conclusion.Share share) {
        double required = study.goal().requiredYield();
        return "Yield: " + Numbers.percent(share.value(), 4) + " of parts are within the limits (95% interval "
                + Numbers.percent(share.low(), 4) + " to " + Numbers.percent(share.high(), 4) + ")"
                + (required == 0
                        ? ""
                        : "; at least " + Numbers.percent(required, 6) + ": "
                                + (share.value() >= required ? "met" : "MISSED"))
                + "\n";
    }

    private static String index(Conclusion.Share share) {
        return String.format(Locale.ROOT, "%6.3f (%.3f to %.3f)", share.value(), share.low(), share.high());
    }

    /** The standard deviation with its unit; that of an output which does not scatter is 0, whatever rounding left. */
    public static String deviation(Subject subject, Conclusion.Spread spread) {
        double deviation = spread.deviation() <= 1e-12 * Math.abs(spread.mean()) ? 0 : spread.deviation();
        return Double.isFinite(deviation) ? subject.unit().difference().show(deviation) : "none";
    }
}

package tribopt.studies.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Complaints;
import tribopt.studies.formula.Formula;
import tribopt.studies.model.Output;
import tribopt.studies.outputs.Margin;
import tribopt.studies.outputs.OutputsReader;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/** Checks {@code [goal.limits]}: min, max or both, or a value and how near to come. */
final class LimitReader {
    /** Finds what a limit is on; null after a complaint. */
    interface Subjects {
        @Nullable
        Subject named(String name, Node node, String path);
    }

    /** How far a value may be from the one asked for: in SI, and as a share of that. */
    private record Slack(double size, double share) {
        static final Slack NONE = new Slack(0, 0);
    }

    /** No search hits a value exactly, so min = max asks for it within this share. */
    private static final double EQUALITY = 1e-4;

    private final Complaints complaints;
    private final OutputsReader outputs;
    private final Subjects subjects;
    private final List<Goal.Limit> limits = new ArrayList<>();

    LimitReader(Complaints complaints, OutputsReader outputs, Subjects subjects) {
        this.complaints = complaints;
        this.outputs = outputs;
        this.subjects = subjects;
    }

    /** Each limit under its dotted name. An unquoted {@code layout.count = { max = 4 }} is a table within a table. */
    static Map<String, Node> byName(Node.Table table) {
        Map<String, Node> flat = new LinkedHashMap<>();
        table.entries().forEach((name, node) -> {
            if (node instanceof Node.Table inner
                    && !inner.entries().isEmpty()
                    && inner.entries().values().stream().allMatch(Node.Table.class::isInstance)) {
                byName(inner).forEach((rest, limit) -> flat.put(name + "." + rest, limit));
            } else {
                flat.put(name, node);
            }
        });
        return flat;
    }

    /** The order of a file's lines must not change a search, so they are taken by name. */
    List<Goal.Limit> read(Node.Table table) {
        byName(table).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEach(entry -> readOne(entry.getKey(), entry.getValue()));
        limits.sort(Comparator.comparing(limit -> limit.subject().name()));
        return List.copyOf(limits);
    }

    private void readOne(String name, Node node) {
        String path = "goal.limits." + name;
        if (!(node instanceof Node.Table table) || table.entries().isEmpty()) {
            complaints.refuse(
                    node,
                    path,
                    "expected { min = … }, { max = … }, both, or { value = …, within = … }, not " + node.describe());
            return;
        }
        complaints.refuseUnknownKeys(table, path, List.of("min", "max", "value", "within"));
        Subject subject = subjects.named(name, node, path);
        Node value = table.get("value");
        Node within = table.get("within");
        if (subject == null) {
            return;
        }
        if (value == null && within == null) {
            readSides(subject, table, path);
        } else if (table.has("min") || table.has("max")) {
            complaints.refuse(node, path, "give either min and max, or value and within");
        } else if (value == null || within == null) {
            complaints.refuse(node, path, "value and within go together, as in { value = …, within = \"1 %\" }");
        } else {
            readValue(subject, value, within, path);
        }
    }

    private void readSides(Subject subject, Node.Table table, String path) {
        Quantity min = bound(subject, table.get("min"), path + ".min", Slack.NONE, false);
        Quantity max = bound(subject, table.get("max"), path + ".max", Slack.NONE, true);
        double scale =
                scale(subject, Math.max(min == null ? 0 : Math.abs(min.si()), max == null ? 0 : Math.abs(max.si())));
        if (min != null && max != null && Math.abs(max.si() - min.si()) <= 1e-12 * scale) {
            addWindow(subject, min, subject.isWhole() ? 0 : EQUALITY * scale);
            return;
        }
        if (min != null && max != null && min.si() > max.si()) {
            complaints.refuse(table, path, "min (" + min + ") is above max (" + max + "), so no design can meet it");
        }
        if (min != null) {
            limits.add(new Goal.Limit(subject, false, min, scale));
        }
        if (max != null) {
            limits.add(new Goal.Limit(subject, true, max, scale));
        }
    }

    private void readValue(Subject subject, Node value, Node within, String path) {
        Slack slack = slack(subject, within, path + ".within");
        Quantity wanted = bound(subject, value, path + ".value", slack, false);
        if (wanted == null) {
            bound(subject, Formula.isFormula(value) ? value : null, path + ".value", slack, true);
        } else if (wanted.si() == 0 && slack.share > 0) {
            complaints.refuse(within, path + ".within", "a share of zero is zero; give it in the value's own unit");
        } else {
            addWindow(subject, wanted, slack.size + slack.share * Math.abs(wanted.si()));
        }
    }

    private Slack slack(Subject subject, Node written, String path) {
        Node node = written instanceof Node.Text text
                ? new Node.Text(text.value().replaceFirst("^\\s*(±|\\+/?-)", ""), written.line())
                : written;
        node = Formula.isFormula(written) ? written : node;
        boolean isShare = complaints.isShare(node, subject.measure());
        Quantity size = complaints.quantity(
                node, path, isShare ? Measure.NUMBER : subject.measure().difference());
        if (size == null) {
            return Slack.NONE;
        }
        if (size.si() < 0 || (size.si() == 0 && !subject.isWhole())) {
            complaints.refuse(node, path, "must be above zero, not " + size);
        } else if (isShare && subject.measure() == Measure.TEMPERATURE) {
            complaints.refuse(node, path, "a share of a temperature depends on its scale; write it like \"5 K\"");
        }
        return isShare ? new Slack(0, size.si()) : new Slack(size.si(), 0);
    }

    private void addWindow(Subject subject, Quantity middle, double halfWidth) {
        Unit unit = middle.unit();
        double offset = unit.difference().fromSi(halfWidth);
        double scale = scale(subject, Math.abs(middle.si()) + halfWidth);
        for (int side : new int[] {-1, 1}) {
            Quantity end = new Quantity(Numbers.withoutRounding(middle.number() + side * offset), unit);
            limits.add(new Goal.Limit(subject, side > 0, end, scale));
        }
    }

    /** Null where there is none, after a complaint, and where a formula that differs between designs sets it. */
    private @Nullable Quantity bound(Subject subject, @Nullable Node node, String path, Slack slack, boolean isUpper) {
        if (node == null) {
            return null;
        }
        Formula formula = Formula.isFormula(node) ? complaints.formula(node, path) : null;
        if (formula != null && !formula.type().isConstant()) {
            addMargin(subject, node, path, formula, slack, isUpper);
            return null;
        }
        Quantity bound = complaints.quantity(node, path, subject.measure());
        if (bound != null
                && subject.measure() == Measure.TEMPERATURE_DIFFERENCE
                && bound.unit().pretty().contains("°")) {
            complaints.refuse(node, path, subject.name() + " is in K, and may be a difference; write its limit in K");
        }
        return bound;
    }

    /** Such a limit becomes an output, the margin to it, which must be zero or more. */
    private void addMargin(Subject subject, Node node, String path, Formula formula, Slack slack, boolean isUpper) {
        Double factor = complaints.attempt(node, path, () -> formula.factorTo(subject.measure()));
        if (factor == null) {
            return;
        }
        Unit unit = subject.unit().difference();
        Output output = Output.of(
                        Margin.nameFor(subject.name(), isUpper),
                        subject.measure().difference(),
                        "how far " + subject.name() + " stays " + (isUpper ? "below" : "above") + " its limit, "
                                + formula.fingerprint())
                .shownIn(unit.symbol());
        outputs.addMargin(
                output, path, node, formula, factor, new Margin(subject.source(), isUpper, slack.size, slack.share));
        limits.add(new Goal.Limit(Subject.of(output), false, new Quantity(0, unit), unit.toSi(1)));
    }

    private static double scale(Subject subject, double size) {
        return size > 0 ? size : subject.unit().difference().toSi(1);
    }
}

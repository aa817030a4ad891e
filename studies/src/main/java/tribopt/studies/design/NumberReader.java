package tribopt.studies.design;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;
import tribopt.studies.formula.Admission;
import tribopt.studies.formula.Formula;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Form;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/** Reads a number: fixed, a range or a formula, and each with a tolerance. Each method returns null after a complaint. */
final class NumberReader {
    static final int MOST_LEVELS = 100_000_000;
    private static final int USUAL_LEVELS = 11;
    private static final List<String> VALUE_KEYS = List.of("value", "tolerance", "distribution");
    private static final List<String> RANGE_KEYS =
            List.of("min", "max", "step", "scale", "start", "levels", "tolerance", "distribution");

    /** A range's ends as they were written, and as numbers in one unit. */
    private record Ends(Quantity min, Quantity max, Unit unit, double least, double most) {}

    private final Complaints complaints;
    private final Openings openings;
    private final Design.Options options;

    NumberReader(Complaints complaints, Openings openings, Design.Options options) {
        this.complaints = complaints;
        this.openings = openings;
        this.options = options;
    }

    @Nullable
    Setting read(Node node, String path, Form.Numeric form) {
        if (!(node instanceof Node.Table table)) {
            return single(node, node, path, form, null);
        }
        int before = complaints.count();
        Node value = table.get("value");
        complaints.refuseUnknownKeys(table, path, value == null ? RANGE_KEYS : VALUE_KEYS);
        Tolerance tolerance = tolerance(table, path, form);
        Setting setting =
                value == null ? range(table, path, form, tolerance) : single(table, value, path, form, tolerance);
        return complaints.count() == before ? setting : null;
    }

    private @Nullable Setting single(
            Node whole, Node value, String path, Form.Numeric form, @Nullable Tolerance tolerance) {
        if (!Formula.isFormula(value)) {
            return fixed(whole, bounded(value, path, form), form, tolerance);
        }
        Formula formula = complaints.formula(value, path);
        Double factor =
                formula == null ? null : complaints.attempt(value, path, () -> formula.factorTo(form.measure()));
        if (formula == null || factor == null) {
            return null;
        }
        if (form.isWhole() && formula.type().isContinuous()) {
            complaints.refuse(
                    value,
                    path,
                    "must be a whole number, but the formula follows a range without steps;"
                            + " give that range step = 1, or use round( )");
            return null;
        }
        double constant = factor * formula.type().constant();
        double si = Admission.admit(constant, form);
        if (formula.type().isConstant() && Double.isNaN(si)) {
            complaints.refuse(value, path, Admission.refusal(constant, form));
            return null;
        }
        Derived derived =
                formula.type().isConstant() ? null : openings.addFormula(path, value.line(), formula, factor, form);
        return new Setting.Numeric(
                whole, si, form.measure().usualUnit(), form.bounds(), Setting.FIXED, null, derived, tolerance);
    }

    private static @Nullable Setting fixed(
            Node node, @Nullable Quantity value, Form.Numeric form, @Nullable Tolerance tolerance) {
        return value == null
                ? null
                : new Setting.Numeric(
                        node, value.si(), value.unit(), form.bounds(), Setting.FIXED, null, null, tolerance);
    }

    private @Nullable Setting range(Node.Table table, String path, Form.Numeric form, @Nullable Tolerance tolerance) {
        Node minNode = table.get("min");
        Node maxNode = table.get("max");
        if (minNode == null || maxNode == null) {
            complaints.refuse(table, path, "a range needs both min and max, and a lone tolerance needs a value");
            return null;
        }
        Quantity min = bounded(minNode, path + ".min", form);
        Quantity max = bounded(maxNode, path + ".max", form);
        if (min == null || max == null) {
            return null;
        }
        if (min.si() > max.si()) {
            complaints.refuse(table, path, "min (" + min + ") is above max (" + max + "); swap them");
            return null;
        }
        Unit unit = form.isWhole() ? Unit.ONE : min.number() == 0 ? max.unit() : min.unit();
        double least = inUnit(min, unit);
        double most = inUnit(max, unit);
        if (least == most) {
            return fixed(table, min, form, tolerance);
        }
        if (!Double.isFinite(most - least)) {
            complaints.refuse(table, path, "the range is too wide to work with");
            return null;
        }
        return variable(table, path, form, new Ends(min, max, unit, least, most), tolerance);
    }

    private @Nullable Setting variable(
            Node.Table table, String path, Form.Numeric form, Ends ends, @Nullable Tolerance tolerance) {
        Unit unit = ends.unit;
        int levels = (int) complaints.whole(table, path, "levels", 2, MOST_LEVELS, options.levels());
        boolean isLogarithmic = isLogarithmic(table, path, ends);
        double step = step(table, path, form, unit);
        boolean thinned = options.isSweep() && levels > 0 && levels <= ends.most - ends.least;
        if (form.isWhole() && step == 0 && !isLogarithmic && !thinned) {
            step = 1;
        }
        Range range = new Range(unit, ends.least, ends.most, step, isLogarithmic, form.isWhole());
        if (range.hasSteps() && (range.count() > MOST_LEVELS || range.count() < 2)) {
            complaints.refuse(table, path + ".step", "must give from 2 to " + Wording.whole(MOST_LEVELS) + " values");
            return null;
        }
        Dimension dimension = range.hasSteps()
                ? new Dimension.Whole((int) range.count(), openings.condition)
                : new Dimension.Real(levels > 0 ? levels : USUAL_LEVELS, openings.condition);
        Quantity start = start(table, path, form, ends.min, ends.max);
        double first = start == null ? Double.NaN : range.coordinateOf(inUnit(start, unit));
        int index = openings.add(new Variable(path, table.line(), dimension, range, List.of(), first));
        return new Setting.Numeric(
                table, start == null ? Double.NaN : start.si(), unit, form.bounds(), index, range, null, tolerance);
    }

    private static double inUnit(Quantity quantity, Unit unit) {
        return quantity.unit().equals(unit)
                ? quantity.number()
                : Double.parseDouble(Numbers.rounded(
                        Math.max(-Double.MAX_VALUE, Math.min(unit.fromSi(quantity.si()), Double.MAX_VALUE)), 14));
    }

    private boolean isLogarithmic(Node.Table table, String path, Ends ends) {
        Node scale = table.get("scale");
        if (scale == null || !"log".equals(complaints.word(scale, path + ".scale", List.of("linear", "log")))) {
            return false;
        }
        if (ends.unit.zero() != 0) {
            complaints.refuse(scale, path + ".scale", "a log scale needs its temperatures in K");
        } else if (ends.least <= 0) {
            complaints.refuse(scale, path + ".scale", "a log scale needs a min above zero");
        } else if (table.has("step")) {
            complaints.refuse(scale, path + ".scale", "a log scale takes levels, not a step");
        }
        return true;
    }

    private double step(Node.Table table, String path, Form.Numeric form, Unit unit) {
        Node node = table.get("step");
        Quantity step = node == null
                ? null
                : bounded(
                        node,
                        path + ".step",
                        new Form.Numeric(form.measure().difference(), Bounds.POSITIVE, form.isWhole()));
        if (node != null && table.has("levels")) {
            complaints.refuse(node, path, "give either step or levels, not both");
        }
        return step == null ? 0 : inUnit(step, unit.difference());
    }

    private @Nullable Quantity start(Node.Table table, String path, Form.Numeric form, Quantity min, Quantity max) {
        Node node = table.get("start");
        Bounds within = Bounds.from(min.si()).upTo(max.si());
        return node == null
                ? null
                : bounded(node, path + ".start", new Form.Numeric(form.measure(), within, form.isWhole()));
    }

    private @Nullable Tolerance tolerance(Node.Table table, String path, Form.Numeric form) {
        Node node = table.get("tolerance");
        Node distribution = table.get("distribution");
        if (node == null) {
            if (distribution != null) {
                complaints.refuse(distribution, path + ".distribution", "needs a tolerance beside it");
            }
            return null;
        }
        if (form.isWhole()) {
            complaints.refuse(node, path + ".tolerance", "a whole number cannot scatter; remove the tolerance");
            return null;
        }
        Node size = node instanceof Node.Text text && !Formula.isFormula(node)
                ? new Node.Text(text.value().replaceFirst("^\\s*(±|\\+/?-)", ""), node.line())
                : node;
        boolean isRelative = complaints.isShare(size, form.measure());
        if (isRelative && form.measure() == Measure.TEMPERATURE) {
            complaints.refuse(
                    node, path + ".tolerance", "a share of a temperature depends on its scale; write it like \"5 K\"");
            return null;
        }
        Measure measure = isRelative ? Measure.NUMBER : form.measure().difference();
        Quantity quantity = bounded(size, path + ".tolerance", new Form.Numeric(measure, Bounds.NOT_NEGATIVE, false));
        boolean isUniform = distribution != null
                && "uniform"
                        .equals(complaints.word(distribution, path + ".distribution", List.of("normal", "uniform")));
        return quantity == null
                ? null
                : new Tolerance(openings.addTolerance(path), quantity.si(), isRelative, isUniform);
    }

    private @Nullable Quantity bounded(Node node, String path, Form.Numeric form) {
        Quantity quantity = complaints.quantity(node, path, form.measure());
        if (quantity == null) {
            return null;
        }
        if (form.isWhole() && quantity.si() != Math.rint(quantity.si())) {
            complaints.refuse(node, path, "must be a whole number, not " + quantity);
            return null;
        }
        if (!form.bounds().contains(quantity.si())) {
            complaints.refuse(node, path, "must be " + form.bounds().describe(quantity.unit()) + ", not " + quantity);
            return null;
        }
        return quantity;
    }
}

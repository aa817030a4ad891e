package tribopt.studies.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.InvalidValueException;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;
import tribopt.studies.formula.Admission;
import tribopt.studies.formula.Symbol;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.outline.Loop;

/**
 * One design, or one manufactured part of it: decides what each value comes to. One thread may move it from design to
 * design, and it then allocates nothing.
 */
public final class Position {
    private final Design design;
    private final boolean[] isWorkedOut;
    /** What each formula gives, before its key's bounds are applied. */
    private final double[] results;

    private final double[] @Nullable [] frames;
    private @Nullable IdentityHashMap<Setting.Table, TableValues> views;
    private double[] point;
    private double @Nullable [] quantiles;
    private double @Nullable [] given;

    /** The arrays are the caller's, and are read in place. */
    Position(Design design, double[] point, double @Nullable [] quantiles) {
        this.design = design;
        this.point = point;
        this.quantiles = quantiles;
        int formulas = design.derived().size();
        isWorkedOut = new boolean[formulas];
        results = new double[formulas];
        frames = new double[formulas][];
    }

    /** With quantiles, one for each tolerance, to a manufactured part of that design. */
    public void moveTo(double[] otherPoint, double @Nullable [] otherQuantiles) {
        point = otherPoint;
        quantiles = otherQuantiles;
        Arrays.fill(isWorkedOut, false);
    }

    /** From now on, a range whose entry in the caller's array is not NaN has that SI value, wherever its ends lie. */
    public void give(double[] values) {
        given = values;
    }

    /** The design as its model reads it. */
    public Values values() {
        return view((Setting.Table) taken(design.root()));
    }

    /** Adds a fault for each formula of this design that has no value; {@code notes} get the reasons. */
    public void checkFormulas(Answer answer, @Nullable Notes notes) {
        List<Derived> all = design.derived();
        for (int index = 0; index < all.size(); index++) {
            Derived derived = all.get(index);
            if (design.isUsed(derived, this) && Double.isNaN(value(derived)) && !usesOneAtFault(derived)) {
                answer.fault(derived.cause(), Admission.distance(results[index], derived.form()));
                if (notes != null) {
                    notes.faultAt(derived.cause(), derived.line(), derived.path(), whyNoValue(derived));
                }
            }
        }
    }

    Space space() {
        return design.space();
    }

    double[] point() {
        return point;
    }

    TableValues view(Setting.Table table) {
        if (views == null) {
            views = new IdentityHashMap<>();
        }
        TableValues view = views.get(table);
        if (view == null) {
            view = new TableValues(table, this);
            views.put(table, view);
        }
        return view;
    }

    /** The setting itself, or the option that this design takes. */
    Setting taken(Setting setting) {
        Setting taken = setting;
        while (taken instanceof Setting.Choice choice) {
            taken = choice.inner().get((int) point[choice.variable()]);
        }
        return taken;
    }

    /** Throws {@link InvalidValueException} where a formula has no value, or scatter takes one past its bounds. */
    double number(Setting.Numeric numeric) {
        double number = numberOrNaN(numeric);
        Derived derived = numeric.derived();
        if (derived != null && Double.isNaN(number)) {
            throw new InvalidValueException(derived.path() + ": " + whyNoValue(derived));
        }
        return number;
    }

    /** The same, but NaN where a formula has no value. */
    double numberOrNaN(Setting.Numeric numeric) {
        Range range = numeric.range();
        Derived derived = numeric.derived();
        Tolerance tolerance = numeric.tolerance();
        double nominal =
                derived != null ? value(derived) : range == null ? numeric.si() : valueOf(range, numeric.variable());
        if (tolerance == null || quantiles == null || Double.isNaN(nominal)) {
            return nominal;
        }
        double scattered = tolerance.scatter(nominal, quantiles[tolerance.index()]);
        if (!numeric.bounds().contains(scattered)) {
            throw new InvalidValueException("a tolerance takes a value past its bounds");
        }
        return scattered;
    }

    List<Loop> loops(Setting.FreeLoops free) {
        return free.encoding().decode(point, design.field(free.radius()).number(point));
    }

    List<String> rows(Setting.Cells cells) {
        if (cells.isFixed()) {
            return cells.rows();
        }
        Space space = space();
        Dimension.Cells grid = (Dimension.Cells) space.dimension(cells.variable());
        List<String> rows = new ArrayList<>(grid.bands());
        char[] row = new char[grid.sectors()];
        for (int band = 0; band < grid.bands(); band++) {
            for (int sector = 0; sector < row.length; sector++) {
                row[sector] = space.isFilled(point, cells.variable(), band * row.length + sector) ? '#' : '.';
            }
            rows.add(new String(row));
        }
        return rows;
    }

    private double valueOf(Range range, int variable) {
        return given == null || Double.isNaN(given[variable]) ? range.si(point[variable]) : given[variable];
    }

    private double value(Derived derived) {
        int index = derived.index();
        if (!isWorkedOut[index]) {
            results[index] = derived.factor() * derived.formula().evaluate(filledFrame(derived));
            isWorkedOut[index] = true;
        }
        return Admission.admit(results[index], derived.form());
    }

    private double[] filledFrame(Derived derived) {
        double[] frame = frames[derived.index()];
        if (frame == null) {
            frame = derived.formula().newFrame();
            frames[derived.index()] = frame;
        }
        List<Symbol> symbols = derived.formula().inputs();
        Field[] inputs = design.inputsOf(derived);
        for (int input = 0; input < inputs.length; input++) {
            frame[input] =
                    inputs[input].numberOrDefault(this, symbols.get(input).key());
        }
        return frame;
    }

    /** Whether the blame lies with another formula, which has a fault of its own. */
    private boolean usesOneAtFault(Derived derived) {
        for (Field input : design.inputsOf(derived)) {
            if (input.taken(this) instanceof Setting.Numeric numeric && Double.isNaN(numberOrNaN(numeric))) {
                return true;
            }
        }
        return false;
    }

    private String whyNoValue(Derived derived) {
        double result = results[derived.index()];
        return Double.isNaN(result)
                ? "the formula has no value: "
                        + derived.formula().whyNoValue(filledFrame(derived), input -> Field.NOT_CHOSEN)
                : Admission.refusal(result, derived.form());
    }
}

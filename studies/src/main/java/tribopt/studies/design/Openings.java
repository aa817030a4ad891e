package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Dimension;
import tribopt.studies.formula.Formula;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Form;
import tribopt.studies.text.BadInputException;

/** Counts the variables, tolerances and formulas of a design while it is read. */
final class Openings {
    static final int MOST_VARIABLES = 500;

    private final List<Variable> variables = new ArrayList<>();
    private final List<String> tolerances = new ArrayList<>();
    private final List<Derived> derived = new ArrayList<>();
    private final List<Setting.FreeLoops> outlines = new ArrayList<>();
    /** When the value being read has an effect. */
    Dimension.Condition condition = Dimension.Condition.ALWAYS;

    int add(Variable variable) {
        requireRoom(variables.size(), "variables");
        variables.add(variable);
        return variables.size() - 1;
    }

    void replace(int index, Variable variable) {
        variables.set(index, variable);
    }

    int addTolerance(String path) {
        requireRoom(tolerances.size(), "tolerances");
        tolerances.add(path);
        return tolerances.size() - 1;
    }

    Derived addFormula(String path, int line, Formula formula, double factor, Form.Numeric form) {
        requireRoom(derived.size(), "formulas that follow a variable");
        derived.add(new Derived(derived.size(), path, line, formula, factor, form, Cause.noValue(path)));
        return derived.get(derived.size() - 1);
    }

    void addOutline(Setting.FreeLoops outline) {
        outlines.add(outline);
    }

    List<Setting.FreeLoops> outlines() {
        return List.copyOf(outlines);
    }

    List<Derived> derived() {
        return List.copyOf(derived);
    }

    List<Variable> variables() {
        return List.copyOf(variables);
    }

    List<String> tolerances() {
        return List.copyOf(tolerances);
    }

    private static void requireRoom(int count, String what) {
        if (count == MOST_VARIABLES) {
            throw new BadInputException("a study may have at most " + MOST_VARIABLES + " " + what);
        }
    }
}

package tribopt.optimize.facade;

import java.util.List;

/** The value of each variable in one design. */
public final class Values {
    private final List<Variable<?>> variables;
    private final double[] point;

    Values(List<Variable<?>> variables, double[] point) {
        this.variables = variables;
        this.point = point;
    }

    public <T> T get(Variable<T> variable) {
        if (variable.index() >= variables.size()
                || !variables.get(variable.index()).equals(variable)) {
            throw new IllegalArgumentException(variable + " is not a variable of this problem.");
        }
        return variable.valueAt(point);
    }

    List<Variable<?>> variables() {
        return variables;
    }

    @Override
    public String toString() {
        return variables.stream()
                .map(variable -> variable + " = " + get(variable))
                .toList()
                .toString();
    }
}

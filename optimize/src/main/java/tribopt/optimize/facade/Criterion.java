package tribopt.optimize.facade;

import java.util.function.ToDoubleFunction;

/**
 * An objective or a limit.
 *
 * @param sign 1 where less is better, and −1 where more is
 * @param bound of a limit; zero for an objective
 */
record Criterion(String name, ToDoubleFunction<Values> function, int sign, double bound) {
    /** How far a value is on the wrong side of the bound, relative to the bound's size. */
    double excess(double value) {
        return sign * (value - bound) / (bound == 0 ? 1 : Math.abs(bound));
    }
}

package tribopt.optimize;

import java.io.Serializable;

/** One variable of a {@link Space}. */
public sealed interface Dimension extends Serializable {
    /** When the variable has an effect. */
    Condition condition();

    /**
     * A coordinate from 0 to 1, both included.
     *
     * @param levels how many evenly spaced values a sweep visits
     */
    record Real(int levels, Condition condition) implements Dimension {}

    /** One of {@code count} ordered values; the coordinate is its index. */
    record Whole(int count, Condition condition) implements Dimension {}

    /**
     * One of {@code count} unordered options; the coordinate is its index.
     *
     * @param isFamily whether the options are different kinds of design, each of which deserves its own best
     */
    record Choice(int count, boolean isFamily, Condition condition) implements Dimension {}

    /**
     * Cells on a sphere, each filled or empty: bands from a pole outwards, and sectors that wrap around.
     *
     * @param mirrorX whether sector s always equals sector (sectors/2 − 1 − s) mod sectors
     * @param mirrorY whether sector s always equals sector (sectors − 1 − s)
     */
    record Cells(int bands, int sectors, boolean mirrorX, boolean mirrorY, Condition condition) implements Dimension {}

    /** Holds where an earlier {@link Choice} is itself active and takes {@code option}. */
    record Condition(int choice, int option) implements Serializable {
        public static final Condition ALWAYS = new Condition(-1, 0);
    }
}

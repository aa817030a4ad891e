package tribopt.engine.joint;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import tribopt.engine.Require;

/**
 * The rows of a {@link TableDuty}, on primitive columns. It is checked once and never changes, so any number of duties
 * and threads can share it without a copy.
 */
public final class Recording extends AbstractList<TableDuty.Row> implements RandomAccess {
    private final double[] times;
    private final double[][] loads;
    /** Three components for each time. Or, for each span between two, one rate about the axis or six components. */
    private final double[][] spins;

    private final Vector3 axis;

    private Recording(double[] times, double[][] loads, double[][] spins, Vector3 axis) {
        this.times = times;
        this.loads = loads;
        this.spins = spins;
        this.axis = axis;
    }

    /** {@code loads} and {@code spins} each hold the columns x, y and z. All are copied. */
    public static Recording ofSpins(double[] times, double[][] loads, double[][] spins) {
        return new Recording(rising(times), columns(loads, times.length), columns(spins, times.length), Vector3.ZERO);
    }

    /**
     * A turn about the z axis, until {@link #about} names another. The angle is linear between two times, so the spin
     * is steady there and jumps at each: every inner time gives two rows.
     */
    public static Recording ofAngles(double[] times, double[][] loads, double[] angles) {
        double[] checked = rising(times);
        Require.that(angles.length == times.length, "a table's columns must be equally long");
        double[] rates = new double[times.length - 1];
        for (int span = 0; span < rates.length; span++) {
            double turn = angles[span + 1] - angles[span];
            rates[span] = turn == 0 ? 0 : turn / (times[span + 1] - times[span]);
            Require.finite("an angle's rate", rates[span]);
        }
        return new Recording(checked, columns(loads, times.length), new double[][] {rates}, new Vector3(0, 0, 1));
    }

    /**
     * On the caller's own arrays, which must never change again: a long recording need not fit in memory twice.
     *
     * @param spins the columns x, y and z, with a value for each time; or six columns with a value for each span between
     *     two times, x, y and z at its start and then at its end, so that the spin may jump at every inner time
     */
    public static Recording adopting(double[] times, double[][] loads, double[][] spins) {
        requireRising(times);
        requireColumns(loads, 3, times.length);
        boolean isBySpan = spins.length == 6;
        requireColumns(spins, isBySpan ? 6 : 3, isBySpan ? times.length - 1 : times.length);
        return new Recording(times, loads.clone(), spins.clone(), Vector3.ZERO);
    }

    static Recording of(List<TableDuty.Row> rows) {
        if (rows instanceof Recording recording) {
            return recording;
        }
        double[] times = new double[rows.size()];
        double[][] loads = new double[3][times.length];
        double[][] spins = new double[3][times.length];
        int index = 0;
        for (TableDuty.Row row : rows) {
            times[index] = row.time();
            put(row.load(), loads, index);
            put(row.spin(), spins, index++);
        }
        return new Recording(rising(times), loads, spins, Vector3.ZERO);
    }

    /** The same angles about an axis of any length, on the same columns. */
    public Recording about(Vector3 newAxis) {
        Require.that(hasAngles(), "only a table of angles takes an axis");
        double length = newAxis.length();
        Require.positive("the axis' length", length);
        return new Recording(
                times, loads, spins, new Vector3(newAxis.x() / length, newAxis.y() / length, newAxis.z() / length));
    }

    @Override
    public int size() {
        return isBySpan() ? 2 * (times.length - 1) : times.length;
    }

    @Override
    public TableDuty.Row get(int row) {
        return new TableDuty.Row(
                time(row),
                new Vector3(load(row, 0), load(row, 1), load(row, 2)),
                new Vector3(spin(row, 0), spin(row, 1), spin(row, 2)));
    }

    double time(int row) {
        return times[isBySpan() ? (row + 1) / 2 : row];
    }

    double load(int row, int component) {
        return loads[component][isBySpan() ? (row + 1) / 2 : row];
    }

    double spin(int row, int component) {
        if (!hasAngles()) {
            return isBySpan() ? spins[component + 3 * (row % 2)][row / 2] : spins[component][row];
        }
        return spins[0][row / 2] * (component == 0 ? axis.x() : component == 1 ? axis.y() : axis.z());
    }

    private boolean hasAngles() {
        return spins.length == 1;
    }

    private boolean isBySpan() {
        return spins.length != 3;
    }

    private static double[] rising(double[] times) {
        requireRising(times);
        return times.clone();
    }

    private static void requireRising(double[] times) {
        Require.that(times.length >= 2 && times[times.length - 1] > times[0], "a table must last");
        Require.finite("time", times[times.length - 1] - times[0]);
        for (int index = 1; index < times.length; index++) {
            Require.that(times[index] >= times[index - 1], "a table's times must not fall");
        }
    }

    private static double[][] columns(double[][] components, int rows) {
        requireColumns(components, 3, rows);
        return new double[][] {components[0].clone(), components[1].clone(), components[2].clone()};
    }

    private static void requireColumns(double[][] components, int count, int rows) {
        Require.that(components.length == count, "a vector has three columns");
        for (double[] column : components) {
            Require.that(column.length == rows, "a table's columns must be equally long");
            for (double value : column) {
                Require.finite("a table's value", value);
            }
        }
    }

    private static void put(Vector3 vector, double[][] columns, int row) {
        columns[0][row] = vector.x();
        columns[1][row] = vector.y();
        columns[2][row] = vector.z();
    }
}

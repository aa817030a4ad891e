package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import tribopt.engine.joint.Friction;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** Measured coefficients of friction. Speeds and times are zero where the table has none. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record FrictionData(double[] mus, double[] pressures, double[] speeds, double[] times) {
    private static final double LARGEST_MU = 5;

    private static final Column MU = Column.of(
                    "mu",
                    Measure.NUMBER,
                    "μ",
                    "f",
                    "cof",
                    "friction",
                    "friction coefficient",
                    "friction coeff",
                    "coefficient of friction",
                    "coefficient",
                    "reibwert",
                    "reibungskoeffizient",
                    "коэффициент трения")
            .knownByUnit();
    private static final Column PRESSURE = Column.of(
                    "pressure",
                    Measure.PRESSURE,
                    "p",
                    "contact pressure",
                    "nominal pressure",
                    "druck",
                    "давление",
                    "тиск")
            .knownByUnit();
    private static final Column SPEED = Column.of(
                    "speed",
                    Measure.SPEED,
                    "v",
                    "velocity",
                    "sliding speed",
                    "sliding velocity",
                    "geschwindigkeit",
                    "скорость")
            .knownByUnit();
    private static final Column TIME = Column.TIME.knownByUnit();

    static Readings read(String name, byte[] content, Hints hints) {
        Table table = Table.open(name, content, List.of(PRESSURE, MU, SPEED, TIME), hints);
        List<Column> columns = new ArrayList<>(List.of(PRESSURE, MU));
        List.of(SPEED, TIME).stream().filter(table::has).forEach(columns::add);
        return table.read(columns);
    }

    /** Without the rows at no pressure, where a coefficient means nothing. */
    static FrictionData of(Readings readings) {
        double[] none = new double[readings.size()];
        FrictionData all = new FrictionData(
                readings.values(MU),
                readings.values(PRESSURE),
                readings.has(SPEED)
                        ? Arrays.stream(readings.values(SPEED)).map(Math::abs).toArray()
                        : none,
                readings.has(TIME) ? readings.values(TIME) : none);
        for (int row = 0; row < all.size(); row++) {
            if (all.pressures[row] < 0 || all.times[row] < 0) {
                throw readings.refusal(row, "the " + (all.times[row] < 0 ? "time" : "pressure") + " is negative");
            }
            if (all.pressures[row] > 0 && !(all.mus[row] > 1e-6 && all.mus[row] <= LARGEST_MU)) {
                throw readings.refusal(
                        row, "mu must be above 0 and at most 5; give its size without a sign, as a plain ratio");
            }
            for (double value : new double[] {all.pressures[row], all.speeds[row], all.times[row]}) {
                if (value > 1e15 || (value > 0 && value < 1e-15)) {
                    throw readings.refusal(row, "a value is beyond any test; check the units");
                }
            }
        }
        FrictionData loaded = all.rows(IntStream.range(0, all.size()).filter(row -> all.pressures[row] > 0));
        if (loaded.size() < 2) {
            throw new BadInputException(readings.name() + ": a fit needs two or more rows under pressure");
        }
        return loaded;
    }

    int size() {
        return mus.length;
    }

    double mu(Friction friction, int row) {
        return friction.shear(pressures[row], speeds[row], times[row]) / pressures[row];
    }

    Misfit misfit(Friction friction) {
        return Misfit.of(mus, row -> mu(friction, row));
    }

    /** One row at random from each of that many runs; a fixed stride could keep in step with the test's plan. */
    FrictionData thinned(int most) {
        SplittableRandom random = new SplittableRandom(1);
        double stride = (double) size() / most;
        return stride <= 1
                ? this
                : rows(IntStream.range(0, most).map(run -> (int) ((run + random.nextDouble()) * stride)));
    }

    /** How many values differ by more than a rig's scatter about one setting, up to five. */
    static int levels(double[] values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int levels = 1;
        double level = sorted[0];
        for (double value : sorted) {
            if (value > 1.05 * level && levels < 5) {
                levels++;
                level = value;
            }
        }
        return levels;
    }

    static double most(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    static double least(double[] values) {
        return Arrays.stream(values).min().orElseThrow();
    }

    static double leastAboveZero(double[] values) {
        return Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
    }

    private FrictionData rows(IntStream chosen) {
        int[] rows = chosen.toArray();
        return new FrictionData(pick(mus, rows), pick(pressures, rows), pick(speeds, rows), pick(times, rows));
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}

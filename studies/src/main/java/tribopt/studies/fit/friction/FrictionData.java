package tribopt.studies.fit.friction;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import tribopt.engine.joint.Friction;
import tribopt.studies.fit.Misfit;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/**
 * Measured coefficients of friction. Where the table has none, speeds and times are zero and pressures are one.
 *
 * @param indices where each row stands in the readings
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record FrictionData(int[] indices, double[] mus, double[] pressures, double[] speeds, double[] times) {
    private static final double LARGEST_MU = 5;

    static final Column MU = Column.of(
                    "mu",
                    Measure.NUMBER,
                    "μ",
                    "f",
                    "cof",
                    "friction",
                    "friction coefficient",
                    "friction coeff",
                    "coeff of friction",
                    "friction coef",
                    "reibungszahl",
                    "coefficient of friction",
                    "coefficient",
                    "reibwert",
                    "reibungskoeffizient",
                    "коэффициент трения")
            .knownByUnit();
    static final Column PRESSURE = Column.of(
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
        if (!table.has(MU)) {
            throw table.lack(MU.name(), List.of(PRESSURE, MU));
        }
        return table.read(
                Stream.of(PRESSURE, MU, SPEED, TIME).filter(table::has).toList());
    }

    /** Without the rows at no pressure or with no friction, where a coefficient means nothing. */
    static FrictionData of(Readings readings) {
        FrictionData all = new FrictionData(
                IntStream.range(0, readings.size()).toArray(),
                sizes(readings, MU, 0),
                sizes(readings, PRESSURE, 1),
                sizes(readings, SPEED, 0),
                readings.has(TIME) ? readings.values(TIME) : new double[readings.size()]);
        boolean isCompressionNegative = readings.has(PRESSURE) && most(readings.values(PRESSURE)) <= 0;
        for (int row = 0; row < all.size(); row++) {
            if (all.times[row] < 0
                    || (readings.has(PRESSURE) && readings.values(PRESSURE)[row] < 0 && !isCompressionNegative)) {
                throw readings.refusal(row, "the " + (all.times[row] < 0 ? "time" : "pressure") + " is negative");
            }
            for (double value : new double[] {all.pressures[row], all.speeds[row], all.times[row]}) {
                if (value > 1e15 || (value > 0 && value < 1e-15)) {
                    throw readings.refusal(row, "a value is beyond any test; check the units");
                }
            }
        }
        FrictionData loaded = all.only(row -> all.pressures[row] > 0 && all.mus[row] > 1e-6);
        // In a record of strokes to and fro, the friction passes through zero at each reversal.
        long back = Arrays.stream(readings.values(MU)).filter(mu -> mu < 0).count();
        double reversal =
                Math.min(back, all.size() - back) > all.size() / 10 ? 0.7 * new Median().evaluate(loaded.mus) : 0;
        double[] signed = readings.values(MU);
        FrictionData sound = loaded.only(row -> loaded.mus[row] <= LARGEST_MU
                && (loaded.mus[row] > reversal || !isNearReversal(signed, loaded.indices[row])));
        if (Arrays.stream(loaded.mus).filter(mu -> mu > LARGEST_MU).count() > Math.max(1, loaded.size() / 20)) {
            throw readings.refusal(
                    loaded.only(row -> loaded.mus[row] > LARGEST_MU).indices[0],
                    "mu must be at most 5; give it as a plain ratio");
        }
        if (sound.size() < 2) {
            throw new BadInputException(readings.name() + ": a fit needs two or more rows with pressure and friction");
        }
        return sound;
    }

    /** Whether that row of the readings is under pressure and shows friction. */
    static boolean isLoaded(Readings readings, int index) {
        return Math.abs(readings.values(MU)[index]) > 1e-6
                && (!readings.has(PRESSURE) || readings.values(PRESSURE)[index] != 0);
    }

    FrictionData only(IntPredicate isKept) {
        return rows(IntStream.range(0, size()).filter(isKept));
    }

    /** Whether the friction only shrinks from that row to a change of sign, on either side. */
    private static boolean isNearReversal(double[] signed, int index) {
        for (int step : new int[] {-1, 1}) {
            for (int row = index; row + step >= 0 && row + step < signed.length; row += step) {
                if (signed[row] * signed[row + step] <= 0) {
                    return true;
                }
                if (Math.abs(signed[row + step]) >= Math.abs(signed[row])) {
                    break;
                }
            }
        }
        return false;
    }

    private static double[] sizes(Readings readings, Column column, double fallback) {
        return IntStream.range(0, readings.size())
                .mapToDouble(row -> readings.has(column) ? Math.abs(readings.values(column)[row]) : fallback)
                .toArray();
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
        return new FrictionData(
                Arrays.stream(rows).map(row -> indices[row]).toArray(),
                pick(mus, rows),
                pick(pressures, rows),
                pick(speeds, rows),
                pick(times, rows));
    }

    private static double[] pick(double[] values, int[] rows) {
        return Arrays.stream(rows).mapToDouble(row -> values[row]).toArray();
    }
}

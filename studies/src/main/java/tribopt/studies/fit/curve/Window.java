package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** Finds the rows of a test that are under a steady load: past the loading ramp, and before any unloading. */
final class Window {
    /** The load counts as steady within this share. */
    static final double STEADY = 0.1;

    private static final int FEWEST_ROWS = 4;
    /** The curve still remembers the ramp for a while: rows are fitted from this many ramp times on. */
    private static final double SETTLING = 2;

    /** Rows that are set aside. {@code isAsked} says that the user chose them. */
    record Gap(int from, int to, String reason, boolean isAsked) {}

    private final TestLog log;
    private final double[] times;
    private final double[] values;
    private final boolean isCreep;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final double origin;
    private int first;
    private int end;
    private boolean isSteep;

    /** {@code noise} is the scatter of the readings, as a share. */
    Window(TestLog log, CurveOptions options, double noise) {
        this.log = log;
        times = log.times();
        values = log.values();
        isCreep = options.loading() == Loading.CREEP;
        requireRows(times.length);
        double[] shares = log.heldShares();
        end = times.length;
        int loaded = firstLoaded(Double.isNaN(options.start()) ? 0 : options.start());
        int knee = shares != null
                ? firstReaching(shares, loaded, 0.98)
                : isCreep ? creepKnee(loaded, noise, options) : new Ramp(log).relaxationKnee(loaded);
        origin = Double.isNaN(options.start()) ? origin(shares == null ? values : shares, knee) : options.start();
        if (Double.isNaN(options.from())) {
            leaveRamp(loaded, knee);
        } else {
            first = firstAt(Math.max(origin, options.from()));
            // A zero at the very instant of loading is no reading of the curve.
            first += first < times.length && times[first] == origin && values[first] <= 0 ? 1 : 0;
            note(0, first, "before --from", true);
        }
        if (Double.isNaN(options.to())) {
            leaveUnloading(shares);
        } else {
            end = Math.max(first, firstAt(Math.nextUp(options.to())));
            note(end, times.length, "after --to", true);
        }
        check();
        if (!isCreep && shares == null && Double.isNaN(options.from())) {
            requireFallAfterRise(loaded);
        }
    }

    Curve curve() {
        return Curve.of(
                isCreep ? Loading.CREEP : Loading.RELAXATION,
                Arrays.stream(times, first, end).map(time -> time - origin).toArray(),
                Arrays.copyOfRange(values, first, end));
    }

    /** The file's time at which the curve's is zero. */
    double origin() {
        return origin;
    }

    int first() {
        return first;
    }

    int end() {
        return end;
    }

    List<Gap> gaps() {
        return gaps;
    }

    List<String> warnings() {
        return warnings;
    }

    List<String> notes() {
        return notes;
    }

    static String show(double time) {
        return Measure.TIME.usualUnit().show(time);
    }

    /** The first row with a time and a value above zero, and no such gap soon after it. */
    private int firstLoaded(double start) {
        int loaded = firstAt(Math.nextUp(start));
        double level = Math.abs(TestLog.steadyLevel(values));
        for (int row = loaded; row < times.length && values[row] < level / 2; row++) {
            loaded = values[row] <= 0 ? row + 1 : loaded;
        }
        requireRows(times.length - loaded);
        return loaded;
    }

    private int creepKnee(int loaded, double noise, CurveOptions options) {
        Ramp ramp = new Ramp(log);
        int knee = ramp.creepKnee(loaded);
        Ramp.Rise rise = ramp.judge(loaded, knee, noise);
        if (rise != Ramp.Rise.RAMP && Double.isNaN(options.from())) {
            warnings.add("the steep rise up to " + show(times[knee])
                    + (rise == Ramp.Rise.CREEP
                            ? " is smooth and begins above zero, so it is taken for creep; if the load was still coming "
                                    + "on, give its end as --from"
                            : " is taken for the loading ramp; if it is creep, say --from \"0 s\""));
        }
        isSteep = rise == Ramp.Rise.CREEP;
        return isSteep ? loaded : knee;
    }

    /** Zero, unless a line through the ramp shows that the load came on distinctly later. */
    private double origin(double[] rising, int knee) {
        int last = knee;
        while (last >= 0 && rising[last] > 0.1 * rising[knee]) {
            last--;
        }
        if (last < 0 || last == knee) {
            return 0;
        }
        int middle = firstReaching(rising, last, 0.6 * rising[knee]);
        double onset = times[last] - rising[last] * (times[middle] - times[last]) / (rising[middle] - rising[last]);
        if (Math.abs(onset) <= times[knee] - onset) {
            return 0;
        }
        notes.add("The load came on at " + Measure.TIME.usualUnit().show(onset, 6)
                + ", and time is counted from there; --start changes that.");
        return onset;
    }

    private void leaveRamp(int loaded, int knee) {
        if (knee > loaded || origin != 0) {
            int settled = firstAt(origin + SETTLING * (times[knee] - origin));
            first = Math.max(knee, Math.min(settled, knee + (times.length - knee) / 2));
            note(
                    0,
                    first,
                    "on the loading ramp, which ends at " + show(times[knee] - origin) + ", or too near it",
                    false);
            return;
        }
        // A row at zero belongs to the curve if it holds the instantaneous response.
        boolean hasInstant = loaded > 0
                && times[loaded - 1] == origin
                && values[loaded - 1] > (isSteep ? PronyFitter.LEAST_INITIAL : isCreep ? 0.6 : 0.95) * values[loaded]
                && (!isCreep || values[loaded - 1] < 1.05 * values[loaded]);
        first = hasInstant ? loaded - 1 : loaded;
        note(0, first, "before the load is on, or on its ramp", false);
    }

    private void leaveUnloading(double @Nullable [] shares) {
        if (first >= end) {
            return;
        }
        if (shares != null) {
            end = first;
            while (end < times.length && Math.abs(shares[end] - 1) < STEADY) {
                end++;
            }
            note(end, times.length, "after the steady load ends", false);
            return;
        }
        int peak = largest(first, times.length);
        if (isCreep
                && values[end - 1] < 0.85 * values[peak]
                && values[peak] > values[first]
                && peak > first + FEWEST_ROWS) {
            // Noise may put the peak early; the load comes off where the curve first leaves it for good.
            while (values[end - 1] < 0.97 * values[peak]) {
                end--;
            }
            note(end, times.length, "where the curve falls, as after unloading", false);
        }
    }

    private void check() {
        requireRows(end - first);
        if (times[end - 1] - origin < 1.2 * (times[first] - origin) || times[end - 1] == times[first]) {
            throw new BadInputException(
                    log.readings().name() + ": the rows span too little of the time under load, from "
                            + show(times[first] - origin) + " to " + show(times[end - 1] - origin)
                            + "; if the load did not come on at time zero, give --start");
        }
        for (int row = first; row < end; row++) {
            double time = times[row] - origin;
            if (!(values[row] > 1e-30 && values[row] < 1e30) || time > 1e60 || (time > 0 && time < 1e-60)) {
                throw log.refusal(
                        row,
                        values[row] <= 0
                                ? "the value is zero or changes its sign; mend it, or leave it out with --from or --to"
                                : "the time or the value is beyond any test; check the units");
            }
        }
        int quarter = Math.max(1, (end - first) / 4);
        double early = Arrays.stream(values, first, first + quarter).sum();
        double late = Arrays.stream(values, end - quarter, end).sum();
        if (isCreep ? late < 0.95 * early : late > 1.05 * early) {
            throw wrongWay();
        }
    }

    /** A curve that only ever rises is no ramp before a relaxation. */
    private void requireFallAfterRise(int loaded) {
        if (values[end - 1] >= 0.99 * values[first]
                && values[loaded] > 0.25 * values[end - 1]
                && values[loaded] < 0.9 * values[end - 1]) {
            throw wrongWay();
        }
    }

    private BadInputException wrongWay() {
        return new BadInputException(log.readings().name() + ": the "
                + (isCreep ? "compliance falls" : "modulus rises") + " with time, which no "
                + (isCreep ? "creep" : "relaxation") + " test gives; check the columns and their units");
    }

    private void requireRows(int rows) {
        if (rows < FEWEST_ROWS) {
            throw new BadInputException(log.readings().name() + ": a fit needs " + FEWEST_ROWS
                    + " rows or more under a steady load, and there are " + rows + "; --from and --to choose the rows");
        }
    }

    private void note(int from, int to, String reason, boolean isAsked) {
        if (to > from) {
            gaps.add(new Gap(from, to, reason, isAsked));
        }
    }

    private int firstAt(double time) {
        int row = 0;
        while (row < times.length && times[row] < time) {
            row++;
        }
        return row;
    }

    static int firstReaching(double[] series, int from, double level) {
        int row = from;
        while (row < series.length - 1 && series[row] < level) {
            row++;
        }
        return row;
    }

    private int largest(int from, int to) {
        int largest = from;
        for (int row = from; row < to; row++) {
            largest = values[row] > values[largest] ? row : largest;
        }
        return largest;
    }
}

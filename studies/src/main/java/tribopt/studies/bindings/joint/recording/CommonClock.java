package tribopt.studies.bindings.joint.recording;

import java.util.List;
import tribopt.studies.table.RowRanges;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/**
 * Puts two recordings on one clock, for the time that both cover. Every row of either stays a row, so that no peak or
 * jump is lost, and the other's values are linear in between.
 */
final class CommonClock {
    /** Rows closer than this share of a step are at one time: only rounding parts them. */
    private static final double SAME_TIME = 1e-6;

    private final Cursor[] cursors;
    private final double from;
    private final double to;
    private final double tolerance;
    private final double[] times;
    private final double[][] values;

    /** {@code motionStart} is the time from the loads' first row to the motion's. */
    CommonClock(Channels loads, Channels motion, double motionStart, List<String> warnings) {
        cursors = new Cursor[] {new Cursor(loads, 0), new Cursor(motion, motionStart)};
        from = Math.max(0, motionStart);
        to = Math.min(loads.last() - loads.first(), motionStart + motion.last() - motion.first());
        tolerance = SAME_TIME * Math.min(loads.meanStep(), motion.meanStep())
                + 2 * Math.ulp(Math.max(Math.abs(loads.last()), Math.abs(motion.last())));
        if (!(to > from + 2 * tolerance)) {
            throw new BadInputException(motion.readings().name() + " begins " + gap(motionStart) + " "
                    + loads.readings().name() + ", and the two have no time in common; if they began together, "
                    + "add align = \"starts\" to motion, and for any lag between them an offset");
        }
        for (Cursor cursor : cursors) {
            cursor.noteRowsOutside(warnings);
        }
        times = new double[merge(new double[0], new double[0][])];
        values = new double[loads.values().length + motion.values().length][times.length];
        merge(times, values);
    }

    /** "2 s after", "0.1 s before". */
    static String gap(double motionStart) {
        return Measure.TIME.usualUnit().show(Math.abs(motionStart)) + (motionStart > 0 ? " after" : " before");
    }

    double[] times() {
        return times;
    }

    /** The loads' columns, and then the motion's. */
    double[][] values() {
        return values;
    }

    /** Returns the number of rows; with empty arrays it only counts them. */
    private int merge(double[] mergedTimes, double[][] merged) {
        for (Cursor cursor : cursors) {
            cursor.next = cursor.firstInside();
        }
        int count = 0;
        for (double time = from;
                time <= to + tolerance;
                time = Math.min(cursors[0].nextTime(), cursors[1].nextTime())) {
            if (count < mergedTimes.length) {
                mergedTimes[count] = Math.max(time, mergedTimes[Math.max(0, count - 1)]);
                cursors[0].sample(time, merged, 0, count);
                cursors[1].sample(time, merged, cursors[0].channels.values().length, count);
            }
            for (Cursor cursor : cursors) {
                cursor.next += cursor.nextTime() <= time + tolerance ? 1 : 0;
            }
            count++;
        }
        return count;
    }

    private final class Cursor {
        private final Channels channels;
        private final double start;
        private int next;

        Cursor(Channels channels, double start) {
            this.channels = channels;
            this.start = start;
        }

        double time(int row) {
            return row < channels.times().length
                    ? channels.times()[row] - channels.first() + start
                    : Double.POSITIVE_INFINITY;
        }

        double nextTime() {
            return time(next);
        }

        int firstInside() {
            int row = 0;
            while (time(row) < from - tolerance) {
                row++;
            }
            return row;
        }

        void sample(double time, double[][] merged, int firstColumn, int row) {
            for (int column = 0; column < channels.values().length; column++) {
                double[] own = channels.values()[column];
                double value;
                if (nextTime() <= time + tolerance) {
                    value = own[next];
                } else if (next == own.length || time <= time(next - 1) + tolerance) {
                    value = own[next - 1];
                } else {
                    double share = (time - time(next - 1)) / (nextTime() - time(next - 1));
                    value = own[next - 1] + share * (own[next] - own[next - 1]);
                }
                merged[firstColumn + column][row] = value;
            }
        }

        void noteRowsOutside(List<String> warnings) {
            RowRanges outside = new RowRanges();
            for (int row = 0; row < channels.times().length; row++) {
                if (time(row) < from - tolerance || time(row) > to + tolerance) {
                    outside.add(channels.readings().rowNumber(row));
                }
            }
            if (outside.count() > 0) {
                warnings.add(channels.readings().name() + ": " + outside
                        + ": left out, as the duty's other file does not cover that time");
            }
        }
    }
}

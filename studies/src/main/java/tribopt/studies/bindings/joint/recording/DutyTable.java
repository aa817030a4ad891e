package tribopt.studies.bindings.joint.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Recording;
import tribopt.engine.joint.Vector3;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** A duty's recorded loads and motion. They are read once, and shared by all designs and threads. */
public final class DutyTable {
    private static final FileKeys MAIN = FileKeys.of(
            FileKeys.file("a file of time, load_x, _y, _z and the motion: spin_x, _y, _z; angle, with axis; "
                            + "or angle_x, _y, _z, with sequence")
                    .optional());
    private static final FileKeys SECOND = FileKeys.of(FileKeys.file("a file of time and the motion's columns"));

    public static final Key TABLE = MAIN.table();
    public static final Key COLUMNS = MAIN.columns();
    public static final Key UNITS = MAIN.units();
    public static final Key SHEET = MAIN.sheet();
    public static final Key DECIMAL = MAIN.decimal();
    public static final Key SEQUENCE = Key.word(
                    "sequence",
                    "the order of the ball's three turns, each about its axis as already turned",
                    "xyz",
                    "xzy",
                    "yxz",
                    "yzx",
                    "zxy",
                    "zyx")
            .onlyWith(TABLE)
            .optional();

    private static final Key ALIGN = Key.word(
                    "align", "whether the two files agree in their clocks or in their first rows", "clocks", "starts")
            .optional();
    private static final Key OFFSET = Key.number("offset", Measure.TIME, Bounds.ANY, "is added to the motion's times")
            .orElse(0);
    public static final Key MOTION = Key.table(
                    "motion",
                    "a second file, where the motion was recorded apart from the loads",
                    SECOND.table(),
                    SECOND.columns(),
                    SECOND.units(),
                    SECOND.sheet(),
                    SECOND.decimal(),
                    ALIGN,
                    OFFSET)
            .onlyWith(TABLE)
            .optional();

    private record Options(DutyFile main, @Nullable DutyFile second, Motion motion, String sequence, String align) {}

    /** A search may vary the offset, so only the latest table is kept. */
    private static final class Latest {
        private @Nullable DutyTable table;

        synchronized DutyTable at(Options options, double offset) {
            if (table == null || table.offset != offset) {
                table = new DutyTable(options, offset);
            }
            return table;
        }
    }

    private record Turned(Vector3 axis, Recording rows) {}

    private final Motion motion;
    private final double offset;
    private final int size;
    private final List<String> warnings = new ArrayList<>();
    /** The solver keeps its plan of steps for as long as it is given the very same rows. */
    private volatile Turned latest;

    private DutyTable(Options options, double offset) {
        motion = options.motion;
        this.offset = offset;
        double[] times;
        double[][] values;
        if (options.second == null) {
            Channels all = options.main.read(true, motion, warnings);
            times = all.times();
            values = all.values();
        } else {
            CommonClock common = onOneClock(options, options.second);
            times = common.times();
            values = common.values();
        }
        size = times.length;
        double[][] loads = Arrays.copyOf(values, 3);
        double[][] rest = Arrays.copyOfRange(values, 3, values.length);
        String name = (options.second == null ? options.main : options.second)
                .attachment()
                .name();
        latest = new Turned(
                Vector3.ZERO,
                switch (motion) {
                    case SPINS -> Recording.adopting(times, loads, rest);
                    case ANGLE -> Recording.ofAngles(times, loads, rest[0]);
                    case THREE_ANGLES -> new CardanAngles(times, rest, options.sequence).recording(name, loads);
                });
    }

    /** Throws {@link BadInputException} with all that is wrong with the table. */
    public static DutyTable of(Values duty, boolean hasAxis) {
        Values second = duty.table(MOTION);
        boolean hasSecond = duty.has(MOTION);
        Options options = new Options(
                MAIN.read(duty),
                hasSecond ? SECOND.read(second) : null,
                duty.has(SEQUENCE) ? Motion.THREE_ANGLES : hasAxis ? Motion.ANGLE : Motion.SPINS,
                duty.word(SEQUENCE),
                hasSecond ? second.word(ALIGN) : "");
        return duty.file(TABLE)
                .reading(options, Latest.class, Latest::new)
                .at(options, hasSecond ? second.number(OFFSET) : 0);
    }

    public int size() {
        return size;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** The axis counts only for a table of one angle. */
    public Recording rows(Vector3 axis) {
        Turned turned = latest;
        if (motion == Motion.ANGLE && (axis.length() == 0 || !turned.axis.equals(axis))) {
            turned = new Turned(axis, turned.rows.about(axis));
            latest = turned;
        }
        return turned.rows;
    }

    private CommonClock onOneClock(Options options, DutyFile second) {
        Channels loads = options.main.read(true, null, warnings);
        Channels turns = second.read(false, motion, warnings);
        double lag = options.align.equals("starts")
                ? 0
                : (turns.readings().clockOrigin() - loads.readings().clockOrigin()) + (turns.first() - loads.first());
        if (options.align.isEmpty() && offset == 0 && Math.abs(lag) > Math.max(loads.meanStep(), turns.meanStep())) {
            warnings.add(turns.readings().name() + " begins " + CommonClock.gap(lag) + " "
                    + loads.readings().name()
                    + ", and both clocks are taken as right; add align = \"clocks\" to motion if so, "
                    + "or align = \"starts\" if the two began together");
        }
        return new CommonClock(loads, turns, lag + offset, warnings);
    }
}

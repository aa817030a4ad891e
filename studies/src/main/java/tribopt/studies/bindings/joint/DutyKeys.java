package tribopt.studies.bindings.joint;

import tribopt.engine.joint.Duty;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.SteadyDuty;
import tribopt.engine.joint.TableDuty;
import tribopt.engine.joint.Vector3;
import tribopt.studies.bindings.joint.recording.DutyTable;
import tribopt.studies.model.Bounds;
import tribopt.studies.model.Key;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** {@code [[design.duty]]}. */
final class DutyKeys {
    private static final int MOST_DUTIES = 100;
    private static final int MOST_CYCLES = 1_000_000;
    private static final int MOST_ROWS_PLAYED = 100_000_000;
    private static final int STEPS_A_CYCLE = 16;

    private static final Key WEIGHT = Key.number(
                    "weight", Measure.NUMBER, Bounds.NOT_NEGATIVE, "its share of the service")
            .orElse(1)
            .mention("0.7");
    private static final Key LOAD = vector("load", Measure.FORCE, "the mean load on the ball, as x, y and z")
            .onlyWithout(DutyTable.TABLE)
            .example("[\"0 kN\", \"0 kN\", \"25 kN\"]");
    private static final Key LOAD_AMPLITUDE = vector("load_amplitude", Measure.FORCE, "the load's harmonic part")
            .onlyWithout(DutyTable.TABLE)
            .optional()
            .example("[\"8 kN\", \"0 kN\", \"0 kN\"]");
    private static final Key LOAD_PHASE = Key.number(
                    "load_phase", Measure.ANGLE, Bounds.ANY, "how far that part leads the swing")
            .onlyWithout(DutyTable.TABLE)
            .orElse(0)
            .mention("\"90 deg\"");
    private static final Key AXIS = vector("axis", Measure.NUMBER, "the axis of rocking or turning, of any length")
            .optional()
            .example("[1, 0, 0]");
    private static final Key SPEED = Key.number(
                    "speed", Measure.SHAFT_SPEED, Bounds.ANY, "a steady rate of turning, in place of swing")
            .onlyWithout(DutyTable.TABLE)
            .optional()
            .mention("\"30 rpm\"");
    private static final Key SWING = Key.number("swing", Measure.ANGLE, Bounds.ANY, "the amplitude of rocking")
            .onlyWithout(DutyTable.TABLE)
            .requiredWithout(SPEED)
            .example("\"15 deg\"");
    private static final Key DURATION = Key.number(
                    "duration",
                    Measure.TIME,
                    Bounds.POSITIVE,
                    "how long the ball turns under a constant load, in place of frequency and cycles")
            .onlyWithout(DutyTable.TABLE)
            .optional()
            .mention("\"60 s\"");
    private static final Key FREQUENCY = Key.number(
                    "frequency", Measure.FREQUENCY, Bounds.POSITIVE, "the frequency of load and rocking")
            .onlyWithout(DutyTable.TABLE)
            .requiredWithout(SPEED)
            .example("\"0.5 Hz\"");
    private static final Key CYCLES = Key.whole("cycles", 1, MOST_CYCLES, "how often the period or the table is played")
            .orElse(1)
            .example("4");

    static final Key DUTY = Key.table(
                    "duty",
                    "one history of load and motion; repeat the section for more",
                    NamedDuties.NAME,
                    WEIGHT,
                    DutyTable.TABLE,
                    DutyTable.COLUMNS,
                    DutyTable.UNITS,
                    DutyTable.SHEET,
                    DutyTable.DECIMAL,
                    DutyTable.SEQUENCE,
                    DutyTable.MOTION,
                    LOAD,
                    LOAD_AMPLITUDE,
                    LOAD_PHASE,
                    AXIS,
                    SPEED,
                    SWING,
                    DURATION,
                    FREQUENCY,
                    CYCLES,
                    TemperatureKeys.AMBIENT)
            .checking(DutyKeys::checkTable, DutyKeys::checkSteady, NamedDuties::checkName)
            .repeated(1, MOST_DUTIES)
            .example("");

    private DutyKeys() {}

    static Duty build(Values duty) {
        if (duty.has(DutyTable.TABLE)) {
            DutyTable table = DutyTable.of(duty, duty.has(AXIS));
            return new TableDuty(duty.number(WEIGHT), table.rows(vector(duty, AXIS)), duty.whole(CYCLES));
        }
        if (duty.has(SPEED)) {
            return new SteadyDuty(
                    duty.number(WEIGHT),
                    vector(duty, LOAD),
                    vector(duty, LOAD_AMPLITUDE),
                    duty.number(LOAD_PHASE),
                    vector(duty, AXIS),
                    duty.number(SPEED),
                    duty.has(DURATION) ? 1 / duty.number(DURATION) : duty.number(FREQUENCY),
                    duty.whole(CYCLES));
        }
        return new HarmonicDuty(
                duty.number(WEIGHT),
                vector(duty, LOAD),
                vector(duty, LOAD_AMPLITUDE),
                duty.number(LOAD_PHASE),
                vector(duty, AXIS),
                duty.number(SWING),
                duty.number(FREQUENCY),
                duty.whole(CYCLES));
    }

    static long segments(Values design) {
        long segments = 0;
        for (int index = 0; index < design.size(DUTY); index++) {
            segments += build(design.tableAt(DUTY, index)).segments();
        }
        return segments;
    }

    /** The time steps of all of a design's duties. */
    static double roughSteps(Values design) {
        double steps = 0;
        for (int index = 0; index < design.size(DUTY); index++) {
            Duty duty = build(design.tableAt(DUTY, index));
            steps += (double) duty.cycles() * Math.max(duty.segments(), STEPS_A_CYCLE);
        }
        return steps;
    }

    private static void checkSteady(Values duty, Rule.Complaints complaints) {
        if (!duty.has(SPEED)) {
            if (duty.has(DURATION)) {
                complaints.refuse(DURATION, "goes with speed; a duty that rocks lasts for its cycles");
            }
            return;
        }
        Rule.exactlyOneOf(SWING, SPEED).check(duty, complaints);
        if (duty.has(DURATION) && vector(duty, LOAD_AMPLITUDE).length() > 0) {
            complaints.refuse(DURATION, "is for a constant load; with load_amplitude, give frequency and cycles");
        } else if (duty.has(DURATION) && duty.has(CYCLES)) {
            complaints.refuse(DURATION, "stands for frequency and cycles; give the whole time, and remove those");
        } else {
            Rule.exactlyOneOf(FREQUENCY, DURATION).check(duty, complaints);
        }
    }

    private static void checkTable(Values duty, Rule.Complaints complaints) {
        if (!duty.has(DutyTable.TABLE)) {
            return;
        }
        if (duty.has(AXIS) && vector(duty, AXIS).length() == 0) {
            complaints.refuse(AXIS, "has no direction; give one such as [1, 0, 0]");
        }
        if (duty.has(AXIS) && duty.has(DutyTable.SEQUENCE)) {
            complaints.refuse(AXIS, "goes with one angle, and sequence with three; remove one of them");
            return;
        }
        try {
            DutyTable table = DutyTable.of(duty, duty.has(AXIS));
            table.warnings().forEach(warning -> complaints.warn(DutyTable.TABLE, warning));
            if (table.size() * duty.number(CYCLES) > MOST_ROWS_PLAYED) {
                complaints.refuse(
                        CYCLES,
                        "with " + Wording.count(table.size(), "row") + " in the table, it may be at most "
                                + MOST_ROWS_PLAYED / table.size());
            }
        } catch (BadInputException refusal) {
            refusal.faults().forEach(fault -> complaints.refuse(DutyTable.TABLE, fault));
        }
    }

    private static Key vector(String name, Measure measure, String meaning) {
        return Key.number(name, measure, Bounds.ANY, meaning).repeated(3, 3);
    }

    private static Vector3 vector(Values duty, Key key) {
        return duty.has(key)
                ? new Vector3(duty.numberAt(key, 0), duty.numberAt(key, 1), duty.numberAt(key, 2))
                : Vector3.ZERO;
    }
}

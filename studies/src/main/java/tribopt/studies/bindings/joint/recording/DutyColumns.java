package tribopt.studies.bindings.joint.recording;

import java.util.List;
import java.util.stream.Stream;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** The columns of a duty's table, and which of them a duty needs. */
final class DutyColumns {
    static final List<Column> LOADS = axes("load_", Measure.FORCE, "force", "f", "kraft");

    private static final List<Column> SPINS = axes("spin_", Measure.SHAFT_SPEED, "omega", "ω", "angular velocity");
    private static final List<Column> ANGLES = axes("angle_", Measure.ANGLE, "rotation", "rot", "r", "winkel");
    private static final Column ANGLE = Column.of("angle", Measure.ANGLE, "rotation", "winkel", "угол", "кут");
    private static final String SEQUENCE = "sequence = \"zxy\", the order in which the ball makes the three turns";

    static final List<Column> ALL = Stream.of(List.of(Column.TIME), LOADS, SPINS, List.of(ANGLE), ANGLES)
            .flatMap(List::stream)
            .toList();

    private DutyColumns() {}

    static List<Column> of(Motion motion) {
        return switch (motion) {
            case SPINS -> SPINS;
            case ANGLE -> List.of(ANGLE);
            case THREE_ANGLES -> ANGLES;
        };
    }

    /** Refuses a table that gives the motion in another way than the duty's keys call for, and says what to write. */
    static void requireMotion(Table table, Motion motion, Hints hints) {
        String remedy = hints.isStored() ? "" : mixedUp(table, motion);
        if (remedy.isEmpty() && of(motion).stream().noneMatch(table::has)) {
            remedy = otherMotion(table, motion);
        }
        if (!remedy.isEmpty()) {
            throw new BadInputException(table.name() + ": " + remedy);
        }
    }

    /** Angles that are named as speeds, or speeds as angles. */
    private static String mixedUp(Table table, Motion motion) {
        Measure other = motion == Motion.SPINS ? Measure.ANGLE : Measure.SHAFT_SPEED;
        List<Column> wrong =
                of(motion).stream().filter(column -> table.isIn(column, other)).toList();
        if (wrong.isEmpty()) {
            return "";
        }
        String heading = Wording.quote(table.heading(wrong.get(0)));
        if (motion != Motion.SPINS) {
            return heading + " holds a speed of rotation, and no angle; name it spin_x, spin_y or spin_z in columns, "
                    + "and remove " + (motion == Motion.ANGLE ? "axis" : "sequence");
        }
        return heading + " holds an angle, and no speed of rotation; remove spin from columns and units, "
                + (wrong.size() == 1
                        ? "name it angle, and give its axis, as in axis = [1, 0, 0]"
                        : "name the three angle_x, angle_y and angle_z, and give " + SEQUENCE);
    }

    private static String otherMotion(Table table, Motion motion) {
        String surplus =
                motion == Motion.ANGLE ? "remove axis" : motion == Motion.THREE_ANGLES ? "remove sequence" : "";
        if (SPINS.stream().anyMatch(table::has)) {
            return "the table has spin columns, which need neither an axis nor a sequence; " + surplus;
        }
        String instead = surplus.isEmpty() ? "" : "; " + surplus;
        if (table.has(ANGLE)) {
            return "a table with an angle column needs the key axis, as in axis = [1, 0, 0]" + instead;
        }
        return ANGLES.stream().anyMatch(table::has)
                ? "a table with angle_x, angle_y or angle_z needs the key sequence, as in " + SEQUENCE + instead
                : "";
    }

    private static List<Column> axes(String name, Measure measure, String... aliases) {
        return Stream.of("x", "y", "z")
                .map(axis -> Column.of(
                        name + axis,
                        measure,
                        Stream.concat(Stream.of(aliases), Stream.of(name))
                                .flatMap(alias -> Stream.of(alias + axis, axis + alias))
                                .toArray(String[]::new)))
                .toList();
    }
}

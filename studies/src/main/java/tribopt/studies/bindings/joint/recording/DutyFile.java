package tribopt.studies.bindings.joint.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Attachment;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** One file of a duty, and what the study says of it. */
record DutyFile(Attachment attachment, Hints hints) {

    /**
     * Reads the loads, the motion, or both in that order.
     *
     * @param motion null for the loads alone
     */
    Channels read(boolean hasLoads, @Nullable Motion motion, List<String> warnings) {
        Table table = Table.open(attachment.name(), attachment.content(), DutyColumns.ALL, hints);
        List<Column> columns = new ArrayList<>(hasLoads ? DutyColumns.LOADS : List.of());
        if (motion != null) {
            DutyColumns.requireMotion(table, motion, hints);
            columns.addAll(DutyColumns.of(motion));
        }
        Readings readings = table.read(needed(table, columns));
        double[] times = readings.risingTimes(Column.TIME);
        if (times.length < 2 || times[times.length - 1] == times[0]) {
            throw new BadInputException(readings.name() + ": a duty needs rows at two or more times");
        }
        warnings.addAll(readings.warnings());
        readings.unread().ifPresent(unread -> warnings.add(readings.name() + ": not needed, and left out: " + unread));
        double[][] values = columns.stream()
                .map(column -> readings.has(column) ? readings.values(column) : new double[times.length])
                .toArray(double[][]::new);
        if (hasLoads) {
            requireDistinctTimes(readings, times, Arrays.copyOf(values, 3));
        }
        for (int index = 0; index < values.length; index++) {
            if (columns.get(index).measure() == Measure.ANGLE) {
                checkAngles(readings, times, values[index], warnings);
            }
        }
        return new Channels(readings, times, values);
    }

    private List<Column> needed(Table table, List<Column> columns) {
        List<Column> needed = new ArrayList<>(List.of(Column.TIME));
        columns.stream().filter(column -> !table.isDeclaredAbsent(column)).forEach(needed::add);
        List<String> lacking = needed.stream()
                .filter(column -> !table.has(column))
                .map(Column::name)
                .toList();
        if (!lacking.isEmpty() && table.has(Column.TIME)) {
            boolean lacksMotion = columns.size() > 3
                    && columns.subList(3, columns.size()).stream().noneMatch(table::has);
            throw new BadInputException(table.lack(Wording.either(lacking), needed)
                            .getMessage()
                    + (lacksMotion ? ", give a second file with motion = { table = \"angles.csv\" }" : "")
                    + ", or say that it is zero throughout, with columns = { "
                    + lacking.stream().map(name -> name + " = \"none\"").collect(Collectors.joining(", ")) + " }");
        }
        return needed;
    }

    /** Two rows at one time are a jump. A row between them would never be played. */
    private static void requireDistinctTimes(Readings readings, double[] times, double[][] loads) {
        for (int row = 1; row + 1 < times.length; row++) {
            if (times[row - 1] == times[row + 1] && differ(loads, row - 1, row) && differ(loads, row, row + 1)) {
                throw readings.refusal(
                        row + 1,
                        "this is the third row at one time, where two make a jump; give the times more digits");
            }
        }
    }

    private static boolean differ(double[][] loads, int row, int other) {
        return Stream.of(loads).anyMatch(column -> column[row] != column[other]);
    }

    private static void checkAngles(Readings readings, double[] times, double[] angles, List<String> warnings) {
        int wrap = 0;
        for (int row = 1; row < angles.length; row++) {
            double turn = angles[row] - angles[row - 1];
            if (turn != 0 && !(Math.abs(turn / (times[row] - times[row - 1])) < 1e100)) {
                throw readings.refusal(row, "the angle changes while the time does not; give the times more digits");
            }
            wrap = wrap == 0 && Math.abs(Math.abs(turn) - 1.75 * Math.PI) < 0.25 * Math.PI ? row : wrap;
        }
        if (wrap > 0) {
            warnings.add(readings.refusal(
                            wrap,
                            "the angle changes by nearly a whole turn, and is taken as it stands; "
                                    + "if it wraps round at 360°, unwrap it")
                    .getMessage());
        }
    }
}

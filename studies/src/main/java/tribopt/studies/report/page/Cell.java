package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/**
 * One cell of a table.
 *
 * @param detail a second, smaller line
 * @param style its class in the style sheet
 */
public record Cell(String text, String detail, String style) {
    public static Cell text(String text) {
        return new Cell(text, "", "text");
    }

    public static Cell number(String text) {
        return new Cell(text, "", "number");
    }

    /** A subject's name and unit, and then its values in that unit. */
    public static List<Cell> row(Subject subject, int figures, double... si) {
        Unit unit = subject.unit().suiting(si);
        List<Cell> row = new ArrayList<>(
                List.of(key(subject.name() + (unit.symbol().isEmpty() ? "" : " [" + unit.pretty() + "]"))));
        for (double value : si) {
            row.add(number(
                    Double.isFinite(value) ? Numbers.rounded(unit.fromSi(unit.withoutNoise(value)), figures) : "none"));
        }
        return row;
    }

    /** A name as a study file has it. */
    public static Cell key(String name) {
        return new Cell(name, "", "key");
    }

    /** Lines of a fixed pitch. */
    public static Cell lines(String text) {
        return new Cell(text, "", "lines");
    }

    public static Cell verdict(String text, boolean isGood) {
        return new Cell(text, "", isGood ? "good" : "bad");
    }

    public Cell with(String newDetail) {
        return new Cell(text, newDetail, style);
    }
}

package tribopt.studies.report.page;

import tribopt.studies.study.Subject;
import tribopt.studies.units.Numbers;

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

    /** For a row that {@link #key(Subject)} heads, and that so has its unit. */
    public static Cell number(Subject subject, double si, int figures) {
        return number(Double.isFinite(si) ? Numbers.rounded(subject.unit().fromSi(si), figures) : "none");
    }

    /** With its unit. */
    public static Cell key(Subject subject) {
        String unit = subject.unit().pretty();
        return key(subject.name() + (unit.isEmpty() ? "" : " [" + unit + "]"));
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

package tribopt.studies.report.page;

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

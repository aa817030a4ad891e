package tribopt.studies.table;

import java.util.List;

/**
 * What the user says of a table, where the file itself does not.
 *
 * @param columns a name for each of the file's columns in turn, or entries {@code name = heading in the file}
 * @param units a unit for each in turn, or entries {@code name = unit}
 * @param sheet the name of a workbook's sheet, or empty
 * @param decimal "point", "comma" or empty
 * @param areFlags whether these come from the command line and not from a study, for the advice in messages
 */
public record Hints(List<String> columns, List<String> units, String sheet, String decimal, boolean areFlags) {
    public static final Hints NONE = new Hints(List.of(), List.of(), "", "", false);

    /** How to write a hint of one word. */
    String advice(String key, String word) {
        return areFlags
                ? "--" + key + " " + (word.contains(" ") ? '"' + word + '"' : word)
                : key + " = \"" + word + '"';
    }

    /** How to write one entry of a hint. */
    public String advice(String key, String name, String value) {
        return areFlags ? advice(key, name + "=" + value) : key + " = { " + name + " = \"" + value + "\" }";
    }

    /** How to write a hint that has a word for each column. */
    String advice(String key, List<String> words) {
        return areFlags ? advice(key, String.join(",", words)) : key + " = [\"" + String.join("\", \"", words) + "\"]";
    }
}

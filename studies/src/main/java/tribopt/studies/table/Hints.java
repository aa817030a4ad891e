package tribopt.studies.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What the user says of a table, where the file itself does not.
 *
 * @param columns a name for each of the file's columns in turn, or entries {@code name = heading in the file};
 *     a minus sign before either negates the column, and a plus sign takes its numbers as they stand
 * @param units a unit for each in turn, or entries {@code name = unit}
 * @param sheet the name of a workbook's sheet, or empty
 * @param decimal "point", "comma" or empty
 * @param areFlags whether these come from the command line and not from a study, for the advice in messages
 * @param isStored whether the table is that of a stored run, which must open even if the table would now be refused
 */
public record Hints(
        List<String> columns, List<String> units, String sheet, String decimal, boolean areFlags, boolean isStored) {
    public static final Hints NONE = new Hints(List.of(), List.of(), "", "", false, false);

    /** Also tells which heading that column has. */
    public Hints naming(Column column, String heading) {
        List<String> more = new ArrayList<>(columns);
        more.add(column.name() + "=" + heading);
        return new Hints(more, units, sheet, decimal, areFlags, isStored);
    }

    /** The entries that go by name. */
    static Map<String, String> pairs(List<String> entries) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String entry : entries) {
            int sign = entry.indexOf('=');
            if (sign >= 0) {
                pairs.put(
                        entry.substring(0, sign).strip(),
                        entry.substring(sign + 1).strip());
            }
        }
        return pairs;
    }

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

package tribopt.studies.bindings.joint.recording;

import java.util.List;
import java.util.stream.IntStream;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Values;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Table;

/** The keys that name a file of a duty, and say what the file itself does not. */
record FileKeys(Key table, Key columns, Key units, Key sheet, Key decimal) {
    private static final int MOST_COLUMNS = 2000;

    static FileKeys of(Key table) {
        return new FileKeys(
                table,
                Key.word("columns", "the file's own heading for each column, with a minus sign to negate it")
                        .repeated(1, MOST_COLUMNS)
                        .onlyWith(table)
                        .optional(),
                Key.word("units", "the columns' units, where the file lacks them")
                        .repeated(1, MOST_COLUMNS)
                        .onlyWith(table)
                        .optional(),
                Key.word("sheet", "the workbook's sheet").onlyWith(table).optional(),
                Key.word("decimal", "the decimal mark, where the table leaves it open", "point", "comma")
                        .onlyWith(table)
                        .optional());
    }

    static Key file(String meaning) {
        return Key.of("table", new Form.File(Table.MOST_MEGABYTES), meaning);
    }

    DutyFile read(Values values) {
        Attachment file = values.file(table);
        return new DutyFile(
                file,
                new Hints(
                        words(values, columns),
                        words(values, units),
                        values.word(sheet),
                        values.word(decimal),
                        false,
                        file.isStored()));
    }

    private static List<String> words(Values values, Key key) {
        return IntStream.range(0, values.size(key))
                .mapToObj(index -> values.wordAt(key, index))
                .toList();
    }
}

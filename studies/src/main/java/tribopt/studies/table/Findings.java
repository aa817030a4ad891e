package tribopt.studies.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tribopt.studies.table.rows.Row;
import tribopt.studies.text.BadInputException;

/** What the reading of one table leaves out, infers or doubts. */
final class Findings {
    private final String name;
    private final boolean isStored;
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, RowRanges> rowsByRemark = new LinkedHashMap<>();

    Findings(String name, boolean isStored) {
        this.name = name;
        this.isStored = isStored;
    }

    /** For one reading of a table that may be read again. */
    Findings copy() {
        Findings copy = new Findings(name, isStored);
        copy.warnings.addAll(warnings());
        return copy;
    }

    boolean isStored() {
        return isStored;
    }

    void warn(String warning) {
        warnings.add(name + ": " + warning);
    }

    /** All rows with one remark share one warning. */
    void remark(Row row, String remark) {
        rowsByRemark.computeIfAbsent(remark, unused -> new RowRanges()).add(row.number());
    }

    void leaveOut(Row row, String reason) {
        remark(row, "left out, " + reason);
    }

    /** Refuses a reading that is possible but probably wrong. A stored run that was made with it must still open. */
    void doubt(String reason) {
        if (!isStored) {
            throw refusal(reason);
        }
        warn(reason);
    }

    BadInputException refusal(String reason) {
        return new BadInputException(name + ": " + reason);
    }

    List<String> warnings() {
        List<String> all = new ArrayList<>(warnings);
        rowsByRemark.forEach((remark, rows) -> all.add(name + ": " + rows + ": " + remark));
        return all;
    }
}

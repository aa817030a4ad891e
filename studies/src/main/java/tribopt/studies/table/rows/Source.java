package tribopt.studies.table.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The rows of a text file or of one sheet, which can be gone through more than once. */
public interface Source {
    /** The names and the first numbers must stand within this many rows. */
    int HEAD_ROWS = 1000;

    int MOST_COLUMNS = 2000;

    /** For messages. */
    String name();

    /** Hands over the rows that are not empty, until the visitor returns false. */
    void visit(Predicate<Row> visitor);

    /** Whether a cell's place depends on the cells before it, so that a missing one shifts the rest. */
    boolean isDelimited();

    boolean isSeparatedBy(Separator separator);

    /** As far as the rows have been visited. */
    default Formatting formatting(int column) {
        return Formatting.NONE;
    }

    default List<Row> head() {
        List<Row> head = new ArrayList<>();
        visit(row -> head.add(row) && head.size() < HEAD_ROWS);
        return head;
    }
}

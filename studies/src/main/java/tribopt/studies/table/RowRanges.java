package tribopt.studies.table;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.text.Wording;

/** Names rows of a file in a message: "rows 9 to 19, 25 and 31". */
public final class RowRanges {
    private static final int MOST_LISTED = 8;

    private final List<int[]> ranges = new ArrayList<>();
    private int count;
    private int unlisted;
    private int last;

    /** In rising order. */
    public RowRanges add(int number) {
        if (count > 0 && unlisted == 0 && number == last + 1) {
            ranges.get(ranges.size() - 1)[1] = number;
        } else if (ranges.size() < MOST_LISTED) {
            ranges.add(new int[] {number, number});
        } else {
            unlisted++;
        }
        last = number;
        count++;
        return this;
    }

    public int count() {
        return count;
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        ranges.forEach(range -> parts.add(range[0] + (range[1] == range[0] ? "" : " to " + range[1])));
        if (unlisted > 0) {
            parts.add(Wording.whole(unlisted) + " more up to row " + last);
        }
        return (count == 1 ? "row " : "rows ") + Wording.all(parts);
    }
}

package tribopt.studies.report.page;

import java.util.List;
import tribopt.studies.present.Json;

/** One part of a section. All its text is plain text, which the templates escape. */
public sealed interface Block {
    /** Whether it takes the whole width of the page. */
    default boolean isWide() {
        return true;
    }

    /** How a verdict is coloured. Its words say the same. */
    enum Tone {
        PLAIN,
        GOOD,
        BAD
    }

    record Paragraph(String text) implements Block {}

    /** What the reader must not miss. */
    record Notice(String heading, List<String> lines, Tone tone) implements Block {}

    /** The few numbers that matter most. */
    record Cards(List<Card> cards) implements Block {}

    record Card(String label, String value, String unit, String remark, Tone tone) {}

    /** {@code headings} is empty for a list of names and values. */
    record Table(String title, List<Cell> headings, List<List<Cell>> rows, String caption, boolean isWide)
            implements Block {
        /** For a long list without headings. A blank title keeps the second half level with the first. */
        public Block inTwoColumns() {
            int half = (rows.size() + 1) / 2;
            return new Columns(List.of(
                    new Table(title, headings, rows.subList(0, half), "", false),
                    new Table("\u00a0", headings, rows.subList(half, rows.size()), caption, false)));
        }
    }

    /** A file's text. */
    record Listing(String title, String text) implements Block {}

    /** {@code data} has a {@code kind}, which names the script's function that draws it. */
    record Figure(String title, Json data, String caption, boolean isWide) implements Block {}

    /** A picture, a short table and a long one, abreast where there is room. */
    record Row(List<Block> blocks) implements Block {}

    /** Short tables that flow down as many columns as there is room for. */
    record Columns(List<Block> blocks) implements Block {}

    /** Blocks one above another, in half the width. */
    record Stack(List<Block> blocks) implements Block {
        @Override
        public boolean isWide() {
            return false;
        }
    }
}

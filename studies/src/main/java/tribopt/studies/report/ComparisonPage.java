package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.present.Comparison;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.design.Thumbnails;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Page;
import tribopt.studies.study.Evaluation;

/** Makes the HTML of {@code tribopt compare}. */
public final class ComparisonPage {
    private ComparisonPage() {}

    public static String of(Comparison comparison) {
        Comparison.Side first = comparison.first();
        Comparison.Side second = comparison.second();
        String model = first.design().study().model().name();
        ModelView view = Report.viewOf(model);
        List<Comparison.Row> inputs = comparison.inputsInBrief();
        List<Block> tables = List.of(
                inputs.isEmpty()
                        ? new Block.Paragraph("The inputs are the same.")
                        : table("Inputs that differ", inputs, ""),
                table("Outputs", comparison.outputs(), "At fine accuracy. The change is from A to B."));
        List<Page.Section> sections = List.of(
                new Page.Section("designs", "", List.of(side("A", first, view), side("B", second, view))),
                new Page.Section("differences", "What differs", tables));
        String answer = "A " + first.verdict() + ". B " + second.verdict() + ".";
        return Html.of(
                new Page(
                        Phrases.cut(first.name() + " beside " + second.name(), 500),
                        List.of(model, "comparison"),
                        answer,
                        sections),
                view);
    }

    private static Block side(String letter, Comparison.Side side, ModelView view) {
        Evaluation design = side.design();
        List<Block> blocks = new ArrayList<>();
        List<String> lines = new ArrayList<>(List.of(Phrases.cut(design.study().title(), 500)));
        design.warnings().forEach(warning -> lines.add("Warning: " + warning));
        blocks.add(new Block.Notice(
                letter + ": " + side.name(), lines, side.isFeasible() ? Block.Tone.PLAIN : Block.Tone.BAD));
        if (Thumbnails.isWellFormed(design)) {
            new Thumbnails(design.study(), view, true)
                    .of(design.point(), 1)
                    .ifPresent(picture -> blocks.add(new Block.Figure("", picture, "", false)));
        }
        return new Block.Stack(blocks);
    }

    private static Block table(String title, List<Comparison.Row> rows, String caption) {
        return new Block.Table(
                title,
                List.of(Cell.text(""), Cell.number("A"), Cell.number("B"), Cell.number("change")),
                rows.stream()
                        .map(row -> List.of(
                                Cell.key(row.name()), cell(row.first()), cell(row.second()), Cell.number(row.change())))
                        .toList(),
                caption,
                false);
    }

    private static Cell cell(Comparison.Value value) {
        boolean isGrid = value.text().matches("[#./]+");
        return isGrid ? Cell.lines(value.text().replace('/', '\n')) : Cell.number(Phrases.cut(value.text(), 200));
    }
}

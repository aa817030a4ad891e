package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.studies.design.Field;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;

/** Some of a run's stored designs. Their number is bounded, so a report costs the same however long the run was. */
public record Sample(Study study, List<StoredDesign> designs) {
    private static final int USUAL_DESIGNS = 2_000;
    private static final int MOST_CELLS = 250_000;

    public static Sample of(StoredRun run, Study study) {
        return of(run, study, USUAL_DESIGNS);
    }

    public static Sample of(StoredRun run, Study study, int most) {
        int columns = study.variables().size() + study.recorded().size();
        return new Sample(study, run.sampleDesigns(Math.min(most, MOST_CELLS / columns)));
    }

    public int size() {
        return designs.size();
    }

    /** Its place among a stored design's cells; −1 for a value that is the same in all, and so is not stored. */
    public int column(Subject subject) {
        List<Field> variables = study.variables();
        int variable = subject.output() == null
                ? variables.stream().map(Field::name).toList().indexOf(subject.name())
                : -1;
        if (variable >= 0) {
            return variable;
        }
        List<Subject> recorded = study.recorded();
        return IntStream.range(0, recorded.size())
                .filter(index -> recorded.get(index).name().equals(subject.name())
                        && (recorded.get(index).output() == null) == (subject.output() == null))
                .map(index -> variables.size() + index)
                .findFirst()
                .orElse(-1);
    }

    /** One for each design, NaN where it has none. */
    public double[] values(Subject subject) {
        int column = column(subject);
        return designs.stream()
                .mapToDouble(design -> column < 0 ? Double.NaN : design.number(column))
                .toArray();
    }

    public double[] feasibleValues(Subject subject) {
        return new Sample(
                        study, designs.stream().filter(StoredDesign::isFeasible).toList())
                .values(subject);
    }

    /** In the unit that suits its median, which a search's first poor designs do not move. */
    Axis axis(Subject subject) {
        double[] sizes = Arrays.stream(finite(subject)).map(Math::abs).sorted().toArray();
        return sizes.length == 0 || subject.output() == null
                ? Axis.of(subject)
                : Axis.of(subject).suiting(sizes[sizes.length / 2]);
    }

    public boolean varies(Subject subject) {
        double[] values = finite(subject);
        return values.length > 1
                && subject.unit().withoutNoise(values[values.length - 1] - values[0]) > 1e-9 * Math.abs(values[0]);
    }

    /** Of each output, for a run that has no best design to show. */
    public List<Block> ranges() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Subject subject : study.outputs()) {
            double[] values = finite(subject);
            if (values.length > 0) {
                double median = (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
                List<Cell> row = Cell.row(subject, 4, values[0], median, values[values.length - 1]);
                row.set(
                        0,
                        row.get(0)
                                .with(
                                        subject.output() == null
                                                ? ""
                                                : subject.output().meaning()));
                rows.add(row);
            }
        }
        List<Cell> headings = List.of(Cell.text(""), Cell.number("Least"), Cell.number("Median"), Cell.number("Most"));
        return rows.isEmpty()
                ? List.of()
                : List.of(new Block.Table(
                        "The outputs over " + Wording.whole(size()) + " of the designs", headings, rows, "", true));
    }

    private double[] finite(Subject subject) {
        return Arrays.stream(values(subject)).filter(Double::isFinite).sorted().toArray();
    }
}

package tribopt.studies.report.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.studies.present.DesignText;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Subject;

/** The outputs of named duties, such as radial.peak_torque, with a column for each duty. */
record DutyOutputs(Evaluation design) {
    private static final int DUTIES_A_TABLE = 6;

    /** Empty for an output of the whole design. */
    static Optional<String> dutyOf(Subject subject) {
        int dot = subject.name().indexOf('.');
        return dot < 0 || subject.output() == null || Margins.limited(subject).isPresent()
                ? Optional.empty()
                : Optional.of(subject.name().substring(0, dot));
    }

    List<Block> tables() {
        List<String> duties = design.study().outputs().stream()
                .flatMap(output -> dutyOf(output).stream())
                .distinct()
                .toList();
        List<Block> tables = new ArrayList<>();
        for (int first = 0; first < duties.size() && design.isSolved(); first += DUTIES_A_TABLE) {
            tables.add(table(duties.subList(first, Math.min(duties.size(), first + DUTIES_A_TABLE))));
        }
        return tables;
    }

    private Block table(List<String> duties) {
        Map<String, List<Cell>> rows = new LinkedHashMap<>();
        for (Subject output : design.study().outputs()) {
            int column = dutyOf(output).map(duties::indexOf).orElse(-1);
            if (column >= 0) {
                String name = output.name().substring(duties.get(column).length() + 1);
                List<Cell> row = rows.computeIfAbsent(
                        name, key -> new ArrayList<>(Collections.nCopies(1 + duties.size(), Cell.number(""))));
                row.set(0, Cell.key(name));
                row.set(1 + column, Cell.number(DesignText.show(output, design.value(output))));
            }
        }
        List<Cell> headings =
                Stream.concat(Stream.of(""), duties.stream()).map(Cell::number).toList();
        return new Block.Table("Outputs of each named duty", headings, List.copyOf(rows.values()), "", true);
    }
}

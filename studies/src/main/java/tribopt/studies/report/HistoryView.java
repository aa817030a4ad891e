package tribopt.studies.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tribopt.studies.model.History;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.units.Unit;

/** For a model without a view of its own: its history against the first column, on one chart for each unit. */
record HistoryView(String model) implements ModelView {
    @Override
    public List<Block> blocks(Exhibit exhibit) {
        Curves curves = exhibit.curves();
        List<History.Column> columns = curves.columns();
        Map<Unit, List<Integer>> groups = new LinkedHashMap<>();
        for (int column = 1; column < columns.size(); column++) {
            if (Arrays.stream(curves.points(0, column).y()).anyMatch(Double::isFinite)) {
                groups.computeIfAbsent(columns.get(column).unit(), unit -> new ArrayList<>())
                        .add(column);
            }
        }
        List<Block> blocks = new ArrayList<>();
        groups.forEach((unit, group) -> {
            List<String> names =
                    group.stream().map(column -> columns.get(column).name()).toList();
            String along = columns.get(0).name();
            Axis y = Axis.of(Axis.words(commonName(names)), unit);
            Chart chart = new Chart(curves.axis(along, Axis.words(along)), y);
            for (int index = 0; index < group.size(); index++) {
                String name = group.size() == 1 ? "" : Axis.words(names.get(index));
                chart.add(name, Chart.Style.LINE, index, curves.points(0, group.get(index)));
            }
            blocks.add(chart.figure(y.name() + " against " + along.replace('_', ' '), ""));
        });
        return blocks;
    }

    /** The words that all the names have, as "force" of spring_force and damper_force; else all the names. */
    private static String commonName(List<String> names) {
        List<String> words = new ArrayList<>(List.of(names.get(0).split("_", -1)));
        names.forEach(name -> words.retainAll(List.of(name.split("_", -1))));
        return words.isEmpty() ? String.join(", ", names) : String.join("_", words);
    }
}

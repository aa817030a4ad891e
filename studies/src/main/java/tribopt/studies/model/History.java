package tribopt.studies.model;

import java.util.List;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Takes one table of curves, row by row. */
public interface History {
    /** Called once, before the rows. */
    void columns(List<Column> columns);

    /** SI values; NaN leaves a cell empty. */
    void row(double... values);

    record Column(String name, Unit unit) {
        public static Column of(String name, Measure measure) {
            return new Column(name, measure.usualUnit());
        }

        public static Column of(String name, Measure measure, String symbol) {
            return new Column(name, Unit.parse(symbol, measure));
        }
    }
}

package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.List;
import tribopt.studies.present.Json;

/** Level bars, a group of them for each name. All numbers are in SI. */
public final class Bars {
    private final Axis axis;
    private final List<Json> series = new ArrayList<>();
    private final Json json = new Json().put("kind", "bars");

    /** {@code heading} says what the names are names of. */
    public Bars(Axis axis, String heading, List<String> names) {
        this.axis = axis;
        json.put("x", axis.json()).put("heading", heading).put("names", names).put("series", series);
    }

    /** The axis reaches at least this far. */
    public Bars reaching(double value) {
        json.put("reach", axis.number(value));
        return this;
    }

    public Bars add(String name, double[] values) {
        return add(name, values, new double[0], new double[0]);
    }

    /** Each with an interval from {@code low} to {@code high}. */
    public Bars add(String name, double[] values, double[] low, double[] high) {
        series.add(new Json()
                .put("name", name)
                .put("values", axis.numbers(values))
                .put("low", axis.numbers(low))
                .put("high", axis.numbers(high)));
        return this;
    }

    public Block figure(String title, String caption) {
        return new Block.Figure(title, json, caption, false);
    }
}

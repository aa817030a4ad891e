package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import tribopt.studies.present.Json;

/** Level bars, a group of them for each name. All numbers are in SI. */
public final class Bars {
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    private record Series(String name, double[] values, double[] low, double[] high) {}

    private final Axis axis;
    private final String heading;
    private final List<String> names;
    private final List<Series> series = new ArrayList<>();
    private double reach = Double.NaN;

    /** {@code heading} says what the names are names of. */
    public Bars(Axis axis, String heading, List<String> names) {
        this.axis = axis;
        this.heading = heading;
        this.names = names;
    }

    /** The axis reaches at least this far. */
    public Bars reaching(double value) {
        reach = value;
        return this;
    }

    public Bars add(String name, double[] values) {
        return add(name, values, new double[0], new double[0]);
    }

    /** Each with an interval from {@code low} to {@code high}. */
    public Bars add(String name, double[] values, double[] low, double[] high) {
        series.add(new Series(name, values, low, high));
        return this;
    }

    public Block figure(String title, String caption) {
        Axis x = axis.suiting(series.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.values))
                .toArray());
        List<Json> bars = series.stream()
                .map(each -> new Json()
                        .put("name", each.name)
                        .put("values", x.numbers(each.values))
                        .put("low", x.numbers(each.low))
                        .put("high", x.numbers(each.high)))
                .toList();
        Json json = new Json()
                .put("kind", "bars")
                .put("x", x.json())
                .put("heading", heading)
                .put("names", names)
                .put("series", bars)
                .put("reach", x.number(reach));
        return new Block.Figure(title, json, caption, false);
    }
}

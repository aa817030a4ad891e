package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tribopt.studies.present.Json;

/**
 * Curves on two axes, with lines and bands that mark values. All numbers are in SI. A page draws its {@link #json()};
 * {@link ChartSvg} writes it to a file.
 */
public final class Chart {
    /** Okabe and Ito's colours, which readers with any common colour blindness can tell apart, and a grey. */
    public static final List<String> COLOURS =
            List.of("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#000000", "#999999");

    public static final int GREY = 7;
    /** How a series is drawn. */
    public enum Style {
        LINE,
        DASHED,
        STEPS,
        DOTS,
        CROSSES,
        /** A histogram: x holds the edges of the bins, and y their heights. */
        BINS,
        /** One design that the reader should find at once. */
        STAR,
        /** A closed outline, filled. */
        BODY
    }

    record Series(String name, Style style, int colour, Points points) {}

    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Json> shades = new ArrayList<>();
    private final List<Json> marks = new ArrayList<>();
    private final List<Json> bands = new ArrayList<>();
    private final Json json = new Json().put("kind", "chart");

    public Chart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
        json.put("x", x.json()).put("y", y.json()).put("marks", marks).put("bands", bands);
    }

    /** {@code colour} counts through {@link #COLOURS}. A series without a name stays out of the legend. */
    public Chart add(String name, Style style, int colour, Points points) {
        series.add(new Series(name, style, colour, points));
        return this;
    }

    /** A closed outline, coloured by a value on the chart's {@link #scale}. */
    public Chart shade(Points outline, double share) {
        shades.add(json(Style.BODY, outline).put("share", share));
        return this;
    }

    /** The colour scale, whose shares run from 0 at zero to 1 at {@code most}. */
    public Chart scale(Axis axis, double most) {
        json.put("scale", axis.json().put("least", 0).put("most", axis.number(most)));
        return this;
    }

    /** A millimetre is as long on one axis as on the other. */
    public Chart toScale() {
        json.put("toScale", true);
        return this;
    }

    /** A value that is not finite gets no mark. */
    public Chart markX(double value, String label, boolean isLimit) {
        return mark("x", x, value, label, isLimit);
    }

    public Chart markY(double value, String label, boolean isLimit) {
        return mark("y", y, value, label, isLimit);
    }

    public Chart band(double from, double to, String label) {
        if (from < to) {
            bands.add(new Json().put("span", x.numbers(from, to)).put("label", label));
        }
        return this;
    }

    public Json json() {
        List<Json> all = new ArrayList<>(shades);
        series.forEach(each ->
                all.add(json(each.style, each.points).put("name", each.name).put("colour", each.colour)));
        return json.put("series", all);
    }

    public Block figure(String title, String caption) {
        return new Block.Figure(title, json(), caption, false);
    }

    Axis x() {
        return x;
    }

    Axis y() {
        return y;
    }

    List<Series> series() {
        return series;
    }

    private Json json(Style style, Points points) {
        return new Json()
                .put("style", style.name().toLowerCase(Locale.ROOT))
                .put("x", x.numbers(points.x()))
                .put("y", y.numbers(points.y()));
    }

    private Chart mark(String along, Axis axis, double value, String label, boolean isLimit) {
        if (Double.isFinite(value)) {
            marks.add(new Json()
                    .put("axis", along)
                    .put("value", axis.unit().fromSi(value))
                    .put("label", label)
                    .put("limit", isLimit));
        }
        return this;
    }
}

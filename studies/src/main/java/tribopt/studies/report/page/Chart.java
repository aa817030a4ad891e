package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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

    private record Shade(Points outline, double share) {}

    private record Mark(boolean isX, double value, String label, boolean isLimit) {}

    private record Band(double from, double to, String label) {}

    private final Axis x;
    private final Axis y;
    private final List<Series> series = new ArrayList<>();
    private final List<Shade> shades = new ArrayList<>();
    private final List<Mark> marks = new ArrayList<>();
    private final List<Band> bands = new ArrayList<>();
    private @Nullable Json scale;
    private boolean isToScale;

    /** A page shows each axis in the multiple of its unit that suits the values. */
    public Chart(Axis x, Axis y) {
        this.x = x;
        this.y = y;
    }

    /** {@code colour} counts through {@link #COLOURS}. A series without a name stays out of the legend. */
    public Chart add(String name, Style style, int colour, Points points) {
        series.add(new Series(name, style, colour, points));
        return this;
    }

    /** A closed outline, coloured by a value on the chart's {@link #scale}. */
    public Chart shade(Points outline, double share) {
        shades.add(new Shade(outline, share));
        return this;
    }

    /** The colour scale, whose shares run from 0 at zero to 1 at {@code most}. */
    public Chart scale(Axis axis, double most) {
        scale = axis.suiting(most).scale(0, most);
        return this;
    }

    /** A millimetre is as long on one axis as on the other. */
    public Chart toScale() {
        isToScale = true;
        return this;
    }

    /** A value that is not finite gets no mark. */
    public Chart markX(double value, String label, boolean isLimit) {
        return mark(new Mark(true, value, label, isLimit));
    }

    public Chart markY(double value, String label, boolean isLimit) {
        return mark(new Mark(false, value, label, isLimit));
    }

    public Chart band(double from, double to, String label) {
        if (from < to) {
            bands.add(new Band(from, to, label));
        }
        return this;
    }

    public Json json() {
        double width = reach(true);
        double height = reach(false);
        Axis across = x.suiting(width, isToScale ? height : 0);
        Axis up = y.suiting(height, isToScale ? width : 0);
        List<Json> all = new ArrayList<>();
        shades.forEach(
                shade -> all.add(json(Style.BODY, shade.outline, across, up).put("share", shade.share)));
        series.forEach(each -> all.add(
                json(each.style, each.points, across, up).put("name", each.name).put("colour", each.colour)));
        return new Json()
                .put("kind", "chart")
                .put("x", across.json())
                .put("y", up.json())
                .put("series", all)
                .put(
                        "marks",
                        marks.stream()
                                .map(mark -> json(mark, mark.isX ? across : up))
                                .toList())
                .put(
                        "bands",
                        bands.stream()
                                .map(band -> new Json()
                                        .put("span", across.numbers(band.from, band.to))
                                        .put("label", band.label))
                                .toList())
                .put("scale", scale)
                .put("toScale", isToScale);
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

    /** The largest size of any value along one axis. */
    private double reach(boolean isX) {
        return Stream.concat(
                        series.stream().map(Series::points), shades.stream().map(Shade::outline))
                .flatMapToDouble(points -> DoubleStream.of(isX ? points.x() : points.y()))
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
    }

    private static Json json(Style style, Points points, Axis x, Axis y) {
        return new Json()
                .put("style", style.name().toLowerCase(Locale.ROOT))
                .put("x", x.numbers(points.x()))
                .put("y", y.numbers(points.y()));
    }

    private static Json json(Mark mark, Axis axis) {
        return new Json()
                .put("axis", mark.isX ? "x" : "y")
                .put("value", axis.unit().fromSi(mark.value))
                .put("label", mark.label)
                .put("limit", mark.isLimit);
    }

    private Chart mark(Mark mark) {
        if (Double.isFinite(mark.value)) {
            marks.add(mark);
        }
        return this;
    }
}

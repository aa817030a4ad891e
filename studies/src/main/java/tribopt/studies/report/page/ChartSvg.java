package tribopt.studies.report.page;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.text.StringEscapeUtils;
import tribopt.studies.report.page.Chart.Series;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.text.Wording;

/** Writes the lines and markers of charts as a static SVG file, for where no browser runs the page's scripts. */
public final class ChartSvg {
    private static final int WIDTH = 860;
    private static final int HEIGHT = 620;
    private static final int LEFT = 84;
    private static final int RIGHT = 836;
    private static final int LONGEST_TITLE = 76;

    private final StringBuilder svg = new StringBuilder();

    private ChartSvg() {}

    /** A chart above a strip of residuals, which shares its x axis and is centred on zero. */
    public static String withResiduals(String title, Chart chart, Chart residuals) {
        return new ChartSvg().document(title, chart, residuals);
    }

    private String document(String title, Chart chart, Chart residuals) {
        write("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'", WIDTH, HEIGHT);
        write(" font-family='sans-serif' font-size='13' fill='#222'>\n<title>%s</title>\n", escape(title));
        write("<rect width='100%%' height='100%%' fill='#fff'/>\n");
        int surplus = title.length() - LONGEST_TITLE;
        String heading = surplus > 0 ? "…" + title.substring(surplus) : title;
        write("<text x='%d' y='26' font-size='15' font-weight='bold'>%s</text>\n", LEFT, escape(heading));
        legend(chart);
        PixelScale x = PixelScale.covering(extent(chart, true), chart.x().isLogarithmic(), LEFT, RIGHT);
        panel(x, PixelScale.covering(extent(chart, false), chart.y().isLogarithmic(), 430, 66), chart);
        DoubleSummaryStatistics errors = extent(residuals, false);
        double reach = 1.15 * Math.max(0.01, Math.max(-errors.getMin(), errors.getMax()));
        panel(x, new PixelScale(-reach, reach, false, 566, 446), residuals);
        x.ticks(10).forEach(tick -> text(x.pixel(tick), 584, "middle", x.label(tick)));
        text((LEFT + RIGHT) / 2.0, 607, "middle", chart.x().title());
        return svg.append("</svg>\n").toString();
    }

    private static DoubleSummaryStatistics extent(Chart chart, boolean isX) {
        DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
        for (Series series : chart.series()) {
            Points points = drawable(chart, series);
            for (double value : isX ? points.x() : points.y()) {
                extent.accept(value);
            }
        }
        return extent;
    }

    /** In the axes' units, and without the points that the axes cannot hold. */
    private static Points drawable(Chart chart, Series series) {
        Points.Builder kept = new Points.Builder();
        for (int index = 0; index < series.points().x().length; index++) {
            double x = chart.x().unit().fromSi(series.points().x()[index]);
            double y = chart.y().unit().fromSi(series.points().y()[index]);
            if (Double.isFinite(x + y)
                    && (x > 0 || !chart.x().isLogarithmic())
                    && (y > 0 || !chart.y().isLogarithmic())) {
                kept.add(x, y);
            }
        }
        return kept.build();
    }

    private void legend(Chart chart) {
        double at = LEFT;
        for (Series series : chart.series()) {
            if (!series.name().isEmpty() && drawable(chart, series).x().length > 0) {
                stroke(series, isMarker(series) ? marker(series, at + 11, 48) : format("M%.1f 48h18", at));
                text(at + 23, 52, "start", series.name());
                at += 44 + 7 * series.name().length();
            }
        }
    }

    private void panel(PixelScale x, PixelScale y, Chart chart) {
        double height = y.fromPixel() - y.toPixel();
        for (double tick : x.ticks(10)) {
            write("<path d='M%.1f %.1fv%.1f' stroke='#e6e6e6'/>\n", x.pixel(tick), y.toPixel(), height);
        }
        for (double tick : y.ticks((int) height / 36 + 2)) {
            write("<path d='M%d %.1fH%d' stroke='%s'/>\n", LEFT, y.pixel(tick), RIGHT, tick == 0 ? "#999" : "#e6e6e6");
            text(LEFT - 6, y.pixel(tick) + 4, "end", y.label(tick));
        }
        write("<path d='M%d %.1fH%dv%.1fH%1$dz' fill='none' stroke='#777'/>\n", LEFT, y.toPixel(), RIGHT, height);
        write(
                "<text transform='translate(20 %.1f) rotate(-90)' text-anchor='middle'>%s</text>\n",
                y.toPixel() + height / 2, escape(chart.y().title()));
        chart.series().forEach(series -> draw(series, drawable(chart, series), x, y));
    }

    /** Markers that would hide each other are drawn once, so the file stays small for any number of rows. */
    private void draw(Series series, Points points, PixelScale x, PixelScale y) {
        StringBuilder path = new StringBuilder();
        Set<Integer> taken = new HashSet<>();
        for (int index = 0; index < points.x().length; index++) {
            double across = x.pixel(points.x()[index]);
            double down = y.pixel(points.y()[index]);
            if (!isMarker(series)) {
                path.append(format("%s%.1f %.1f", index == 0 ? "M" : "L", across, down));
            } else if (taken.add(((int) (down / 2)) * WIDTH + (int) (across / 2))) {
                path.append(marker(series, across, down));
            }
        }
        if (!path.isEmpty()) {
            stroke(series, path.toString());
        }
    }

    private static boolean isMarker(Series series) {
        return series.style() == Style.DOTS || series.style() == Style.CROSSES;
    }

    private static String marker(Series series, double across, double down) {
        return format(series.style() == Style.DOTS ? "M%.1f %.1fh.01" : "M%.1f %.1fm-4 0h8m-4-4v8", across, down);
    }

    private void stroke(Series series, String path) {
        String style =
                switch (series.style()) {
                    case DOTS -> "stroke-width='6' stroke-linecap='round' stroke-opacity='.7'";
                    case CROSSES -> "stroke-width='1.2'";
                    case LINE -> "stroke-width='2'";
                    case DASHED -> "stroke-width='1.2' stroke-dasharray='5 3'";
                    default -> throw new IllegalArgumentException("only a page draws " + series.style());
                };
        write(
                "<path d='%s' fill='none' stroke='%s' %s/>\n",
                path, Chart.COLOURS.get(series.colour() % Chart.COLOURS.size()), style);
    }

    private void text(double across, double down, String anchor, String content) {
        write("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>\n", across, down, anchor, escape(content));
    }

    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(Wording.printable(text));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation's library is not a dependency.
    private void write(String pattern, Object... values) {
        svg.append(format(pattern, values));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}

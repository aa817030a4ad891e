package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.apache.commons.text.StringEscapeUtils;
import tribopt.studies.text.Wording;

/** An SVG of data and a fit, above a strip of the fit's errors. */
final class Plot {
    static final int LINE_STEPS = 300;
    /** The colour of what takes no part in the fit. */
    static final int FAINT = 6;

    /** Okabe and Ito's colours, which the colour-blind can tell apart, and a grey. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#999999");

    private static final int WIDTH = 860;
    private static final int HEIGHT = 620;
    private static final int LEFT = 84;
    private static final int RIGHT = 836;
    private static final int LONGEST_TITLE = 76;

    private enum Mark {
        DOT,
        CROSS,
        LINE,
        DASHES
    }

    final class Series {
        private final String label;
        private final Mark mark;
        private final String colour;
        private final double scale;
        private final ResizableDoubleArray xs = new ResizableDoubleArray();
        private final ResizableDoubleArray ys = new ResizableDoubleArray();

        private Series(String label, Mark mark, int colour, double scale) {
            this.label = label;
            this.mark = mark;
            this.colour = COLOURS.get(colour);
            this.scale = scale;
        }

        /** A point that the axes cannot hold is left out. */
        void add(double x, double y) {
            if (Double.isFinite(x + y) && (x > 0 || !isLogX)) {
                xs.addElement(x);
                ys.addElement(scale * y);
            }
        }
    }

    private final String title;
    private final String xLabel;
    private final boolean isLogX;
    private final String yLabel;
    private final List<Series> upper = new ArrayList<>();
    private final List<Series> lower = new ArrayList<>();
    private final StringBuilder svg = new StringBuilder();

    Plot(String title, String xLabel, boolean isLogX, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.isLogX = isLogX;
        this.yLabel = yLabel;
    }

    Series dots(String label, int colour) {
        return add(upper, new Series(label, Mark.DOT, colour, 1));
    }

    Series crosses(String label, int colour) {
        return add(upper, new Series(label, Mark.CROSS, colour, 1));
    }

    Series line(String label, int colour) {
        return add(upper, new Series(label, Mark.LINE, colour, 1));
    }

    Series dashes(String label, int colour) {
        return add(upper, new Series(label, Mark.DASHES, colour, 1));
    }

    /** Takes shares, and shows percentages. */
    Series errors(int colour) {
        return add(lower, new Series("", Mark.DOT, colour, 100));
    }

    String svg() {
        DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
        DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (Series series : upper) {
            gather(series.xs, xs);
            gather(series.ys, ys);
        }
        lower.forEach(series -> gather(series.ys, errors));
        double reach = Math.max(0.01, Math.max(-errors.getMin(), errors.getMax()));
        Axis x = Axis.covering(xs, isLogX, LEFT, RIGHT);
        svg.setLength(0);
        write("<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'", WIDTH, HEIGHT);
        write(" font-family='sans-serif' font-size='13' fill='#222'>\n<title>%s</title>\n", escape(title));
        write("<rect width='100%%' height='100%%' fill='#fff'/>\n");
        int surplus = title.length() - LONGEST_TITLE;
        String heading = surplus > 0 ? "…" + title.substring(surplus) : title;
        write("<text x='%d' y='26' font-size='15' font-weight='bold'>%s</text>\n", LEFT, escape(heading));
        legend();
        panel(x, Axis.covering(ys, ys.getMin() > 0 && ys.getMax() > 30 * ys.getMin(), 430, 66), yLabel, upper);
        panel(x, new Axis(-1.15 * reach, 1.15 * reach, false, 566, 446), "error of fit [%]", lower);
        x.ticks(10).forEach(tick -> text(x.pixel(tick), 584, "middle", x.label(tick)));
        text((LEFT + RIGHT) / 2.0, 607, "middle", xLabel);
        return svg.append("</svg>\n").toString();
    }

    private static Series add(List<Series> panel, Series series) {
        panel.add(series);
        return series;
    }

    private static void gather(ResizableDoubleArray values, DoubleSummaryStatistics statistics) {
        for (int index = 0; index < values.getNumElements(); index++) {
            statistics.accept(values.getElement(index));
        }
    }

    private void legend() {
        double at = LEFT;
        for (Series series : upper) {
            if (!series.label.isEmpty() && series.xs.getNumElements() > 0) {
                boolean isLine = series.mark == Mark.LINE || series.mark == Mark.DASHES;
                stroke(series, isLine ? format("M%.1f 48h18", at) : marker(series.mark, at + 11, 48));
                text(at + 23, 52, "start", series.label);
                at += 44 + 7 * series.label.length();
            }
        }
    }

    private void panel(Axis x, Axis y, String label, List<Series> content) {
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
                y.toPixel() + height / 2, escape(label));
        content.forEach(series -> draw(series, x, y));
    }

    /** Markers that would hide each other are drawn once, so the file stays small for any number of rows. */
    private void draw(Series series, Axis x, Axis y) {
        StringBuilder path = new StringBuilder();
        Set<Integer> taken = new HashSet<>();
        for (int index = 0; index < series.xs.getNumElements(); index++) {
            double across = x.pixel(series.xs.getElement(index));
            double down = y.pixel(series.ys.getElement(index));
            if (series.mark == Mark.LINE || series.mark == Mark.DASHES) {
                path.append(format("%s%.1f %.1f", index == 0 ? "M" : "L", across, down));
            } else if (taken.add(((int) (down / 2)) * WIDTH + (int) (across / 2))) {
                path.append(marker(series.mark, across, down));
            }
        }
        if (!path.isEmpty()) {
            stroke(series, path.toString());
        }
    }

    private static String marker(Mark mark, double across, double down) {
        return format(mark == Mark.DOT ? "M%.1f %.1fh.01" : "M%.1f %.1fm-4 0h8m-4-4v8", across, down);
    }

    private void stroke(Series series, String path) {
        String style =
                switch (series.mark) {
                    case DOT -> "stroke-width='6' stroke-linecap='round' stroke-opacity='.7'";
                    case CROSS -> "stroke-width='1.2'";
                    case LINE -> "stroke-width='2'";
                    case DASHES -> "stroke-width='1.2' stroke-dasharray='5 3'";
                };
        write("<path d='%s' fill='none' stroke='%s' %s/>\n", path, series.colour, style);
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

package tribopt.studies.pattern;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.locationtech.jts.geom.Coordinate;

/** Writes a drawing as SVG whose user unit is the millimetre, with a group for each layer. */
final class Svg {
    /** A font's size over the height of its capitals. */
    private static final double FONT_SIZE = 1.4;

    private final Drawing drawing;
    private final StringBuilder svg = new StringBuilder();
    private int outlines;

    private Svg(Drawing drawing) {
        this.drawing = drawing;
    }

    static String of(String title, Drawing drawing) {
        String width = Drawing.length(drawing.width());
        String height = Drawing.length(drawing.height());
        Svg writer = new Svg(drawing);
        writer.svg.append(
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %s %s">
                <title>%s</title>
                """
                        .formatted(width, height, width, height, StringEscapeUtils.escapeXml10(title)));
        drawing.layers().forEach(writer::layer);
        return writer.svg.append("</svg>\n").toString();
    }

    private void layer(Drawing.Layer layer) {
        svg.append("<g id=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" font-family=\"monospace\">\n"
                .formatted(
                        layer.name().toLowerCase(Locale.ROOT),
                        layer.colour().css,
                        layer.name().equals("NOTES") ? "0.3" : "0.1"));
        for (List<Coordinate> outline : layer.outlines()) {
            outlines++;
            svg.append("<polygon id=\"outline-" + outlines + "\" points=\"" + points(outline) + "\"/>\n");
        }
        layer.lines().forEach(line -> svg.append("<polyline points=\"" + points(line) + "\"/>\n"));
        for (Drawing.Text text : layer.texts()) {
            svg.append("<text x=\"%s\" y=\"%s\" font-size=\"%s\" fill=\"%s\" stroke=\"none\" %s>%s</text>\n"
                    .formatted(
                            x(text.place().x),
                            y(text.place().y - (text.isCentred() ? text.height() / 2 : 0)),
                            Drawing.length(FONT_SIZE * text.height()),
                            layer.colour().css,
                            text.isCentred() ? "text-anchor=\"middle\"" : "xml:space=\"preserve\"",
                            StringEscapeUtils.escapeXml10(text.text())));
        }
        svg.append("</g>\n");
    }

    private String points(List<Coordinate> corners) {
        return corners.stream().map(corner -> x(corner.x) + "," + y(corner.y)).collect(Collectors.joining(" "));
    }

    private String x(double x) {
        return Drawing.length(x - drawing.corner().x);
    }

    private String y(double y) {
        return Drawing.length(drawing.corner().y + drawing.height() - y);
    }
}

package tribopt.studies.pattern;

import java.util.stream.Collectors;
import org.apache.commons.text.StringEscapeUtils;
import org.locationtech.jts.geom.Coordinate;

/** Writes a sheet as SVG whose user unit is the millimetre. */
final class Svg {
    /** A font's size over the height of its capitals. */
    private static final double FONT_SIZE = 1.4;

    private Svg() {}

    static String of(String title, Sheet sheet) {
        String width = Sheet.length(sheet.width());
        String height = Sheet.length(sheet.height());
        StringBuilder svg = new StringBuilder(
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" width="%smm" height="%smm" viewBox="0 0 %s %s">
                <title>%s</title>
                <g id="cut" fill="none" stroke="#f00" stroke-width="0.1">
                """
                        .formatted(width, height, width, height, StringEscapeUtils.escapeXml10(title)));
        for (int index = 0; index < sheet.outlines().size(); index++) {
            String points = sheet.outlines().get(index).stream()
                    .map(corner -> point(sheet, corner.x, corner.y))
                    .collect(Collectors.joining(" "));
            svg.append("<polygon id=\"outline-" + (index + 1) + "\" points=\"" + points + "\"/>\n");
        }
        svg.append("</g>\n<g id=\"numbers\" fill=\"#00f\" font-family=\"sans-serif\" text-anchor=\"middle\">\n");
        sheet.numbers().forEach(number -> svg.append(text(sheet, number, number.height() / 2)));
        svg.append("</g>\n<g id=\"notes\" font-family=\"monospace\">\n");
        sheet.notes().forEach(note -> svg.append(text(sheet, note, 0)));
        Coordinate ruler = sheet.ruler();
        String level = Sheet.length(sheet.height() - ruler.y);
        svg.append("<line x1=\"%s\" y1=\"%s\" x2=\"%s\" y2=\"%s\" stroke=\"#000\" stroke-width=\"0.3\"/>\n"
                .formatted(Sheet.length(ruler.x), level, Sheet.length(ruler.x + Sheet.RULER), level));
        return svg.append("</g>\n</svg>\n").toString();
    }

    private static String point(Sheet sheet, double x, double y) {
        return Sheet.length(x) + "," + Sheet.length(sheet.height() - y);
    }

    private static String text(Sheet sheet, Sheet.Text text, double drop) {
        return "<text x=\"%s\" y=\"%s\" font-size=\"%s\" xml:space=\"preserve\">%s</text>\n"
                .formatted(
                        Sheet.length(text.place().x),
                        Sheet.length(sheet.height() - text.place().y + drop),
                        Sheet.length(FONT_SIZE * text.height()),
                        StringEscapeUtils.escapeXml10(text.text()));
    }
}

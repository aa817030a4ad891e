package tribopt.studies.pattern;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import tribopt.studies.units.Numbers;

/** A drawing in millimetres, with y upwards, in the form that {@link Dxf} and {@link Svg} write. */
record Drawing(Coordinate corner, double width, double height, List<Layer> layers) {

    /** A colour, by AutoCAD's index and in CSS. */
    enum Colour {
        RED(1, "#f00"),
        BLUE(5, "#00f"),
        BLACK(7, "#000"),
        GREY(8, "#888");

        final int index;
        final String css;

        Colour(int index, String css) {
            this.index = index;
            this.css = css;
        }
    }

    /**
     * What is drawn in one colour.
     *
     * @param outlines closed, each without its first corner repeated
     * @param lines open
     */
    record Layer(
            String name,
            Colour colour,
            List<List<Coordinate>> outlines,
            List<List<Coordinate>> lines,
            List<Text> texts) {}

    /** Centred on its place, or else beginning there. */
    record Text(String text, Coordinate place, double height, boolean isCentred) {}

    /** As a file has it. */
    static String length(double millimetres) {
        return BigDecimal.valueOf(millimetres)
                .setScale(6, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** As a dimension or a table shows it. */
    static String hundredths(double value) {
        return Numbers.rounded(Math.round(100 * value) / 100.0, 7);
    }
}

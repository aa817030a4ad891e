package tribopt.studies.drawing;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The little of CSS that an outline depends on: lengths, and what is hidden. */
final class SvgStyles {
    /** In metres: CSS has 96 to the inch. */
    static final double PIXEL = 0.0254 / 96;

    private static final Map<String, Double> PIXELS =
            Map.of("", 1.0, "px", 1.0, "mm", 96 / 25.4, "cm", 96 / 2.54, "in", 96.0, "pt", 96 / 72.0, "pc", 16.0);
    private static final Pattern LENGTH =
            Pattern.compile("([-+]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?)\\s*+([a-z]*+)");
    private static final Pattern HIDING = Pattern.compile("display\\s*+:\\s*+none|visibility\\s*+:\\s*+hidden");

    /** Such as ".st1" and "#guide". */
    private final Set<String> hidingSelectors = new HashSet<>();

    SvgStyles(Element root) {
        NodeList sheets = root.getElementsByTagName("style");
        int count = sheets.getLength();
        for (int index = 0; index < count; index++) {
            for (String rule : sheets.item(index).getTextContent().split("}", -1)) {
                if (rule.contains("{") && HIDING.matcher(rule).find()) {
                    Arrays.stream(rule.substring(0, rule.indexOf('{')).split(",", -1))
                            .forEach(selector -> hidingSelectors.add(selector.strip()));
                }
            }
        }
    }

    boolean hides(Element element) {
        String style = element.getAttribute("style") + ";display:" + element.getAttribute("display") + ";visibility:"
                + element.getAttribute("visibility");
        return HIDING.matcher(style).find()
                || hidingSelectors.contains("#" + element.getAttribute("id"))
                || Arrays.stream(element.getAttribute("class").split("\\s+", -1))
                        .anyMatch(name -> hidingSelectors.contains("." + name));
    }

    /** NaN for what is no absolute length. */
    static double pixels(String length) {
        Matcher parts = LENGTH.matcher(length.strip());
        return parts.matches()
                ? Double.parseDouble(parts.group(1)) * PIXELS.getOrDefault(parts.group(2), Double.NaN)
                : Double.NaN;
    }

    static double[] numbers(String list) {
        return Arrays.stream(list.strip().split("[\\s,]+", -1))
                .mapToDouble(SvgStyles::pixels)
                .toArray();
    }
}

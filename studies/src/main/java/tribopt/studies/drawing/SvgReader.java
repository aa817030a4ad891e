package tribopt.studies.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.IllegalPathStateException;
import java.awt.geom.Line2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.parser.AWTTransformProducer;
import org.apache.batik.parser.ParseException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;
import tribopt.studies.text.Wording;

/** Reads the shapes of an SVG file. Fills and strokes make no difference, and no other file is opened. */
final class SvgReader {
    private static final Set<String> GROUPS = Set.of("g", "a", "switch");
    private static final int DEEPEST = 100;

    /** How far a curve's chords may stray from it, as a share of its size. */
    private static final double FLATNESS = 1e-5;

    private final Sketch sketch;
    private final Map<String, Element> byId = new HashMap<>();
    private final SvgStyles styles;

    private SvgReader(Sketch sketch, Element root) {
        this.sketch = sketch;
        styles = new SvgStyles(root);
        NodeList all = root.getElementsByTagName("*");
        int count = all.getLength();
        for (int index = 0; index < count; index++) {
            Element element = (Element) all.item(index);
            byId.putIfAbsent(element.getAttribute("id"), element);
        }
    }

    static void read(byte[] content, Sketch sketch) {
        Element root = parse(content, sketch);
        if (!nameOf(root).equals("svg")) {
            throw sketch.refusal("this is XML, but not SVG");
        }
        SvgReader reader = new SvgReader(sketch, root);
        reader.children(root, reader.page(root), List.of(), true, 0);
    }

    private static Element parse(byte[] content, Sketch sketch) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setAttribute("jdk.xml.maxElementDepth", DEEPEST);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(content)).getDocumentElement();
        } catch (SAXParseException broken) {
            throw sketch.refusal("line " + broken.getLineNumber() + " is not well-formed SVG: " + broken.getMessage());
        } catch (SAXException | IOException broken) {
            throw sketch.refusal("the file is not well-formed SVG: " + broken.getMessage());
        } catch (ParserConfigurationException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** Notes the unit and the page's centre, and returns the way from user units to those from the page's corner. */
    private AffineTransform page(Element root) {
        double[] box = SvgStyles.numbers(root.getAttribute("viewBox"));
        double width = SvgStyles.pixels(root.getAttribute("width"));
        double height = SvgStyles.pixels(root.getAttribute("height"));
        boolean hasBox = box.length == 4 && box[2] > 0 && box[3] > 0;
        double scale = 1;
        if (hasBox && (width > 0 || height > 0)) {
            scale = Math.min(
                    width > 0 ? width / box[2] : Double.POSITIVE_INFINITY,
                    height > 0 ? height / box[3] : Double.POSITIVE_INFINITY);
        }
        sketch.unit = scale * SvgStyles.PIXEL;
        sketch.statesUnit =
                (root.getAttribute("width") + " " + root.getAttribute("height")).matches(".*(mm|cm|in|pt|pc)\\b.*");
        sketch.runsDownwards = true;
        sketch.centre = hasBox ? new Coordinate(box[2] / 2, box[3] / 2) : new Coordinate(width / 2, height / 2);
        return hasBox ? AffineTransform.getTranslateInstance(-box[0], -box[1]) : new AffineTransform();
    }

    private void children(Element parent, AffineTransform place, List<String> layers, boolean isShown, int depth) {
        for (Node child = parent.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element element) {
                visit(element, place, layers, isShown, depth + 1);
            }
        }
    }

    private void visit(Element element, AffineTransform outer, List<String> layers, boolean isParentShown, int depth) {
        sketch.spend(1);
        if (depth > DEEPEST) {
            throw sketch.refusal("a clone refers to itself");
        }
        String kind = nameOf(element);
        boolean isShown = isParentShown && !styles.hides(element);
        List<String> within = new ArrayList<>(layers);
        String label = element.getAttribute(element.hasAttribute("inkscape:label") ? "inkscape:label" : "id");
        if (GROUPS.contains(kind) && !label.isEmpty()) {
            within.add(label);
        }
        try {
            AffineTransform place = new AffineTransform(outer);
            if (!element.getAttribute("transform").isBlank()) {
                place.concatenate(AWTTransformProducer.createAffineTransform(element.getAttribute("transform")));
            }
            if (GROUPS.contains(kind)) {
                children(element, place, within, isShown, depth);
            } else if (kind.equals("use") || kind.equals("svg")) {
                place.translate(length(element, "x"), length(element, "y"));
                inner(element, place, within, isShown, depth);
            } else {
                Shape shape = shape(element, kind);
                if (shape != null && sketch.takes(within, isShown)) {
                    flatten(place.createTransformedShape(shape));
                    if (element.hasAttribute("clip-path")) {
                        sketch.unread.merge("clip path", 1, Integer::sum);
                    }
                }
            }
        } catch (ParseException | IllegalPathStateException broken) {
            throw sketch.refusal("the " + kind + (label.isEmpty() ? "" : " " + Wording.quote(label))
                    + " has a path or a transform that cannot be read");
        }
    }

    /** A clone, or a page within the page. One with a scale of its own is left out. */
    private void inner(Element element, AffineTransform place, List<String> layers, boolean isShown, int depth) {
        String link = element.getAttribute(element.hasAttribute("href") ? "href" : "xlink:href");
        Element source =
                nameOf(element).equals("svg") ? element : link.startsWith("#") ? byId.get(link.substring(1)) : null;
        if (source == null || source.hasAttribute("viewBox")) {
            sketch.unread.merge(source == null ? "link to elsewhere" : "nested page", 1, Integer::sum);
        } else if (Set.of("svg", "symbol").contains(nameOf(source))) {
            children(source, place, layers, isShown, depth);
        } else {
            visit(source, place, layers, isShown, depth + 1);
        }
    }

    private @Nullable Shape shape(Element element, String kind) {
        String points = element.getAttribute("points");
        return switch (kind) {
            case "path" -> SvgPath.of(element.getAttribute("d"));
            case "polygon" -> points.isBlank() ? null : SvgPath.of("M" + points + "Z");
            case "polyline" -> points.isBlank() ? null : SvgPath.of("M" + points);
            case "circle" -> ellipse(element, length(element, "r"), length(element, "r"));
            case "ellipse" -> ellipse(element, length(element, "rx"), length(element, "ry"));
            case "line" ->
                new Line2D.Double(
                        length(element, "x1"), length(element, "y1"), length(element, "x2"), length(element, "y2"));
            case "rect" -> rectangle(element);
            default -> null;
        };
    }

    private Shape ellipse(Element element, double halfWidth, double halfHeight) {
        return Curves.ellipse(length(element, "cx"), length(element, "cy"), halfWidth, halfHeight);
    }

    private Shape rectangle(Element element) {
        return new RoundRectangle2D.Double(
                length(element, "x"),
                length(element, "y"),
                length(element, "width"),
                length(element, "height"),
                2 * length(element, element.hasAttribute("rx") ? "rx" : "ry"),
                2 * length(element, element.hasAttribute("ry") ? "ry" : "rx"));
    }

    /** In user units. A share of the page is taken only of the sides, as a background has it. */
    private double length(Element element, String attribute) {
        String text = element.getAttribute(attribute).strip();
        double length = text.isEmpty() ? 0 : SvgStyles.pixels(text);
        if (text.endsWith("%")) {
            double side = 2 * (attribute.matches("c?y\\d?|ry|height") ? sketch.centre.y : sketch.centre.x);
            length = side * SvgStyles.pixels(text.replace("%", "")) / 100;
        }
        if (Double.isNaN(length)) {
            throw sketch.refusal(
                    "the " + attribute + " of a " + nameOf(element) + " is no length: " + Wording.quote(text));
        }
        return length;
    }

    private void flatten(Shape shape) {
        Rectangle2D bounds = shape.getBounds2D();
        double size = Math.max(bounds.getWidth(), bounds.getHeight());
        List<Coordinate> line = new ArrayList<>();
        double[] numbers = new double[6];
        for (PathIterator path = shape.getPathIterator(null, FLATNESS * size); !path.isDone(); path.next()) {
            int type = path.currentSegment(numbers);
            Coordinate point = type == PathIterator.SEG_CLOSE ? line.get(0) : new Coordinate(numbers[0], numbers[1]);
            if (type != PathIterator.SEG_MOVETO) {
                line.add(point);
            }
            if (type != PathIterator.SEG_LINETO) {
                sketch.add(line);
                line = new ArrayList<>(List.of(point));
            }
        }
        sketch.add(line);
    }

    private static String nameOf(Element element) {
        return element.getTagName().replaceFirst("^svg:", "");
    }
}

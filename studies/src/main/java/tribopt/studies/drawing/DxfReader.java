package tribopt.studies.drawing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;
import tribopt.studies.text.Wording;

/** Reads the curves in the model space of a DXF file in text form, of any release, seen along its z axis. */
final class DxfReader {
    /** Metres to a unit, by the value of $INSUNITS. */
    private static final Map<Integer, Double> UNITS =
            Map.of(1, 0.0254, 2, 0.3048, 4, 1e-3, 5, 1e-2, 6, 1.0, 9, 2.54e-5, 13, 1e-6, 14, 0.1);

    private static final Set<String> CURVES =
            Set.of("LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "POLYLINE", "SPLINE");

    /** What can bound an area, but is not read. Texts, dimensions and the like are left out in silence. */
    private static final Set<String> AREAS =
            Set.of("HATCH", "REGION", "3DSOLID", "3DFACE", "MESH", "MLINE", "MPOLYGON");

    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");
    private static final int DEEPEST = 20;
    private static final int HIGHEST_DEGREE = 11;

    private final Sketch sketch;
    private final Map<String, List<DxfEntity>> blocks = new HashMap<>();
    private final Set<String> hiddenLayers = new HashSet<>();

    private DxfReader(Sketch sketch) {
        this.sketch = sketch;
    }

    static void read(String text, Sketch sketch) {
        sketch.unit = 1e-3;
        DxfReader reader = new DxfReader(sketch);
        List<DxfEntity> model = new ArrayList<>();
        List<DxfEntity> open = new ArrayList<>();
        for (DxfEntity record : DxfEntity.parse(text, sketch)) {
            if (record.type().equals("SECTION")) {
                open = record.text(2).equals("ENTITIES") ? model : new ArrayList<>();
                reader.readUnit(record);
            } else if (record.type().equals("BLOCK")) {
                open = new ArrayList<>();
                reader.blocks.put(upper(record.text(2)), open);
            } else if (record.type().equals("LAYER") && (record.number(62, 1) < 0 || record.hasFlag(1))) {
                reader.hiddenLayers.add(upper(unescaped(record.text(2))));
            }
            open.add(record);
        }
        model.forEach(entity -> reader.draw(entity, new AffineTransformation(), "0", 0));
    }

    private void readUnit(DxfEntity section) {
        for (int index = 1; index < section.tags().size(); index++) {
            if (section.tags().get(index - 1).value().equals("$INSUNITS")) {
                int code = (int) section.number(section.tags().get(index));
                sketch.statesUnit = UNITS.containsKey(code);
                sketch.unit = UNITS.getOrDefault(code, sketch.unit);
            }
        }
    }

    /** What a block has on layer 0 takes the layer that the block is put on. */
    private void draw(DxfEntity entity, AffineTransformation place, String outerLayer, int depth) {
        sketch.spend(1);
        String layer = entity.text(8).matches("0?") ? outerLayer : unescaped(entity.text(8));
        boolean isInModel = entity.number(67, 0) == 0 && entity.number(60, 0) == 0;
        String type = entity.type();
        if (isInModel && type.equals("INSERT")) {
            insert(entity, facing(entity).compose(place), layer, depth);
        } else if (isInModel
                && (CURVES.contains(type) || AREAS.contains(type))
                && sketch.takes(List.of(layer), !hiddenLayers.contains(upper(layer)))) {
            // A polyline with one of these flags is a surface.
            if (AREAS.contains(type) || (type.equals("POLYLINE") && entity.hasFlag(16 | 64))) {
                sketch.unread.merge(type, 1, Integer::sum);
            } else {
                boolean isInWorld = Set.of("LINE", "ELLIPSE", "SPLINE").contains(type) || entity.hasFlag(8);
                AffineTransformation whole = isInWorld ? place : facing(entity).compose(place);
                sketch.add(curve(entity).stream()
                        .map(point -> whole.transform(point, new Coordinate()))
                        .toList());
            }
        }
    }

    private void insert(DxfEntity entity, AffineTransformation place, String layer, int depth) {
        List<DxfEntity> block = blocks.get(upper(entity.text(2)));
        if (block == null || depth == DEEPEST) {
            throw sketch.refusal(
                    "the block " + Wording.quote(entity.text(2)) + (block == null ? " is missing" : " holds itself"));
        }
        Coordinate base = block.get(0).point(10);
        Coordinate origin = entity.point(10);
        for (int row = 0; row < Math.max(1, entity.number(71, 1)); row++) {
            for (int column = 0; column < Math.max(1, entity.number(70, 1)); column++) {
                AffineTransformation copy = AffineTransformation.translationInstance(-base.x, -base.y)
                        .scale(entity.number(41, 1), entity.number(42, 1))
                        .translate(column * entity.number(44, 0), row * entity.number(45, 0))
                        .rotate(Math.toRadians(entity.number(50, 0)))
                        .translate(origin.x, origin.y)
                        .compose(place);
                block.forEach(part -> draw(part, copy, layer, depth + 1));
            }
        }
    }

    /** From an entity's own plane to the drawing's. Mirroring in CAD turns that plane over. */
    private AffineTransformation facing(DxfEntity entity) {
        if (Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6) {
            throw sketch.refusal(
                    "a " + entity.type() + " lies outside the xy plane; export a flat view of the inserts");
        }
        return AffineTransformation.scaleInstance(Math.signum(entity.number(230, 1)), 1);
    }

    private List<Coordinate> curve(DxfEntity entity) {
        Coordinate first = entity.point(10);
        return switch (entity.type()) {
            case "LINE" -> List.of(first, entity.point(11));
            case "CIRCLE" -> Curves.circularArc(first, entity.number(40, 0), 0, 2 * Math.PI);
            case "ARC" -> {
                double from = Math.toRadians(entity.number(50, 0));
                double to = Math.toRadians(entity.number(51, 360));
                yield Curves.circularArc(first, entity.number(40, 0), from, sweep(from, to));
            }
            case "ELLIPSE" -> {
                Coordinate major = entity.point(11);
                double ratio = entity.number(40, 1) * facing(entity).getDeterminant();
                double from = entity.number(41, 0);
                Coordinate minor = new Coordinate(-ratio * major.y, ratio * major.x);
                yield Curves.arc(first, major, minor, from, sweep(from, entity.number(42, 2 * Math.PI)));
            }
            case "SPLINE" -> spline(entity);
            default -> polyline(entity);
        };
    }

    /** Anticlockwise; a whole turn where the ends meet. */
    private static double sweep(double from, double to) {
        double sweep = to - from - 2 * Math.PI * Math.floor((to - from) / (2 * Math.PI));
        return sweep < 1e-5 ? 2 * Math.PI : sweep;
    }

    private static List<Coordinate> polyline(DxfEntity entity) {
        List<Coordinate> corners = new ArrayList<>();
        Map<Integer, Double> bulges = new HashMap<>();
        if (entity.type().equals("LWPOLYLINE")) {
            corners.addAll(entity.points(10));
            int corner = -1;
            for (DxfEntity.Tag tag : entity.tags()) {
                corner += tag.code() == 10 ? 1 : 0;
                if (tag.code() == 42) {
                    bulges.put(corner, entity.number(tag));
                }
            }
        }
        for (DxfEntity vertex : entity.vertices()) {
            // A smoothed polyline also keeps its control points.
            if (!vertex.hasFlag(16)) {
                bulges.put(corners.size(), vertex.number(42, 0));
                corners.add(vertex.point(10));
            }
        }
        List<Coordinate> points = new ArrayList<>();
        for (int side = 0; side < corners.size() - (entity.hasFlag(1) ? 0 : 1); side++) {
            List<Coordinate> part = Curves.bulged(
                    corners.get(side), corners.get((side + 1) % corners.size()), bulges.getOrDefault(side, 0.0));
            entity.sketch().spend(part.size() - 2);
            points.addAll(part.subList(side == 0 ? 0 : 1, part.size()));
        }
        return points;
    }

    private List<Coordinate> spline(DxfEntity entity) {
        int degree = (int) entity.number(71, 3);
        List<Coordinate> controls = entity.points(10);
        double[] knots = entity.numbers(40);
        double[] weights = entity.numbers(41);
        if (controls.isEmpty()) {
            throw sketch.refusal("a SPLINE has fit points alone, through which each program draws its own curve;"
                    + " save it with control points, or as a polyline");
        }
        if (degree < 1
                || degree > HIGHEST_DEGREE
                || knots.length != controls.size() + degree + 1
                || (weights.length != 0 && weights.length != controls.size())) {
            throw sketch.refusal("a SPLINE's degree, knots, weights and control points do not agree in number");
        }
        sketch.spend(controls.size() * degree);
        return Curves.spline(degree, knots, controls, weights);
    }

    private static String unescaped(String name) {
        return ESCAPE.matcher(name)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    private static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}

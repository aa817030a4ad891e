package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import tribopt.engine.InvalidValueException;
import tribopt.engine.joint.Layout;
import tribopt.studies.drawing.DrawnLoops;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Rule;
import tribopt.studies.model.Values;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Puts the loops of {@code [design.layout.drawing]} on the sphere. */
final class DrawnOutline {
    /** In radians: the pieces in which a drawn side is carried over, and how far the result may stray from it. */
    private static final double STEP = 2e-3;

    private static final double TOLERANCE = 2e-5;

    /** A rim drawn on the equator lies on it only to within the drawing's rounding. */
    private static final double ROUNDING = 1e-4;

    private DrawnOutline() {}

    static void check(Values drawing, Rule.Complaints complaints) {
        try {
            DrawnLoops drawn = read(drawing);
            drawn.warnings().forEach(warning -> complaints.warn(OutlineKeys.FILE, warning));
            if (drawn.loops().size() > OutlineKeys.MOST_LOOPS) {
                complaints.refuse(
                        OutlineKeys.FILE,
                        "its " + Wording.count(drawn.loops().size(), "loop") + " are past the limit of "
                                + OutlineKeys.MOST_LOOPS + "; name the inserts' layer with `layer`");
            } else if (!drawing.has(OutlineKeys.POLE) && !bounds(drawn).contains(0, 0)) {
                complaints.warn(OutlineKeys.FILE, "the loops lie to one side of the pole; " + poleHint(drawn));
            }
        } catch (BadInputException refusal) {
            refusal.faults().forEach(fault -> complaints.refuse(OutlineKeys.FILE, fault));
        }
    }

    /** Throws {@link InvalidValueException} where they do not fit on a sphere of that radius. */
    static Layout.Outline build(Values drawing, double radius) {
        DrawnLoops drawn = read(drawing);
        String view = drawing.word(OutlineKeys.VIEW);
        double most = radius * (view.equals("top") ? 1 : view.equals("flat") ? 2 : Math.PI);
        double reach = drawn.loops().stream()
                .flatMap(loop -> List.of(loop.getCoordinates()).stream())
                .mapToDouble(corner -> Math.hypot(corner.x, corner.y))
                .max()
                .orElseThrow();
        String name = "layout.drawing: " + drawing.file(OutlineKeys.FILE).name();
        if (reach > most * (1 + ROUNDING)) {
            Unit length = Measure.LENGTH.usualUnit();
            throw new InvalidValueException(
                    name + " reaches " + length.show(reach, 4) + " from the pole, but in the view \"" + view
                            + "\" the sphere ends at " + length.show(most, 4)
                            + ". If it has a frame or other views, name the inserts' `layer`; if it is"
                            + " not at 1:1, set `unit`; " + poleHint(drawn));
        }
        List<Layout.Loop> loops =
                drawn.loops().stream().map(loop -> onSphere(loop, view, radius)).toList();
        int corners = loops.stream().mapToInt(loop -> loop.corners().size()).sum();
        if (corners > OutlineKeys.MOST_CORNERS) {
            throw new InvalidValueException(
                    name + " takes " + Wording.count(corners, "corner") + ", which is past the limit of "
                            + Wording.whole(OutlineKeys.MOST_CORNERS) + "; simplify its curves");
        }
        return new Layout.Outline(loops);
    }

    private static DrawnLoops read(Values drawing) {
        Attachment file = drawing.file(OutlineKeys.FILE);
        Coordinate pole = drawing.has(OutlineKeys.POLE)
                ? new Coordinate(drawing.numberAt(OutlineKeys.POLE, 0), drawing.numberAt(OutlineKeys.POLE, 1))
                : null;
        DrawnLoops.Options options =
                new DrawnLoops.Options(drawing.word(OutlineKeys.LAYER), drawing.number(OutlineKeys.UNIT), pole);
        if (drawing.fixedIdentity() == null) {
            return DrawnLoops.read(file.name(), file.content(), options);
        }
        return file.reading(options, DrawnLoops.class, () -> DrawnLoops.read(file.name(), file.content(), options));
    }

    private static Layout.Loop onSphere(LineString loop, String view, double radius) {
        Coordinate[] points = (view.equals("map") ? loop : Densifier.densify(loop, STEP * radius)).getCoordinates();
        Coordinate[] mapped = new Coordinate[points.length];
        for (int index = 0; index < points.length; index++) {
            double distance = Math.hypot(points[index].x, points[index].y);
            double polar =
                    switch (view) {
                        case "top" -> Math.asin(Math.min(1, distance / radius));
                        case "flat" -> 2 * Math.asin(Math.min(1, distance / radius / 2));
                        default -> distance / radius;
                    };
            double scale = distance == 0 ? 0 : polar / distance;
            mapped[index] = new Coordinate(scale * points[index].x, scale * points[index].y);
        }
        List<Layout.Corner> corners = new ArrayList<>();
        for (Coordinate corner : DouglasPeuckerSimplifier.simplify(
                        loop.getFactory().createLineString(mapped), TOLERANCE)
                .getCoordinates()) {
            corners.add(new Layout.Corner(
                    Math.min(Math.PI, Math.hypot(corner.x, corner.y)), Math.atan2(corner.y, corner.x)));
        }
        return new Layout.Loop(corners);
    }

    private static Envelope bounds(DrawnLoops drawn) {
        Envelope bounds = new Envelope();
        drawn.loops().forEach(loop -> bounds.expandToInclude(loop.getEnvelopeInternal()));
        return bounds;
    }

    private static String poleHint(DrawnLoops drawn) {
        Unit length = Measure.LENGTH.usualUnit();
        return "if the pole is in the middle of the loops, set pole = [\"" + length.show(drawn.middle().x, 7) + "\", \""
                + length.show(drawn.middle().y, 7) + "\"]";
    }
}

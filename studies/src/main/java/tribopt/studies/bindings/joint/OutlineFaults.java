package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import tribopt.engine.joint.Layout;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Says which of an outline's loops the engine has refused, and where. */
final class OutlineFaults {
    private static final double TOUCHING = 2 * Layout.TOUCHING;

    private OutlineFaults() {}

    static String noInserts(Layout.Outline outline) {
        for (int loop = 0; loop < outline.loops().size(); loop++) {
            if (sides(outline.loops().get(loop)).size() < 3) {
                return name(loop) + " encloses nothing; a loop needs three different corners";
            }
        }
        return "the shape gives no outline that keeps its rules: it has too many pieces, or no room for min_width and min_gap";
    }

    static String overlap(Layout.Outline outline) {
        List<List<LineSegment>> loops =
                outline.loops().stream().map(OutlineFaults::sides).toList();
        for (int loop = 0; loop < loops.size(); loop++) {
            for (int other = loop; other < loops.size(); other++) {
                List<Coordinate> places = meetings(loops.get(loop), loops.get(other), loop == other);
                if (!places.isEmpty()) {
                    return loop == other
                            ? name(loop) + " crosses or touches itself" + at(places.get(0))
                                    + "; list its corners in order around it"
                            : name(loop) + " and " + name(other) + " cross or touch" + at(places.get(0))
                                    + "; leave a gap, or draw them as one loop";
                }
            }
        }
        return "loops must not cross or touch";
    }

    /** The first place, if there is one. */
    private static List<Coordinate> meetings(List<LineSegment> sides, List<LineSegment> others, boolean isOneLoop) {
        for (int side = 0; side < sides.size(); side++) {
            for (int other = isOneLoop ? side + 1 : 0; other < others.size(); other++) {
                LineSegment first = sides.get(side);
                LineSegment second = others.get(other);
                if (isOneLoop && (other == side + 1 || (side == 0 && other == sides.size() - 1))) {
                    // Neighbours share a corner, and are at fault only where one runs back along the other.
                    LineSegment earlier = other == side + 1 ? first : second;
                    LineSegment later = other == side + 1 ? second : first;
                    if (Math.min(earlier.distance(later.p1), later.distance(earlier.p0)) <= TOUCHING) {
                        return List.of(earlier.p1);
                    }
                } else if (first.distance(second) <= TOUCHING) {
                    return List.of(first.closestPoints(second)[0]);
                }
            }
        }
        return List.of();
    }

    private static List<LineSegment> sides(Layout.Loop loop) {
        List<LineSegment> sides = new ArrayList<>();
        for (int corner = 0; corner < loop.corners().size(); corner++) {
            Layout.Corner from = loop.corners().get(corner);
            Layout.Corner to = loop.corners().get((corner + 1) % loop.corners().size());
            sides.add(new LineSegment(from.x(), from.y(), to.x(), to.y()));
        }
        sides.removeIf(side -> side.getLength() <= TOUCHING);
        return sides;
    }

    private static String at(Coordinate place) {
        if (Math.hypot(place.x, place.y) < TOUCHING) {
            return " at the pole";
        }
        Unit degrees = Measure.ANGLE.usualUnit();
        double azimuth = Math.atan2(place.y, place.x);
        return " at " + degrees.show(Math.hypot(place.x, place.y), 4) + " from the pole and azimuth "
                + degrees.show(Math.abs(azimuth) < TOUCHING ? 0 : azimuth < 0 ? azimuth + 2 * Math.PI : azimuth, 4);
    }

    private static String name(int loop) {
        return "loops." + loop;
    }
}

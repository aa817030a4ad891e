package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/** Extra thickness against polar angle: linear between the points and constant beyond them. */
public record Profile(List<Point> points) {
    public static final Profile EVEN = new Profile(List.of());

    public Profile {
        points = List.copyOf(points);
    }

    public record Point(double angle, double offset) {
        public Point {
            Require.finite("angle", angle);
            Require.finite("offset", offset);
        }
    }

    /** The extra thickness at a polar angle. */
    public double offsetAt(double angle) {
        for (int index = 0; index < points.size(); index++) {
            Point after = points.get(index);
            if (angle <= after.angle) {
                if (index == 0) {
                    return after.offset;
                }
                Point before = points.get(index - 1);
                double share = (angle - before.angle) / (after.angle - before.angle);
                return before.offset + share * (after.offset - before.offset);
            }
        }
        return points.isEmpty() ? 0 : points.get(points.size() - 1).offset;
    }

    /** The first angle past {@code from} at which the slope changes, or {@code to} if none comes before it. */
    public double nextKink(double from, double to) {
        for (int index = 0; index < points.size(); index++) {
            double angle = points.get(index).angle;
            if (angle > from + Layout.TOUCHING && angle < to - Layout.TOUCHING) {
                return angle;
            }
        }
        return to;
    }

    /** The least extra thickness between two polar angles. */
    public double leastOffset(double from, double to) {
        double least = offsetAt(to);
        for (double angle = from; angle < to; angle = nextKink(angle, to)) {
            least = Math.min(least, offsetAt(angle));
        }
        return least;
    }
}

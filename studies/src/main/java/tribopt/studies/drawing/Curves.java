package tribopt.studies.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Curves as lines through many of their points. */
final class Curves {
    /** A chord of this angle strays by 10⁻⁵ of the radius. */
    private static final double ARC_STEP = Math.PI / 360;

    private static final int STEPS_A_SPAN = 64;

    private Curves() {}

    /** The points centre + first cos t + second sin t. */
    static List<Coordinate> arc(Coordinate centre, Coordinate first, Coordinate second, double from, double sweep) {
        int steps = (int) Math.max(1, Math.ceil(Math.abs(sweep) / ARC_STEP));
        List<Coordinate> points = new ArrayList<>();
        for (int step = 0; step <= steps; step++) {
            double cos = Math.cos(from + sweep * step / steps);
            double sin = Math.sin(from + sweep * step / steps);
            points.add(new Coordinate(
                    centre.x + first.x * cos + second.x * sin, centre.y + first.y * cos + second.y * sin));
        }
        return points;
    }

    static List<Coordinate> circularArc(Coordinate centre, double radius, double from, double sweep) {
        return arc(centre, new Coordinate(radius, 0), new Coordinate(0, radius), from, sweep);
    }

    /** Nearer the true ellipse than the four Bézier curves of {@link java.awt.geom.Ellipse2D}. */
    static Shape ellipse(double x, double y, double halfWidth, double halfHeight) {
        Path2D path = new Path2D.Double();
        path.moveTo(x + halfWidth, y);
        arc(new Coordinate(x, y), new Coordinate(halfWidth, 0), new Coordinate(0, halfHeight), 0, 2 * Math.PI)
                .forEach(point -> path.lineTo(point.x, point.y));
        return path;
    }

    /** A side of a DXF polyline, whose bulge is the tangent of a quarter of its arc's angle, anticlockwise. */
    static List<Coordinate> bulged(Coordinate start, Coordinate end, double bulge) {
        if (Math.abs(bulge) < 1e-7) {
            return List.of(start, end);
        }
        double aside = (1 / bulge - bulge) / 4;
        Coordinate centre = new Coordinate(
                (start.x + end.x) / 2 - aside * (end.y - start.y), (start.y + end.y) / 2 + aside * (end.x - start.x));
        double from = Math.atan2(start.y - centre.y, start.x - centre.x);
        return circularArc(centre, centre.distance(start), from, 4 * Math.atan(bulge));
    }

    /** A rational B-spline, by de Boor's algorithm. There are as many knots as the controls and the degree, and one. */
    static List<Coordinate> spline(int degree, double[] knots, List<Coordinate> controls, double[] weights) {
        List<Coordinate> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            for (int step = 0; step <= STEPS_A_SPAN && knots[span + 1] > knots[span]; step++) {
                double place = knots[span] + (knots[span + 1] - knots[span]) * step / STEPS_A_SPAN;
                double[][] levels = new double[degree + 1][];
                for (int index = 0; index <= degree; index++) {
                    Coordinate control = controls.get(span - degree + index);
                    double weight = weights.length == 0 ? 1 : weights[span - degree + index];
                    levels[index] = new double[] {weight * control.x, weight * control.y, weight};
                }
                for (int round = 1; round <= degree; round++) {
                    for (int index = degree; index >= round; index--) {
                        double low = knots[span - degree + index];
                        double share = (place - low) / (knots[span + 1 + index - round] - low);
                        for (int axis = 0; axis < 3; axis++) {
                            levels[index][axis] = (1 - share) * levels[index - 1][axis] + share * levels[index][axis];
                        }
                    }
                }
                points.add(
                        new Coordinate(levels[degree][0] / levels[degree][2], levels[degree][1] / levels[degree][2]));
            }
        }
        return points;
    }
}

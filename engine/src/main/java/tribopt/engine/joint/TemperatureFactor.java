package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/** A factor against temperature in kelvin: linear between the points and constant beyond them. */
public record TemperatureFactor(List<Point> points) {
    public static final TemperatureFactor ONE = new TemperatureFactor(List.of());

    public TemperatureFactor {
        points = List.copyOf(points);
        for (int index = 1; index < points.size(); index++) {
            Require.that(
                    points.get(index).temperature > points.get(index - 1).temperature, "the temperatures must rise");
        }
    }

    public record Point(double temperature, double factor) {
        public Point {
            Require.positive("temperature", temperature);
            Require.positive("factor", factor);
        }
    }

    public double at(double temperature) {
        for (int index = 0; index < points.size(); index++) {
            Point after = points.get(index);
            if (temperature <= after.temperature) {
                Point before = points.get(Math.max(0, index - 1));
                return index == 0
                        ? after.factor
                        : before.factor
                                + (after.factor - before.factor)
                                        * (temperature - before.temperature)
                                        / (after.temperature - before.temperature);
            }
        }
        return points.isEmpty() ? 1 : points.get(points.size() - 1).factor;
    }
}

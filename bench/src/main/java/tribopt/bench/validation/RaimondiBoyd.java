package tribopt.bench.validation;

import java.util.ArrayList;
import java.util.List;
import tribopt.bench.validation.Resources.Figures;

/** The full journal bearing with free centres and Reynolds' cavitation. */
final class RaimondiBoyd {
    private static final double RADIUS = 0.04;
    private static final double CLEARANCE = 50e-6;
    private static final double TURNS_A_SECOND = 30;
    private static final int FIRST_FIGURE = 2;

    private RaimondiBoyd() {}

    static Markdown table() {
        Markdown table = new Markdown(
                "L/D",
                "ε",
                "Sommerfeld",
                "attitude [deg]",
                "friction, f r/c",
                "flow, Q/(rcNL)",
                "side flow's share",
                "mean over peak pressure");
        for (Figures row : Resources.figures("raimondi-boyd.csv")) {
            List<String> cells = new ArrayList<>(List.of(row.text(0), row.text(1)));
            double[] ours = ours(row.value(0), row.value(1));
            for (int index = 0; index < ours.length; index++) {
                cells.add(row.text(FIRST_FIGURE + index) + " / " + Markdown.threeFigures(ours[index]));
            }
            table.add(cells);
        }
        return table;
    }

    /** In the order of the published columns. */
    static double[] ours(double lengthOverDiameter, double eccentricity) {
        double length = 2 * RADIUS * lengthOverDiameter;
        Solved bearing = Solved.of(
                "bearing.toml",
                "diameter=" + 2 * RADIUS + "m",
                "length=" + length + "m",
                "clearance=" + CLEARANCE + "m",
                "speed=" + TURNS_A_SECOND + "Hz",
                "eccentricity=" + eccentricity);
        double load = bearing.get("capacity");
        return new double[] {
            bearing.get("sommerfeld"),
            Math.toDegrees(bearing.get("attitude_angle")),
            bearing.get("friction_torque") / (load * CLEARANCE),
            bearing.get("flow") / (RADIUS * CLEARANCE * TURNS_A_SECOND * length),
            bearing.get("side_flow") / bearing.get("flow"),
            load / (2 * RADIUS * length) / bearing.get("peak_pressure")
        };
    }
}

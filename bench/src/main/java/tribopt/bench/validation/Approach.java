package tribopt.bench.validation;

import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import tribopt.bench.validation.Resources.Figures;

/** The ball's approach under a load along the axis, and at 75° to it. */
final class Approach {
    private static final List<Figures> ROWS = Resources.figures("joint-approach.csv");
    private static final int PRESSURE = 0;
    private static final int AXIAL_FIRST = 1;
    private static final int AXIAL_REPEATED = 2;
    private static final int TO_TILTED = 2;
    private static final double TILT = Math.toRadians(75);

    private Approach() {}

    static Markdown measurements() {
        Markdown table = new Markdown(
                "pressure [MPa]",
                "first: axial",
                "tilted",
                "ratio",
                "repeated: axial",
                "tilted",
                "ratio",
                "tilted, ours");
        double ours = ratio("bilateral", 1);
        for (Figures row : ROWS) {
            table.add(
                    row.text(PRESSURE),
                    row.text(AXIAL_FIRST),
                    row.text(AXIAL_FIRST + TO_TILTED),
                    Markdown.fixed(measuredRatio(row, AXIAL_FIRST), 2),
                    row.text(AXIAL_REPEATED),
                    row.text(AXIAL_REPEATED + TO_TILTED),
                    Markdown.fixed(measuredRatio(row, AXIAL_REPEATED), 2),
                    Markdown.fixed(ours * row.value(AXIAL_REPEATED), 3));
        }
        return table;
    }

    static Markdown models() {
        SimpleRegression line = new SimpleRegression();
        ROWS.forEach(row -> line.addData(Math.log(row.value(AXIAL_REPEATED)), Math.log(row.value(PRESSURE))));
        double stiffening = line.getSlope();
        Markdown table = new Markdown("model", "tilted over axial", "rms error: repeated loading", "first loading");
        addModel(table, "bilateral, linear: nothing fitted", ratio("bilateral", 1));
        addModel(
                table,
                "bilateral, `stiffening` = " + Markdown.fixed(stiffening, 2) + " from the repeated axial column",
                ratio("bilateral", stiffening));
        addModel(table, "unilateral", ratio("unilateral", 1));
        return table;
    }

    /** NaN where the tilted load cannot be carried. */
    static double ratio(String contact, double stiffening) {
        Solved tilted = loaded(contact, stiffening, TILT);
        return tilted.carriesLoad()
                ? tilted.get("peak_approach") / loaded(contact, stiffening, 0).get("peak_approach")
                : Double.NaN;
    }

    private static Solved loaded(String contact, double stiffening, double tilt) {
        return Solved.of(
                "joint.toml",
                "contact=" + contact,
                "material.stiffening=" + stiffening,
                "duty.0.load=[\"" + Math.sin(tilt) + " kN\", 0, \"" + Math.cos(tilt) + " kN\"]");
    }

    private static void addModel(Markdown table, String name, double ratio) {
        if (Double.isNaN(ratio)) {
            table.add(name, "cannot carry the tilted load", "", "");
        } else {
            table.add(name, Markdown.fixed(ratio, 2), error(ratio, AXIAL_REPEATED), error(ratio, AXIAL_FIRST));
        }
    }

    private static String error(double ratio, int axial) {
        return Markdown.percent(Math.sqrt(ROWS.stream()
                .mapToDouble(row -> Math.pow(ratio / measuredRatio(row, axial) - 1, 2))
                .average()
                .orElseThrow()));
    }

    private static double measuredRatio(Figures row, int axial) {
        return row.value(axial + TO_TILTED) / row.value(axial);
    }
}

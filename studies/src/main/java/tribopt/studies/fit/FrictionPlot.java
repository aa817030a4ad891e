package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.engine.joint.Friction;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Draws friction against pressure. */
final class FrictionPlot {
    private static final int MOST_CURVES = 6;

    private record Condition(double speed, double time) {}

    private FrictionPlot() {}

    /** All laws for tests at one speed and time; the chosen law's curves for a few; its values for many. */
    static String svg(String title, FrictionData data, LawFit chosen, List<LawFit> fits) {
        Unit unit = Measure.PRESSURE.usualUnit();
        boolean isWide = FrictionData.most(data.pressures()) > 30 * FrictionData.least(data.pressures());
        Plot plot = new Plot(title, unit.heading("pressure"), isWide, "coefficient of friction");
        List<Condition> ofRows = IntStream.range(0, data.size())
                .mapToObj(row -> new Condition(data.speeds()[row], data.times()[row]))
                .toList();
        List<Condition> conditions = ofRows.stream().distinct().toList();
        boolean isGrouped = conditions.size() > 1 && conditions.size() <= MOST_CURVES;
        for (int group = 0; group < (isGrouped ? conditions.size() : 1); group++) {
            Plot.Series measured = plot.dots(isGrouped ? label(conditions.get(group), data) : "measured", group);
            Plot.Series errors = plot.errors(group);
            for (int row = 0; row < data.size(); row++) {
                if (!isGrouped || ofRows.get(row).equals(conditions.get(group))) {
                    double pressure = unit.fromSi(data.pressures()[row]);
                    measured.add(pressure, data.mus()[row]);
                    errors.add(pressure, data.mu(chosen.friction(), row) / data.mus()[row] - 1);
                }
            }
            if (isGrouped) {
                draw(plot.line("", group), chosen.friction(), conditions.get(group), data);
            }
        }
        if (conditions.size() == 1) {
            draw(plot.line(chosen.law().word() + " (chosen)", 1), chosen.friction(), conditions.get(0), data);
            int colour = 2;
            for (LawFit fit : fits) {
                if (fit.law() != chosen.law()) {
                    draw(plot.dashes(fit.law().word(), colour++), fit.friction(), conditions.get(0), data);
                }
            }
        } else if (!isGrouped) {
            Plot.Series fitted = plot.crosses("fit, at each row's speed and time", 1);
            for (int row = 0; row < data.size(); row++) {
                fitted.add(unit.fromSi(data.pressures()[row]), data.mu(chosen.friction(), row));
            }
        }
        return plot.svg();
    }

    private static void draw(Plot.Series line, Friction friction, Condition condition, FrictionData data) {
        double least = FrictionData.least(data.pressures());
        double ratio = FrictionData.most(data.pressures()) / least;
        for (int step = 0; step <= Plot.LINE_STEPS; step++) {
            double pressure = least * Math.pow(ratio, (double) step / Plot.LINE_STEPS);
            line.add(
                    Measure.PRESSURE.usualUnit().fromSi(pressure),
                    friction.shear(pressure, condition.speed, condition.time) / pressure);
        }
    }

    private static String label(Condition condition, FrictionData data) {
        List<String> parts = new ArrayList<>();
        if (FrictionData.most(data.speeds()) > 0) {
            parts.add(Measure.SPEED.usualUnit().show(condition.speed));
        }
        if (FrictionData.most(data.times()) > 0) {
            parts.add(Measure.TIME.usualUnit().show(condition.time));
        }
        return String.join(", ", parts);
    }
}

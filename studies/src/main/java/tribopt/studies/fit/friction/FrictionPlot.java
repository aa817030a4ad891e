package tribopt.studies.fit.friction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.engine.joint.Friction;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Draws friction against pressure. */
final class FrictionPlot {
    private static final int MOST_CURVES = 6;

    private record Condition(double speed, double time) {}

    private FrictionPlot() {}

    /** All laws for tests at one speed and time; the chosen law's curves for a few; its values for many. */
    static String svg(String title, FrictionData data, LawFit chosen, List<LawFit> fits) {
        Axis pressure = Axis.of("pressure", Measure.PRESSURE.usualUnit()).logarithmicIfWide(data.pressures());
        Chart chart =
                new Chart(pressure, Axis.of("coefficient of friction", Unit.ONE).logarithmicIfWide(data.mus()));
        Chart residuals = new Chart(pressure, Axis.percent("error of fit"));
        List<Condition> ofRows = IntStream.range(0, data.size())
                .mapToObj(row -> new Condition(data.speeds()[row], data.times()[row]))
                .toList();
        List<Condition> conditions = ofRows.stream().distinct().toList();
        boolean isGrouped = conditions.size() > 1 && conditions.size() <= MOST_CURVES;
        for (int group = 0; group < (isGrouped ? conditions.size() : 1); group++) {
            Points.Builder measured = new Points.Builder();
            Points.Builder errors = new Points.Builder();
            for (int row = 0; row < data.size(); row++) {
                if (!isGrouped || ofRows.get(row).equals(conditions.get(group))) {
                    measured.add(data.pressures()[row], data.mus()[row]);
                    errors.add(data.pressures()[row], data.mu(chosen.friction(), row) / data.mus()[row] - 1);
                }
            }
            chart.add(isGrouped ? label(conditions.get(group), data) : "measured", Style.DOTS, group, measured.build());
            residuals.add("", Style.DOTS, group, errors.build());
            if (isGrouped) {
                chart.add("", Style.LINE, group, curve(chosen.friction(), conditions.get(group), data));
            }
        }
        if (conditions.size() == 1) {
            chart.add(
                    chosen.law().word() + " (chosen)",
                    Style.LINE,
                    1,
                    curve(chosen.friction(), conditions.get(0), data));
            int colour = 2;
            for (LawFit fit : fits) {
                if (fit.law() != chosen.law()) {
                    chart.add(fit.law().word(), Style.DASHED, colour++, curve(fit.friction(), conditions.get(0), data));
                }
            }
        } else if (!isGrouped) {
            double[] fitted = IntStream.range(0, data.size())
                    .mapToDouble(row -> data.mu(chosen.friction(), row))
                    .toArray();
            chart.add("fit, at each row's speed and time", Style.CROSSES, 1, new Points(data.pressures(), fitted));
        }
        return ChartSvg.withResiduals(title, chart, residuals);
    }

    /** Against speed or time, whichever the test varied. */
    static String atOnePressure(String title, FrictionData data, LawFit chosen) {
        boolean bySpeed = FrictionData.levels(data.speeds()) > 1;
        boolean byTime = !bySpeed && FrictionData.levels(data.times()) > 1;
        double[] along = bySpeed
                ? data.speeds()
                : byTime
                        ? data.times()
                        : IntStream.rangeClosed(1, data.size()).asDoubleStream().toArray();
        Axis axis = bySpeed
                ? Axis.of("speed", Measure.SPEED.usualUnit()).logarithmicIfWide(along)
                : byTime ? Axis.of("time", Measure.TIME.usualUnit()) : Axis.of("reading", Unit.ONE);
        double[] fitted = new double[data.size()];
        double[] errors = new double[data.size()];
        Arrays.setAll(fitted, row -> data.mu(chosen.friction(), row));
        Arrays.setAll(errors, row -> fitted[row] / data.mus()[row] - 1);
        return ChartSvg.withResiduals(
                title,
                new Chart(axis, Axis.of("coefficient of friction", Unit.ONE))
                        .add("measured", Style.DOTS, 0, new Points(along, data.mus()))
                        .add("fit", Style.CROSSES, 1, new Points(along, fitted)),
                new Chart(axis, Axis.percent("error of fit")).add("", Style.DOTS, 0, new Points(along, errors)));
    }

    private static Points curve(Friction friction, Condition condition, FrictionData data) {
        return Points.logSpaced(
                FrictionData.least(data.pressures()),
                FrictionData.most(data.pressures()),
                pressure -> friction.shear(pressure, condition.speed, condition.time) / pressure);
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

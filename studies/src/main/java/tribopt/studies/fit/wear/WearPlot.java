package tribopt.studies.fit.wear;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Draws curves of wear, with the steady line of each. */
final class WearPlot {
    private WearPlot() {}

    static String ofCurves(String title, List<WearRun> tests, boolean isDepth) {
        Axis exposure = isDepth
                ? Axis.of("pressure × distance", new Unit("MPa m", 1e6, 1))
                : Axis.of("load × distance", new Unit("N m", 1, 1));
        Unit unit = isDepth ? new Unit("um", 1, 1e6) : Measure.VOLUME.usualUnit();
        Chart chart = new Chart(exposure, Axis.of(isDepth ? "depth" : "volume", unit));
        Chart errors = new Chart(exposure, Axis.of("error of fit", unit));
        for (int index = 0; index < tests.size(); index++) {
            WearRun test = tests.get(index);
            boolean isFirst = index == 0;
            Points steady = test.points(test.steadyRows());
            double[] misses = new double[steady.x().length];
            Arrays.setAll(misses, row -> test.steadyLine(steady.x()[row]) - steady.y()[row]);
            double[] ends = {steady.x()[0], steady.x()[misses.length - 1]};
            chart.add(
                            isFirst ? "set aside" : "",
                            Style.DOTS,
                            Chart.GREY,
                            test.points(IntStream.concat(test.runningIn(), test.badRows())))
                    .add(isFirst ? "measured" : "", Style.DOTS, index % 6, steady)
                    .add(isFirst ? "fit" : "", Style.LINE, 6, Points.of(ends, test::steadyLine));
            errors.add("", Style.DOTS, index % 6, new Points(steady.x(), misses));
        }
        return ChartSvg.withResiduals(title, chart, errors);
    }
}

package tribopt.studies.fit.wear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import tribopt.studies.fit.Constants;
import tribopt.studies.fit.Figures;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.Misfit;
import tribopt.studies.fit.Temperatures;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.RowRanges;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Archard's wear factor from one or more tests, and how it changes with temperature. */
public final class WearFit implements Fit {
    private static final int MOST_TESTS = 1000;
    private static final int MOST_LISTED = 30;
    /** Repeated wear tests commonly differ by a factor of two. */
    private static final double USUAL_SCATTER = 2;

    /** The tests at one temperature. */
    private record Setting(double temperature, List<WearRun> tests, double factor) {}

    private final WearTable table;
    private final Readings readings;
    private final double allowance;
    private final double sign;
    private final List<Setting> settings = new ArrayList<>();
    private final double factor;
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** Throws {@link BadInputException} for a table that is not one of wear. */
    public WearFit(String fileName, byte[] content, Hints hints, WearOptions options) {
        table = new WearTable(fileName, content, hints, options);
        readings = table.readings();
        allowance = options.allowance();
        List<WearRun> all = WearRun.of(table);
        if (all.size() > MOST_TESTS) {
            throw new BadInputException(
                    readings.name() + ": the rows fall into more than the limit of " + Wording.count(MOST_TESTS, "test")
                            + "; if they are one whose load scatters, give its mean as --load or --pressure");
        }
        boolean hasCurves = all.stream().anyMatch(test -> test.rows().count() > 20);
        List<WearRun> wearing = all.stream()
                .filter(test -> test.isMeasurable() && (test.isCurve() || !hasCurves))
                .toList();
        if (wearing.isEmpty()) {
            throw new BadInputException(readings.name() + ": no wear stands out from the scatter of the readings");
        }
        sign = wearing.stream().mapToDouble(test -> Math.signum(test.factor())).sum() < 0 ? -1 : 1;
        if (sign < 0) {
            notes.add("The readings fall, and that is taken as wear.");
        }
        List<WearRun> tests =
                wearing.stream().filter(test -> factorOf(test) > 0).toList();
        setAside(all.stream().filter(test -> !tests.contains(test)), "as no steady wear shows there");
        double[] temperatures = tests.stream().mapToDouble(WearRun::temperature).toArray();
        for (int[] members : Temperatures.settings(temperatures)) {
            List<WearRun> kept =
                    withoutOutliers(Arrays.stream(members).mapToObj(tests::get).toList());
            settings.add(new Setting(Temperatures.mean(temperatures, members), kept, StatUtils.mean(factors(kept))));
        }
        factor = Figures.round(reference().factor, Figures.USUAL - 1);
        settings.forEach(this::review);
        notes.addAll(Fit.unread(readings));
    }

    @Override
    public String toml() {
        List<WearRun> tests = tests();
        List<String> comments = new ArrayList<>();
        comments.add("Fitted to " + Wording.count(tests.size(), "test") + " in " + readings.name()
                + (table.hasTemperatures()
                        ? "; the factor is that at " + Temperatures.show(reference().temperature)
                        : "")
                + ".");
        TextTable list = new TextTable();
        list.add("test", "factor", table.hasTemperatures() ? "temperature" : "", "");
        tests.stream()
                .limit(MOST_LISTED)
                .forEach(test -> list.add(
                        readings.rows(test.rows()).toString(),
                        show(factorOf(test)),
                        table.hasTemperatures() ? Temperatures.show(test.temperature()) : "",
                        test.isCurve() ? "steady slope" : "over the whole test"));
        comments.addAll(list.toString().lines().toList());
        if (tests.size() > settings.size()) {
            comments.add("The tests scatter about the mean by " + misfit() + ".");
        }
        comments.addAll(notes);
        return constants().toml("design.material.wear", comments)
                + (Double.isNaN(allowance)
                        ? "# allowance = \"0.1 mm\"   # a study needs the depth that may wear away; --allowance prints it\n"
                        : "");
    }

    @Override
    public String json() {
        return misfit().addTo(constants().json())
                .put(
                        "tests",
                        tests().stream()
                                .map(test -> new Json()
                                        .put("factor", factorOf(test))
                                        .put("temperature", table.hasTemperatures() ? test.temperature() : null)
                                        .put(
                                                "first_row",
                                                readings.rowNumber(
                                                        test.rows().min().orElseThrow())))
                                .toList())
                .put("rows", rowsFitted())
                .put("rows_set_aside", readings.size() - rowsFitted())
                .put("notes", notes)
                .toString();
    }

    @Override
    public String plot() {
        String title = readings.name() + ": wear factor " + show(factor);
        return tests().stream().allMatch(WearRun::isCurve)
                ? WearPlot.ofCurves(title, tests(), table.isDepth())
                : ofTests(title);
    }

    @Override
    public List<String> warnings() {
        return Stream.concat(readings.warnings().stream(), warnings.stream().map(text -> readings.name() + ": " + text))
                .toList();
    }

    private String ofTests(String title) {
        Points.Builder measured = new Points.Builder();
        Points.Builder means = new Points.Builder();
        Points.Builder errors = new Points.Builder();
        int number = 0;
        for (Setting setting : settings) {
            for (WearRun test : setting.tests) {
                number++;
                double place = settings.size() > 1 ? setting.temperature : number;
                measured.add(place, factorOf(test));
                means.add(place, setting.factor);
                errors.add(place, setting.factor / factorOf(test) - 1);
            }
        }
        Axis along = settings.size() > 1
                ? Axis.of("temperature", Measure.TEMPERATURE.usualUnit())
                : Axis.of("test", Unit.ONE);
        return ChartSvg.withResiduals(
                title,
                new Chart(along, Axis.of("wear factor", new Unit("1e-6 mm3/(N m)", 1, 1e15)))
                        .add("measured", Style.DOTS, 0, measured.build())
                        .add("fit", Style.LINE, 1, means.build()),
                new Chart(along, Axis.percent("error of fit")).add("", Style.DOTS, 0, errors.build()));
    }

    /** Among four or more, a test is set aside that lies far from the others' median, by their own scatter. */
    private List<WearRun> withoutOutliers(List<WearRun> tests) {
        double[] logs = Arrays.stream(factors(tests)).map(Math::log).toArray();
        double centre = WearRun.median(logs);
        double spread = WearRun.median(
                Arrays.stream(logs).map(log -> Math.abs(log - centre)).toArray());
        Predicate<WearRun> isFar = test -> tests.size() >= 4
                && Math.abs(Math.log(factorOf(test)) - centre) > Math.max(Math.log(1.5 * USUAL_SCATTER), 8 * spread);
        setAside(
                tests.stream().filter(isFar),
                "as far from the other tests; if its load or speed was higher, the "
                        + "material may have passed its limit there");
        return tests.stream().filter(isFar.negate()).toList();
    }

    private void review(Setting setting) {
        double[] factors = factors(setting.tests);
        if (StatUtils.max(factors) > USUAL_SCATTER * StatUtils.min(factors)) {
            warnings.add("the tests give factors from " + show(StatUtils.min(factors)) + " to "
                    + show(StatUtils.max(factors))
                    + "; if that goes with the load or the speed, fit only the tests near the joint's own");
        }
        for (WearRun test : setting.tests) {
            RowRanges early = readings.rows(test.runningIn());
            if (early.count() > 0) {
                notes.add("Set aside: " + Wording.count(early.count(), "row") + " of running-in (" + early
                        + "). With them, the factor is " + show(sign * test.meanFactor()) + ".");
            }
            RowRanges bad = readings.rows(test.badRows());
            if (bad.count() > 0) {
                notes.add("Set aside: " + Wording.count(bad.count(), "bad reading") + " (" + bad + ").");
                warnings.add(bad + ": left out, as far off the line of the other rows");
            }
            if (test.isCurve() && test.isUnsettled()) {
                warnings.add(readings.rows(test.rows()) + ": the rate of wear is still changing at the end, so the "
                        + "factor is no steady one; test for longer");
            }
        }
    }

    private void setAside(Stream<WearRun> tests, String reason) {
        RowRanges rows = readings.rows(tests.flatMapToInt(WearRun::rows));
        if (rows.count() > 0) {
            notes.add("Set aside: " + rows + ", " + reason + ".");
            warnings.add(rows + ": left out, " + reason);
        }
    }

    private Constants constants() {
        Constants constants = new Constants().number("factor", factor, Measure.WEAR_FACTOR);
        if (settings.size() > 1) {
            constants.table(
                    "temperature_factor",
                    new Constants()
                            .numbers(
                                    "temperatures",
                                    settings.stream().map(Setting::temperature).toList(),
                                    Measure.TEMPERATURE)
                            .numbers(
                                    "factors",
                                    settings.stream()
                                            .map(setting -> Figures.round(
                                                    setting.factor / reference().factor, Figures.USUAL - 1))
                                            .toList(),
                                    Measure.NUMBER));
        }
        return Double.isNaN(allowance) ? constants : constants.number("allowance", allowance, Measure.LENGTH);
    }

    private Setting reference() {
        return settings.get(Temperatures.nearestToRoom(
                settings.stream().mapToDouble(Setting::temperature).toArray()));
    }

    private Misfit misfit() {
        double[] means = settings.stream()
                .flatMapToDouble(setting -> setting.tests.stream().mapToDouble(test -> setting.factor))
                .toArray();
        return Misfit.of(factors(tests()), test -> means[test]);
    }

    private List<WearRun> tests() {
        return settings.stream().flatMap(setting -> setting.tests.stream()).toList();
    }

    private int rowsFitted() {
        return (int) tests().stream().flatMapToInt(WearRun::steadyRows).count();
    }

    private double[] factors(List<WearRun> tests) {
        return tests.stream().mapToDouble(this::factorOf).toArray();
    }

    private double factorOf(WearRun test) {
        return sign * test.factor();
    }

    private static String show(double factor) {
        return Measure.WEAR_FACTOR.usualUnit().show(factor, 3);
    }
}

package tribopt.studies.fit.shift;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import tribopt.studies.fit.Constants;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.Misfit;
import tribopt.studies.fit.Temperatures;
import tribopt.studies.fit.curve.Curve;
import tribopt.studies.fit.curve.FittedMaterial;
import tribopt.studies.fit.shift.Isotherms.Isotherm;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.table.Hints;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** The shift of time with temperature, and the material at its reference temperature. */
public final class ShiftFit implements Fit {
    /** Arrhenius' law has a constant less and no pole, so it is kept unless it is off by more, in decades. */
    private static final double NEGLIGIBLE = 0.02;
    /** Above this error of a curve's shift, in decades, the user is warned. */
    private static final double POOR_SHIFT = 0.3;

    private final String name;
    private final Isotherms isotherms;
    private final double[] temperatures;
    private final double reference;
    /** Of each curve against the one nearest to room temperature. */
    private final double[] decades;

    private final int anchor;
    private final List<ShiftLaw> laws = new ArrayList<>();
    private final ShiftLaw law;
    private final FittedMaterial material;

    /** Throws {@link BadInputException} for tables that are no such curves. */
    public ShiftFit(Map<String, byte[]> files, Hints hints, ShiftOptions options) {
        name = Wording.all(files.keySet());
        isotherms = new Isotherms(files, hints, options);
        temperatures = isotherms.temperatures();
        anchor = Temperatures.nearestToRoom(temperatures);
        reference = Double.isNaN(options.reference()) ? temperatures[anchor] : options.reference();
        decades = measure();
        law = choose(options.law()).about(reference);
        if (Arrays.stream(temperatures).anyMatch(each -> !(Math.abs(law.decades(each)) < 50))
                || (law instanceof ShiftLaw.Wlf wlf && wlf.c2() <= 0)) {
            throw new BadInputException(name + ": the shift has no value as far from the tests as "
                    + Temperatures.show(reference) + "; choose a --reference among them");
        }
        material = new FittedMaterial(masterCurve(), options.curves());
    }

    @Override
    public String toml() {
        List<String> comments = new ArrayList<>();
        comments.add("Fitted to " + Wording.count(temperatures.length, loading() + " curve") + " in " + name + ": "
                + material.kernelName() + " at " + Temperatures.show(reference) + ", and the shift.");
        TextTable table = new TextTable();
        table.add("temperature", "log10 shift", "by the law", "rms error");
        for (int test = 0; test < temperatures.length; test++) {
            table.add(
                    Temperatures.show(temperatures[test]),
                    String.format(Locale.ROOT, "%.3f", measured(test)),
                    String.format(Locale.ROOT, "%.3f", law.decades(temperatures[test]) + 0.0),
                    Misfit.percent(misfit(test).rms()));
        }
        comments.addAll(table.toString().lines().toList());
        comments.add("The shift's rms error, in decades: "
                + Wording.all(laws.stream()
                        .map(each ->
                                each.kind() + String.format(Locale.ROOT, " %.3f", each.rmsError(temperatures, decades)))
                        .toList())
                + (laws.size() > 1 ? "; --law prints the other." : "."));
        comments.addAll(material.comments());
        comments.addAll(notes());
        return constants().toml("design.material", comments);
    }

    @Override
    public String json() {
        return material.addDiagnostics(constants().json())
                .put("temperatures", Arrays.stream(temperatures).boxed().toList())
                .put(
                        "log_shifts",
                        IntStream.range(0, decades.length)
                                .mapToObj(this::measured)
                                .toList())
                .put(
                        "rows_set_aside",
                        isotherms.all().stream()
                                .mapToInt(each -> each.test().rowsSetAside())
                                .sum())
                .put("notes", notes())
                .toString();
    }

    @Override
    public String plot() {
        Axis time = Axis.of("time at " + Temperatures.show(reference), Measure.TIME.usualUnit())
                .logarithmic(true);
        Chart chart = material.chart(time);
        Chart errors = new Chart(time, Axis.percent("error of fit"));
        for (int test = 0; test < temperatures.length; test++) {
            Curve curve = shifted(test);
            chart.add(
                    Temperatures.show(temperatures[test]),
                    Style.DOTS,
                    test % 6,
                    new Points(curve.times(), curve.values()));
            errors.add("", Style.DOTS, test % 6, material.errors(curve));
        }
        return ChartSvg.withResiduals(
                name + ": master curve, " + material.misfit(),
                chart.add("fit", Style.LINE, 6, material.line()),
                errors);
    }

    @Override
    public List<String> warnings() {
        Set<String> warnings = new LinkedHashSet<>(isotherms.warnings());
        for (int test = 0; test < temperatures.length; test++) {
            warnings.addAll(isotherms.all().get(test).test().warnings(response(test)));
            if (Math.abs(measured(test) - law.decades(temperatures[test])) > POOR_SHIFT
                    || misfit(test).rms() > Misfit.POOR) {
                warnings.add(name + ": the curve at " + Temperatures.show(temperatures[test]) + " does not lie on the "
                        + "others, so one shift of time does not hold over these temperatures; fit a narrower range");
            }
        }
        warnings.addAll(material.warnings(name));
        return List.copyOf(warnings);
    }

    private double[] measure() {
        List<Isotherm> all = isotherms.all();
        double[] sums = new double[all.size()];
        for (int test = 1; test < sums.length; test++) {
            String pair = Temperatures.show(temperatures[test - 1]) + " and " + Temperatures.show(temperatures[test]);
            sums[test] = sums[test - 1]
                    + Superposition.decades(
                                    all.get(test - 1).curve(), all.get(test).curve())
                            .orElseThrow(() -> new BadInputException(name + ": the curves at " + pair + " share no "
                                    + "stretch of values, so no shift lays one on the other; test for longer, or at a "
                                    + "temperature between them"));
        }
        return Arrays.stream(sums).map(sum -> sum - sums[anchor]).toArray();
    }

    private ShiftLaw choose(String asked) {
        ShiftLaw.Arrhenius arrhenius = ShiftLaw.Arrhenius.fit(temperatures[anchor], temperatures, decades);
        if (!(arrhenius.energy() > 0)) {
            throw new BadInputException(
                    name + ": the warmer curves are not the softer ones; check which temperature belongs to which");
        }
        laws.add(arrhenius);
        int settings = Temperatures.settings(temperatures).size();
        if (settings < 3) {
            if (asked.equals("wlf")) {
                throw new BadInputException(name + ": the wlf law needs curves at three or more temperatures");
            }
            return arrhenius;
        }
        ShiftLaw wlf = ShiftLaw.Wlf.fit(temperatures[anchor], temperatures, decades);
        laws.add(wlf);
        double error = arrhenius.rmsError(temperatures, decades);
        boolean isBetter = error > NEGLIGIBLE && wlf.rmsError(temperatures, decades) < error / 2;
        return asked.equals("wlf") || (asked.isEmpty() && isBetter) ? wlf : arrhenius;
    }

    /** By the law as it is printed, so that the errors are those that a study will have. */
    private Curve shifted(int test) {
        Curve curve = isotherms.all().get(test).curve();
        double slower = Math.pow(10, law.decades(temperatures[test]));
        return Curve.of(
                curve.loading(),
                Arrays.stream(curve.times()).map(time -> time / slower).toArray(),
                curve.values());
    }

    private Curve masterCurve() {
        List<double[]> points = new ArrayList<>();
        for (int test = 0; test < temperatures.length; test++) {
            Curve curve = shifted(test);
            IntStream.range(0, curve.size())
                    .forEach(row -> points.add(new double[] {curve.times()[row], curve.values()[row]}));
        }
        points.sort(Comparator.comparingDouble(point -> point[0]));
        return Curve.of(
                shifted(0).loading(),
                points.stream().mapToDouble(point -> point[0]).toArray(),
                points.stream().mapToDouble(point -> point[1]).toArray());
    }

    /** Against the reference. */
    private double measured(int test) {
        return decades[test] + law.decades(temperatures[anchor]);
    }

    private DoubleUnaryOperator response(int test) {
        double slower = Math.pow(10, law.decades(temperatures[test]));
        return time -> material.response().applyAsDouble(time / slower);
    }

    private Misfit misfit(int test) {
        Curve curve = shifted(test);
        return Misfit.of(curve.values(), row -> material.response().applyAsDouble(curve.times()[row]));
    }

    private String loading() {
        return isotherms.all().get(0).curve().loading().word();
    }

    private Constants constants() {
        return material.constants().table("shift", law.constants());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(material.notes());
        notes.addAll(isotherms.notes());
        for (int test = 0; test < temperatures.length; test++) {
            String place = "At " + Temperatures.show(temperatures[test]) + ". ";
            isotherms.all().get(test).test().notes(response(test)).forEach(note -> notes.add(place + note));
        }
        return notes;
    }
}

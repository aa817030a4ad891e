package tribopt.studies.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Material;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.table.Hints;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** A modulus and a kernel, from a creep or a relaxation curve. */
public final class MaterialFit implements Fit {
    /** Above this rms error the user is told to look at the plot. */
    static final double POOR = 0.03;

    private static final double FAR_FROM_DATA = 2;

    private final CurveOptions options;
    private final TestLog log;
    private final Window window;
    private final Curve curve;
    private final Material material;
    private final DoubleUnaryOperator response;
    private final Misfit misfit;

    /** Throws {@link tribopt.studies.text.BadInputException} for a table that is no such curve. */
    public MaterialFit(String fileName, byte[] content, Hints hints, CurveOptions options) {
        this.options = options;
        log = TestLog.read(fileName, content, hints, options);
        window = new Window(log, options);
        curve = window.curve();
        material = options.isRzhanitsyn()
                ? new RzhanitsynFitter(curve).fit()
                : pronyMaterial(new PronyFitter(curve).fit(options.enough(), options.mostTerms()));
        response = Response.of(options.loading(), material.modulus(), material.kernel());
        misfit = Misfit.of(curve.values(), row -> response.applyAsDouble(curve.times()[row]));
    }

    @Override
    public String toml() {
        List<String> comments = new ArrayList<>();
        comments.add("Fitted to the " + (isCreep() ? "creep" : "relaxation") + " curve in "
                + log.readings().name() + ": " + kernelName() + ".");
        comments.add("Error: " + misfit + ", over " + Wording.count(curve.size(), "row") + ".");
        comments.add("The fit covers " + Window.show(curve.times()[0]) + " to " + Window.show(curve.lastTime())
                + ". The instantaneous modulus, and the long-term one of "
                + Measure.PRESSURE.usualUnit().show(longTermModulus()) + ", lie outside that range.");
        comments.addAll(notes());
        return constants().toml("design.material", comments);
    }

    @Override
    public String json() {
        return misfit.addTo(constants().json())
                .put("long_term_modulus", longTermModulus())
                .put("time_range", List.of(curve.times()[0], curve.lastTime()))
                .put("time_origin", window.origin())
                .put("rows", curve.size())
                .put("rows_set_aside", log.times().length - curve.size())
                .put("notes", notes())
                .toString();
    }

    @Override
    public String plot() {
        Unit unit = isCreep() ? Unit.parse("1/GPa", Measure.COMPLIANCE) : Measure.PRESSURE.usualUnit();
        Points.Builder aside = new Points.Builder();
        for (int row = 0; row < log.times().length; row++) {
            if (!window.contains(row)) {
                aside.add(log.times()[row] - window.origin(), log.values()[row]);
            }
        }
        Points.Builder errors = new Points.Builder();
        for (int row = 0; row < curve.size(); row++) {
            errors.add(curve.times()[row], response.applyAsDouble(curve.times()[row]) / curve.values()[row] - 1);
        }
        Axis time = Axis.of("time under load", Measure.TIME.usualUnit()).logarithmic(true);
        Chart chart = new Chart(
                        time,
                        Axis.of(isCreep() ? "compliance" : "modulus", unit).logarithmicIfWide(curve.values()))
                .add("set aside", Style.DOTS, Chart.GREY, aside.build())
                .add("measured", Style.DOTS, 0, new Points(curve.times(), curve.values()))
                .add("fit", Style.LINE, 1, Points.logSpaced(curve.firstTimeAfterZero(), curve.lastTime(), response));
        return ChartSvg.withResiduals(
                log.readings().name() + ": " + kernelName() + ", " + misfit,
                chart,
                new Chart(time, Axis.percent("error of fit")).add("", Style.DOTS, 0, errors.build()));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(log.readings().warnings());
        if (misfit.rms() > POOR) {
            warnings.add(log.readings().name() + ": the fit is poor, at " + misfit + "; look at it with --plot"
                    + (options.isRzhanitsyn() ? ", or try --kernel prony" : ""));
        }
        double overFirst = material.modulus() * (isCreep() ? curve.values()[0] : 1 / curve.values()[0]);
        if (overFirst > FAR_FROM_DATA) {
            warnings.add(log.readings().name() + ": the instantaneous modulus is " + Numbers.rounded(overFirst, 2)
                    + " times that of the first row fitted, so the data does not fix it, nor a joint's peak pressure at "
                    + "the first instant" + (options.isRzhanitsyn() ? "; prefer --kernel prony" : ""));
        }
        if (material.modulus() < 1e4 || material.modulus() > 1e12) {
            warnings.add(log.readings().name() + ": no solid polymer has a modulus of "
                    + Measure.PRESSURE.usualUnit().show(material.modulus()) + "; check the units");
        }
        return warnings;
    }

    private boolean isCreep() {
        return options.loading() == Loading.CREEP;
    }

    private double longTermModulus() {
        return material.modulus() * (1 - material.kernel().relaxingShare());
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>(log.notes());
        notes.addAll(window.notes());
        return notes;
    }

    private String kernelName() {
        return material.kernel() instanceof CreepKernel.Prony prony
                ? Wording.count(prony.terms().size(), "Prony term")
                : "Rzhanitsyn's kernel";
    }

    private Material pronyMaterial(Exponentials fitted) {
        Exponentials modulus = isCreep() ? fitted.converted() : fitted;
        int figures = Figures.keeping(modulus.last() / modulus.initial());
        List<CreepKernel.Term> terms = new ArrayList<>();
        for (int term = 0; term < modulus.times().length; term++) {
            terms.add(new CreepKernel.Term(
                    Figures.round(-modulus.amplitudes()[term] / modulus.initial(), figures),
                    Figures.round(modulus.times()[term], Figures.USUAL)));
        }
        return Material.linear(Figures.round(modulus.initial(), Figures.USUAL), new CreepKernel.Prony(terms));
    }

    private Constants constants() {
        Constants kernel = new Constants();
        if (material.kernel() instanceof CreepKernel.Rzhanitsyn singular) {
            kernel.word("kind", "rzhanitsyn")
                    .number("a", singular.a(), Measure.NUMBER)
                    .number("alpha", singular.alpha(), Measure.NUMBER)
                    .number("beta", singular.beta(), Measure.RATE);
        } else if (material.kernel() instanceof CreepKernel.Prony prony
                && !prony.terms().isEmpty()) {
            kernel.word("kind", "prony")
                    .numbers(
                            "weights",
                            prony.terms().stream().map(CreepKernel.Term::weight).toList(),
                            Measure.NUMBER)
                    .numbers(
                            "times",
                            prony.terms().stream().map(CreepKernel.Term::time).toList(),
                            Measure.TIME);
        } else {
            kernel.word("kind", "none");
        }
        return new Constants()
                .number("modulus", material.modulus(), Measure.PRESSURE)
                .table("kernel", kernel);
    }
}

package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Material;
import tribopt.studies.fit.Constants;
import tribopt.studies.fit.Figures;
import tribopt.studies.fit.Misfit;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Points;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** The modulus and the kernel that fit a curve, rounded as they are printed. */
public final class FittedMaterial {
    private static final double FAR_FROM_DATA = 2;

    private final Curve curve;
    private final boolean isRzhanitsyn;
    private final boolean flows;
    private final Material material;
    private final DoubleUnaryOperator response;
    private final Misfit misfit;

    public FittedMaterial(Curve curve, CurveOptions options) {
        this.curve = curve;
        isRzhanitsyn = options.isRzhanitsyn();
        PronyFitter.Result series = PronyFitter.best(curve, options.enough(), isRzhanitsyn ? 4 : options.mostTerms());
        flows = series.flows();
        material = isRzhanitsyn ? new RzhanitsynFitter(curve).fit() : pronyMaterial(series.curve());
        response = Response.of(curve.loading(), material.modulus(), material.kernel());
        misfit = Misfit.of(curve.values(), row -> response.applyAsDouble(curve.times()[row]));
    }

    /** The compliance or the modulus against time. */
    public DoubleUnaryOperator response() {
        return response;
    }

    public Misfit misfit() {
        return misfit;
    }

    /** Sentences on the error and on the times that the fit covers. */
    public List<String> comments() {
        List<String> comments = new ArrayList<>();
        comments.add("Error: " + misfit + ", over " + Wording.count(curve.size(), "row") + ".");
        comments.add("The fit covers " + Window.show(curve.times()[0]) + " to " + Window.show(curve.lastTime())
                + ". The instantaneous modulus, and the long-term one of "
                + Measure.PRESSURE.usualUnit().show(longTermModulus()) + ", lie outside that range.");
        return comments;
    }

    public List<String> notes() {
        return flows && !isRzhanitsyn
                ? List.of("The curve ends in steady flow, and the fitted material flows on long after the last row. "
                        + "Its long-term modulus is only kept above zero, as a joint needs.")
                : List.of();
    }

    public Json addDiagnostics(Json json) {
        return misfit.addTo(json)
                .put("long_term_modulus", longTermModulus())
                .put("steady_flow", flows)
                .put("time_range", List.of(curve.times()[0], curve.lastTime()))
                .put("rows", curve.size());
    }

    public List<String> warnings(String name) {
        List<String> warnings = new ArrayList<>();
        if (misfit.rms() > Misfit.POOR) {
            warnings.add(name + ": the fit is poor, at " + misfit + "; look at it with --plot"
                    + (isRzhanitsyn ? ", or try --kernel prony" : ""));
        }
        if (flows && isRzhanitsyn) {
            warnings.add(name + ": the curve seems to end in steady flow, which Rzhanitsyn's kernel cannot follow; "
                    + "prefer --kernel prony");
        }
        double overFirst = material.modulus() * (isCreep() ? curve.values()[0] : 1 / curve.values()[0]);
        if (overFirst > FAR_FROM_DATA) {
            warnings.add(name + ": the instantaneous modulus is " + Numbers.rounded(overFirst, 2)
                    + " times that of the first row fitted, so the data does not fix it, nor a joint's peak pressure at "
                    + "the first instant" + (isRzhanitsyn ? "; prefer --kernel prony" : ""));
        }
        if (material.modulus() < 1e4 || material.modulus() > 1e12) {
            warnings.add(name + ": no solid polymer has a modulus of "
                    + Measure.PRESSURE.usualUnit().show(material.modulus()) + "; check the units");
        }
        return warnings;
    }

    /** The axes for the curve, with nothing on them yet. */
    public Chart chart(Axis time) {
        Unit unit = isCreep() ? Unit.parse("1/GPa", Measure.COMPLIANCE) : Measure.PRESSURE.usualUnit();
        return new Chart(
                time, Axis.of(isCreep() ? "compliance" : "modulus", unit).logarithmicIfWide(curve.values()));
    }

    public Points line() {
        return Points.logSpaced(curve.firstTimeAfterZero(), curve.lastTime(), response);
    }

    /** Of the fit against those rows, as shares. */
    public Points errors(Curve rows) {
        double[] errors = new double[rows.size()];
        Arrays.setAll(errors, row -> response.applyAsDouble(rows.times()[row]) / rows.values()[row] - 1);
        return new Points(rows.times(), errors);
    }

    private boolean isCreep() {
        return curve.loading() == Loading.CREEP;
    }

    private double longTermModulus() {
        return material.modulus() * (1 - material.kernel().relaxingShare());
    }

    public String kernelName() {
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

    public Constants constants() {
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

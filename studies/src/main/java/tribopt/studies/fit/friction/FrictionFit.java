package tribopt.studies.fit.friction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.FrictionLaw.Term;
import tribopt.studies.fit.Constants;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.Misfit;
import tribopt.studies.present.Json;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.RowRanges;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** Every friction law fitted to a table, and one of them chosen. */
public final class FrictionFit implements Fit {
    private final Readings readings;
    private final FrictionData data;
    private final LawChoice choice;
    private final List<LawFit> fits;
    private final LawFit chosen;
    private final boolean isAsked;

    /**
     * Throws {@link BadInputException} for a table that is not one of friction.
     *
     * @param asked null for the law that the data supports best
     */
    public FrictionFit(String fileName, byte[] content, Hints hints, @Nullable Law asked) {
        readings = FrictionData.read(fileName, content, hints);
        choice = LawChoice.of(FrictionData.of(readings));
        data = choice.data();
        fits = choice.fits();
        isAsked = asked != null;
        Law law = asked != null ? asked : choice.best().law();
        chosen = fits.stream()
                .filter(fit -> fit.law() == law)
                .findFirst()
                .orElseThrow(() -> new BadInputException(readings.name() + ": the " + law.word()
                        + " law needs tests at " + (law == Law.POWER ? "two" : "three") + " or more pressures"
                        + (hasPressures() ? "" : ", and the table has no pressure column")));
    }

    @Override
    public String toml() {
        List<String> comments = new ArrayList<>();
        comments.add("Fitted to " + Wording.count(data.size(), "row") + " of " + readings.name() + ranges() + ".");
        TextTable table = new TextTable();
        table.add("law", "constants", "rms error", "largest", "");
        for (LawFit fit : fits) {
            table.add(
                    name(fit),
                    "" + fit.constants(),
                    Misfit.percent(fit.misfit().rms()),
                    Misfit.percent(fit.misfit().largest()),
                    fit.law() == chosen.law() ? "<- below" : choice.turnsNegative(fit) ? "(turns negative)" : "");
        }
        comments.addAll(table.toString().lines().toList());
        comments.add(
                isAsked
                        ? "That law was asked for."
                        : "That law fits best for its number of constants; --law prints another.");
        comments.addAll(notes());
        return constants(chosen).toml("design.friction", comments);
    }

    @Override
    public String json() {
        Json laws = new Json();
        fits.forEach(fit ->
                laws.put(fit.law().word(), fit.misfit().addTo(constants(fit).json())));
        return chosen.misfit()
                .addTo(constants(chosen).json())
                .put("pressure_range", hasPressures() ? range(data.pressures()) : null)
                .put("speed_range", hasAny(data.speeds()) ? range(data.speeds()) : null)
                .put("time_range", hasAny(data.times()) ? range(data.times()) : null)
                .put("rows", data.size())
                .put("rows_set_aside", readings.size() - data.size())
                .put("notes", notes())
                .put("laws", laws)
                .toString();
    }

    @Override
    public String plot() {
        String title = readings.name() + ": " + name(chosen) + ", " + chosen.misfit();
        FrictionData sample = data.thinned(LawChoice.MOST_FITTED_ROWS);
        return FrictionData.levels(data.pressures()) > 1
                ? FrictionPlot.svg(title, sample, chosen, fits)
                : FrictionPlot.atOnePressure(title, sample, chosen);
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(readings.warnings());
        RowRanges bad = setAside(true);
        if (bad.count() > 0) {
            warnings.add(readings.name() + ": " + bad + ": left out, as far off the law that the other rows follow");
        }
        if (choice.turnsNegative(chosen)) {
            warnings.add(readings.name() + ": this polynomial turns negative between zero and the largest values "
                    + "tested, and a joint that gets there is refused; prefer another law");
        }
        if (chosen.misfit().rms() > 5 * Misfit.POOR) {
            warnings.add(readings.name() + ": the fit is poor, at " + chosen.misfit() + "; look at it with --plot");
        }
        return warnings;
    }

    private boolean hasPressures() {
        return readings.has(FrictionData.PRESSURE);
    }

    private RowRanges setAside(boolean isLoaded) {
        return readings.rows(IntStream.range(0, readings.size())
                .filter(index -> Arrays.binarySearch(data.indices(), index) < 0
                        && FrictionData.isLoaded(readings, index) == isLoaded));
    }

    private List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!hasPressures()) {
            notes.add("The table has no pressures, so the law holds only near that of the test.");
        }
        if (FrictionData.least(readings.values(FrictionData.MU)) < 0) {
            notes.add("A negative mu is taken by its size, as that of the return stroke.");
        }
        RowRanges idle = setAside(false);
        if (idle.count() > 0) {
            notes.add("Set aside: " + Wording.count(idle.count(), "row") + " at zero pressure or zero friction (" + idle
                    + ").");
        }
        RowRanges bad = setAside(true);
        if (bad.count() > 0) {
            notes.add("Set aside: " + Wording.count(bad.count(), "bad reading") + " (" + bad + ").");
        }
        if (data.size() > LawChoice.MOST_FITTED_ROWS) {
            notes.add("The constants come from " + Wording.count(LawChoice.MOST_FITTED_ROWS, "row")
                    + " drawn evenly, and the errors from all.");
        }
        notes.addAll(Fit.unread(readings));
        return notes;
    }

    private String ranges() {
        List<String> ranges = new ArrayList<>();
        if (hasPressures()) {
            ranges.add(span(data.pressures(), Measure.PRESSURE));
        }
        if (hasAny(data.speeds())) {
            ranges.add(span(data.speeds(), Measure.SPEED));
        }
        if (hasAny(data.times())) {
            ranges.add(span(data.times(), Measure.TIME));
        }
        return ranges.isEmpty() ? "" : ", which cover " + Wording.all(ranges);
    }

    private static String span(double[] values, Measure measure) {
        return measure.usualUnit().show(FrictionData.least(values)) + " to "
                + measure.usualUnit().show(FrictionData.most(values));
    }

    private static List<Double> range(double[] values) {
        return List.of(FrictionData.least(values), FrictionData.most(values));
    }

    private static boolean hasAny(double[] values) {
        return FrictionData.most(values) > 0;
    }

    private static String name(LawFit fit) {
        return fit.law().word()
                + (fit.friction().slowRatio() == 1 ? "" : " + speed")
                + (fit.friction().runIn().ratio() == 1 ? "" : " + run-in");
    }

    private static Constants constants(LawFit fit) {
        Friction friction = fit.friction();
        Constants constants = new Constants().word("law", fit.law().word());
        if (friction.law() instanceof FrictionLaw.Constant constant) {
            constants.number("mu", constant.mu(), Measure.NUMBER);
        } else if (friction.law() instanceof FrictionLaw.Power power) {
            constants
                    .number("mu", power.mu(), Measure.NUMBER)
                    .number("pressure", power.pressure(), Measure.PRESSURE)
                    .number("exponent", power.exponent(), Measure.NUMBER);
        } else if (friction.law() instanceof FrictionLaw.Hyperbolic hyperbolic) {
            constants
                    .number("mu_low", hyperbolic.muLow(), Measure.NUMBER)
                    .number("mu_high", hyperbolic.muHigh(), Measure.NUMBER)
                    .number("pressure", hyperbolic.pressure(), Measure.PRESSURE);
        } else if (friction.law() instanceof FrictionLaw.Polynomial polynomial) {
            addPolynomial(polynomial, constants);
        }
        if (friction.slowRatio() != 1) {
            constants
                    .number("slow_ratio", friction.slowRatio(), Measure.NUMBER)
                    .number("slow_speed", friction.slowSpeed(), Measure.SPEED);
        }
        if (friction.runIn().ratio() != 1) {
            constants
                    .number("run_in_ratio", friction.runIn().ratio(), Measure.NUMBER)
                    .number("run_in_time", friction.runIn().time(), Measure.TIME);
        }
        return constants;
    }

    private static void addPolynomial(FrictionLaw.Polynomial polynomial, Constants constants) {
        List<Constants> terms = new ArrayList<>();
        polynomial.terms().forEach(term -> terms.add(new Constants().number("c", term.coefficient(), Measure.NUMBER)));
        record Variable(String key, String letter, double reference, Measure measure, ToIntFunction<Term> power) {}
        for (Variable variable : List.of(
                new Variable("pressure", "p", polynomial.pressure(), Measure.PRESSURE, Term::pressurePower),
                new Variable("speed", "v", polynomial.speed(), Measure.SPEED, Term::speedPower),
                new Variable("time", "t", polynomial.time(), Measure.TIME, Term::timePower))) {
            for (int index = 0; index < terms.size(); index++) {
                int power = variable.power.applyAsInt(polynomial.terms().get(index));
                if (power > 0) {
                    terms.get(index).whole(variable.letter, power);
                    constants.number(variable.key, variable.reference, variable.measure);
                }
            }
        }
        constants.tables("terms", terms);
    }
}

package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import tribopt.studies.fit.Misfit;
import tribopt.studies.report.page.Points;
import tribopt.studies.table.RowRanges;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** The rows of a test that are fitted, and an account of all the others. */
public final class SteadyLoad {
    /** A reading is not called bad for less than this share. */
    private static final double LEAST_OUTLIER = 0.02;
    /** A fit that is further off contradicts a row. */
    private static final double CONTRADICTION = 0.1;

    private final TestLog all;
    private final TestLog log;
    private final BitSet bad;
    private final Window window;
    private final Curve curve;
    private final List<String> notes;

    SteadyLoad(TestLog all, CurveOptions options, List<String> notes) {
        this.all = all;
        this.notes = notes;
        Outliers outliers = new Outliers(all.times(), all.values());
        bad = outliers.beyond(LEAST_OUTLIER, options.loading() == Loading.RELAXATION);
        if (all.heldShares() != null) {
            bad.or(new Outliers(all.times(), all.heldShares()).beyond(Window.STEADY / 2, false));
        }
        log = all.without(bad);
        window = new Window(log, options, outliers.noise());
        curve = window.curve();
    }

    public Curve curve() {
        return curve;
    }

    /** The file's time at which the curve's is zero. */
    public double origin() {
        return window.origin();
    }

    public int rowsSetAside() {
        return all.times().length - curve.size();
    }

    /** The rows set aside, against the time under load. */
    Points aside() {
        Points.Builder aside = new Points.Builder();
        bad.stream().forEach(row -> aside.add(all.times()[row] - origin(), all.values()[row]));
        window.gaps().forEach(gap -> IntStream.range(gap.from(), gap.to())
                .forEach(row -> aside.add(log.times()[row] - origin(), log.values()[row])));
        return aside.build();
    }

    /** Sentences on what was set aside, and on how far the fitted curve lies from what the user left out. */
    public List<String> notes(DoubleUnaryOperator fitted) {
        List<String> sentences = new ArrayList<>(notes);
        sentences.addAll(window.notes());
        for (Window.Gap gap : window.gaps()) {
            RowRanges rows = new RowRanges();
            IntStream.range(gap.from(), gap.to()).forEach(row -> rows.add(log.rowNumber(row)));
            OptionalDouble miss =
                    loaded(gap).mapToDouble(row -> Math.abs(error(fitted, row))).max();
            sentences.add("Set aside: " + Wording.count(rows.count(), "row") + " " + gap.reason() + " (" + rows + ")."
                    + (gap.isAsked() && miss.isPresent()
                            ? " The fit misses them by up to " + Misfit.percent(miss.getAsDouble()) + "."
                            : ""));
        }
        if (!bad.isEmpty()) {
            sentences.add("Set aside: " + Wording.count(bad.cardinality(), "bad reading") + " (" + badRows() + ").");
        }
        return sentences;
    }

    /** Whole messages on bad readings, and on rows that speak against the fitted curve, fitted or not. */
    public List<String> warnings(DoubleUnaryOperator fitted) {
        List<String> warnings = new ArrayList<>(window.warnings());
        if (!bad.isEmpty()) {
            warnings.add(badRows() + ": left out, as far off the curve of the rows on either side");
        }
        double rms = Misfit.of(curve.values(), row -> fitted.applyAsDouble(curve.times()[row]))
                .rms();
        worst(IntStream.range(window.first(), window.end()), row -> Math.abs(error(fitted, row)))
                .filter(row -> Math.abs(error(fitted, row)) > 3 * rms)
                .ifPresent(row -> warnings.add("row " + log.rowNumber(row) + ": the fit misses it by "
                        + Misfit.percent(Math.abs(error(fitted, row))) + "; if it is a bad reading, delete it"));
        // While the load comes on, neither strain nor stress can pass what the full load gives.
        IntStream early =
                window.gaps().stream().filter(gap -> gap.to() <= window.first()).flatMapToInt(this::loaded);
        boolean isCreep = curve.loading() == Loading.CREEP;
        worst(early, row -> log.values()[row] / fitted.applyAsDouble(isCreep ? log.times()[row] - origin() : 0) - 1)
                .ifPresent(row -> warnings.add("row " + log.rowNumber(row) + " was set aside, but is "
                        + (isCreep ? "softer" : "stiffer") + " than the fit allows at that time, so the instantaneous "
                        + "modulus is in doubt; fit it too with --from \"" + Numbers.exact(log.times()[row]) + " s\""));
        if (isCreep && speedsUp()) {
            warnings.add("the creep speeds up towards the end, as before rupture, which no kernel can follow; "
                    + "end the fit earlier with --to");
        }
        return warnings.stream()
                .map(warning -> all.readings().name() + ": " + warning)
                .toList();
    }

    private boolean speedsUp() {
        Curve smooth = curve.thinned(30);
        double end = smooth.lastTime();
        double late = smooth.lastValue() - smooth.at(0.7 * end);
        double middle = smooth.at(0.7 * end) - smooth.at(0.4 * end);
        return smooth.times()[0] < 0.4 * end && late - 1.5 * middle > 0.03 * smooth.lastValue();
    }

    private IntStream loaded(Window.Gap gap) {
        return IntStream.range(gap.from(), gap.to())
                .filter(row -> log.times()[row] > origin() && log.values()[row] > 0);
    }

    private double error(DoubleUnaryOperator fitted, int row) {
        return fitted.applyAsDouble(log.times()[row] - origin()) / log.values()[row] - 1;
    }

    private static Optional<Integer> worst(IntStream rows, IntToDoubleFunction excess) {
        return rows.filter(row -> excess.applyAsDouble(row) > CONTRADICTION)
                .boxed()
                .max(Comparator.comparingDouble(excess::applyAsDouble));
    }

    private RowRanges badRows() {
        RowRanges rows = new RowRanges();
        bad.stream().forEach(row -> rows.add(all.rowNumber(row)));
        return rows;
    }
}

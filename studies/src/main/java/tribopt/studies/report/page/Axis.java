package tribopt.studies.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import tribopt.studies.present.Json;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Unit;

/** A named quantity along an axis or a colour scale. It takes SI values, and gives the page values in its unit. */
public record Axis(String name, Unit unit, boolean isLogarithmic) {
    private static final int FIGURES = 5;

    public static Axis of(String name, Unit unit) {
        return new Axis(name, unit, false);
    }

    /** Takes shares. */
    public static Axis percent(String name) {
        return of(name, new Unit("%", 1, 100));
    }

    public static Axis of(Subject subject) {
        return of(label(subject), subject.unit());
    }

    /** An output goes by words, and a value of the design by its path. */
    public static String label(Subject subject) {
        return subject.output() == null ? subject.name() : words(subject.name());
    }

    /** "Mean torque" for mean_torque. */
    public static String words(String key) {
        String phrase = phrase(key);
        return phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    }

    /** "mean torque" for mean_torque, and "peak torque (radial)" for radial.peak_torque. */
    public static String phrase(String key) {
        int dot = key.lastIndexOf('.');
        return key.substring(dot + 1).replace('_', ' ') + (dot < 0 ? "" : " (" + key.substring(0, dot) + ")");
    }

    public Axis logarithmic(boolean isSo) {
        return new Axis(name, unit, isSo);
    }

    /** In the multiple of its unit that suits these values. */
    public Axis suiting(double... si) {
        return new Axis(name, unit.suiting(si), isLogarithmic);
    }

    /** Logarithmic if the values are positive and span more than a factor of 30. */
    public Axis logarithmicIfWide(double... values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return logarithmic(all.getMin() > 0 && all.getMax() > 30 * all.getMin());
    }

    /** "Pressure [MPa]". */
    String title() {
        return unit.symbol().isEmpty() ? name : name + " [" + unit.pretty() + "]";
    }

    public Json json() {
        return new Json().put("name", name).put("unit", unit.pretty()).put("log", isLogarithmic);
    }

    /** A colour scale. */
    public Json scale(double least, double most) {
        return json().put("size", unit.difference().toSi(1))
                .put("least", number(least))
                .put("most", number(most));
    }

    public double number(double si) {
        return rounded(unit.fromSi(unit.withoutNoise(si)), Double.POSITIVE_INFINITY);
    }

    /** With only the figures that a drawing can show, of each value and of their range. */
    public List<Double> numbers(double... si) {
        DoubleSummaryStatistics all = Arrays.stream(si).filter(Double::isFinite).summaryStatistics();
        double range = all.getMax() > all.getMin()
                ? unit.difference().fromSi(all.getMax() - all.getMin())
                : Double.POSITIVE_INFINITY;
        double noise = unit.negligible();
        List<Double> numbers = new ArrayList<>(si.length);
        for (double value : si) {
            numbers.add(Math.abs(value) < noise ? 0 : rounded(unit.fromSi(value), range));
        }
        return numbers;
    }

    private static double rounded(double value, double range) {
        double decimals = FIGURES - 1 - Math.floor(Math.log10(Math.min(Math.abs(value), range)));
        if (!(Math.abs(decimals) <= 22)) {
            return value;
        }
        double scale = Math.pow(10, Math.abs(decimals));
        return decimals >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
    }
}

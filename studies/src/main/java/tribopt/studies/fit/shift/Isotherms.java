package tribopt.studies.fit.shift;

import static tribopt.studies.fit.curve.CurveColumns.COMPLIANCE;
import static tribopt.studies.fit.curve.CurveColumns.CREEP_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.RELAXATION_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.SHEAR_MODULUS;
import static tribopt.studies.fit.curve.CurveColumns.STRAIN;
import static tribopt.studies.fit.curve.CurveColumns.STRESS;
import static tribopt.studies.fit.curve.CurveColumns.TEMPERATURE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.Temperatures;
import tribopt.studies.fit.curve.Curve;
import tribopt.studies.fit.curve.CurveColumns;
import tribopt.studies.fit.curve.CurveOptions;
import tribopt.studies.fit.curve.CurveTable;
import tribopt.studies.fit.curve.Loading;
import tribopt.studies.fit.curve.SteadyLoad;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Curves at several temperatures: a file for each, a column for each, or one table with a column of temperatures. */
final class Isotherms {
    private static final int MOST_CURVES = 100;
    private static final Pattern IN_A_HEADING =
            Pattern.compile("((?<![\\p{L}\\d])[-−])?\\d++(?:[.,]\\d++)? ?(?:[°º] ?[CF]|deg ?[CF]|[CK])(?!\\p{L})");

    record Isotherm(double temperature, SteadyLoad test) {
        Curve curve() {
            return test.curve();
        }
    }

    private final Hints hints;
    private final List<Isotherm> all = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    Isotherms(Map<String, byte[]> files, Hints hints, ShiftOptions options) {
        this.hints = hints;
        Iterator<Double> given = options.temperatures().iterator();
        files.forEach(
                (name, content) -> read(name, content, options.curves(), given.hasNext() ? given.next() : Double.NaN));
        all.sort(Comparator.comparingDouble(Isotherm::temperature));
        String names = Wording.all(files.keySet());
        if (Temperatures.settings(temperatures()).size() < 2) {
            throw new BadInputException(
                    names + ": a shift needs curves at two or more temperatures, 2 K or more apart");
        }
        if (all.stream().map(each -> each.curve().loading()).distinct().count() > 1) {
            throw new BadInputException(names + ": the curves must all be of creep, or all of relaxation");
        }
        if (!(all.get(0).temperature > 0)) {
            throw new BadInputException(names + ": a temperature is below absolute zero; check its unit");
        }
    }

    /** The coldest first. */
    List<Isotherm> all() {
        return all;
    }

    double[] temperatures() {
        return all.stream().mapToDouble(Isotherm::temperature).toArray();
    }

    Set<String> notes() {
        return notes;
    }

    Set<String> warnings() {
        return warnings;
    }

    private void read(String name, byte[] content, CurveOptions options, double temperature) {
        boolean isHeldGiven = !Double.isNaN(options.held());
        Table table =
                Table.open(name, content, CurveColumns.known(options.loading() == Loading.CREEP, isHeldGiven), hints);
        if (Double.isNaN(temperature) && !table.has(TEMPERATURE)) {
            readColumns(name, content, table, options);
            return;
        }
        CurveOptions own = isHeldGiven ? options : options.under(loading(table));
        CurveTable curves = new CurveTable(name, content, hints, own, Double.isNaN(temperature));
        if (Double.isNaN(temperature)) {
            double[] temperatures = curves.readings().values(TEMPERATURE);
            List<int[]> settings = Temperatures.settings(temperatures);
            requireFew(name, settings.size());
            for (int[] rows : settings) {
                double setting = Temperatures.mean(temperatures, rows);
                if (rows.length < 4 && settings.size() > 1) {
                    warnings.add(name + ": " + curves.readings().rows(IntStream.of(rows))
                            + ": left out, as too few for a " + "curve at " + Temperatures.show(setting));
                } else {
                    add(curves, rows, setting);
                }
            }
        } else {
            add(curves, IntStream.range(0, curves.readings().size()).toArray(), temperature);
        }
        notes.addAll(Fit.unread(curves.readings()));
    }

    private void readColumns(String name, byte[] content, Table table, CurveOptions options) {
        List<String> others = new ArrayList<>();
        int before = all.size();
        requireFew(name, table.headings().size());
        table.headings().forEach((number, heading) -> {
            Matcher temperature = IN_A_HEADING.matcher(heading);
            if (!temperature.find()) {
                others.add(heading);
                return;
            }
            boolean isHeldGiven = !Double.isNaN(options.held());
            boolean isCreep = isHeldGiven
                    ? options.loading() == Loading.CREEP
                    : heading.matches("(?is).*(compliance|creep|1 ?/|\\^?-1|⁻¹).*|[JD]\\W.*");
            Column measured = isHeldGiven
                    ? (isCreep ? STRAIN : STRESS)
                    : !isCreep ? RELAXATION_MODULUS : heading.matches("(?is).*modul.*") ? CREEP_MODULUS : COMPLIANCE;
            CurveTable curves = new CurveTable(
                    name,
                    content,
                    hints.naming(measured, "" + number),
                    options.under(isCreep ? Loading.CREEP : Loading.RELAXATION),
                    false);
            String text = temperature.group().replaceFirst("(?<=\\d) ?C$", " degC");
            add(
                    curves,
                    IntStream.range(0, curves.readings().size()).toArray(),
                    Quantity.parse(text, Measure.TEMPERATURE).si());
            warnings.removeIf(warning -> warning.contains(temperature.group() + "\" is taken for a remark"));
        });
        if (all.size() == before) {
            throw new BadInputException(
                    name + ": nothing shows the temperature; add a column such as temperature [°C], "
                            + "head each curve's column like \"E at 40 °C [MPa]\", or give one for each file, as in "
                            + "--temperatures \"23 degC,40 degC\"");
        }
        others.remove(table.heading(CurveColumns.TIME));
        if (!others.isEmpty()) {
            notes.add("Left out, as they show no temperature: "
                    + Wording.all(others.stream().map(Wording::quote).toList()) + ".");
        }
    }

    private void add(CurveTable curves, int[] rows, double temperature) {
        try {
            all.add(new Isotherm(temperature, curves.test(rows)));
        } catch (BadInputException refusal) {
            throw new BadInputException("at " + Temperatures.show(temperature) + ": " + refusal.getMessage());
        }
        notes.addAll(curves.notes());
        warnings.addAll(curves.warnings());
    }

    /** With both stress and strain, the test held the one that changes less from row to row. */
    private static Loading loading(Table table) {
        if (table.has(COMPLIANCE) || table.has(CREEP_MODULUS)) {
            return Loading.CREEP;
        }
        if (table.has(RELAXATION_MODULUS) || !table.has(STRAIN)) {
            return Loading.RELAXATION;
        }
        if (!table.has(STRESS)) {
            return table.has(MODULUS) || table.has(SHEAR_MODULUS) ? Loading.RELAXATION : Loading.CREEP;
        }
        Readings readings = table.read(List.of(CurveColumns.TIME, STRAIN, STRESS));
        return drift(readings.values(STRAIN)) > drift(readings.values(STRESS)) ? Loading.CREEP : Loading.RELAXATION;
    }

    /** The size of the median relative change over a few rows, in which noise cancels. */
    private static double drift(double[] values) {
        int lag = Math.max(1, values.length / 50);
        double[] changes = IntStream.range(lag, values.length)
                .mapToDouble(row -> values[row] / values[row - lag] - 1)
                .toArray();
        return Math.abs(StatUtils.percentile(changes, 50));
    }

    private static void requireFew(String name, int curves) {
        if (curves > MOST_CURVES) {
            throw new BadInputException(name + ": the table has more than the limit of " + MOST_CURVES + " curves");
        }
    }
}

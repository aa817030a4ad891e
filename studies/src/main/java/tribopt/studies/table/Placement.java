package tribopt.studies.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.rows.Row;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/**
 * Where a column stands in a file, and what the file and the user say of it.
 *
 * @param label as messages name it
 * @param number its place as the user counts
 * @param likelyUnit the one that a hint shows
 * @param givenUnits those that the user gives for it
 * @param givenSign the sign that the user puts before its name, or a space
 * @param isChosen whether the user chose it
 */
record Placement(
        Column column,
        Heading heading,
        String label,
        int number,
        String likelyUnit,
        List<String> givenUnits,
        char givenSign,
        boolean isChosen) {
    private static final double GRAVITY = 9.80665;

    /** Nothing in the heading is dropped without a word. */
    Conversion conversion(Hints hints, Findings findings) {
        Unit unit = unit(hints, findings);
        if (givenSign == '+') {
            return new Conversion(unit, false, 0);
        }
        String asItStands = hints.advice("columns", column.name(), "+" + number) + " takes the numbers as they stand";
        String logarithm = heading.logarithm();
        if (heading.isFunction() || (!logarithm.isEmpty() && !column.mayBeLogarithm())) {
            findings.doubt(label + " seems to hold a function of the " + column.name() + ", such as its size, its "
                    + "logarithm or its part in a vibration test; if it does not, " + asItStands);
            logarithm = "";
        } else if (logarithm.equals("log")) {
            findings.warn(
                    label + " is read as a logarithm to the base 10; write ln for a natural one, or " + asItStands);
        }
        if (heading.isNegative() && (isChosen || !heading.text().matches("(?s)[-−–].*"))) {
            findings.warn(label + " has a minus sign, so its numbers are negated; " + asItStands);
        }
        return new Conversion(
                unit,
                heading.isNegative() || givenSign == '-',
                logarithm.isEmpty() ? 0 : logarithm.equals("ln") ? Math.E : 10);
    }

    String unitExample(Hints hints) {
        return hints.advice("units", column.name(), likelyUnit);
    }

    private @Nullable Unit unit(Hints hints, Findings findings) {
        List<String> others = new ArrayList<>(heading.units(column));
        List<Unit> units = new ArrayList<>();
        for (String symbol : givenUnits) {
            // A calibration such as "2.5 kN/V" uses up the file's own unit.
            Optional<String> per = others.stream()
                    .filter(written -> symbol.endsWith("/" + written) && symbol.matches("\\d.*"))
                    .findFirst();
            per.ifPresent(others::remove);
            String rest = symbol.substring(
                    0,
                    symbol.length() - per.map(written -> written.length() + 1).orElse(0));
            units.add(parseGiven(rest).orElseThrow(() -> misfit(rest, "", findings)));
        }
        List<Unit> written = new ArrayList<>();
        others.removeIf(
                text -> UnitText.parse(text, column.measure()).map(written::add).orElse(false)
                        || Row.isGap(text)
                        || text.equals(heading.text()));
        if (!hasFactor(others, hints, findings) || units.isEmpty()) {
            units.addAll(written);
        }
        if (units.isEmpty()) {
            if (others.isEmpty()) {
                return null;
            }
            throw misfit(others.get(0), remedy(others.get(0), hints), findings);
        }
        for (Unit other : units) {
            if (!UnitText.areEqual(other, units.get(0))) {
                findings.doubt(
                        label + " has two units, " + Wording.quote(units.get(0).symbol()) + " and "
                                + Wording.quote(other.symbol()) + "; remove the wrong one");
            }
        }
        for (String text : others) {
            if (written.isEmpty() && contradicts(text, units.get(0))) {
                findings.doubt(
                        misfit(text, ", and cannot be read in " + units.get(0).symbol(), remedy(text, hints)));
            } else if (!written.isEmpty()) {
                findings.warn(label + ": " + Wording.quote(text) + " is taken for a remark, and the unit is "
                        + Wording.quote(units.get(0).symbol()));
            } else if (!UnitText.isUnit(text)) {
                findings.warn(
                        label + " is read in " + Wording.quote(units.get(0).symbol()) + " as given, though the "
                                + "file says " + Wording.quote(text));
            }
        }
        return units.get(0);
    }

    /** "Strain ×1000" may be the strain in thousandths, or in thousands. Only the user's unit settles that. */
    private boolean hasFactor(List<String> others, Hints hints, Findings findings) {
        boolean hasFactor = others.removeIf(text -> UnitText.hasFactor(text, column.measure()))
                || (UnitText.hasFactor(heading.name(), column.measure()) && !UnitText.isUnit(heading.name()));
        if (hasFactor && givenUnits.isEmpty()) {
            findings.doubt(label + " has a factor, which may multiply or divide; say what a 1 in it stands for, as in "
                    + hints.advice(
                            "units", column.name(), ("0.001 " + column.measure().usualSymbol()).strip()));
        }
        return hasFactor;
    }

    /** The user may settle what the file leaves open, such as 1/s, but cannot turn an angle into a speed. */
    private boolean contradicts(String written, Unit given) {
        boolean isRate = column.measure() == Measure.SHAFT_SPEED
                && UnitText.parse(written, Measure.RATE).isPresent();
        boolean isWeight = column.measure() == Measure.FORCE
                && UnitText.parse(written, Measure.MASS)
                        .filter(mass -> Math.abs(GRAVITY * mass.toSi(1) / given.toSi(1) - 1) < 1e-3)
                        .isPresent();
        return !isRate
                && !isWeight
                && UnitText.measureOf(written)
                        .filter(other -> other != Measure.NUMBER)
                        .isPresent();
    }

    private String remedy(String written, Hints hints) {
        if (column.measure() == Measure.FORCE && written.equalsIgnoreCase("kg")) {
            return "; for a weight, say " + hints.advice("units", column.name(), "kgf");
        }
        if (contradicts(written, Unit.ONE)) {
            return "; choose another column with " + hints.advice("columns", column.name(), "ITS HEADING")
                    + ", or mend the heading";
        }
        return "; say what it stands for, as in " + unitExample(hints);
    }

    private Optional<Unit> parseGiven(String symbol) {
        return UnitText.parseGiven(symbol, column.measure());
    }

    private BadInputException misfit(String symbol, String advice, Findings findings) {
        return findings.refusal(misfit(symbol, "", advice));
    }

    private String misfit(String symbol, String consequence, String advice) {
        String reason = "unsuitable unit " + Wording.quote(symbol);
        try {
            Unit.parse(symbol, column.measure());
        } catch (BadInputException unsuitable) {
            reason = String.valueOf(unsuitable.getMessage());
        }
        return label + ", the " + column.name() + ": "
                + reason.replaceFirst(";|$", Matcher.quoteReplacement(consequence) + "$0") + advice;
    }
}

package tribopt.studies.design;

import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/**
 * The values of a numeric variable. They are rounded to ten figures in the user's own unit, so that a design that is
 * written to a file is short, and reads back to the same bits.
 */
public final class Range {
    private static final int FIGURES = 10;
    private static final int EXACT_POWERS_OF_TEN = 22;

    private final Unit unit;
    private final double least;
    private final double most;
    private final double step;
    private final boolean isLogarithmic;
    private final boolean isWhole;

    /** Takes numbers in {@code unit}. With a step, a coordinate counts steps; with none (zero), it runs from 0 to 1. */
    Range(Unit unit, double least, double most, double step, boolean isLogarithmic, boolean isWhole) {
        this.unit = unit;
        this.least = least;
        this.most = most;
        this.step = step;
        this.isLogarithmic = isLogarithmic;
        this.isWhole = isWhole;
    }

    public Unit unit() {
        return unit;
    }

    public boolean isLogarithmic() {
        return isLogarithmic;
    }

    public boolean isWhole() {
        return isWhole;
    }

    public double mostSi() {
        return unit.toSi(most);
    }

    public double si(double coordinate) {
        return unit.toSi(number(coordinate));
    }

    Quantity quantity(double coordinate) {
        return new Quantity(number(coordinate), unit);
    }

    boolean hasSteps() {
        return step > 0;
    }

    /** How many values a range with a step has. */
    double count() {
        return Math.floor((most - least) / step + 1e-9) + 1;
    }

    double coordinateOf(double number) {
        if (hasSteps()) {
            return Math.min(Math.rint((number - least) / step), count() - 1);
        }
        return isLogarithmic
                ? StrictMath.log(number / least) / StrictMath.log(most / least)
                : (number - least) / (most - least);
    }

    double middle() {
        return hasSteps() ? Math.floor((count() - 1) / 2) : 0.5;
    }

    /** −1 at the lower end, 1 at the upper one, and 0 between them. */
    int end(double coordinate) {
        double share = hasSteps() ? coordinate / (count() - 1) : coordinateOf(number(coordinate));
        double nearness = hasSteps() ? 0 : 1e-4;
        return share <= nearness ? -1 : share >= 1 - nearness ? 1 : 0;
    }

    @Override
    public String toString() {
        return new Quantity(least, unit) + " to " + new Quantity(most, unit)
                + (hasSteps() ? " in steps of " + Numbers.exact(step) : "")
                + (isLogarithmic ? " on a log scale" : "");
    }

    private double number(double coordinate) {
        if (coordinate <= 0) {
            return least;
        }
        if (!hasSteps() && coordinate >= 1) {
            return most;
        }
        double raw = isLogarithmic
                ? least * StrictMath.pow(most / least, coordinate)
                : least + coordinate * (hasSteps() ? step : most - least);
        double rounded = isWhole ? Math.rint(raw) : round(raw, isLogarithmic ? raw : most - least);
        return Math.min(Math.max(rounded, least), most) + 0.0;
    }

    private static double round(double value, double size) {
        int decimals = FIGURES - 1 - (int) Math.floor(Math.getExponent(size) * 0.30103);
        if (Math.abs(decimals) > EXACT_POWERS_OF_TEN) {
            return value;
        }
        double scale = 1;
        for (int count = 0; count < Math.abs(decimals); count++) {
            scale *= 10;
        }
        return decimals >= 0 ? Math.rint(value * scale) / scale : Math.rint(value / scale) * scale;
    }
}

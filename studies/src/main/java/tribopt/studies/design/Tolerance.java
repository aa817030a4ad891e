package tribopt.studies.design;

import org.apache.commons.math3.special.Erf;
import tribopt.studies.units.Numbers;

/**
 * Scatter in manufacture.
 *
 * @param index of its quantile among those of a part
 * @param size three standard deviations, or the half-width of a uniform scatter; in SI, or as a share of the value
 */
record Tolerance(int index, double size, boolean isRelative, boolean isUniform) {

    double scatter(double nominal, double quantile) {
        double centred = 2 * quantile - 1;
        double share = isUniform ? centred : Math.sqrt(2) * Erf.erfInv(centred) / 3;
        return nominal + share * size * (isRelative ? Math.abs(nominal) : 1);
    }

    @Override
    public String toString() {
        return "± " + (isRelative ? Numbers.percent(size, 12) : Numbers.rounded(size, 12))
                + (isUniform ? " uniform" : " normal");
    }
}

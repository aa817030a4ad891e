package tribopt.studies.fit.shift;

import java.util.List;
import tribopt.studies.fit.curve.CurveOptions;

/**
 * How to fit curves at several temperatures. Values are in SI.
 *
 * @param temperatures one for each file, or none where the files show them
 * @param reference NaN for the temperature tested that is nearest to 23 °C
 * @param law "wlf", "arrhenius", or empty for the one that the data supports
 */
public record ShiftOptions(CurveOptions curves, List<Double> temperatures, double reference, String law) {}

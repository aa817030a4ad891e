package tribopt.studies.fit;

import java.util.function.IntToDoubleFunction;
import tribopt.studies.present.Json;
import tribopt.studies.units.Numbers;

/** How far a fit lies from the data, as a share of each measured value. */
public record Misfit(double rms, double largest, int rows) {
    /** Above this rms error of a curve, the user is told to look at the plot. */
    public static final double POOR = 0.03;

    public static Misfit of(double[] measured, IntToDoubleFunction fitted) {
        double squares = 0;
        double largest = 0;
        for (int row = 0; row < measured.length; row++) {
            double error = fitted.applyAsDouble(row) / measured[row] - 1;
            squares += error * error;
            largest = Math.max(largest, Math.abs(error));
        }
        return new Misfit(Math.sqrt(squares / measured.length), largest, measured.length);
    }

    /**
     * Schwarz's criterion, lower being better: a constant is worth having only if it explains more than noise would.
     *
     * @param negligible an rms error below which a closer fit counts for nothing
     */
    public double criterion(int constants, double negligible) {
        double variance = rms * rms * rows / Math.max(0.5, rows - constants);
        return rows * Math.log(Math.max(variance, negligible * negligible)) + constants * Math.log(Math.max(rows, 8));
    }

    public static String percent(double share) {
        return share < 1e-5 ? "<0.001%" : Numbers.percent(share, 2);
    }

    public Json addTo(Json json) {
        return json.put("rms_error", rms).put("largest_error", largest);
    }

    @Override
    public String toString() {
        return percent(rms) + " rms, " + percent(largest) + " at most";
    }
}

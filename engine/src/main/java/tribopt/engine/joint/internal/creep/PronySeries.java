package tribopt.engine.joint.internal.creep;

import java.util.Arrays;

/** A kernel as a sum of exponentials, Σ weight · rate · e^(−rate · s), slowest first. Refilled in place. */
public final class PronySeries {
    public int size;
    public double[] weights = new double[0];
    public double[] rates = new double[0];

    public void add(double weight, double rate) {
        if (!(weight > 0)) {
            return;
        }
        for (int mode = 0; mode < size; mode++) {
            if (Math.abs(rates[mode] - rate) <= 1e-9 * rate) {
                weights[mode] += weight;
                return;
            }
        }
        if (size == weights.length) {
            weights = Arrays.copyOf(weights, 2 * size + 16);
            rates = Arrays.copyOf(rates, weights.length);
        }
        int place = size++;
        while (place > 0 && rates[place - 1] > rate) {
            weights[place] = weights[place - 1];
            rates[place] = rates[place - 1];
            place--;
        }
        weights[place] = weight;
        rates[place] = rate;
    }

    public double total() {
        return tail(0);
    }

    /** The kernel's integral from a time on. */
    double tail(double time) {
        double sum = 0;
        for (int mode = 0; mode < size; mode++) {
            sum += weights[mode] * Math.exp(-rates[mode] * time);
        }
        return sum;
    }

    /** For a creep kernel: the strain at a time after a constant load came on, over the elastic strain. */
    public double compliance(double time) {
        double sum = 1;
        for (int mode = 0; mode < size; mode++) {
            sum += weights[mode] * lost(rates[mode] * time);
        }
        return sum;
    }

    /** 1 − e^(−span), faster than {@link Math#expm1}. */
    public static double lost(double span) {
        return span < 1e-3 ? span * (1 - span / 2 * (1 - span / 3 * (1 - span / 4))) : 1 - Math.exp(-span);
    }

    /** What a unit mode holds after a ramp from 0 to 1 that lasted {@code span} time constants. */
    static double ramp(double span) {
        return span < 1e-3 ? span / 2 * (1 - span / 3 * (1 - span / 4)) : 1 - lost(span) / span;
    }
}

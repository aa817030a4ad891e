package tribopt.studies.fit.curve;

import java.util.Arrays;

/**
 * The curve initial + Σ amplitude · (1 − e^(−t / time)), with rising times: a compliance if all amplitudes are positive,
 * and a modulus if all are negative.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
record Exponentials(double initial, double[] amplitudes, double[] times) {

    double at(double time) {
        double value = initial;
        for (int term = 0; term < times.length; term++) {
            value -= amplitudes[term] * Math.expm1(-time / times[term]);
        }
        return value;
    }

    /**
     * The modulus of this compliance, or the compliance of this modulus, exactly. Their Laplace transforms obey
     * sE · sJ = 1, so the zeros of one are the poles of the other, and one zero lies beside each pole. The amplitudes are
     * the residues there.
     */
    Exponentials converted() {
        int size = times.length;
        double[] newAmplitudes = new double[size];
        double[] newTimes = new double[size];
        for (int term = 0; term < size; term++) {
            boolean rises = amplitudes[term] > 0;
            int neighbour = rises ? term - 1 : term + 1;
            double far = neighbour >= 0 && neighbour < size ? times[neighbour] : times[term] * (rises ? 1e-30 : 1e30);
            double zero = zeroBetween(times[term], far);
            double slope = 0;
            for (int other = 0; other < size; other++) {
                double gap = zero - times[other];
                slope -= amplitudes[other] * (times[other] / gap) * (zero / gap);
            }
            newTimes[term] = zero;
            newAmplitudes[term] = 1 / slope;
        }
        return new Exponentials(1 / initial, newAmplitudes, newTimes);
    }

    double last() {
        return initial + Arrays.stream(amplitudes).sum();
    }

    /** By bisection in log time. The transform is negative next to the pole, and positive at the far end. */
    private double zeroBetween(double pole, double far) {
        double negative = pole;
        double positive = far;
        for (int halving = 0; halving < 64; halving++) {
            double middle = Math.sqrt(negative) * Math.sqrt(positive);
            double transform = initial;
            for (int term = 0; term < times.length; term++) {
                transform += amplitudes[term] * middle / (middle - times[term]);
            }
            if (transform < 0) {
                negative = middle;
            } else {
                positive = middle;
            }
        }
        return positive;
    }
}

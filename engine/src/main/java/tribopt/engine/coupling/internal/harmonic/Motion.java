package tribopt.engine.coupling.internal.harmonic;

import java.util.stream.IntStream;

/** One periodic motion at a period's samples, and what can be measured on it. */
final class Motion {
    /** For each index of a series. */
    static final double[] INVERSE_ORDERS = IntStream.range(0, HarmonicBalance.MOST_UNKNOWNS)
            .mapToDouble(index -> 1.0 / Math.max(1, index >> 1))
            .toArray();

    /** In rad/s. */
    double frequency;

    final double[] series = new double[HarmonicBalance.MOST_UNKNOWNS];
    final double[] torques = new double[FourierBasis.MOST_SAMPLES];
    final double[] stiffnesses = new double[FourierBasis.MOST_SAMPLES];

    private final double[] twists = new double[FourierBasis.MOST_SAMPLES];
    private final Oscillator oscillator;
    private FourierBasis basis = FourierBasis.at(0);

    Motion(Oscillator oscillator) {
        this.oscillator = oscillator;
    }

    /** Takes a point in the coordinates of {@link HarmonicBalance}. */
    void sample(double[] point, FourierBasis newBasis) {
        basis = newBasis;
        frequency = Math.exp(point[HarmonicBalance.LOG_FREQUENCY]);
        double amplitude = Math.exp(point[HarmonicBalance.LOG_AMPLITUDE]);
        for (int index = 1; index < basis.size(); index++) {
            series[index] = point[index] * amplitude * INVERSE_ORDERS[index];
        }
        series[2] = amplitude;
        series[3] = 0;
        basis.synthesize(series, twists);
        oscillator.evaluate(twists, basis.samples, torques, stiffnesses);
    }

    /** The rms of T + cẋ over the ripple's. The two terms are orthogonal, as a spring does no work over a period. */
    double transmissibility() {
        double elastic = 0;
        for (int sample = 0; sample < basis.samples; sample++) {
            elastic += torques[sample] * torques[sample];
        }
        double viscous = 0;
        for (int index = 2; index < basis.size(); index++) {
            double torque = oscillator.damping * frequency * (index >> 1) * series[index];
            viscous += torque * torque;
        }
        return Math.sqrt(2 * elastic / basis.samples + viscous) / oscillator.ripple;
    }

    /** The greatest twist for a side of 1, and the least for −1, from the parabola through three samples. */
    double extreme(double side) {
        int count = basis.samples;
        int top = 0;
        for (int sample = 1; sample < count; sample++) {
            top = side * twists[sample] > side * twists[top] ? sample : top;
        }
        double before = twists[(top + count - 1) % count];
        double after = twists[(top + 1) % count];
        double bend = before + after - 2 * twists[top];
        return bend == 0 ? twists[top] : twists[top] - (after - before) * (after - before) / (8 * bend);
    }

    /** The greatest stiffness that the motion meets for a side of 1, and the least for −1. */
    double extremeStiffness(double side) {
        double most = side * stiffnesses[0];
        for (int sample = 1; sample < basis.samples; sample++) {
            most = Math.max(most, side * stiffnesses[sample]);
        }
        return side * most;
    }

    /**
     * Whether a Floquet multiplier lies below −1, so that a motion of twice the period grows. The damping is split off
     * a disturbance, which is then carried exactly over each sample's span at that sample's stiffness.
     */
    boolean doublesItsPeriod() {
        if (4 * extremeStiffness(1) < oscillator.inertia * frequency * frequency) {
            // No disturbance swings as much as half a cycle in one period.
            return false;
        }
        double period = 2 * Math.PI / frequency;
        double step = period / basis.samples;
        double decay = oscillator.damping / (2 * oscillator.inertia);
        double twistByTwist = 1;
        double twistBySpeed = 0;
        double speedByTwist = 0;
        double speedBySpeed = 1;
        for (int sample = 0; sample < basis.samples; sample++) {
            double spring = (stiffnesses[sample] / oscillator.inertia - decay * decay) * step * step;
            double angle = Math.max(1e-8, Math.sqrt(Math.abs(spring)));
            double keep = spring > 0 ? Math.cos(angle) : Math.cosh(angle);
            double drift = (spring > 0 ? Math.sin(angle) : Math.sinh(angle)) / angle;
            double nextByTwist = keep * twistByTwist + drift * speedByTwist;
            double nextBySpeed = keep * twistBySpeed + drift * speedBySpeed;
            speedByTwist = keep * speedByTwist - spring * drift * twistByTwist;
            speedBySpeed = keep * speedBySpeed - spring * drift * twistBySpeed;
            twistByTwist = nextByTwist;
            twistBySpeed = nextBySpeed;
        }
        return twistByTwist + speedBySpeed < -2 * Math.cosh(decay * period);
    }
}

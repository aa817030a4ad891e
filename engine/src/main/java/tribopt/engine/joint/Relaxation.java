package tribopt.engine.joint;

import java.util.Arrays;
import org.apache.commons.math3.special.Gamma;

/** A kernel as a short sum of exponentials, Γ(s) = Σ weight · rate · e^(−rate · s), slowest first. */
final class Relaxation {
    int size;
    double[] weights = new double[0];
    double[] rates = new double[0];

    /** Fits the kernel over the times that a duty can probe. */
    void fit(CreepKernel kernel, Duty duty, int refinement) {
        size = 0;
        if (kernel instanceof CreepKernel.Prony prony) {
            for (int index = 0; index < prony.terms().size(); index++) {
                CreepKernel.Term term = prony.terms().get(index);
                add(term.weight(), 1 / term.time());
            }
        } else if (kernel instanceof CreepKernel.Rzhanitsyn singular && singular.a() > 0) {
            if (singular.alpha() == 1) {
                add(singular.a() / singular.beta(), singular.beta());
            } else {
                fitSingular(singular, duty, refinement);
            }
        }
    }

    /** About how far a constant load makes the layer creep in that time, as a share of its elastic approach. */
    double creepOver(double time) {
        double relaxed = 0;
        for (int mode = 0; mode < size; mode++) {
            relaxed += weights[mode] * Math.min(1, rates[mode] * time);
        }
        return relaxed / (1 - relaxed);
    }

    /** The relative error in the response to a sine that comes from taking the stress as linear over each step. */
    double interpolationError(double period, int steps) {
        double frequency = 2 * Math.PI / period;
        double remembered = 0;
        double relaxed = 0;
        for (int mode = 0; mode < size; mode++) {
            double gain = 1 / (1 + frequency * frequency / (rates[mode] * rates[mode]));
            // A mode much faster than the step sees little but the step's end, where the interpolant is exact.
            remembered += weights[mode] * Math.sqrt(gain) * Math.min(1, 6 * steps / (rates[mode] * period));
            relaxed += weights[mode] * gain;
        }
        double phaseStep = 2 * Math.PI / steps;
        return phaseStep * phaseStep / 12 * remembered / (1 - relaxed);
    }

    /**
     * s^(α−1) = ∫ x^(−α) e^(−xs) dx / Γ(1 − α), by trapezoids in log x, whose error falls as e^(−π² / pitch). Each tail of
     * that sum is geometric, and becomes one exponential with the same first two moments.
     */
    private void fitSingular(CreepKernel.Rzhanitsyn kernel, Duty duty, int refinement) {
        double alpha = kernel.alpha();
        double beta = kernel.beta();
        // An error in the kernel is magnified by 1 / (1 − ∫Γ).
        double share = kernel.relaxingShare();
        double level = refinement * Math.min(16, Math.max(1, 0.65 / (1 - share)));
        double pitch = 1.5 / (1 + 0.55 * Math.log(level));
        double ratio = Math.exp(pitch);
        double densityRatio = Math.exp(pitch * (1 - alpha));

        double excess = 0.4 / level / Math.min(duty.period() * duty.cycles(), 3 / beta);
        double density = kernel.a() * pitch * Math.pow(excess, 1 - alpha) / Gamma.gamma(1 - alpha);
        double slowDensity = density / -Math.expm1(-pitch * (1 - alpha));
        double slowRate = beta + density * excess / (1 - 1 / (densityRatio * ratio)) / slowDensity;
        add(slowDensity / slowRate, slowRate);

        double fastest = refinement * Math.max(128 / duty.period(), 16 / shortestSegment(duty));
        double fastWeight = 0;
        double fastLag = 0;
        do {
            excess *= ratio;
            density *= densityRatio;
            double rate = beta + excess;
            if (excess < fastest) {
                add(density / rate, rate);
            } else {
                fastWeight += density / rate;
                fastLag += density / (rate * rate);
            }
        } while (excess < fastest || excess < 1e4 * beta);
        fastWeight += density / excess / Math.expm1(pitch * alpha);
        fastLag += density / (excess * excess) / Math.expm1(pitch * (1 + alpha));
        add(fastWeight, fastWeight / fastLag);
        keepBelow(share);
    }

    /** The fit must not relax more than the kernel, or a layer close to the limit would lose all its stiffness. */
    private void keepBelow(double share) {
        double sum = 0;
        for (int mode = 0; mode < size; mode++) {
            sum += weights[mode];
        }
        for (int mode = 0; mode < size && sum > share; mode++) {
            weights[mode] *= share / sum;
        }
    }

    private static double shortestSegment(Duty duty) {
        double shortest = duty.period();
        for (int segment = 0; segment < duty.segments(); segment++) {
            double length = duty.segmentEnd(segment) - (segment == 0 ? 0 : duty.segmentEnd(segment - 1));
            shortest = length > 0 ? Math.min(shortest, length) : shortest;
        }
        return shortest;
    }

    private void add(double weight, double rate) {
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
}

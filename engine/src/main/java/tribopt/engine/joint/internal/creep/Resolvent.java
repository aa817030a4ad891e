package tribopt.engine.joint.internal.creep;

import org.apache.commons.math3.special.Gamma;
import tribopt.engine.joint.CreepKernel;

/**
 * The layer's law turned round: p = e − Γ∗e is e = p + K∗p, with K the resolvent of Γ. The solver remembers p, which the
 * load keeps smooth and nearly periodic, and which is simply zero while a column recovers.
 */
public final class Resolvent {
    /** K. */
    public final PronySeries kernel = new PronySeries();

    private final PronySeries relaxation = new PronySeries();

    /** Fits the kernel, with its time stretched by {@code slowing}, for times from {@code shortest} to {@code duration}. */
    public void fit(CreepKernel given, double slowing, double shortest, double duration, int refinement) {
        fit(given, shortest / slowing, duration / slowing, refinement);
        for (int mode = 0; mode < kernel.size; mode++) {
            kernel.rates[mode] /= slowing;
        }
    }

    private void fit(CreepKernel given, double shortest, double duration, int refinement) {
        relaxation.size = 0;
        if (given instanceof CreepKernel.Prony prony) {
            for (int index = 0; index < prony.terms().size(); index++) {
                CreepKernel.Term term = prony.terms().get(index);
                relaxation.add(term.weight(), 1 / term.time());
            }
        } else if (given instanceof CreepKernel.Rzhanitsyn singular && singular.a() > 0) {
            if (singular.alpha() == 1) {
                relaxation.add(singular.a() / singular.beta(), singular.beta());
            } else {
                fitSingular(singular, 16 * refinement / shortest, duration, refinement);
            }
        }
        kernel.size = 0;
        for (int mode = 0; mode < relaxation.size; mode++) {
            addRootBelow(mode);
        }
    }

    /** The relative error in the response to a sine that comes from taking the pressure as linear over each step. */
    public double interpolationError(double period, int steps) {
        double frequency = 2 * Math.PI / period;
        double remembered = 0;
        double compliance = 1;
        for (int mode = 0; mode < kernel.size; mode++) {
            double rate = kernel.rates[mode];
            double gain = 1 / (1 + frequency * frequency / (rate * rate));
            // A mode much faster than the step sees little but the step's end, where the interpolant is exact.
            remembered += kernel.weights[mode] * Math.sqrt(gain) * Math.min(1, 6 * steps / (rate * period));
            compliance += kernel.weights[mode] * gain;
        }
        double phaseStep = 2 * Math.PI / steps;
        return phaseStep * phaseStep / 12 * remembered / compliance;
    }

    /**
     * s^(α−1) = ∫ x^(−α) e^(−xs) dx / Γ(1 − α), by trapezoids in log x, whose error falls as e^(−π² / pitch). Each tail of
     * that sum is geometric, and becomes one exponential with the same first two moments.
     */
    private void fitSingular(CreepKernel.Rzhanitsyn singular, double fastest, double duration, int refinement) {
        double alpha = singular.alpha();
        double beta = singular.beta();
        // An error in the kernel is magnified by 1 / (1 − ∫Γ).
        double share = singular.relaxingShare();
        double level = refinement * Math.min(200, 2 / (1 - share));
        double pitch = 1.5 / (1 + 0.45 * Math.log(level));
        double ratio = Math.exp(pitch);
        double densityRatio = Math.exp(pitch * (1 - alpha));

        double excess = 0.4 / level / Math.min(duration, 3 / beta);
        double density = singular.a() * pitch * Math.pow(excess, 1 - alpha) / Gamma.gamma(1 - alpha);
        double slowDensity = density / PronySeries.lost(pitch * (1 - alpha));
        double slowRate = beta + density * excess / (1 - 1 / (densityRatio * ratio)) / slowDensity;
        relaxation.add(slowDensity / slowRate, slowRate);

        double fastWeight = 0;
        double fastLag = 0;
        do {
            excess *= ratio;
            density *= densityRatio;
            double rate = beta + excess;
            if (excess < fastest) {
                relaxation.add(density / rate, rate);
            } else {
                fastWeight += density / rate;
                fastLag += density / (rate * rate);
            }
        } while (excess < fastest || excess < 1e4 * beta);
        fastWeight += density / excess / Math.expm1(pitch * alpha);
        fastLag += density / (excess * excess) / Math.expm1(pitch * (1 + alpha));
        relaxation.add(fastWeight, fastWeight / fastLag);
        // The fit must not relax more than the kernel, or a layer close to the limit would lose all its stiffness.
        double scale = Math.min(1, share / relaxation.total());
        for (int mode = 0; mode < relaxation.size; mode++) {
            relaxation.weights[mode] *= scale;
        }
    }

    /**
     * K's rates are the roots of Σ g λ / (λ − x) = 1, one below each λ. A root is sought as its distance from the nearer λ,
     * which keeps its digits, by Newton's method on the equation with that pole multiplied out.
     */
    private void addRootBelow(int mode) {
        double lower = mode == 0 ? 0 : relaxation.rates[mode - 1];
        double half = (relaxation.rates[mode] - lower) / 2;
        boolean nearLower = moment(lower, half, 1) > 1;
        double origin = nearLower ? lower : relaxation.rates[mode];
        double low = nearLower ? 0 : -half;
        double high = nearLower ? half : 0;
        double shift = (low + high) / 4;
        for (int iteration = 0; iteration < 200; iteration++) {
            double excess = moment(origin, shift, 1) - 1;
            low = excess > 0 ? low : shift;
            high = excess > 0 ? shift : high;
            double change = excess / (moment(origin, shift, 2) + (origin > 0 ? excess / shift : 0));
            if (Math.abs(change) <= 1e-7 * Math.abs(shift)) {
                shift -= change;
                break;
            }
            shift = shift - change > low && shift - change < high ? shift - change : (low + high) / 2;
        }
        kernel.add(1 / ((origin + shift) * moment(origin, shift, 2)), origin + shift);
    }

    /** Σ g λ / (λ − origin − shift)^power, for a power of 1 or 2. */
    private double moment(double origin, double shift, int power) {
        double sum = 0;
        for (int mode = 0; mode < relaxation.size; mode++) {
            double distance = relaxation.rates[mode] - origin - shift;
            sum += relaxation.weights[mode] * relaxation.rates[mode] / (power == 1 ? distance : distance * distance);
        }
        return sum;
    }
}

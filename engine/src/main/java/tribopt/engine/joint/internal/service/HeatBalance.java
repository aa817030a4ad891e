package tribopt.engine.joint.internal.service;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.TemperatureFactor;
import tribopt.engine.joint.internal.stepping.DutySolver;
import tribopt.engine.joint.internal.stepping.Outputs;
import tribopt.engine.joint.internal.stepping.TimeIntegrator;

/**
 * Solves a duty at the lowest temperature T = ambient + resistance · power(T). The power is the factor on μ, which is known,
 * times a rest that changes slowly. Each trial is the lowest root with that rest taken as a straight line.
 */
final class HeatBalance implements DutySolver {
    /** In kelvin, at standard accuracy. A modulus changes by about 1% a kelvin. */
    private static final double TOLERANCE = 0.04;

    private static final int MOST_TRIALS = 40;
    /** The line is followed upwards in this many strides between two rows of the factor on μ. */
    private static final int STRIDES = 8;

    private final TimeIntegrator integrator;
    private final DoubleUnaryOperator predictedExcess = this::predictedExcess;
    /** For each duty: the temperature and the rest at its latest trial, and the slope of the rest. NaN before the first. */
    private double[] temperatures = new double[0];

    private double[] rests = new double[0];
    private double[] slopes = new double[0];
    private TemperatureFactor friction = TemperatureFactor.ONE;
    private double ambient;
    private int duty;
    private int refinement;
    private boolean repeats;

    HeatBalance(TimeIntegrator integrator) {
        this.integrator = integrator;
    }

    /** Forgets the latest design. */
    void start(int duties, int newRefinement) {
        refinement = newRefinement;
        if (rests.length < duties) {
            temperatures = new double[duties];
            rests = new double[duties];
            slopes = new double[duties];
        }
        Arrays.fill(temperatures, Double.NaN);
    }

    /** Whether each duty is solved once, at the temperature of its latest trial. */
    void repeatLatest(boolean once) {
        repeats = once;
    }

    @Override
    public boolean solve(JointDesign design, int index, Outputs result) {
        Effect.Temperature effect = Objects.requireNonNull(design.effect(Effect.Temperature.class));
        duty = index;
        friction = effect.friction();
        ambient = effect.ambient().get(duty);
        if (repeats || effect.thermalResistance() == 0) {
            integrator.conditions.set(effect, Double.isNaN(temperatures[duty]) ? ambient : temperatures[duty]);
            return integrator.solve(design, duty, result);
        }
        double tolerance = TOLERANCE / (refinement * refinement);
        // Bounds on the answer: the layer was found to heat up further at the first, and to cool or fail at the second.
        double warming = Double.NaN;
        double cooling = Double.POSITIVE_INFINITY;
        double excess = 0;
        double trial = Double.isNaN(temperatures[duty]) ? ambient : lowestRoot();
        for (int count = 0; count < MOST_TRIALS; count++) {
            integrator.conditions.set(effect, trial);
            result.clearFaults();
            boolean carries = integrator.solve(design, duty, result);
            if (carries) {
                double rise = effect.thermalResistance() * integrator.frictionPower();
                excess = ambient + rise - trial;
                note(trial, rise / integrator.conditions.frictionFactor, count > 0);
                if (Math.abs(excess) <= tolerance || (excess < 0 && trial - warming <= tolerance)) {
                    return true;
                }
            } else if (trial == ambient || trial - warming <= 10 * tolerance) {
                return runsAway(trial, excess, result);
            }
            warming = carries && excess > 0 ? trial : warming;
            cooling = carries && excess > 0 ? cooling : trial;
            trial = next(carries, warming, cooling, count);
        }
        result.resolved = false;
        return !result.faults.any();
    }

    private double next(boolean carries, double warming, double cooling, int count) {
        double low = Double.isNaN(warming) ? ambient : warming;
        double root = carries ? lowestRoot() : Double.NaN;
        if (root > low && root < cooling && (count < 8 || cooling == Double.POSITIVE_INFINITY)) {
            return root;
        }
        if (cooling == Double.POSITIVE_INFINITY) {
            return low + Math.max(TOLERANCE, predictedExcess(low));
        }
        return Double.isNaN(warming) ? ambient : (low + cooling) / 2;
    }

    private void note(double trial, double rest, boolean hasNeighbour) {
        if (Double.isNaN(temperatures[duty])) {
            slopes[duty] = 0;
        } else if (hasNeighbour && Math.abs(trial - temperatures[duty]) > 10 * TOLERANCE) {
            slopes[duty] = (rest - rests[duty]) / (trial - temperatures[duty]);
        }
        temperatures[duty] = trial;
        rests[duty] = rest;
    }

    /** A joint that fails at the ambient temperature keeps its own cause. */
    private boolean runsAway(double trial, double excess, Outputs result) {
        temperatures[duty] = trial;
        if (trial > ambient && !result.faults.has(JointFault.NEGATIVE_FRICTION)) {
            result.faults.clear();
            result.faults.add(JointFault.THERMAL_RUNAWAY, excess / (excess + trial - ambient));
        }
        return false;
    }

    private double lowestRoot() {
        double from = ambient;
        double atFrom = predictedExcess(from);
        List<TemperatureFactor.Point> rows = friction.points();
        for (int row = 0; row <= rows.size(); row++) {
            double start = from;
            double end = row < rows.size()
                    ? rows.get(row).temperature()
                    : Math.max(from, ambient + 2 * rests[duty] * friction.at(Double.MAX_VALUE));
            for (int stride = 1; stride <= STRIDES && end > start; stride++) {
                double to = start + (end - start) * stride / STRIDES;
                double atTo = predictedExcess(to);
                if (atTo <= 0) {
                    return Brackets.root(predictedExcess, from, atFrom, to, atTo, 1e-4);
                }
                from = to;
                atFrom = atTo;
            }
        }
        return from;
    }

    /** The line is trusted to within a factor of two, so that it always has a root. */
    private double predictedExcess(double temperature) {
        double rest = rests[duty];
        double line = rest + slopes[duty] * (temperature - temperatures[duty]);
        return ambient + friction.at(temperature) * Math.max(rest / 2, Math.min(2 * rest, line)) - temperature;
    }
}

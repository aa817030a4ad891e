package tribopt.engine.joint;

import java.util.Arrays;

/**
 * The hereditary integral ∫ Γ(t − τ) e(τ) dτ of every column, stepped in constant time and space. The stress is linear
 * over a step, and each exponential is integrated against that exactly.
 */
final class Memory {
    /** The part of the integral at the current step's end that is known before the step is solved. */
    double[] known = new double[0];
    /** 1 − the weight of the step's own, still unknown, stress. */
    double instant;

    private final ColumnLoops loops;
    private final Relaxation relaxation;
    private final ColumnLoops.Modes modes = new ColumnLoops.Modes();
    /** Each mode's weight on the stress at the end of the latest step. */
    private double[] endWeights = new double[0];

    private int count;
    private int live;
    private double dormantRate;
    private double direct;
    private double latestStep;
    private int equalSteps;

    Memory(ColumnLoops loops, Relaxation relaxation) {
        this.loops = loops;
        this.relaxation = relaxation;
    }

    /** Leaves the layer undisturbed. */
    void clear(int nodes, int refinement) {
        count = nodes;
        live = wholePasses(relaxation.size);
        dormantRate = 2 + 2.0 * refinement;
        instant = 1;
        latestStep = -1;
        if (known.length < nodes) {
            known = new double[2 * nodes];
        }
        if (modes.states.length < live) {
            int old = modes.states.length;
            modes.states = Arrays.copyOf(modes.states, live);
            Arrays.fill(modes.states, old, live, new double[0]);
            modes.decays = new double[live];
            modes.gains = new double[live];
            endWeights = new double[live];
        }
        Arrays.fill(known, 0, nodes, 0);
        Arrays.fill(endWeights, 0);
        for (int mode = 0; mode < live; mode++) {
            if (modes.states[mode].length < nodes) {
                modes.states[mode] = new double[known.length];
            }
            Arrays.fill(modes.states[mode], 0, nodes, 0);
        }
    }

    /**
     * Opens a step, given the stress at its start.
     *
     * @param shortestAhead the shortest step still to come; a mode far faster than that needs no state of its own
     */
    void advance(double step, double shortestAhead, double[] stress) {
        if (relaxation.size == 0) {
            return;
        }
        int needed = live;
        while (needed > 1 && (needed > relaxation.size || relaxation.rates[needed - 1] * shortestAhead > dormantRate)) {
            needed--;
        }
        boolean same = wholePasses(needed) == live && Math.abs(step - latestStep) <= 1e-9 * step;
        live = wholePasses(needed);
        // A gain spans two steps, so the coefficients stand still from the third equal step on.
        equalSteps = same ? equalSteps + 1 : 1;
        if (equalSteps < 3) {
            weigh(step);
        }
        for (int first = 0; first < live; first += ColumnLoops.MODES_A_PASS) {
            loops.remember(modes, first, first == 0 ? 0 : 1, first == 0 ? direct : 0, stress, known, count);
        }
    }

    private void weigh(double step) {
        latestStep = step;
        instant = 1;
        direct = 0;
        for (int mode = 0; mode < Math.max(live, relaxation.size); mode++) {
            double weight = mode < relaxation.size ? relaxation.weights[mode] : 0;
            double span = mode < relaxation.size ? relaxation.rates[mode] * step : 0;
            if (mode >= live) {
                // A dormant mode trails the stress by its time constant, as it would on a steady ramp.
                direct += weight / span;
                instant -= weight * (1 - 1 / span);
                continue;
            }
            double lost = span < 1e-3 ? span * (1 - span / 2 * (1 - span / 3 * (1 - span / 4))) : 1 - Math.exp(-span);
            double endWeight = span < 1e-3 ? span / 2 * (1 - span / 3 * (1 - span / 4)) : 1 - lost / span;
            modes.decays[mode] = 1 - lost;
            modes.gains[mode] = weight * ((1 - lost) * endWeights[mode] + lost - endWeight);
            endWeights[mode] = endWeight;
            instant -= weight * endWeight;
        }
    }

    private static int wholePasses(int modeCount) {
        return (modeCount + ColumnLoops.MODES_A_PASS - 1) / ColumnLoops.MODES_A_PASS * ColumnLoops.MODES_A_PASS;
    }
}

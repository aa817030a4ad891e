package tribopt.engine.joint.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Transient;
import tribopt.engine.joint.internal.creep.PronySeries;
import tribopt.engine.joint.internal.creep.StepWeights;

/**
 * Chooses the cycles of a duty that are integrated. The load repeats, so the pressure only drifts from cycle to cycle, as the
 * layer creeps and ages. Between two integrated cycles the memory jumps in closed form, and the outputs are interpolated
 * against that drift. The choice depends on no dimension of the joint, so it puts no kinks into a search.
 */
public final class CycleJumps {
    /** The most drift in one cycle jump, and the most of that times the creep which feeds it back into the pressure. */
    private static final double MOST_DRIFT = 0.2;

    private static final double MOST_FEEDBACK = 0.04;
    private static final double MOST_EARLY_DRIFT = 0.12;
    private static final double MOST_NONLINEARITY = 2e-3;
    /** A change in these factors goes straight into an output, while creep only redistributes the load. */
    private static final double AGEING_WEIGHT = 3;

    private static final double RUN_IN_WEIGHT = 4;
    /** A longer cycle jump is summed in this many stretches. */
    private static final int STRETCHES = 12;

    /** One integrated cycle. */
    static final class ComputedCycle {
        int cycle;
        /** How many cycles it stands for in the time means. */
        double weight;
        /** The same sum, with each cycle times the {@link FrictionTrend} at its start. */
        double weightedTrend;
        /** How many were left out before it. */
        int skipped;
        /** Its share of the drift since the end of the cycle integrated before it. */
        double ownDrift;
        /**
         * The cycle jump as one step. Its {@code decays} weigh each mode as the latest integrated cycle left it, its
         * {@code early} as that cycle found it, and its {@code late} the change in pressure across the cycle jump.
         */
        final StepWeights jump = new StepWeights();
        /** Some of the cycles left out before it: their starts, and its share in their pressure. */
        final double[] sampleStarts = new double[STRETCHES];

        final double[] sampleShares = new double[STRETCHES];
        int sampleCount;
    }

    private final List<ComputedCycle> pool = new ArrayList<>();
    private final PronySeries creep;
    private int size;
    private double period;
    private Transient ageing = Transient.NONE;
    private Transient runIn = Transient.NONE;
    private FrictionTrend trend = FrictionTrend.NONE;

    CycleJumps(PronySeries creep) {
        this.creep = creep;
    }

    public int size() {
        return size;
    }

    ComputedCycle computed(int index) {
        return pool.get(index);
    }

    void follow(JointDesign design, Duty duty) {
        period = duty.period();
        ageing = design.material().ageing();
        runIn = design.friction().runIn();
        trend = FrictionTrend.of(design);
    }

    /** A measure, which only grows, of how far the layer and its friction have changed by a time. */
    double wholeDrift(double time) {
        return layerDrift(time) + (runIn.ratio() == 1 ? 0 : RUN_IN_WEIGHT * Math.abs(Math.log(runIn.factorAt(time))));
    }

    /** The part of that which a cycle jump must follow. */
    private double drift(double time) {
        return trend.isSeparate() ? layerDrift(time) : wholeDrift(time);
    }

    private double layerDrift(double time) {
        double drift = Math.log(creep.compliance(time));
        return drift + (ageing.ratio() == 1 ? 0 : AGEING_WEIGHT * Math.abs(Math.log(ageing.factorAt(time))));
    }

    /** A {@code cautious} schedule jumps half as far, and integrates a cycle before the last so that its error dies away. */
    void choose(int cycles, PronySeries modes, int refinement, boolean cautious) {
        size = 0;
        int lastTarget = cautious ? cycles - 2 : cycles - 1;
        ComputedCycle computed = add(0, 0);
        while (computed.cycle < cycles - 1) {
            int from = computed.cycle;
            int allowed = from + 1;
            int refused = lastTarget + 1;
            for (int trial = lastTarget;
                    refused - allowed > 1 + (allowed - from) / 8;
                    trial = allowed + (refused - allowed) / 2) {
                if (mayJump(from, trial, cautious ? 2 * refinement : refinement)) {
                    allowed = trial;
                } else {
                    refused = trial;
                }
            }
            ComputedCycle next = add(allowed, allowed - from - 1);
            if (next.skipped > 0) {
                bridge(computed, next, modes);
            }
            computed = next;
        }
    }

    /** The mean over a cycle. In the first the drift is far from straight, so Gauss' rule is on √t. */
    private double driftIn(int cycle) {
        if (cycle > 0) {
            return drift((cycle + 0.5) * period);
        }
        return 0.0626 * drift(0.0127 * period) + 0.4444 * drift(0.25 * period) + 0.493 * drift(0.7873 * period);
    }

    private boolean mayJump(int from, int to, int refinement) {
        double drift = (driftIn(to) - driftIn(from)) * refinement;
        double feedback = creep.compliance((to - from) * period) / creep.compliance(period / 4) - 1;
        // The first cycle is a pattern for the others only if the layer changes little after its start.
        double earlyDrift = from == 0 ? (drift(period) - drift(period / 16)) * refinement * refinement : 0;
        return drift <= MOST_DRIFT
                && earlyDrift <= MOST_EARLY_DRIFT
                && drift * feedback * refinement <= MOST_FEEDBACK
                && nonlinearity((from + 0.5) * period, (to + 0.5) * period) * refinement * refinement
                        <= MOST_NONLINEARITY;
    }

    /** How far creep and ageing, which run at paces of their own, stray from straight lines against the drift. */
    private double nonlinearity(double from, double to) {
        double whole = drift(to) - drift(from);
        double nonlinearity = 0;
        if (whole > 0 && (ageing.ratio() != 1 || runIn.ratio() != 1)) {
            for (double share = 0.5; share > 0.01; share /= 3) {
                double time = from + share * (to - from);
                double late = (drift(time) - drift(from)) / whole;
                double line = (1 - late) * logCompliance(from) + late * logCompliance(to);
                nonlinearity = Math.max(nonlinearity, Math.abs(logCompliance(time) - line));
            }
        }
        return nonlinearity;
    }

    private double logCompliance(double time) {
        return Math.log(creep.compliance(time) / ageing.factorAt(time));
    }

    private void bridge(ComputedCycle before, ComputedCycle after, PronySeries modes) {
        StepWeights jump = after.jump;
        jump.resize(modes.size);
        for (int mode = 0; mode < modes.size; mode++) {
            // Each skipped cycle adds what the integrated one did: its end less its decayed start.
            double span = modes.rates[mode] * period;
            double repeats = PronySeries.lost(span * after.skipped) / PronySeries.lost(span);
            jump.decays[mode] = Math.exp(-span * after.skipped) + repeats;
            jump.early[mode] = -Math.exp(-span) * repeats;
            jump.late[mode] = 0;
        }
        double start = driftIn(before.cycle);
        double whole = driftIn(after.cycle) - start;
        double end = drift((after.cycle + 1) * period);
        after.ownDrift =
                whole > 1e-9 ? (end - drift(after.cycle * period)) / (end - drift((before.cycle + 1) * period)) : 0;
        int stretches = Math.min(STRETCHES, after.skipped);
        after.sampleCount = stretches;
        double length = (double) after.skipped / stretches;
        jump.compliance = 1 + creep.total() - modes.total();
        for (int stretch = 0; stretch < stretches; stretch++) {
            double middle = (before.cycle + 1 + (stretch + 0.5) * length) * period;
            double share = whole > 1e-9 ? (drift(middle) - start) / whole : (stretch + 0.5) / stretches;
            before.weight += length * (1 - share);
            after.weight += length * share;
            double meanTrend = trend.mean(runIn, middle - length * period / 2, length, period);
            before.weightedTrend += length * (1 - share) * meanTrend;
            after.weightedTrend += length * share * meanTrend;
            // Samples crowd towards the start, where creep and running in are fastest.
            double ahead = Math.max(stretch + 1, Math.rint(Math.pow(after.skipped, (stretch + 1.0) / stretches)));
            double sampleStart = (before.cycle + ahead) * period;
            after.sampleStarts[stretch] = sampleStart;
            after.sampleShares[stretch] = whole > 1e-9 ? (drift(sampleStart + period / 2) - start) / whole : 0;
            for (int mode = 0; mode < modes.size; mode++) {
                double span = modes.rates[mode] * period * length;
                double held = share
                        * modes.weights[mode]
                        * PronySeries.lost(span)
                        * Math.exp(-span * (stretches - 1 - stretch));
                jump.late[mode] += held;
                jump.compliance += held;
            }
        }
        jump.stiffness = 1 / jump.compliance;
    }

    private ComputedCycle add(int cycle, int skipped) {
        if (size == pool.size()) {
            pool.add(new ComputedCycle());
        }
        ComputedCycle computed = pool.get(size++);
        computed.cycle = cycle;
        computed.skipped = skipped;
        computed.weight = 1;
        computed.weightedTrend = trend.at(runIn, cycle * period);
        computed.sampleCount = 0;
        return computed;
    }
}

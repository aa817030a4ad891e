package tribopt.engine.joint.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.creep.PronyReduction;
import tribopt.engine.joint.internal.creep.PronySeries;
import tribopt.engine.joint.internal.creep.Resolvent;
import tribopt.engine.joint.internal.creep.StepWeights;

/**
 * All that integrating a duty needs and that no layout changes: its steps, the memory's weights and the cycles to compute. It is
 * kept while the designs bring equal duties and materials.
 */
public final class DutyPlan {
    /** Steps of this many lengths keep their weights; in a longer uneven table they take turns. */
    private static final int KEPT_WEIGHTS = 4096;

    public final Resolvent creep = new Resolvent();
    /** The few exponentials that stand for the creep kernel beyond the latest step. */
    final PronySeries modes = new PronySeries();

    final CycleJumps cycleJumps = new CycleJumps(creep.kernel);
    public final StepPlanner steps = new StepPlanner(creep, cycleJumps);
    private final CycleJumps cautiousJumps = new CycleJumps(creep.kernel);
    private boolean cautiousIsChosen;
    FrictionTrend trend = FrictionTrend.NONE;

    private final List<StepWeights> weights = new ArrayList<>();
    private @Nullable JointDesign planned;
    private @Nullable Duty plannedDuty;
    private int plannedRefinement;
    private double slowing;

    /** {@code doublings} is how often the even steps are doubled; it is the same at every call. */
    public void update(
            JointDesign design, Duty duty, double newSlowing, int refinement, int doublings, PronyReduction reduction) {
        if (planned == null
                || newSlowing != slowing
                || plannedDuty == null
                || refinement != plannedRefinement
                || !PlanEquivalence.ofDuties(duty, plannedDuty)
                || !PlanEquivalence.inTime(design, planned)) {
            planned = null;
            slowing = newSlowing;
            plan(design, duty, refinement, doublings, reduction);
        }
        planned = design;
        plannedDuty = duty;
        plannedRefinement = refinement;
    }

    /** False where every cycle must be integrated, as the friction law depends on time in an unknown way. */
    boolean skipsCycles() {
        return trend != FrictionTrend.UNKNOWN;
    }

    /** For a design on which the usual cycle jumps are too inexact. */
    CycleJumps cautiousJumps(int cycles) {
        if (!cautiousIsChosen) {
            cautiousJumps.choose(cycles, modes, plannedRefinement, true);
            cautiousIsChosen = true;
        }
        return cautiousJumps;
    }

    public StepWeights weights(int label, double step) {
        int slot = label % KEPT_WEIGHTS;
        while (weights.size() <= slot) {
            weights.add(new StepWeights());
        }
        StepWeights kept = weights.get(slot);
        if (kept.step != step) {
            kept.weigh(step, creep.kernel, modes);
        }
        return kept;
    }

    private void plan(JointDesign design, Duty duty, int refinement, int doublings, PronyReduction reduction) {
        double duration = duty.period() * duty.cycles();
        double shortestSegment = shortestSegment(duty);
        double fitted = Math.min(shortestSegment, duty.period() / (16 << doublings));
        creep.fit(design.material().kernel(), slowing, fitted, duration, refinement);
        cycleJumps.follow(design, duty);
        steps.plan(design, duty, refinement, doublings);
        if (4 * steps.crestStep < fitted) {
            creep.fit(design.material().kernel(), slowing, steps.crestStep, duration, refinement);
            steps.plan(design, duty, refinement, doublings);
        }
        // The rare steps that are shorter still see the fastest creep as instant, one step late.
        double floor = Math.min(Math.min(shortestSegment, steps.evenStep / 16) / refinement, steps.crestStep);
        double shortest = Math.max(floor, Math.min(steps.first.shortestStep, steps.later().shortestStep));
        reduction.reduce(creep.kernel, shortest, duration, refinement, modes);
        trend = FrictionTrend.of(design);
        cycleJumps.choose(skipsCycles() ? duty.cycles() : 1, modes, refinement, false);
        cautiousJumps.follow(design, duty);
        cautiousIsChosen = false;
        for (int slot = 0; slot < weights.size(); slot++) {
            weights.get(slot).step = Double.NaN;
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
}

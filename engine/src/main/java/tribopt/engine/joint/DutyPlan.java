package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that playing a duty needs and that no layout changes: its steps, the memory's weights and the cycles to play. It is
 * kept while the designs bring equal duties and materials.
 */
final class DutyPlan {
    /** Steps of this many lengths keep their weights; in a longer uneven table they take turns. */
    private static final int KEPT_WEIGHTS = 4096;

    final Creep creep = new Creep();
    /** The few exponentials that stand for the creep kernel beyond the latest step. */
    final Spectrum modes = new Spectrum();

    final Schedule schedule = new Schedule(creep.kernel);
    final StepPlanner steps = new StepPlanner(creep, schedule);
    private final Schedule warySchedule = new Schedule(creep.kernel);
    private boolean waryIsChosen;
    /** False where every cycle must be played, as the friction law depends on time in an unknown way. */
    boolean leaps;

    private final List<StepWeights> weights = new ArrayList<>();
    private @Nullable JointDesign planned;
    private @Nullable Duty plannedDuty;
    private int plannedRefinement;

    /** {@code doublings} is how often the even steps are doubled; it is the same at every call. */
    void update(JointDesign design, Duty duty, int refinement, int doublings, Reduction reduction) {
        if (planned == null
                || plannedDuty == null
                || refinement != plannedRefinement
                || !Sameness.ofDuties(duty, plannedDuty)
                || !Sameness.inTime(design, planned)) {
            planned = null;
            plan(design, duty, refinement, doublings, reduction);
        }
        planned = design;
        plannedDuty = duty;
        plannedRefinement = refinement;
    }

    /** For a design on which the usual leaps land badly. */
    Schedule warySchedule(int cycles) {
        if (!waryIsChosen) {
            warySchedule.choose(cycles, modes, plannedRefinement, true);
            waryIsChosen = true;
        }
        return warySchedule;
    }

    StepWeights weights(int label, double step) {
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

    private void plan(JointDesign design, Duty duty, int refinement, int doublings, Reduction reduction) {
        double duration = duty.period() * duty.cycles();
        double shortestSegment = shortestSegment(duty);
        double fitted = Math.min(shortestSegment, duty.period() / (16 << doublings));
        creep.fit(design.material().kernel(), fitted, duration, refinement);
        schedule.follow(design, duty);
        steps.plan(design, duty, refinement, doublings);
        if (4 * steps.crestStep < fitted) {
            creep.fit(design.material().kernel(), steps.crestStep, duration, refinement);
            steps.plan(design, duty, refinement, doublings);
        }
        // The rare steps that are shorter still see the fastest creep as instant, one step late.
        double floor = Math.min(Math.min(shortestSegment, steps.evenStep / 16) / refinement, steps.crestStep);
        double shortest = Math.max(floor, Math.min(steps.first.shortestStep, steps.later().shortestStep));
        reduction.reduce(creep.kernel, shortest, duration, refinement, modes);
        leaps = !design.friction().lawDependsOnTime();
        schedule.choose(leaps ? duty.cycles() : 1, modes, refinement, false);
        warySchedule.follow(design, duty);
        waryIsChosen = false;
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

package tribopt.engine.joint.internal.stepping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.contact.Conditions;
import tribopt.engine.joint.internal.creep.PronyReduction;

/** The plans of a design's duties, each with its even steps doubled as often as the design turns out to need. */
public final class DutyPlans {
    private static final int MOST_DOUBLINGS = 5;

    private final List<List<DutyPlan>> kept = new ArrayList<>();
    private final PronyReduction reduction = new PronyReduction();
    private int[] doublings = new int[0];
    private double[] slowings = new double[0];
    /** For each duty, the error estimate of its latest pass over what is allowed. */
    private double[] stepErrors = new double[0];
    /** The same for its last cycle jump. */
    private double[] jumpErrors = new double[0];

    private boolean[] cautious = new boolean[0];

    public void start(JointDesign design, int refinement) {
        int duties = design.duties().size();
        if (doublings.length < duties) {
            doublings = new int[duties];
            slowings = new double[duties];
            stepErrors = new double[duties];
            jumpErrors = new double[duties];
            cautious = new boolean[duties];
        }
        Arrays.fill(cautious, false);
        Arrays.fill(doublings, 0);
        Effect.Temperature heat = design.effect(Effect.Temperature.class);
        for (int duty = 0; duty < duties; duty++) {
            slowings[duty] =
                    heat == null ? 1 : Conditions.slowing(heat, heat.ambient().get(duty));
            update(design, duty, refinement);
        }
    }

    /** Plans a duty again if its kernel's time is now stretched otherwise. */
    void slow(JointDesign design, int duty, double slowing, int refinement) {
        if (slowing != slowings[duty]) {
            slowings[duty] = slowing;
            update(design, duty, refinement);
        }
    }

    public DutyPlan of(int duty) {
        return kept.get(duty).get(doublings[duty]);
    }

    CycleJumps cycleJumps(int duty, int cycles) {
        return cautious[duty] ? of(duty).cautiousJumps(cycles) : of(duty).cycleJumps;
    }

    void recordErrors(int duty, double inSteps, double inJump) {
        // A table's rows may lie closer than the shortest even steps would.
        StepPlanner steps = of(duty).steps;
        boolean dense = steps.first.longestStep < steps.evenStep / (1 << MOST_DOUBLINGS);
        stepErrors[duty] = dense ? 0 : inSteps;
        jumpErrors[duty] = inJump;
    }

    /** Whether a duty's latest pass left too large an error estimate. */
    public boolean exceedsTolerance(JointDesign design) {
        boolean exceeds = false;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            exceeds |= stepErrors[duty] > 1 || jumpErrors[duty] > 1;
        }
        return exceeds;
    }

    /** Shortens the steps and cycle jumps of the duties whose error estimate is too large. False if that changes nothing. */
    public boolean refine(JointDesign design, int refinement) {
        boolean changed = false;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            changed |= refine(design, duty, refinement);
        }
        return changed;
    }

    public boolean refine(JointDesign design, int duty, int refinement) {
        boolean changed = jumpErrors[duty] > 1 && !cautious[duty];
        cautious[duty] |= changed;
        if (stepErrors[duty] > 1 && doublings[duty] < MOST_DOUBLINGS) {
            doublings[duty] = Math.min(MOST_DOUBLINGS, doublings[duty] + (stepErrors[duty] > 12 ? 2 : 1));
            update(design, duty, refinement);
            return true;
        }
        return changed;
    }

    private void update(JointDesign design, int duty, int refinement) {
        if (kept.size() == duty) {
            kept.add(new ArrayList<>());
        }
        while (kept.get(duty).size() <= doublings[duty]) {
            kept.get(duty).add(new DutyPlan());
        }
        of(duty).update(design, design.duties().get(duty), slowings[duty], refinement, doublings[duty], reduction);
    }
}

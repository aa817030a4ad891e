package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The plans of a design's duties, each with its even steps doubled as often as the design turns out to need. */
final class Plans {
    private static final int MOST_DOUBLINGS = 5;

    private final List<List<DutyPlan>> kept = new ArrayList<>();
    private final Reduction reduction = new Reduction();
    private int[] doublings = new int[0];
    /** For each duty, the doubt in its latest play over what is allowed. */
    private double[] doubts = new double[0];
    /** The same for its last leap. */
    private double[] leapDoubts = new double[0];

    private boolean[] wary = new boolean[0];

    void start(JointDesign design, int refinement) {
        int duties = design.duties().size();
        if (doublings.length < duties) {
            doublings = new int[duties];
            doubts = new double[duties];
            leapDoubts = new double[duties];
            wary = new boolean[duties];
        }
        Arrays.fill(wary, false);
        Arrays.fill(doublings, 0);
        for (int duty = 0; duty < duties; duty++) {
            update(design, duty, refinement);
        }
    }

    DutyPlan of(int duty) {
        return kept.get(duty).get(doublings[duty]);
    }

    Schedule schedule(int duty, int cycles) {
        return wary[duty] ? of(duty).warySchedule(cycles) : of(duty).schedule;
    }

    void doubt(int duty, double inSteps, double inLeap) {
        // A table's rows may lie closer than the shortest even steps would.
        StepPlanner steps = of(duty).steps;
        boolean dense = steps.first.longestStep < steps.evenStep / (1 << MOST_DOUBLINGS);
        doubts[duty] = dense ? 0 : inSteps;
        leapDoubts[duty] = inLeap;
    }

    /** Whether a duty's latest play left too much doubt. */
    boolean inDoubt(JointDesign design) {
        boolean doubted = false;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            doubted |= doubts[duty] > 1 || leapDoubts[duty] > 1;
        }
        return doubted;
    }

    /** Shortens the steps and leaps of the duties in doubt. False if that changes nothing. */
    boolean refine(JointDesign design, int refinement) {
        boolean changed = false;
        for (int duty = 0; duty < design.duties().size(); duty++) {
            changed |= refine(design, duty, refinement);
        }
        return changed;
    }

    boolean refine(JointDesign design, int duty, int refinement) {
        boolean changed = leapDoubts[duty] > 1 && !wary[duty];
        wary[duty] |= changed;
        if (doubts[duty] > 1 && doublings[duty] < MOST_DOUBLINGS) {
            doublings[duty] = Math.min(MOST_DOUBLINGS, doublings[duty] + (doubts[duty] > 12 ? 2 : 1));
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
        of(duty).update(design, design.duties().get(duty), refinement, doublings[duty], reduction);
    }
}

package tribopt.studies.report.joint;

import java.util.List;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;

/** The first cycles of a duty. A drawing needs every instant, and so cannot jump over cycles as a solution does. */
record FirstCycles(Duty whole, int cycles) implements Duty {
    private static final int STEPS_A_CYCLE = 16;

    /** The design with about that many steps at most, though with a whole cycle of each duty. */
    static JointDesign of(JointDesign design, long mostSteps) {
        long each = mostSteps / design.duties().size();
        List<Duty> duties = design.duties().stream()
                .map(duty -> {
                    long cycles = Math.max(1, each / stepsACycle(duty));
                    return cycles < duty.cycles() ? new FirstCycles(duty, (int) cycles) : duty;
                })
                .toList();
        return design.withDuties(duties);
    }

    static boolean isAny(JointDesign design) {
        return design.duties().stream().anyMatch(FirstCycles.class::isInstance);
    }

    /** Roughly, at standard accuracy. */
    static long steps(JointDesign design) {
        return design.duties().stream()
                .mapToLong(duty -> duty.cycles() * stepsACycle(duty))
                .sum();
    }

    private static long stepsACycle(Duty duty) {
        return Math.max(STEPS_A_CYCLE, duty.segments());
    }

    @Override
    public double weight() {
        return whole.weight();
    }

    @Override
    public int segments() {
        return whole.segments();
    }

    @Override
    public double segmentEnd(int segment) {
        return whole.segmentEnd(segment);
    }

    @Override
    public void sample(int segment, double time, Motion motion) {
        whole.sample(segment, time, motion);
    }
}

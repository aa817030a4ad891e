package tribopt.engine.bound;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import tribopt.engine.joint.Duty;

/** A duty's time in motion as weighted instants, by the midpoint rule within each segment. */
final class DutySampler implements Duty.Motion {
    private static final int STEPS_A_CYCLE = 256;
    /** Over all cycles; a long duty's cycles are taken in runs, each at its middle. */
    private static final int MOST_INSTANTS = 1 << 15;

    private final Duty duty;
    private final LimitFriction limit;
    private Vector3D load = Vector3D.ZERO;
    private Vector3D spin = Vector3D.ZERO;

    DutySampler(Duty duty, LimitFriction limit) {
        this.duty = duty;
        this.limit = limit;
    }

    /** Without run-in the weights add up to the duty's. Empty where it has none, or never moves. */
    List<State> sample() {
        List<State> cycle = duty.weight() > 0 ? sampleCycle() : List.of();
        double movingTime = cycle.stream().mapToDouble(State::weight).sum();
        boolean cyclesDiffer = limit.dependsOnTime() || limit.friction().runIn().ratio() != 1;
        int runs = cyclesDiffer ? Math.min(duty.cycles(), Math.max(1, MOST_INSTANTS / Math.max(1, cycle.size()))) : 1;
        List<State> states = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            double start = duty.period() * (duty.cycles() * (run + 0.5) / runs - 0.5);
            for (State state : cycle) {
                double time = start + state.time();
                double weight = duty.weight() * state.weight() / (movingTime * runs) * limit.runIn(time);
                states.add(new State(weight, state.load(), state.axis(), state.spin(), time));
            }
        }
        return states;
    }

    private List<State> sampleCycle() {
        List<State> cycle = new ArrayList<>();
        double start = 0;
        for (int segment = 0; segment < duty.segments(); segment++) {
            double length = duty.segmentEnd(segment) - start;
            // An even number, so that a reversal in the middle of a segment does not pass for rest.
            int steps = 2 * (int) Math.ceil(length / duty.period() * STEPS_A_CYCLE / 2);
            for (int step = 0; step < steps; step++) {
                double time = start + length * (step + 0.5) / steps;
                duty.sample(segment, time, this);
                if (spin.getNorm() > 0) {
                    cycle.add(new State(length / steps, load, spin.normalize(), spin.getNorm(), time));
                }
            }
            start = duty.segmentEnd(segment);
        }
        return cycle;
    }

    @Override
    public void load(double x, double y, double z) {
        load = new Vector3D(x, y, z);
    }

    @Override
    public void spin(double x, double y, double z) {
        spin = new Vector3D(x, y, z);
    }
}

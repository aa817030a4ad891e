package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import tribopt.engine.Accuracy;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.JointStep;

/** The pressure on one joint through its duties, up to a fault if it has one. Its memory does not grow with their length. */
final class PressureHistory {
    /** Pressures held over all frames. */
    private static final int MOST_VALUES = 3_000_000;

    private static final int FEWEST_FRAMES = 2;
    private static final int MOST_RUNS = 4096;

    private final JointDesign design;
    private final int framesADuty;
    private final List<DutyHistory> duties = new ArrayList<>();
    private final JointResult result = new JointResult();
    private final List<JointNode> nodes;
    private double[] largest = new double[0];
    private double leastPressure;
    private double mostPressure;

    /** With no frames, only the largest pressures are kept. */
    PressureHistory(JointSolver solver, JointDesign design, Accuracy accuracy, int framesADuty) {
        this.design = design;
        this.framesADuty = framesADuty;
        nodes = solver.map(
                framesADuty > 0 && design.has(Effect.Temperature.class)
                        ? design.with(new Effect.OutputsByDuty())
                        : design,
                accuracy,
                result,
                this::add);
    }

    List<JointNode> nodes() {
        return nodes;
    }

    /** One for each duty that began. */
    List<DutyHistory> duties() {
        return duties;
    }

    /** Of the layer in that duty; NaN where the study gives none, or the joint fails. */
    double temperature(int duty) {
        return isWhole() && design.has(Effect.Temperature.class)
                ? result.duty(duty).peakTemperature()
                : Double.NaN;
    }

    boolean isWhole() {
        return !result.faults().any();
    }

    /** Of |p| at a node, over all time and duties. */
    double largestAt(int node) {
        return largest[node];
    }

    /** Zero unless the layer pulls somewhere. */
    double leastPressure() {
        return leastPressure;
    }

    double mostPressure() {
        return mostPressure;
    }

    double largestPressure() {
        return Math.max(mostPressure, -leastPressure);
    }

    double largestPv() {
        return DoubleStream.concat(nodes.stream().mapToDouble(JointNode::pv), DoubleStream.of(result.peakPv()))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    private void add(JointStep step, double[] pressures) {
        if (largest.length == 0) {
            largest = new double[pressures.length];
        }
        double least = 0;
        double most = 0;
        for (int node = 0; node < pressures.length; node++) {
            double pressure = pressures[node];
            least = pressure < least ? pressure : least;
            most = pressure > most ? pressure : most;
            largest[node] = Math.abs(pressure) > largest[node] ? Math.abs(pressure) : largest[node];
        }
        // The step's own peak may lie between the nodes.
        leastPressure = Math.min(leastPressure, least);
        mostPressure = Math.max(mostPressure, most >= -least ? step.peakPressure() : most);
        if (framesADuty > 0) {
            if (step.duty() == duties.size()) {
                int count = design.duties().size();
                int frames = Math.min(framesADuty, MOST_VALUES / count / pressures.length);
                int runs = 2 * Math.max(16, Math.min(512, MOST_RUNS / 2 / count));
                duties.add(new DutyHistory(design.duties().get(step.duty()), Math.max(FEWEST_FRAMES, frames), runs));
            }
            duties.get(step.duty()).add(step, pressures);
        }
    }
}

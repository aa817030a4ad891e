package tribopt.engine.joint.internal.service;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Brackets;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.stepping.Outputs;

/**
 * Follows the wear through service, with one solve of all duties a stage. The equations are stiff, so each step integrates
 * their linearisation ({@link WearRates}) implicitly, and extrapolates what that leaves out from the step before: a multistep
 * W-method. The next solve shows the defect, which corrects the step and estimates its error.
 */
public final class WearIntegrator {
    /** What a step's correction may be, at standard accuracy: in the rate of wear, and so the pressure; and in the depth. */
    private static final double RATE_TOLERANCE = 8e-3;

    private static final double DEPTH_TOLERANCE = 4e-3;
    /** Wear adds to the tension of a bilateral column, which then wears faster, so errors there grow instead of fading. */
    private static final double BILATERAL_WEIGHT = 10;
    /** The most that the mean torque should change in a step, for its integral. */
    private static final double TORQUE_CHANGE = 0.05;
    /** The first step, in time constants of the column that wears in fastest. */
    private static final double FIRST_STEP = 0.6;

    private static final double MOST_GROWTH = 3;
    /** The time of a failure, and of reaching the allowance, is found to this share. */
    private static final double TIME_TOLERANCE = 4e-3;
    /** Past this many solves the tolerances widen, and the result is marked as not resolved. */
    private static final int USUAL_SOLVES = 200;

    private static final int MOST_SOLVES = 2000;

    /** Is told of each stage, while the mesh and the duties still hold its solution. */
    public interface StageListener {
        void stage(double time, Outputs outputs, double[] depths, double deepest, double volume);
    }

    private final Mesh mesh;
    private final DutySequence duties;
    private final WornShape shape;
    private final Outputs stage = new Outputs();
    /** The whole joint's, and then each duty's. */
    private final List<ServiceLog> logs = new ArrayList<>();

    private final DoubleUnaryOperator overshoot = this::overshoot;
    /** The rates at the latest accepted stage. */
    private WearRates accepted;
    /** The depths that stage was solved at, what they lack, and the slope in time of the linearisation's defect. */
    private double[] depths = new double[0];

    private double[] correction = new double[0];
    private double[] slope = new double[0];
    private double[] trial = new double[0];
    private double[] change = new double[0];
    private double[] defect = new double[0];
    private double[] scratch = new double[0];
    private int refinement;
    private boolean isBilateral;
    private double time;

    public WearIntegrator(Mesh mesh, DutySequence duties) {
        this.mesh = mesh;
        this.duties = duties;
        shape = new WornShape(mesh, duties.integrator);
        accepted = new WearRates(mesh);
    }

    /** No column wears deeper than this in service, unless its rate rises; from the latest solve of the duties. */
    public double likelyDepth(JointDesign design) {
        double fastest = shape.largest(duties.rates.rate);
        double allowance = Objects.requireNonNull(design.material().wear()).allowance();
        return fastest > 0 ? Math.min(allowance, fastest * serviceTime(design)) : 0;
    }

    /**
     * Adds the outputs of service, or its fault, to those of the new joint. The duties have just been solved on the unworn mesh.
     */
    public void integrate(
            JointDesign design,
            int newRefinement,
            Outputs result,
            @Nullable StageListener listener,
            double longestStep) {
        start(design, newRefinement, result);
        tell(listener, result);
        double end = serviceTime(design);
        double fastest = shape.largest(accepted.relaxation);
        if (!(fastest > 0 && shape.largest(accepted.rate) > 0)) {
            report(design, end, result);
            return;
        }
        double step = Math.min(FIRST_STEP / fastest, end / 2) / refinement;

        for (int solves = 1; ; solves++) {
            step = predict(fit(Math.min(step, longestStep), end - time));
            shape.wear(trial);
            if (mesh.edges.isOn()) {
                shape.followEdges(change, accepted.relaxation, step);
            }
            duties.solve(design, stage);
            result.stages = solves;
            if (solves >= MOST_SOLVES && !stage.faults.any()) {
                stage.faults.add(JointFault.NO_CONVERGENCE, 1);
                stage.faultyDuty = 0;
            }
            if (stage.faults.any()) {
                if (step <= TIME_TOLERANCE * time || step * fastest < 1e-4 || solves >= MOST_SOLVES) {
                    failUnderLoad(design, end, result);
                    return;
                }
                step /= 3;
                continue;
            }
            double error = correct(step) / Math.max(1, (double) solves * solves / (USUAL_SOLVES * USUAL_SOLVES));
            result.resolved &= solves <= USUAL_SOLVES;
            if (!(error > 2)) {
                accept(step, end, result);
                tell(listener, stage);
                if (ends(design, end, result)) {
                    return;
                }
            }
            step *= error > 0 ? Math.max(0.2, Math.min(MOST_GROWTH, 1 / Math.sqrt(error))) : MOST_GROWTH;
        }
    }

    private void start(JointDesign design, int newRefinement, Outputs result) {
        refinement = newRefinement;
        isBilateral = design.contact() == Contact.BILATERAL;
        time = 0;
        shape.start(Objects.requireNonNull(design.material().wear()).allowance());
        if (depths.length < mesh.size) {
            depths = new double[2 * mesh.size];
            correction = new double[depths.length];
            slope = new double[depths.length];
            trial = new double[depths.length];
            change = new double[depths.length];
            defect = new double[depths.length];
            scratch = new double[depths.length];
        }
        Arrays.fill(depths, 0, mesh.size, 0);
        Arrays.fill(correction, 0, mesh.size, 0);
        Arrays.fill(slope, 0, mesh.size, 0);
        Arrays.fill(trial, 0, mesh.size, 0);
        swapRates();
        while (logs.size() <= result.dutyCount) {
            logs.add(new ServiceLog());
        }
        for (int index = 0; index <= result.dutyCount; index++) {
            logs.get(index).clear();
        }
        log(result);
    }

    /** Avoids a last step that is much shorter than the one before. */
    private static double fit(double step, double remaining) {
        return remaining <= 1.2 * step ? remaining : Math.min(step, remaining / 2);
    }

    /** Leaves the depths after a step in {@code trial}, and returns the step, cut short where the wear reaches a limit. */
    private double predict(double step) {
        double atEnd = overshoot(step);
        if (atEnd <= 0) {
            return step;
        }
        double shorter = Brackets.root(
                overshoot,
                0,
                overshoot(0),
                step,
                atEnd,
                0.1 * TIME_TOLERANCE * Math.min(step, time + step / (1 + atEnd)));
        overshoot(shorter);
        return shorter;
    }

    private double overshoot(double step) {
        System.arraycopy(correction, 0, change, 0, mesh.size);
        accepted.integrate(change, 1, slope, step, 1 + refinement);
        for (int node = 0; node < mesh.size; node++) {
            double least = correction[node] < 0 ? Math.max(correction[node], -depths[node]) : 0;
            change[node] = change[node] > least ? change[node] : least;
            trial[node] = depths[node] + change[node];
        }
        return shape.nearness(trial) - 1;
    }

    /** Leaves the step's correction in {@code scratch}, and returns its size over the tolerance. */
    private double correct(double step) {
        WearRates found = duties.rates;
        accepted.respond(change, defect);
        for (int node = 0; node < mesh.size; node++) {
            defect[node] = (found.rate[node] - accepted.rate[node] - defect[node]) / step - slope[node];
            scratch[node] = 0;
        }
        found.integrate(scratch, 0, defect, step, 1);
        found.respond(scratch, defect);
        double fastest = shape.largest(found.rate);
        double inRate = 0;
        double inDepth = 0;
        for (int node = 0; node < mesh.size; node++) {
            // A column at the edge of contact counts little in any output.
            double weighted = defect[node] * defect[node] * found.rate[node];
            double squared = scratch[node] * scratch[node] * found.rate[node];
            inRate = weighted > inRate ? weighted : inRate;
            inDepth = squared > inDepth ? squared : inDepth;
        }
        if (fastest == 0) {
            return 0;
        }
        double scale = Math.max(shape.largest(trial), stage.peakApproach > 0 ? stage.peakApproach : 0);
        // A preload that wears away takes the rates down with it, and their late errors count for less.
        double rateScale = Math.max(fastest, 0.2 * shape.largest(trial) / (time + step));
        double error = Math.max(
                Math.sqrt(inRate / fastest) / (rateScale * RATE_TOLERANCE),
                Math.sqrt(inDepth / fastest) / (scale * DEPTH_TOLERANCE));
        error *= isBilateral ? BILATERAL_WEIGHT : 1;
        double torque = logs.get(0).torqueChange(stage) / TORQUE_CHANGE;
        return Math.max(error, torque * torque) * refinement * refinement;
    }

    private void accept(double step, double end, Outputs result) {
        WearRates found = duties.rates;
        found.respond(change, defect);
        for (int node = 0; node < mesh.size; node++) {
            slope[node] = (found.rate[node] - accepted.rate[node] - defect[node]) / step;
            depths[node] = trial[node];
            correction[node] = scratch[node];
            trial[node] = Math.max(0, depths[node] + correction[node]);
        }
        swapRates();
        shape.accept();
        time = step >= end - time ? end : time + step;
        log(stage);
        result.peakStrain = Math.max(result.peakStrain, stage.peakStrain);
        result.highestTemperature = Math.max(result.highestTemperature, stage.highestTemperature);
        result.lowestTemperature = Math.min(result.lowestTemperature, stage.lowestTemperature);
    }

    /** Reports the result if the service is over, with the corrected depths in {@code trial}. */
    private boolean ends(JointDesign design, double end, Outputs result) {
        boolean atLimit = shape.nearness(trial) >= 1 - TIME_TOLERANCE;
        if (!atLimit && time < end) {
            return false;
        }
        double life = end;
        if (atLimit) {
            double rate = Math.max(accepted.rate[shape.critical], 0.01 * trial[shape.critical] / time);
            life = Math.min(end, time + (shape.growthLeft(trial) - 1) * trial[shape.critical] / rate);
            for (int node = 0; node < mesh.size; node++) {
                trial[node] += (life - time) * accepted.rate[node];
            }
        }
        report(design, life, result);
        if (life < end && shape.meetsAllowance) {
            result.wearDepth = Objects.requireNonNull(design.material().wear()).allowance();
        }
        if (life < end && !(shape.meetsAllowance && end == Double.POSITIVE_INFINITY)) {
            result.faults.add(
                    shape.meetsAllowance ? JointFault.ALLOWANCE_PASSED : JointFault.WORN_THROUGH,
                    shortfall(design, end, result));
        }
        return true;
    }

    private void failUnderLoad(JointDesign design, double end, Outputs result) {
        System.arraycopy(depths, 0, trial, 0, mesh.size);
        report(design, time, result);
        result.takeFault(stage, shortfall(design, end, result));
    }

    /** How far from its end the service was cut short, as a share of the time or else of the allowance. */
    private static double shortfall(JointDesign design, double end, Outputs result) {
        double allowance = Objects.requireNonNull(design.material().wear()).allowance();
        return 1 - (end < Double.POSITIVE_INFINITY ? result.serviceLife / end : result.wearDepth / allowance);
    }

    private void report(JointDesign design, double life, Outputs result) {
        for (int index = 0; index <= result.dutyCount; index++) {
            logs.get(index).report(index == 0 ? result : result.duty(index - 1));
        }
        double frequency = 0;
        for (int index = 0; index < design.duties().size(); index++) {
            frequency += design.duties().get(index).weight()
                    / design.duties().get(index).period();
        }
        result.serviceLife = life;
        result.serviceCycles = life * frequency / DutySequence.totalWeight(design);
        result.wearDepth = shape.deepest(trial, true);
        result.wearVolume = shape.volume(trial);
    }

    private void log(Outputs outputs) {
        for (int index = 0; index <= outputs.dutyCount; index++) {
            logs.get(index).add(time, index == 0 ? outputs : outputs.duty(index - 1));
        }
    }

    private void tell(@Nullable StageListener listener, Outputs outputs) {
        if (listener != null) {
            listener.stage(time, outputs, trial, shape.deepest(trial, false), shape.volume(trial));
        }
    }

    private void swapRates() {
        WearRates latest = duties.rates;
        duties.rates = accepted;
        accepted = latest;
    }

    private static double serviceTime(JointDesign design) {
        return Objects.requireNonNull(design.effect(Effect.Service.class)).time();
    }
}

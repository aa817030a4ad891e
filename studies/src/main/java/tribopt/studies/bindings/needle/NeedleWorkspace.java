package tribopt.studies.bindings.needle;

import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.needle.NeedleFault;
import tribopt.engine.needle.NeedleResult;
import tribopt.engine.needle.NeedleSolver;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;

/** Runs the needle's solver on a study's designs. */
final class NeedleWorkspace implements Workspace {
    static final Causes<NeedleFault> CAUSES =
            new Causes<>(NeedleFault.class, (fault, name) -> Cause.invalid(name, "decrement"));

    private final NeedleSolver solver = new NeedleSolver();
    private final NeedleResult result = new NeedleResult();

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        solver.solve(NeedleKeys.build(design), result);
        if (CAUSES.report(result.faults(), answer)) {
            return;
        }
        answer.set(NeedleModel.PEAK_FORCE, result.peakForce());
        answer.set(NeedleModel.PEAK_TIME, result.peakTime());
        answer.set(NeedleModel.SEPARATION_SPEED, orUnbounded(result.separationSpeed()));
        answer.set(NeedleModel.SEPARATION_SHAFT_SPEED, orUnbounded(result.separationShaftSpeed()));
        answer.set(NeedleModel.SPEED_MARGIN, orUnbounded(result.speedMargin()));
        answer.set(NeedleModel.REBOUND_SPEED, result.reboundSpeed());
        answer.set(NeedleModel.SIMULATED_PEAK_FORCE, result.simulatedPeakForce());
        answer.set(NeedleModel.SIMULATED_SEPARATION_SPEED, orUnbounded(result.simulatedSeparationSpeed()));
        answer.set(NeedleModel.SIMULATED_IMPACTS, result.simulatedImpacts());
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        double decrement = NeedleKeys.build(design).decrement();
        if (CAUSES.explain(
                result.faults(),
                notes,
                fault -> "at a decrement of " + Numbers.rounded(decrement, 4)
                        + " the needle does not oscillate; it must be below 2 pi = 6.283")) {
            return;
        }
        if (result.speedMargin() < 1) {
            notes.warn("speed_margin is " + Numbers.rounded(result.speedMargin(), 3) + ": above "
                    + Measure.SHAFT_SPEED.usualUnit().show(result.separationShaftSpeed())
                    + " the butt may leave the cam and strike it again, so count more than one load cycle a cam");
        }
        for (Output output : List.of(
                NeedleModel.SEPARATION_SPEED,
                NeedleModel.SEPARATION_SHAFT_SPEED,
                NeedleModel.SPEED_MARGIN,
                NeedleModel.SIMULATED_SEPARATION_SPEED)) {
            notes.absent(output, "damping keeps the butt on the cam at any speed");
        }
        notes.absent(NeedleModel.SIMULATED_IMPACTS, "there are more than " + NeedleSolver.MOST_IMPACTS);
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        history.columns(List.of(
                History.Column.of("time", Measure.TIME, "ms"),
                History.Column.of("closed_form_force", Measure.FORCE),
                History.Column.of("simulated_force", Measure.FORCE),
                History.Column.of("cam_position", Measure.LENGTH),
                History.Column.of("position", Measure.LENGTH),
                History.Column.of("speed", Measure.SPEED)));
        solver.solve(
                NeedleKeys.build(design),
                result,
                step -> history.row(
                        step.time(),
                        step.closedFormForce(),
                        step.force(),
                        step.camPosition(),
                        step.position(),
                        step.speed()));
    }

    /** A butt that never leaves meets any lower limit on its separation speed. */
    private static double orUnbounded(double speed) {
        return Double.isNaN(speed) ? Double.POSITIVE_INFINITY : speed;
    }
}

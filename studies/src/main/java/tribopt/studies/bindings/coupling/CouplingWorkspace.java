package tribopt.studies.bindings.coupling;

import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingFault;
import tribopt.engine.coupling.CouplingResult;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;

/** Runs the coupling's solver on a study's designs. */
final class CouplingWorkspace implements Workspace {
    static final Causes<CouplingFault> CAUSES = new Causes<>(CouplingFault.class, CouplingWorkspace::causeOf);

    private final CouplingSolver solver;
    private final CouplingResult result = new CouplingResult();

    CouplingWorkspace(Kernel kernel) {
        solver = new CouplingSolver(kernel);
    }

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        solver.solve(CouplingKeys.build(design), accuracy, result);
        if (CAUSES.report(result.faults(), answer)) {
            return;
        }
        answer.set(CouplingModel.TORQUE, result.torque());
        answer.set(CouplingModel.STIFFNESS, result.stiffness());
        answer.set(CouplingModel.CENTRE_TORQUE, result.centreTorque());
        answer.set(CouplingModel.CENTRE_STIFFNESS, result.centreStiffness());
        answer.set(CouplingModel.PLATEAU_WIDTH, result.plateauWidth());
        answer.set(CouplingModel.PLATEAU_FROM, result.plateauFrom());
        answer.set(CouplingModel.PLATEAU_TO, result.plateauTo());
        answer.set(CouplingModel.LEAST_STIFFNESS, result.leastStiffness());
        answer.set(CouplingModel.NATURAL_FREQUENCY, result.naturalFrequency());
        answer.set(CouplingModel.WORKING_TWIST, result.workingTwist());
        answer.set(CouplingModel.REST_TWIST, result.restTwist());
        answer.set(CouplingModel.OVERLOAD_RATIO, result.overloadRatio());
        answer.set(CouplingModel.TRANSMISSIBILITY, result.transmissibility());
        answer.set(CouplingModel.TWIST_AMPLITUDE, result.twistAmplitude());
        answer.set(CouplingModel.ISOLATION_FREQUENCY, result.isolationFrequency());
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        CouplingNotes words = new CouplingNotes(CouplingKeys.build(design), result);
        if (!CAUSES.explain(result.faults(), notes, words::message)) {
            words.explain(notes);
        }
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        new CouplingHistory(solver, CouplingKeys.build(design)).write(accuracy, history);
    }

    static Cause causeOf(CouplingFault fault, String name) {
        return switch (fault) {
            case RADII_OUT_OF_ORDER -> Cause.invalid(name, "outer_radius", "inner_radius");
            case MAIN_HAS_NO_LENGTH -> Cause.invalid(name, "main_preload", "main_length");
            case CORRECTOR_HAS_NO_LENGTH -> Cause.invalid(name, "corrector_preload", "outer_radius", "inner_radius");
            case SPRING_CLOSES -> Cause.invalid(name, "twist", "main_length", "main_radius");
            case CORRECTOR_TURNS_OVER -> Cause.invalid(name, "twist", "corrector_offset");
            case BAND_OUT_OF_ORDER -> Cause.invalid(name, "vibration.to", "vibration.from");
            case NO_REST, OVERLOAD, VIBRATION_OVERLOAD, NO_PERIODIC_MOTION -> Cause.overloaded(name);
        };
    }
}

package tribopt.studies.bindings.bearing;

import tribopt.engine.Accuracy;
import tribopt.engine.bearing.BearingFault;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.BearingSolver;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;

/** Runs the bearing's solver on a study's designs. */
final class BearingWorkspace implements Workspace {
    static final Causes<BearingFault> CAUSES = new Causes<>(BearingFault.class, (fault, name) -> switch (fault) {
        case SUPPLY_ON_SHORT_FILM -> Cause.invalid(name, "supply_pressure", "film");
        case GROOVE_TOO_LONG -> Cause.invalid(name, "groove_length", "length");
        case VISCOSITIES_OUT_OF_ORDER -> Cause.invalid(name, "oil.viscosity_100", "oil.viscosity_40");
        case OIL_WITH_OPEN_GROOVE -> Cause.invalid(name, "groove_length", "length", "supply_pressure");
        case OVERLOAD, LOAD_TOO_LIGHT, OVERHEATS -> Cause.overloaded(name);
    });

    private final BearingSolver solver = new BearingSolver();
    private final BearingResult result = new BearingResult();

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        solver.solve(BearingKeys.build(design), accuracy, result);
        if (CAUSES.report(result.faults(), answer)) {
            return;
        }
        answer.set(BearingModel.ECCENTRICITY, result.eccentricity());
        answer.set(BearingModel.MIN_FILM, result.minFilm());
        answer.set(BearingModel.CAPACITY, result.capacity());
        answer.set(BearingModel.RADIAL_FORCE, result.radialForce());
        answer.set(BearingModel.TANGENTIAL_FORCE, result.tangentialForce());
        answer.set(BearingModel.ATTITUDE_ANGLE, result.attitudeAngle());
        answer.set(BearingModel.PEAK_PRESSURE, result.peakPressure());
        answer.set(BearingModel.SOMMERFELD, result.sommerfeld());
        answer.set(BearingModel.FRICTION_TORQUE, result.frictionTorque());
        answer.set(BearingModel.POWER_LOSS, result.powerLoss());
        answer.set(BearingModel.FLOW, result.flow());
        answer.set(BearingModel.SIDE_FLOW, result.sideFlow());
        // A limit past the end of the model is too large to find, and so meets a lower limit.
        answer.set(
                BearingModel.LIMIT_CLEARANCE,
                result.limitBeyondModel() ? Double.POSITIVE_INFINITY : result.limitClearance());
        answer.set(BearingModel.FILM_TEMPERATURE, result.filmTemperature());
        answer.set(BearingModel.OUTLET_TEMPERATURE, result.outletTemperature());
        answer.set(BearingModel.FILM_VISCOSITY, result.filmViscosity());
        DynamicOutputs.set(result.dynamics(), answer);
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        BearingNotes words = new BearingNotes(BearingKeys.build(design), result);
        notes.assume(words.centres());
        if (!CAUSES.explain(result.faults(), notes, words::message)) {
            words.warn(notes);
            words.explainAbsences(notes);
        }
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        new BearingHistory(solver, BearingKeys.build(design), accuracy).write(history);
    }
}

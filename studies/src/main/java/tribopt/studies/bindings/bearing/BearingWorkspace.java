package tribopt.studies.bindings.bearing;

import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.BearingFault;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.BearingSolver;
import tribopt.engine.bearing.FilmPoint;
import tribopt.engine.bearing.Loading;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** Runs the bearing's solver on a study's designs. */
final class BearingWorkspace implements Workspace {
    static final Causes<BearingFault> CAUSES = new Causes<>(BearingFault.class, (fault, name) -> switch (fault) {
        case SUPPLY_ON_SHORT_FILM -> Cause.invalid(name, "supply_pressure", "film");
        case GROOVE_TOO_LONG -> Cause.invalid(name, "groove_length", "length");
        case OVERLOAD, LOAD_TOO_LIGHT -> Cause.overloaded(name);
    });

    private static final int CAPACITY_STEPS = 100;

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
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        BearingNotes words = new BearingNotes(BearingKeys.build(design), result);
        if (!CAUSES.explain(result.faults(), notes, words::message)) {
            words.warn(notes);
            words.explainAbsences(notes);
        }
    }

    /** Two curves side by side: the mid-plane, and what the bearing carries at its thinnest film as it wears. */
    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        history.columns(List.of(
                History.Column.of("angle", Measure.ANGLE),
                History.Column.of("gap", Measure.LENGTH, "um"),
                History.Column.of("pressure", Measure.PRESSURE),
                History.Column.of("clearance", Measure.LENGTH, "um"),
                History.Column.of("capacity", Measure.FORCE)));
        BearingDesign bearing = BearingKeys.build(design);
        solver.solve(bearing, accuracy, result);
        if (result.faults().any()) {
            return;
        }
        double film = bearing.filmLimit().orElse(result.minFilm());
        List<FilmPoint> midPlane = solver.midPlane(bearing, accuracy, result.eccentricity());
        for (int row = 0; row < midPlane.size(); row++) {
            double clearance = Double.NaN;
            double capacity = Double.NaN;
            if (row <= CAPACITY_STEPS) {
                double filmShare = Math.pow(1 - Loading.MOST_ECCENTRICITY, (double) row / CAPACITY_STEPS);
                clearance = film / filmShare;
                capacity = solver.capacity(bearing, accuracy, clearance, 1 - filmShare);
            }
            FilmPoint point = midPlane.get(row);
            history.row(point.angle(), point.gap(), point.pressure(), clearance, capacity);
        }
    }
}

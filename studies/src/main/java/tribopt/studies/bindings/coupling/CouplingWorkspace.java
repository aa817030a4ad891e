package tribopt.studies.bindings.coupling;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingCurve;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingFault;
import tribopt.engine.coupling.CouplingResult;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.engine.coupling.Kinematics;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Causes;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Runs the coupling's solver on a study's designs. */
final class CouplingWorkspace implements Workspace {
    static final Causes<CouplingFault> CAUSES = new Causes<>(CouplingFault.class, (fault, name) -> switch (fault) {
        case RADII_OUT_OF_ORDER -> Cause.invalid(name, "outer_radius", "inner_radius");
        case MAIN_HAS_NO_LENGTH -> Cause.invalid(name, "main_preload", "main_length");
        case CORRECTOR_HAS_NO_LENGTH -> Cause.invalid(name, "corrector_preload", "outer_radius", "inner_radius");
        case SPRING_CLOSES -> Cause.invalid(name, "twist", "main_length", "main_radius");
        case CORRECTOR_TURNS_OVER -> Cause.invalid(name, "twist", "corrector_offset");
    });

    private static final Unit DEGREES = Measure.ANGLE.usualUnit();
    private static final Unit MILLIMETRES = Measure.LENGTH.usualUnit();
    private static final int HISTORY_ROWS = 401;

    private final CouplingSolver solver;
    private final CouplingResult result = new CouplingResult();

    CouplingWorkspace(Kernel kernel) {
        solver = new CouplingSolver(kernel);
    }

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        solver.solve(CouplingKeys.build(design), result);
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
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        CouplingDesign coupling = CouplingKeys.build(design);
        if (CAUSES.explain(result.faults(), notes, fault -> message(fault, coupling))) {
            return;
        }
        Unit stiffness = Measure.TORSIONAL_STIFFNESS.usualUnit();
        String noPlateau = "there is no plateau, as the centre stiffness is not within ±"
                + stiffness.show(coupling.plateauStiffness());
        if (Double.isNaN(result.centreStiffness())) {
            noPlateau = "a main spring closes at "
                    + DEGREES.show(coupling.main().closingTwist()) + ", before the corrector's offset is reached";
            notes.warn(noPlateau);
        }
        for (Output output : List.of(
                CouplingModel.CENTRE_TORQUE,
                CouplingModel.CENTRE_STIFFNESS,
                CouplingModel.PLATEAU_FROM,
                CouplingModel.PLATEAU_TO,
                CouplingModel.LEAST_STIFFNESS)) {
            notes.absent(output, noPlateau);
        }
        // A search lands on a limit of zero only to within rounding.
        if (result.leastStiffness() < -1e-6 * coupling.plateauStiffness()) {
            notes.warn("the stiffness falls to " + stiffness.show(result.leastStiffness())
                    + ", so the coupling snaps through; lower corrector_preload or corrector_stiffness");
        }
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        CouplingDesign coupling = CouplingKeys.build(design);
        List<History.Column> columns = new ArrayList<>(List.of(History.Column.of("twist", Measure.ANGLE)));
        for (String kinematics : List.of("exact_", "approximate_")) {
            for (String torque : List.of("main_torque", "corrector_torque", "torque")) {
                columns.add(History.Column.of(kinematics + torque, Measure.TORQUE));
            }
            columns.add(History.Column.of(kinematics + "stiffness", Measure.TORSIONAL_STIFFNESS));
        }
        history.columns(columns);
        solver.solve(coupling, result);
        if (result.faults().any()) {
            return;
        }
        CouplingCurve exact = trace(coupling.with(Kinematics.EXACT));
        CouplingCurve approximate = trace(coupling.with(Kinematics.APPROXIMATE));
        for (int row = 0; row < HISTORY_ROWS; row++) {
            history.row(
                    exact.twist(row),
                    exact.mainTorque(row),
                    exact.correctorTorque(row),
                    exact.torque(row),
                    exact.stiffness(row),
                    approximate.mainTorque(row),
                    approximate.correctorTorque(row),
                    approximate.torque(row),
                    approximate.stiffness(row));
        }
    }

    /** Over all valid twists, half a step clear of the ends. */
    private CouplingCurve trace(CouplingDesign coupling) {
        double margin = (coupling.greatestTwist() - coupling.leastTwist()) / (2 * HISTORY_ROWS);
        CouplingCurve curve = new CouplingCurve(HISTORY_ROWS);
        curve.spread(coupling.leastTwist() + margin, coupling.greatestTwist() - margin);
        solver.trace(coupling, curve);
        return curve;
    }

    private static String message(CouplingFault fault, CouplingDesign coupling) {
        CouplingDesign.Corrector corrector = coupling.corrector();
        return switch (fault) {
            case RADII_OUT_OF_ORDER ->
                "the corrector has no room: outer_radius, " + MILLIMETRES.show(corrector.outerRadius())
                        + ", must be above inner_radius, " + MILLIMETRES.show(corrector.innerRadius());
            case MAIN_HAS_NO_LENGTH -> noLength(coupling.main().length());
            case CORRECTOR_HAS_NO_LENGTH -> noLength(corrector.outerRadius() - corrector.innerRadius());
            case SPRING_CLOSES ->
                "a twist of " + DEGREES.show(coupling.twist())
                        + " closes a main spring; it must stay below atan(main_length / main_radius) = "
                        + DEGREES.show(coupling.main().closingTwist()) + " either way";
            case CORRECTOR_TURNS_OVER ->
                "a twist of " + DEGREES.show(coupling.twist()) + " turns the corrector over; it must stay within "
                        + DEGREES.show(Math.PI / 2) + " of corrector_offset, " + DEGREES.show(corrector.offset());
        };
    }

    private static String noLength(double mounted) {
        return "the spring would have no free length; its preload must be above " + MILLIMETRES.show(-mounted);
    }
}

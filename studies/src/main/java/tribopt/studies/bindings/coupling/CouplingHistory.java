package tribopt.studies.bindings.coupling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.coupling.CouplingCurve;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingFault;
import tribopt.engine.coupling.CouplingResult;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.engine.coupling.Kinematics;
import tribopt.engine.coupling.ResponsePoint;
import tribopt.studies.model.History;
import tribopt.studies.units.Measure;

/** Curves side by side: the torque against twist under both kinematics, and the response to a vibration. */
record CouplingHistory(CouplingSolver solver, CouplingDesign coupling) {
    private static final int TWISTS = 401;

    void write(Accuracy accuracy, History history) {
        List<History.Column> columns = columns();
        history.columns(columns);
        CouplingResult result = new CouplingResult();
        solver.solve(coupling, accuracy, result);
        boolean isMalformed = Arrays.stream(CouplingFault.values())
                .anyMatch(fault -> result.faults().has(fault)
                        && CouplingWorkspace.causeOf(fault, "").isInvalid());
        if (isMalformed || coupling.leastTwist() >= coupling.greatestTwist()) {
            return;
        }
        List<CouplingCurve> curves = List.of(trace(Kinematics.EXACT), trace(Kinematics.APPROXIMATE));
        List<ResponsePoint> response = solver.response(coupling, accuracy);
        for (int row = 0; row < Math.max(TWISTS, response.size()); row++) {
            double[] values = new double[columns.size()];
            Arrays.fill(values, Double.NaN);
            if (row < TWISTS) {
                values[0] = curves.get(0).twist(row);
                put(values, 1, torques(curves.get(0), row));
                put(values, 5, torques(curves.get(1), row));
            }
            if (row < response.size()) {
                put(values, 9, motion(response.get(row), result));
            }
            history.row(values);
        }
    }

    private List<History.Column> columns() {
        List<History.Column> columns = new ArrayList<>(List.of(History.Column.of("twist", Measure.ANGLE)));
        for (String kinematics : List.of("exact_", "approximate_")) {
            for (String torque : List.of("main_torque", "corrector_torque", "torque")) {
                columns.add(History.Column.of(kinematics + torque, Measure.TORQUE));
            }
            columns.add(History.Column.of(kinematics + "stiffness", Measure.TORSIONAL_STIFFNESS));
        }
        if (coupling.vibration().isPresent()) {
            columns.addAll(List.of(
                    History.Column.of("frequency", Measure.FREQUENCY),
                    History.Column.of("transmissibility", Measure.NUMBER),
                    History.Column.of("twist_amplitude", Measure.ANGLE),
                    History.Column.of("stable", Measure.NUMBER),
                    History.Column.of("fold", Measure.NUMBER),
                    History.Column.of("linear_transmissibility", Measure.NUMBER)));
        }
        return columns;
    }

    private double[] motion(ResponsePoint point, CouplingResult result) {
        double stiffness =
                CouplingModel.linearStiffness(coupling, result.torque(), result.workingTwist() - result.restTwist());
        double linear = coupling.vibration()
                .orElseThrow()
                .linearTransmissibility(stiffness, coupling.inertia().orElseThrow(), point.frequency());
        return new double[] {
            point.frequency(),
            point.transmissibility(),
            point.twistAmplitude(),
            point.isStable() ? 1 : 0,
            point.isFold() ? 1 : 0,
            linear
        };
    }

    private static double[] torques(CouplingCurve curve, int row) {
        return new double[] {curve.mainTorque(row), curve.correctorTorque(row), curve.torque(row), curve.stiffness(row)
        };
    }

    private static void put(double[] values, int column, double[] part) {
        System.arraycopy(part, 0, values, column, part.length);
    }

    /** Over all valid twists, half a step clear of the ends. */
    private CouplingCurve trace(Kinematics kinematics) {
        double margin = (coupling.greatestTwist() - coupling.leastTwist()) / (2 * TWISTS);
        CouplingCurve curve = new CouplingCurve(TWISTS);
        curve.spread(coupling.leastTwist() + margin, coupling.greatestTwist() - margin);
        solver.trace(coupling.with(kinematics), curve);
        return curve;
    }
}

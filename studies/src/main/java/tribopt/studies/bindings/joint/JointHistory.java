package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.JointStep;
import tribopt.engine.joint.ServiceLife;
import tribopt.engine.joint.Vector3;
import tribopt.studies.model.History;
import tribopt.studies.units.Measure;

/** What {@code eval --history} writes: each instant of the new joint's duties, and then each stage of its service. */
final class JointHistory {
    private JointHistory() {}

    static void write(JointSolver solver, JointDesign joint, Accuracy accuracy, History history) {
        List<History.Column> columns = new ArrayList<>();
        columns.add(History.Column.of("duty", Measure.NUMBER));
        columns.add(History.Column.of("time", Measure.TIME));
        addAxes(columns, "load", Measure.FORCE, "N");
        addAxes(columns, "spin", Measure.SHAFT_SPEED, "deg/s");
        addAxes(columns, "displacement", Measure.LENGTH, "um");
        addAxes(columns, "torque", Measure.TORQUE, "N m");
        columns.add(History.Column.of("peak_pressure", Measure.PRESSURE));
        int pressure = columns.size() - 1;
        if (joint.has(Effect.Service.class)) {
            columns.add(History.Column.of("service_time", Measure.TIME, "h"));
            columns.add(History.Column.of("mean_torque", Measure.TORQUE));
            columns.add(History.Column.of("peak_torque", Measure.TORQUE));
            columns.add(History.Column.of("peak_approach", Measure.LENGTH, "um"));
            columns.add(History.Column.of("wear_depth", Measure.LENGTH, "um"));
            columns.add(History.Column.of("wear_volume", Measure.VOLUME));
            if (joint.has(Effect.Temperature.class)) {
                columns.add(History.Column.of("peak_temperature", Measure.TEMPERATURE));
            }
        }
        history.columns(columns);
        double[] row = new double[columns.size()];
        Arrays.fill(row, Double.NaN);
        JointResult result = new JointResult();
        solver.solve(joint.without(Effect.Service.class), accuracy, result, (JointStep step) -> {
            row[0] = step.duty() + 1;
            row[1] = step.time();
            put(step.load(), row, 2);
            put(step.spin(), row, 5);
            put(step.displacement(), row, 8);
            put(step.moment(), row, 11);
            row[pressure] = step.peakPressure();
            history.row(row);
        });
        if (joint.has(Effect.Service.class)) {
            Arrays.fill(row, Double.NaN);
            for (ServiceLife.Stage stage : solver.life(joint, accuracy, result).stages()) {
                double[] values = {
                    stage.peakPressure(),
                    stage.time(),
                    stage.meanTorque(),
                    stage.peakTorque(),
                    stage.peakApproach(),
                    stage.wearDepth(),
                    stage.wearVolume(),
                    stage.peakTemperature()
                };
                System.arraycopy(values, 0, row, pressure, row.length - pressure);
                history.row(row);
            }
        }
    }

    private static void addAxes(List<History.Column> columns, String name, Measure measure, String symbol) {
        for (String axis : List.of("_x", "_y", "_z")) {
            columns.add(History.Column.of(name + axis, measure, symbol));
        }
    }

    private static void put(@Nullable Vector3 vector, double[] row, int first) {
        row[first] = vector == null ? Double.NaN : vector.x();
        row[first + 1] = vector == null ? Double.NaN : vector.y();
        row[first + 2] = vector == null ? Double.NaN : vector.z();
    }
}

package tribopt.studies.bindings.joint;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.JointStep;
import tribopt.engine.joint.Vector3;
import tribopt.studies.model.Answer;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;

/** Runs the joint's solver on a study's designs. */
final class JointWorkspace implements Workspace {
    private static final JointFault[] FAULTS = JointFault.values();
    private static final double LARGE_STRAIN = 0.3;

    private final JointKeys keys = new JointKeys();
    private final JointSolver solver;
    private final JointResult result = new JointResult();

    JointWorkspace(Kernel kernel) {
        solver = new JointSolver(kernel);
    }

    @Override
    public void solve(Values design, Accuracy accuracy, Answer answer) {
        double overreach = LayoutKeys.pastTheEquator(design.table(LayoutKeys.LAYOUT));
        if (overreach > 0) {
            result.faults().clear();
            result.faults().add(JointFault.ANGLES_OUT_OF_ORDER, overreach);
        } else {
            solver.solve(keys.build(design), accuracy, result);
        }
        if (result.faults().any()) {
            for (JointFault fault : FAULTS) {
                if (result.faults().has(fault)) {
                    answer.fault(JointFaults.causeOf(fault), result.faults().severity(fault));
                }
            }
            return;
        }
        answer.set(JointModel.MEAN_TORQUE, result.meanTorque());
        answer.set(JointModel.PEAK_TORQUE, result.peakTorque());
        answer.set(JointModel.PEAK_PRESSURE, result.peakPressure());
        answer.set(JointModel.PEAK_APPROACH, result.peakApproach());
        answer.set(JointModel.FINAL_APPROACH, result.finalApproach());
        answer.set(JointModel.APPROACH_RIPPLE, result.approachRipple());
        answer.set(JointModel.INSERT_AREA, result.insertArea());
        answer.set(JointModel.INSERT_COUNT, result.insertCount());
        answer.set(JointModel.PEAK_PV, result.peakPv());
        answer.set(JointModel.WEAR_LIFE, result.wearLife());
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        JointDesign joint = keys.build(design);
        for (JointFault fault : FAULTS) {
            if (result.faults().has(fault)) {
                notes.fault(JointFaults.causeOf(fault), JointFaults.message(fault, joint, result));
            }
        }
        if (result.faults().any()) {
            return;
        }
        if (result.peakStrain() > LARGE_STRAIN) {
            notes.warn("the strain reaches " + Numbers.rounded(result.peakStrain(), 2)
                    + "; above 0.3 a thin-layer model is not to be trusted");
        }
        if (!result.resolved()) {
            notes.warn(
                    "the contact is too small for the finest mesh allowed, so the outputs may be off by more than 1%");
        }
        notes.absent(JointModel.MEAN_TORQUE, "no duty with a weight moves the ball");
        notes.absent(JointModel.PEAK_TORQUE, "no duty moves the ball");
        for (Output approach :
                List.of(JointModel.PEAK_APPROACH, JointModel.FINAL_APPROACH, JointModel.APPROACH_RIPPLE)) {
            notes.absent(approach, "there is no load to measure it along");
        }
        notes.absent(JointModel.WEAR_LIFE, "nothing wears, as nothing slides under pressure or there is no wear law");
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        List<History.Column> columns = new ArrayList<>();
        columns.add(History.Column.of("duty", Measure.NUMBER));
        columns.add(History.Column.of("time", Measure.TIME));
        addAxes(columns, "load", Measure.FORCE, "N");
        addAxes(columns, "spin", Measure.SHAFT_SPEED, "deg/s");
        addAxes(columns, "displacement", Measure.LENGTH, "um");
        addAxes(columns, "torque", Measure.TORQUE, "N m");
        columns.add(History.Column.of("peak_pressure", Measure.PRESSURE));
        history.columns(columns);
        double[] row = new double[columns.size()];
        solver.solve(keys.build(design), accuracy, result, (JointStep step) -> {
            row[0] = step.duty() + 1;
            row[1] = step.time();
            put(step.load(), row, 2);
            put(step.spin(), row, 5);
            put(step.displacement(), row, 8);
            put(step.moment(), row, 11);
            row[14] = step.peakPressure();
            history.row(row);
        });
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

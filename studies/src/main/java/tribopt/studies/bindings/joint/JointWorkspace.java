package tribopt.studies.bindings.joint;

import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.studies.model.Answer;
import tribopt.studies.model.History;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;

/** Runs the joint's solver on a study's designs. */
final class JointWorkspace implements Workspace {
    private static final JointFault[] FAULTS = JointFault.values();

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
        }
        if (!hasOutputs()) {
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
        answer.set(JointModel.FRICTION_POWER, result.frictionPower());
        answer.set(JointModel.PEAK_TEMPERATURE, result.peakTemperature());
        answer.set(JointModel.SERVICE_LIFE, result.serviceLife());
        answer.set(JointModel.SERVICE_CYCLES, result.serviceCycles());
        answer.set(JointModel.SERVICE_MEAN_TORQUE, result.serviceMeanTorque());
        answer.set(JointModel.SERVICE_PEAK_TORQUE, result.servicePeakTorque());
        answer.set(JointModel.SERVICE_PEAK_PRESSURE, result.servicePeakPressure());
        answer.set(JointModel.SERVICE_PEAK_APPROACH, result.servicePeakApproach());
        answer.set(JointModel.WEAR_DEPTH, result.wearDepth());
        answer.set(JointModel.WEAR_VOLUME, result.wearVolume());
        NamedDuties.setOutputs(design, result, answer);
    }

    @Override
    public void explain(Values design, Answer answer, Notes notes) {
        JointDesign joint = keys.build(design);
        for (JointFault fault : FAULTS) {
            if (result.faults().has(fault)) {
                notes.fault(JointFaults.causeOf(fault), JointFaults.message(fault, joint, result));
            }
        }
        if (hasOutputs()) {
            JointNotes.add(joint, result, notes);
            NamedDuties.explainAbsences(design, notes);
        }
    }

    @Override
    public void history(Values design, Accuracy accuracy, History history) {
        JointHistory.write(solver, keys.build(design), accuracy, history);
    }

    /** A joint that fails in service has those of the time until then. */
    private boolean hasOutputs() {
        return !result.faults().any()
                || (!Double.isNaN(result.serviceLife()) && !result.faults().has(JointFault.ANGLES_OUT_OF_ORDER));
    }
}

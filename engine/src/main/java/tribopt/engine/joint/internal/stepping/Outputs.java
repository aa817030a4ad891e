package tribopt.engine.joint.internal.stepping;

import tribopt.engine.Faults;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.internal.contact.Instant;

/** The outputs of one solve, which {@code JointResult} shows to callers and describes. */
public final class Outputs {
    public final Faults<JointFault> faults = new Faults<>(JointFault.class);

    public double meanTorque;
    public double peakTorque;
    public double peakPressure;
    public double peakApproach;
    public double finalApproach;
    public double approachRipple;
    public double insertArea;
    public int insertCount;
    public double peakPv;
    public double wearLife;
    public double peakStrain;
    public int nodes;
    public long steps;
    public boolean resolved;
    public int faultyDuty;
    public final Instant faultyInstant = new Instant();

    public void clear() {
        faults.clear();
        faultyDuty = -1;
        faultyInstant.time = 0;
        faultyInstant.load(0, 0, 0);
        insertArea = Double.NaN;
        insertCount = 0;
        nodes = 0;
        resolved = true;
        clearOutputs();
    }

    public void clearOutputs() {
        meanTorque = Double.NaN;
        peakTorque = Double.NaN;
        peakPressure = Double.NaN;
        peakApproach = Double.NaN;
        finalApproach = Double.NaN;
        approachRipple = Double.NaN;
        peakPv = Double.NaN;
        wearLife = Double.NaN;
        peakStrain = Double.NaN;
        steps = 0;
    }
}

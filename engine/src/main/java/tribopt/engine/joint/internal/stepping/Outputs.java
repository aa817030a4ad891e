package tribopt.engine.joint.internal.stepping;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.internal.contact.Instant;

/** The outputs of one solve, which {@code JointResult} shows to callers and describes. */
public final class Outputs extends DutyOutputs {
    private static final JointFault[] FAULTS = JointFault.values();

    public final Faults<JointFault> faults = new Faults<>(JointFault.class);

    public double insertArea;
    public int insertCount;
    public double narrowestPiece;
    public double peakStrain;
    public double lowestTemperature;
    public double highestTemperature;
    public double serviceLife;
    public double serviceCycles;
    public double wearDepth;
    public double wearVolume;
    public int stages;
    public int nodes;
    public long steps;
    public boolean resolved;

    public int faultyDuty;
    public final Instant faultyInstant = new Instant();
    public double faultTemperature;

    /** How many of the duties have outputs of their own. */
    public int dutyCount;

    private final List<DutyOutputs> duties = new ArrayList<>();

    public DutyOutputs duty(int index) {
        while (duties.size() <= index) {
            duties.add(new DutyOutputs());
        }
        return duties.get(index);
    }

    public void clear() {
        clearFaults();
        insertArea = Double.NaN;
        insertCount = 0;
        narrowestPiece = Double.NaN;
        nodes = 0;
        resolved = true;
        dutyCount = 0;
        clearOutputs();
    }

    /** Takes over another's fault, with a severity of its own. */
    public void takeFault(Outputs other, double severity) {
        for (JointFault fault : FAULTS) {
            if (other.faults.has(fault)) {
                faults.add(fault, severity);
            }
        }
        faultyDuty = other.faultyDuty;
        faultyInstant.copyState(other.faultyInstant);
        faultTemperature = other.faultTemperature;
    }

    public void clearFaults() {
        faults.clear();
        faultyDuty = -1;
        faultyInstant.time = 0;
        faultyInstant.load(0, 0, 0);
        faultTemperature = Double.NaN;
    }

    @Override
    public void clearOutputs() {
        super.clearOutputs();
        peakStrain = Double.NaN;
        lowestTemperature = Double.NaN;
        highestTemperature = Double.NaN;
        serviceLife = Double.NaN;
        serviceCycles = Double.NaN;
        wearDepth = Double.NaN;
        wearVolume = Double.NaN;
        stages = 0;
        steps = 0;
        for (int index = 0; index < dutyCount; index++) {
            duty(index).clearOutputs();
        }
    }
}

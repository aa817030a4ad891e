package tribopt.engine.joint;

import tribopt.engine.Faults;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class JointResult {
    private final Faults<JointFault> faults = new Faults<>(JointFault.class);

    double meanTorque;
    double peakTorque;
    double peakPressure;
    double peakApproach;
    double finalApproach;
    double approachRipple;
    double insertArea;
    int insertCount;
    double peakPv;
    double wearLife;
    double peakStrain;
    int nodes;
    long steps;
    boolean resolved;
    int faultyDuty;
    final Instant faultyInstant = new Instant();

    public Faults<JointFault> faults() {
        return faults;
    }

    /** The weighted mean over the duties that move; NaN where none with a weight does. */
    public double meanTorque() {
        return meanTorque;
    }

    /** NaN where no duty moves. */
    public double peakTorque() {
        return peakTorque;
    }

    /** The largest |p|. */
    public double peakPressure() {
        return peakPressure;
    }

    /** The ball's largest displacement along the load; NaN, like the next two, where no duty has a load. */
    public double peakApproach() {
        return peakApproach;
    }

    public double finalApproach() {
        return finalApproach;
    }

    public double approachRipple() {
        return approachRipple;
    }

    public double insertArea() {
        return insertArea;
    }

    public int insertCount() {
        return insertCount;
    }

    public double peakPv() {
        return peakPv;
    }

    /** NaN where the material has no wear law, and infinite where nothing slides under pressure. */
    public double wearLife() {
        return wearLife;
    }

    /** The largest |strain| at any node and step. */
    public double peakStrain() {
        return peakStrain;
    }

    /** The size of the mesh that the solver settled on. */
    public int nodes() {
        return nodes;
    }

    /** The time steps of all duties on that mesh. */
    public long steps() {
        return steps;
    }

    /** False where the contact is so small that the largest mesh allowed may miss the tolerances. */
    public boolean resolved() {
        return resolved;
    }

    /** The index of the duty in which a fault arose, or −1 where it belongs to none. */
    public int faultyDuty() {
        return faultyDuty;
    }

    /** The time since that duty began. */
    public double faultTime() {
        return faultyInstant.time;
    }

    /** The load at that time. */
    public Vector3 faultLoad() {
        return faultyInstant.load();
    }

    void clear() {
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

    void clearOutputs() {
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

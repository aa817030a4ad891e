package tribopt.engine.coupling;

import tribopt.engine.Faults;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class CouplingResult {
    private final Faults<CouplingFault> faults = new Faults<>(CouplingFault.class);

    double torque;
    double stiffness;
    double centreTorque;
    double centreStiffness;
    double plateauFrom;
    double plateauTo;
    double leastStiffness;
    double naturalFrequency;

    public Faults<CouplingFault> faults() {
        return faults;
    }

    public double torque() {
        return torque;
    }

    public double stiffness() {
        return stiffness;
    }

    /** At the corrector's offset; NaN, like the next two, where a main spring closes before that twist. */
    public double centreTorque() {
        return centreTorque;
    }

    /** Negative where the coupling snaps through. */
    public double centreStiffness() {
        return centreStiffness;
    }

    /** Over the smallest range that holds zero twist, the corrector's offset and the plateau. */
    public double leastStiffness() {
        return leastStiffness;
    }

    /** Zero where there is no plateau around the corrector's offset. */
    public double plateauWidth() {
        return Double.isNaN(plateauFrom) ? 0 : plateauTo - plateauFrom;
    }

    /** The twist at the plateau's lower end; NaN, like the next, where there is no plateau. */
    public double plateauFrom() {
        return plateauFrom;
    }

    public double plateauTo() {
        return plateauTo;
    }

    /** In Hz; zero where the stiffness is not positive, and NaN where the design gives no inertia. */
    public double naturalFrequency() {
        return naturalFrequency;
    }

    void clear() {
        faults.clear();
        torque = Double.NaN;
        stiffness = Double.NaN;
        centreTorque = Double.NaN;
        centreStiffness = Double.NaN;
        plateauFrom = Double.NaN;
        plateauTo = Double.NaN;
        leastStiffness = Double.NaN;
        naturalFrequency = Double.NaN;
    }
}

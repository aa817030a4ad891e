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
    double workingTwist;
    double restTwist;
    double overloadRatio;
    double peakTorque;
    double snapTwist;
    double transmissibility;
    double twistAmplitude;
    double isolationFrequency;
    double unstableFrequency;
    double truncationError;
    double faultFrequency;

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

    /** As given, or the first from rest at which the torque reaches the load. */
    public double workingTwist() {
        return workingTwist;
    }

    /** The stable zero of the torque that is nearest to zero twist; NaN where there is none. */
    public double restTwist() {
        return restTwist;
    }

    /** {@link #peakTorque()} over the working torque; infinite where that is zero. */
    public double overloadRatio() {
        return overloadRatio;
    }

    /**
     * The torque's next extreme beyond the working twist, the way that the working torque acts, or its value where the
     * twist becomes invalid. After {@link CouplingFault#OVERLOAD}, the most that the coupling carries.
     */
    public double peakTorque() {
        return peakTorque;
    }

    /** A twist of negative stiffness between rest and the working twist, or within reach of the vibration; or NaN. */
    public double snapTwist() {
        return snapTwist;
    }

    /**
     * The largest in the band, of the received torque's rms over the ripple's. NaN without vibration, like the next four.
     */
    public double transmissibility() {
        return transmissibility;
    }

    /** The largest half range of the twist in the band. */
    public double twistAmplitude() {
        return twistAmplitude;
    }

    /** In Hz: above it the ratio stays under 1. Zero where it does so at every frequency. */
    public double isolationFrequency() {
        return isolationFrequency;
    }

    /** In Hz: of the worst motion if that is unstable, or else of one in the band that doubles its period; or NaN. */
    public double unstableFrequency() {
        return unstableFrequency;
    }

    /** The share of the worst motion's twist that lies beyond the harmonics used. */
    public double truncationError() {
        return truncationError;
    }

    /** In Hz: where the response curve ended, after a fault of the vibration. */
    public double faultFrequency() {
        return faultFrequency;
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
        workingTwist = Double.NaN;
        restTwist = Double.NaN;
        overloadRatio = Double.NaN;
        peakTorque = Double.NaN;
        snapTwist = Double.NaN;
        transmissibility = Double.NaN;
        twistAmplitude = Double.NaN;
        isolationFrequency = Double.NaN;
        unstableFrequency = Double.NaN;
        truncationError = Double.NaN;
        faultFrequency = Double.NaN;
    }
}

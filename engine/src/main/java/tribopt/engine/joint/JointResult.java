package tribopt.engine.joint;

import java.util.Objects;
import tribopt.engine.Faults;
import tribopt.engine.joint.internal.stepping.Outputs;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class JointResult {
    final Outputs outputs = new Outputs();

    public Faults<JointFault> faults() {
        return outputs.faults;
    }

    /** The weighted mean over the duties that move; NaN where none with a weight does. */
    public double meanTorque() {
        return outputs.meanTorque;
    }

    /** NaN where no duty moves. */
    public double peakTorque() {
        return outputs.peakTorque;
    }

    /** The largest |p|. */
    public double peakPressure() {
        return outputs.peakPressure;
    }

    /** The ball's largest displacement along the load; NaN, like the next two, where no duty has a load. */
    public double peakApproach() {
        return outputs.peakApproach;
    }

    public double finalApproach() {
        return outputs.finalApproach;
    }

    public double approachRipple() {
        return outputs.approachRipple;
    }

    public double insertArea() {
        return outputs.insertArea;
    }

    public int insertCount() {
        return outputs.insertCount;
    }

    public double peakPv() {
        return outputs.peakPv;
    }

    /** NaN where the material has no wear law, and infinite where nothing slides under pressure. */
    public double wearLife() {
        return outputs.wearLife;
    }

    /** The time mean of M |ω|, weighted over the duties. */
    public double frictionPower() {
        return outputs.frictionPower;
    }

    /** Of the new joint's layer, in its hottest duty; NaN, like the next two, without {@link Effect.Temperature}. */
    public double peakTemperature() {
        return outputs.peakTemperature;
    }

    /** Of the layer in any duty, and at any time of service. */
    public double lowestTemperature() {
        return outputs.lowestTemperature;
    }

    public double highestTemperature() {
        return outputs.highestTemperature;
    }

    /** How long service lasted, also where it ended in a fault; infinite where it has no time and nothing wears. NaN, like the
     * other outputs of service, without {@link Effect.Service} and where the new joint has a fault. */
    public double serviceLife() {
        return outputs.serviceLife;
    }

    /** The cycles of the duties in that time, weighted. */
    public double serviceCycles() {
        return outputs.serviceCycles;
    }

    /** {@link #meanTorque}, averaged over that time. */
    public double serviceMeanTorque() {
        return outputs.serviceMeanTorque;
    }

    /** The largest at any time of service, like the next two. */
    public double servicePeakTorque() {
        return outputs.servicePeakTorque;
    }

    public double servicePeakPressure() {
        return outputs.servicePeakPressure;
    }

    public double servicePeakApproach() {
        return outputs.servicePeakApproach;
    }

    /** The largest, at the end of service. */
    public double wearDepth() {
        return outputs.wearDepth;
    }

    public double wearVolume() {
        return outputs.wearVolume;
    }

    /** How many worn shapes the duties were solved on. */
    public int stages() {
        return outputs.stages;
    }

    /** The outputs of one duty of a design with {@link Effect.OutputsByDuty}. The next solve overwrites them. */
    public DutyResult duty(int index) {
        return outputs.duty(Objects.checkIndex(index, outputs.dutyCount));
    }

    /** About the width of the narrowest piece; NaN unless edges bulge. Widths past 18 decay lengths count as that. */
    public double narrowestPiece() {
        return outputs.narrowestPiece;
    }

    /** The largest |strain| at any node and step, in service too. */
    public double peakStrain() {
        return outputs.peakStrain;
    }

    /** The size of the mesh that the solver settled on. */
    public int nodes() {
        return outputs.nodes;
    }

    /** The time steps of all duties on that mesh. */
    public long steps() {
        return outputs.steps;
    }

    /** False where the contact is so small that the largest mesh allowed may miss the tolerances. */
    public boolean resolved() {
        return outputs.resolved;
    }

    /** The index of the duty in which a fault arose, or −1 where it belongs to none. */
    public int faultyDuty() {
        return outputs.faultyDuty;
    }

    /** The time since that duty began. */
    public double faultTime() {
        return outputs.faultyInstant.time;
    }

    /** The layer's temperature at that time; NaN without {@link Effect.Temperature}. */
    public double faultTemperature() {
        return outputs.faultTemperature;
    }

    /** The load at that time. */
    public Vector3 faultLoad() {
        return outputs.faultyInstant.load();
    }
}

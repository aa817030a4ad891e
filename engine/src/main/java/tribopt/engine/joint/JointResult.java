package tribopt.engine.joint;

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

    /** The largest |strain| at any node and step. */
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

    /** The load at that time. */
    public Vector3 faultLoad() {
        return outputs.faultyInstant.load();
    }
}

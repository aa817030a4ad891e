package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Contact;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.internal.creep.StepWeights;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.simd.ForceSums;
import tribopt.engine.joint.internal.simd.StepUpdate;

/** The inserts as the ball feels them: the force for a trial displacement, and the pressure for the final one. */
public final class Layer {
    public final StepUpdate update = new StepUpdate();
    public ColumnLoops loops;
    /** Where the mesh's shape lies among the fields. */
    int shape;
    /** What turns the loops' pressure into the true one, over the modulus. */
    public double stiffness;

    private double stiffening;
    private boolean bulges;
    private int modes;
    private boolean savedAreZero;
    /** Each mode's weight on the pressure at the end of the current step. */
    private double[] late = new double[0];

    public Layer(ColumnLoops loops) {
        this.loops = loops;
    }

    public void load(ColumnLoops chosen, JointDesign design, Mesh mesh) {
        loops = chosen;
        bulges = mesh.edges.isOn();
        stiffening = design.material().stiffening();
        shape = stiffening == 1 ? Field.X : Field.SHAPE;
        loops.load(mesh, shape, Field.count(0));
        loops.liftOff = design.contact() == Contact.UNILATERAL ? 0 : Double.NEGATIVE_INFINITY;
        loops.clearStress();
    }

    /** Leaves the layer undisturbed. */
    public void clear(int modeCount) {
        modes = modeCount;
        loops.makeRoom(Field.count(modes));
        if (late.length < modes) {
            late = new double[2 * modes];
        }
        for (int mode = 0; mode < Math.max(modes, ColumnLoops.FUSED_MODES); mode++) {
            loops.fill(Field.mode(mode), 0);
        }
        for (int mode = modes; mode < ColumnLoops.FUSED_MODES; mode++) {
            update.decays[mode] = 0;
            update.gains[mode] = 0;
        }
        if (stiffening == 1) {
            loops.copy(Field.KNOWN, Field.GAP);
        } else {
            loops.fill(Field.CREEP, 0);
        }
    }

    /** Opens a cycle with a step of no length, or opens a cycle jump. */
    public void open(StepWeights first) {
        stiffness = first.stiffness;
        System.arraycopy(first.late, 0, late, 0, modes);
    }

    /** Notes the modes at a cycle's start, for a cycle jump from its end. At the start of a duty they are all zero. */
    public void save(boolean isUndisturbed) {
        savedAreZero = isUndisturbed;
        for (int mode = 0; mode < modes && !savedAreZero; mode++) {
            loops.copy(Field.savedMode(mode), Field.mode(mode));
        }
    }

    /**
     * Carries the memory over skipped cycles, as if they repeated the pressure of the latest one, plus a drift that the next
     * balance finds.
     */
    public void jump(StepWeights jump) {
        loops.combine(Field.KNOWN, stiffening == 1 ? 1 : 0, Field.GAP, Field.ONE, 0, Field.ONE);
        for (int mode = 0; mode < modes; mode++) {
            int state = Field.mode(mode);
            if (!savedAreZero) {
                loops.combine(state, jump.early[mode], Field.savedMode(mode), Field.ONE, jump.decays[mode], state);
            }
            loops.advanceMode(state, savedAreZero ? jump.decays[mode] : 1, -jump.late[mode] * stiffness);
        }
        if (stiffening != 1) {
            loops.copy(Field.CREEP, Field.KNOWN);
        }
    }

    public void balance(double x, double y, double z, ForceSums sums) {
        if (stiffening != 1) {
            loops.strain(x, y, z);
            // The floor keeps the tangent of a softening law finite at zero strain, and that of a stiffening one above
            // zero.
            loops.log(Field.SHEAR, Field.SCRATCH, stiffening > 3 ? 1e-6 : 1e-9);
            loops.exp(Field.SHEAR, stiffening - 1, Field.SHEAR);
            if (bulges) {
                loops.combine(Field.SHEAR, 1, Field.SHEAR, Field.EDGE, 0, Field.ONE);
            }
            loops.linearise(stiffening);
        }
        loops.balance(x, y, z, sums);
        sums.scale(stiffness);
    }

    /**
     * Ends the step, and opens the next. A stiffening layer ends it along the tangent of the latest balance, which keeps the
     * forces in equilibrium.
     *
     * @param keepsSign whether SIGNED is to hold the pressure afterwards
     */
    public void endStep(double x, double y, double z, StepWeights next, boolean keepsSign) {
        update.x = x;
        update.y = y;
        update.z = z;
        update.keepsSign = keepsSign || modes > ColumnLoops.FUSED_MODES;
        update.sizeField = 2 * Field.PRESSURES + 1 - update.sizeField;
        update.direct = next.direct * stiffness;
        for (int mode = 0; mode < Math.min(modes, ColumnLoops.FUSED_MODES); mode++) {
            update.decays[mode] = next.decays[mode];
            update.gains[mode] = gain(next, mode);
        }
        loops.endStep(update);
        for (int mode = ColumnLoops.FUSED_MODES; mode < modes; mode++) {
            loops.advanceMode(Field.mode(mode), next.decays[mode], gain(next, mode));
        }
        if (stiffening != 1) {
            loops.combine(Field.CREEP, -1, Field.GAP, Field.ONE, 1, Field.KNOWN);
        }
    }

    /** Follows {@link #endStep}, once its pressure has been read, within a cycle. */
    public void advance(StepWeights next) {
        stiffness = next.stiffness;
    }

    /** A stored mode leaves out the pressure at its step's end, which joins it with the next step's start. */
    private double gain(StepWeights next, int mode) {
        double gain = (next.decays[mode] * late[mode] + next.early[mode]) * stiffness;
        late[mode] = next.late[mode];
        return gain;
    }
}

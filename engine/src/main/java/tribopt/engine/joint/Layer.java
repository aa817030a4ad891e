package tribopt.engine.joint;

/** The inserts as the ball feels them: the force for a trial displacement, and the pressure for the final one. */
final class Layer {
    final Settling settling = new Settling();
    ColumnLoops loops;
    /** Where the mesh's shape lies among the fields. */
    int shape;
    /** What turns the loops' pressure into the true one, over the modulus. */
    double stiffness;

    private double stiffening;
    private int modes;
    /** Each mode's weight on the pressure at the end of the current step. */
    private double[] late = new double[0];

    Layer(ColumnLoops loops) {
        this.loops = loops;
    }

    void load(ColumnLoops chosen, JointDesign design, Mesh mesh) {
        loops = chosen;
        stiffening = design.material().stiffening();
        shape = stiffening == 1 ? Field.X : Field.SHAPE;
        loops.load(mesh, shape, Field.count(0));
        loops.liftOff = design.contact() == Contact.UNILATERAL ? 0 : Double.NEGATIVE_INFINITY;
        loops.forgetStress();
    }

    /** Leaves the layer undisturbed. */
    void clear(int modeCount) {
        modes = modeCount;
        loops.makeRoom(Field.count(modes));
        if (late.length < modes) {
            late = new double[2 * modes];
        }
        for (int mode = 0; mode < Math.max(modes, ColumnLoops.FUSED_MODES); mode++) {
            loops.fill(Field.mode(mode), 0);
        }
        for (int mode = modes; mode < ColumnLoops.FUSED_MODES; mode++) {
            settling.decays[mode] = 0;
            settling.gains[mode] = 0;
        }
        if (stiffening == 1) {
            loops.copy(Field.KNOWN, Field.GAP);
        } else {
            loops.fill(Field.CREEP, 0);
        }
    }

    /** Opens a cycle with a step of no length, or opens a leap. */
    void open(StepWeights first) {
        stiffness = first.stiffness;
        System.arraycopy(first.late, 0, late, 0, modes);
    }

    /** Notes the modes at a cycle's start, for a leap from its end. */
    void save() {
        for (int mode = 0; mode < modes; mode++) {
            loops.copy(Field.savedMode(mode), Field.mode(mode));
        }
    }

    /**
     * Carries the memory over skipped cycles, as if they repeated the pressure of the latest one, plus a drift that the next
     * balance finds.
     */
    void leap(StepWeights leap) {
        int known = stiffening == 1 ? Field.KNOWN : Field.CREEP;
        loops.combine(known, stiffening == 1 ? 1 : 0, Field.GAP, Field.ONE, 0, Field.ONE);
        for (int mode = 0; mode < modes; mode++) {
            int state = Field.mode(mode);
            loops.combine(state, leap.early[mode], Field.savedMode(mode), Field.ONE, leap.decays[mode], state);
            loops.add(state, -leap.late[mode] * stiffness, Field.SIGNED);
            loops.add(known, 1, state);
        }
    }

    void balance(double x, double y, double z, Balance sums) {
        if (stiffening != 1) {
            loops.strain(x, y, z);
            // The floor keeps the tangent of a softening law finite at zero strain, and that of a stiffening one above
            // zero.
            loops.log(Field.SHEAR, Field.SCRATCH, stiffening > 3 ? 1e-6 : 1e-9);
            loops.exp(Field.SHEAR, stiffening - 1, Field.SHEAR);
            loops.linearise(stiffening);
        }
        loops.balance(x, y, z, sums);
        sums.scale(stiffness);
    }

    /**
     * Ends the step, and opens the next. A stiffening layer settles along the tangent of the latest balance, which keeps the
     * forces in equilibrium.
     *
     * @param keepsSign whether SIGNED is to hold the pressure afterwards
     */
    void settle(double x, double y, double z, StepWeights next, boolean keepsSign) {
        settling.x = x;
        settling.y = y;
        settling.z = z;
        settling.keepsSign = keepsSign || modes > ColumnLoops.FUSED_MODES;
        settling.sizeField = 2 * Field.PRESSURES + 1 - settling.sizeField;
        settling.direct = next.direct * stiffness;
        for (int mode = 0; mode < Math.min(modes, ColumnLoops.FUSED_MODES); mode++) {
            settling.decays[mode] = next.decays[mode];
            settling.gains[mode] = gain(next, mode);
        }
        loops.settle(settling);
        for (int mode = ColumnLoops.FUSED_MODES; mode < modes; mode++) {
            loops.remember(Field.mode(mode), next.decays[mode], gain(next, mode));
        }
        if (stiffening != 1) {
            loops.combine(Field.CREEP, -1, Field.GAP, Field.ONE, 1, Field.KNOWN);
        }
    }

    /** Follows {@link #settle}, once its pressure has been read, within a cycle. */
    void advance(StepWeights next) {
        stiffness = next.stiffness;
    }

    /** A stored mode leaves out the pressure at its step's end, which joins it with the next step's start. */
    private double gain(StepWeights next, int mode) {
        double gain = (next.decays[mode] * late[mode] + next.early[mode]) * stiffness;
        late[mode] = next.late[mode];
        return gain;
    }
}

package tribopt.engine.coupling;

import tribopt.engine.Require;

/**
 * Torque and stiffness at many twists, for all sets together. The caller owns it and sets the twists;
 * {@link CouplingSolver#trace} overwrites the rest.
 */
public final class CouplingCurve {
    /** Arrays are padded to a multiple of the lanes of the widest vector, 2048 bits, so that no loop needs a tail. */
    private static final int MOST_LANES = 32;

    final double[] twists;
    final double[] mainTorques;
    final double[] correctorTorques;
    /** The main springs' alone, until the corrector's loop has run. */
    final double[] stiffnesses;
    /** sin and 1 − cos of the angle that the next loop needs. */
    final double[] sines;

    final double[] versines;
    private int size;

    public CouplingCurve(int size) {
        Require.between("size", size, 1, 1 << 24);
        this.size = size;
        int padded = (size + MOST_LANES - 1) / MOST_LANES * MOST_LANES;
        twists = new double[padded];
        mainTorques = new double[padded];
        correctorTorques = new double[padded];
        stiffnesses = new double[padded];
        sines = new double[padded];
        versines = new double[padded];
    }

    public int size() {
        return size;
    }

    /** To no more twists than it was made for. */
    void resize(int newSize) {
        size = newSize;
    }

    public void setTwist(int index, double twist) {
        twists[index] = twist;
    }

    /** Sets the twists at even steps, both ends included. */
    public void spread(double from, double to) {
        for (int index = 0; index < size; index++) {
            twists[index] = from + (to - from) * index / Math.max(1, size - 1);
        }
    }

    public double twist(int index) {
        return twists[index];
    }

    /** sets · T₁. */
    public double mainTorque(int index) {
        return mainTorques[index];
    }

    /** sets · T₂, which works against the main springs. */
    public double correctorTorque(int index) {
        return correctorTorques[index];
    }

    public double torque(int index) {
        return mainTorques[index] - correctorTorques[index];
    }

    public double stiffness(int index) {
        return stiffnesses[index];
    }
}

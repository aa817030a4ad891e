package tribopt.engine.joint.internal.contact;

/** The nodes of a worn joint beside which interpolation may have missed a peak, each with the most that the peak may be. */
public final class UncertainPeaks {
    /** In place of a duty's index: the peak is one of the depth of wear. */
    public static final int DEPTH = -1;

    private static final int CAPACITY = 48;

    private final int[] nodes = new int[CAPACITY];
    private final int[] duties = new int[CAPACITY];
    private final double[] bounds = new double[CAPACITY];
    private int size;

    public void clear() {
        size = 0;
    }

    public int size() {
        return size;
    }

    public int node(int index) {
        return nodes[index];
    }

    public int duty(int index) {
        return duties[index];
    }

    /** In pascals, or for {@link #DEPTH} in metres. */
    public double bound(int index) {
        return bounds[index];
    }

    /** When full, the lowest peak of the same duty gives way. */
    void add(int node, int duty, double bound) {
        int slot = size < CAPACITY ? size : -1;
        for (int index = 0; index < size; index++) {
            if (duties[index] == duty && nodes[index] == node) {
                bounds[index] = Math.max(bounds[index], bound);
                return;
            }
            if (size == CAPACITY && duties[index] == duty && bounds[index] < (slot < 0 ? bound : bounds[slot])) {
                slot = index;
            }
        }
        if (slot >= 0) {
            size = Math.max(size, slot + 1);
            nodes[slot] = node;
            duties[slot] = duty;
            bounds[slot] = bound;
        }
    }
}

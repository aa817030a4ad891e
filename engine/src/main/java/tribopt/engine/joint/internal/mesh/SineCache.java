package tribopt.engine.joint.internal.mesh;

import java.util.Arrays;

/** {@link Math#sin} and {@link Math#cos} of the latest angles, as the cells of a grid and the copies of a strip share theirs. */
final class SineCache {
    private static final int BITS = 8;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** For each slot: the angle, its sine and its cosine. */
    private final double[] entries = new double[3 << BITS];

    SineCache() {
        Arrays.fill(entries, Double.NaN);
    }

    double sin(double angle) {
        return entries[find(angle) + 1];
    }

    double cos(double angle) {
        return entries[find(angle) + 2];
    }

    private int find(double angle) {
        int slot = 3 * (int) ((Double.doubleToRawLongBits(angle) * GOLDEN) >>> (Long.SIZE - BITS));
        if (entries[slot] != angle) {
            entries[slot] = angle;
            entries[slot + 1] = Math.sin(angle);
            entries[slot + 2] = Math.cos(angle);
        }
        return slot;
    }
}

package tribopt.optimize.methods.internal.numeric;

import java.util.SplittableRandom;

/** Hashes, from which every stream of random numbers is seeded. */
public final class Seeds {
    private Seeds() {}

    /** Stafford's 64-bit mixer number 13, applied to a sum with a multiple of the golden ratio. */
    public static long mix(long hash, long value) {
        long bits = (hash + 1) * 0x9E3779B97F4A7C15L + value;
        bits = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    public static long hash(double[] point) {
        long hash = 0;
        for (double coordinate : point) {
            hash = mix(hash, Double.doubleToLongBits(coordinate));
        }
        return hash;
    }

    public static SplittableRandom random(long seed, long stream, long step) {
        return new SplittableRandom(mix(mix(seed, stream), step));
    }
}

package tribopt.optimize.methods.internal.numeric;

import org.apache.commons.math3.random.SobolSequenceGenerator;

/** A Sobol sequence with a random digital shift, which keeps its evenness and moves it off the corner at zero. */
public final class Sobol {
    /** The library has direction numbers for this many coordinates; later ones are pseudo-random. */
    private static final int MOST_COORDINATES = 1000;
    /** The library counts in an int, so after this many points the sequence starts again under another shift. */
    private static final long LAP = 1L << 30;

    private static final int BITS = 52;
    private static final double SCALE = 1L << BITS;

    private final int coordinates;
    private final SobolSequenceGenerator generator;
    private long next;

    public Sobol(int coordinates) {
        this.coordinates = coordinates;
        generator = new SobolSequenceGenerator(Math.max(1, Math.min(coordinates, MOST_COORDINATES)));
    }

    /** Coordinates strictly between 0 and 1. Consecutive indices are the quickest. */
    public double[] point(long index, long seed) {
        int inLap = (int) (index % LAP);
        double[] plain = index == next && inLap > 0 ? generator.nextVector() : generator.skipTo(inLap);
        next = index + 1;
        long lapSeed = Seeds.mix(seed, index / LAP);
        double[] point = new double[coordinates];
        for (int axis = 0; axis < coordinates; axis++) {
            long shift = Seeds.mix(lapSeed, axis);
            long bits = axis < MOST_COORDINATES
                    ? (long) (plain[axis] * SCALE) ^ (shift >>> (Long.SIZE - BITS))
                    : Seeds.mix(shift, index) >>> (Long.SIZE - BITS);
            point[axis] = (bits + 0.5) / SCALE;
        }
        return point;
    }
}

package tribopt.engine.coupling;

/**
 * One motion that repeats with the ripple's period.
 *
 * @param frequency in Hz
 * @param isFold whether the curve turns back in frequency here, so that a sweep jumps to another motion
 */
public record ResponsePoint(
        double frequency, double transmissibility, double twistAmplitude, boolean isStable, boolean isFold) {}

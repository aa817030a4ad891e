package tribopt.optimize.methods.internal.local;

import tribopt.optimize.Problem;

/** How finely a problem can be resolved: one whose accuracy is limited has small jumps and rounding noise. */
public enum Resolution {
    EXACT(1e-11, 1e-7, 1e-11, 1e-14),
    APPROXIMATE(2e-4, 4e-3, 1e-4, 1e-6);

    private static final double SHARE_OF_RADIUS = 0.03;

    /** Steps are shares of a range. */
    private final double leastDifference;

    private final double largestDifference;

    final double leastStep;
    /** As a share of the objective. */
    final double leastGain;

    Resolution(double leastDifference, double largestDifference, double leastStep, double leastGain) {
        this.leastDifference = leastDifference;
        this.largestDifference = largestDifference;
        this.leastStep = leastStep;
        this.leastGain = leastGain;
    }

    /** The step of a finite difference. Over noise it follows the trust region, as in Kelley's implicit filtering. */
    double difference(double radius, double finest) {
        double wanted = this == EXACT ? finest : radius * SHARE_OF_RADIUS;
        return wanted > leastDifference ? Math.min(wanted, largestDifference) : leastDifference;
    }

    public static Resolution of(Problem problem) {
        return problem.isApproximate() ? APPROXIMATE : EXACT;
    }
}

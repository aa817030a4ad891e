package tribopt.optimize;

import java.util.List;
import java.util.Optional;

/**
 * What a search found. The scores are verified ones.
 *
 * @param best with several objectives the suggested compromise; the nearest design where none is feasible; empty
 *     without an objective
 * @param familyBests the best, or else the nearest, for each option tried of each family choice, in option order
 * @param front feasible and not dominated, in order of the first objective; empty with fewer than two objectives
 * @param bestYield the share of parts of the best design that meet the limits, where a yield is required and there was time to try them
 */
public record Conclusion(
        Optional<Trial> best,
        List<FamilyBest> familyBests,
        List<Trial> front,
        Optional<Share> bestYield,
        Optional<Sensitivity> sensitivity,
        Optional<Scatter> scatter) {

    /** The best design whose choice at {@code dimension} takes {@code option}. */
    public record FamilyBest(int dimension, int option, Trial trial) {}

    /** An estimate and its 95% confidence interval. */
    public record Share(double value, double low, double high) {}

    /**
     * Sobol indices, for each output in turn.
     *
     * @param samples rows of the design, each of which takes two evaluations more than there are variables
     */
    public record Sensitivity(long samples, List<Indices> outputs) {}

    /**
     * The indices of one output, for each dimension in turn; both lists are empty unless the validity is VALID.
     *
     * @param missingShare of the evaluations, in which the output did not exist
     */
    public record Indices(Validity validity, double missingShare, List<Share> firstOrder, List<Share> total) {}

    /** Whether an output's indices can be given. */
    public enum Validity {
        VALID,
        CONSTANT,
        TOO_MANY_MISSING,
        TOO_FEW_SAMPLES
    }

    /**
     * The parts of a tolerance study.
     *
     * @param yield the share that are solved and meet every limit
     * @param limitShares the share that meet each limit
     * @param outputs the spread of each output over the parts that have it
     */
    public record Scatter(long parts, long unsolved, Share yield, List<Double> limitShares, List<Spread> outputs) {}

    /** NaN throughout where {@code count} is zero. */
    public record Spread(long count, double mean, double deviation, double least, double most) {}
}

package tribopt.optimize;

import java.util.List;

/**
 * How to search. With the problem, these alone decide the answer.
 *
 * @param evaluations the budget; {@link Long#MAX_VALUE} where only time ends the search
 * @param islands the least number of tasks in a round; 0 leaves it to the method
 * @param longestTask the most evaluations that one task makes in a round, so that rounds last seconds; under a
 *     required yield, each of a design's parts counts here
 * @param requiredYield the share of manufactured parts that must meet the limits; 0 for no such demand
 * @param starts points to try first; a tolerance study scatters around the first
 */
public record Settings(
        Method method,
        long seed,
        long evaluations,
        int islands,
        int longestTask,
        double requiredYield,
        List<double[]> starts) {

    public static Settings of(Method method, long seed, long evaluations) {
        return new Settings(method, seed, evaluations, 0, 20_000, 0, List.of());
    }
}

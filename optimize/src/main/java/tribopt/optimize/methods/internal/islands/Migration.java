package tribopt.optimize.methods.internal.islands;

import java.io.Serializable;
import java.util.List;
import tribopt.optimize.methods.internal.ranking.Individual;

/**
 * What the search tells every island at the start of a round.
 *
 * @param incumbents the best designs so far, overall and of each family
 * @param front the archive, with several objectives
 * @param starts the user's points
 * @param budgetLeft the evaluations that the budget leaves to each island, this round's included
 */
record Migration(List<Individual> incumbents, List<Individual> front, List<double[]> starts, long budgetLeft)
        implements Serializable {}

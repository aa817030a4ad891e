package tribopt.optimize.methods;

import java.io.Serializable;
import java.util.List;

/**
 * What the search tells every island at the start of a round.
 *
 * @param champions the best designs so far, overall and of each family
 * @param front the archive, with several objectives
 * @param starts the user's points
 * @param horizon the evaluations that the budget leaves to each island, this round's included
 */
record Guidance(List<Member> champions, List<Member> front, List<double[]> starts, long horizon)
        implements Serializable {}

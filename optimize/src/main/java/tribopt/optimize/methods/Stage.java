package tribopt.optimize.methods;

import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** One algorithm at work in one region, between two of its steps. */
interface Stage {
    /**
     * Takes a step, and must change nothing until its last rating is in: see {@link Journal}.
     *
     * @param progress the share of its evaluations that the stage has used
     * @return false once it has converged
     */
    boolean step(Rater rater, RandomGenerator random, double progress);

    /** The designs that it holds; at least one after a step. */
    List<Member> members();

    default Member best() {
        return Collections.min(members(), Rated.BEST_FIRST);
    }

    void write(StateWriter out);
}

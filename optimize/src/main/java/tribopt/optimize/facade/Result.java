package tribopt.optimize.facade;

import java.util.List;
import java.util.Locale;

/**
 * What {@link Optimization#solve} found.
 *
 * @param best with several objectives the compromise; the nearest design where none is feasible
 * @param front the feasible designs that no other dominates; empty with one objective
 */
public record Result(Solution best, List<Solution> front, long evaluations) {
    @Override
    public String toString() {
        String heading = !best.isFeasible()
                ? "No feasible design; the nearest"
                : front.size() > 1 ? "The compromise on a front of " + front.size() + " designs" : "The best design";
        return String.format(Locale.ROOT, "%s, after %,d evaluations:\n", heading, evaluations) + best;
    }
}

package tribopt.optimize.methods.internal.ranking;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best design, and the best with each of several margins to the limits, in case verifying fails the first. */
public final class MarginArchive {
    private static final double[] MARGINS = {0, 2e-4, 5e-4, 1e-3, 2e-3, 3e-3, 5e-3, 1e-2, 3e-2, 1e-1};

    private final @Nullable Elite[] places;

    MarginArchive(boolean withMargins) {
        places = new Elite[withMargins ? MARGINS.length : 1];
    }

    /** Whether a design that is later than all so far would take a place. */
    boolean wants(Fitness fitness) {
        // A place with more margin never holds a better design, so the last within reach is the easiest to take.
        Elite holder = places[reach(fitness) - 1];
        return holder == null || fitness.beats(holder.fitness());
    }

    public void offer(Elite found) {
        for (int place = reach(found.fitness()) - 1; place >= 0; place--) {
            Elite holder = places[place];
            if (holder == null || Elite.ORDER.compare(found, holder) < 0) {
                places[place] = found;
            }
        }
    }

    public Optional<Elite> best() {
        return Optional.ofNullable(places[0]);
    }

    /** From the best to the safest, each once. */
    public List<Elite> all() {
        return Archive.distinct(Arrays.stream(places).filter(Objects::nonNull));
    }

    private int reach(Fitness fitness) {
        if (!fitness.isFeasible() || places.length == 1) {
            return 1;
        }
        double margin = fitness.margin();
        int reach = 1;
        while (reach < places.length && margin >= MARGINS[reach]) {
            reach++;
        }
        return reach;
    }
}

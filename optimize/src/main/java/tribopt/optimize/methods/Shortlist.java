package tribopt.optimize.methods;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best design, and the best with each of several margins to the limits, in case verifying fails the first. */
final class Shortlist {
    private static final double[] MARGINS = {0, 2e-4, 5e-4, 1e-3, 2e-3, 3e-3, 5e-3, 1e-2, 3e-2, 1e-1};

    private final @Nullable Found[] places;

    Shortlist(boolean withMargins) {
        places = new Found[withMargins ? MARGINS.length : 1];
    }

    /** Whether a design that is later than all so far would take a place. */
    boolean wants(Rating rating) {
        // A place with more margin never holds a better design, so the last within reach is the easiest to take.
        Found holder = places[reach(rating) - 1];
        return holder == null || rating.beats(holder.rating());
    }

    void offer(Found found) {
        for (int place = reach(found.rating()) - 1; place >= 0; place--) {
            Found holder = places[place];
            if (holder == null || Found.ORDER.compare(found, holder) < 0) {
                places[place] = found;
            }
        }
    }

    Optional<Found> best() {
        return Optional.ofNullable(places[0]);
    }

    /** From the best to the safest, each once. */
    List<Found> all() {
        return Findings.distinct(Arrays.stream(places).filter(Objects::nonNull));
    }

    private int reach(Rating rating) {
        if (!rating.isFeasible() || places.length == 1) {
            return 1;
        }
        double margin = rating.margin();
        int reach = 1;
        while (reach < places.length && margin >= MARGINS[reach]) {
            reach++;
        }
        return reach;
    }
}

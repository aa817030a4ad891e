package tribopt.optimize.methods;

import java.util.Comparator;

/** A point with its rating. */
interface Rated {
    Comparator<Rated> BEST_FIRST = Comparator.comparing(Rated::rating);

    double[] point();

    Rating rating();

    default boolean beats(Rated other) {
        return rating().beats(other.rating());
    }
}

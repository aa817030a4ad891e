package tribopt.optimize.methods.internal.ranking;

import java.util.Comparator;

/** A point with its fitness. */
public interface Evaluated {
    Comparator<Evaluated> BEST_FIRST = Comparator.comparing(Evaluated::fitness);

    double[] point();

    Fitness fitness();

    default boolean beats(Evaluated other) {
        return fitness().beats(other.fitness());
    }
}

package tribopt.optimize.methods.internal.ranking;

import java.io.Serializable;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;

/** A design as a method holds it, without its outputs. Nobody changes its point. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
public record Individual(double[] point, Fitness fitness) implements Evaluated, Serializable {

    public Individual orBetter(Individual other) {
        return other.beats(this) ? other : this;
    }

    public void write(StateWriter out) {
        fitness.write(out.putDoubles(point));
    }

    public static Individual read(StateReader in) {
        return new Individual(in.getDoubles(), Fitness.read(in));
    }
}

package tribopt.optimize.methods;

import java.io.Serializable;

/** A design as a method holds it, without its outputs. Nobody changes its point. */
@SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
record Member(double[] point, Rating rating) implements Rated, Serializable {

    Member orBetter(Member other) {
        return other.beats(this) ? other : this;
    }

    void write(StateWriter out) {
        rating.write(out.putDoubles(point));
    }

    static Member read(StateReader in) {
        return new Member(in.getDoubles(), Rating.read(in));
    }
}

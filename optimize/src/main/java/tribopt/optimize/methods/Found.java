package tribopt.optimize.methods;

import java.io.Serializable;
import java.util.Comparator;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;

/** A design that may be reported, with all its outputs. */
record Found(Trial trial, Rating rating) implements Rated, Serializable {
    /** Of equal designs the earlier wins, so that the order in which they are offered does not matter. */
    static final Comparator<Found> ORDER =
            Comparator.comparing(Found::rating).thenComparingLong(found -> found.trial.id());

    @Override
    public double[] point() {
        return trial.point();
    }

    Member member() {
        return new Member(point(), rating);
    }

    void write(StateWriter out) {
        Score score = trial.score();
        out.putLong(trial.id()).putDoubles(point());
        out.putEnum(score.grade()).putDouble(score.severity()).putInt(score.cause());
        out.putDoubles(score.objectives()).putDoubles(score.limits()).putDoubles(score.outputs());
        out.putDouble(score.yieldExcess());
    }

    static Found read(StateReader in, Score.Shape shape, boolean withYield) {
        long id = in.getLong();
        double[] point = in.getDoubles();
        Score score = new Score(shape);
        score.unsolved(in.getEnum(Score.Grade.values()), in.getDouble(), in.getInt());
        in.getDoubles(score.objectives());
        in.getDoubles(score.limits());
        in.getDoubles(score.outputs());
        score.yieldExcess(in.getDouble());
        return new Found(new Trial(id, point, score), Rating.of(score, withYield));
    }
}

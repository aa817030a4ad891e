package tribopt.optimize.methods.internal.ranking;

import java.io.Serializable;
import java.util.Comparator;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;

/** A design that may be reported, with all its outputs. */
public record Elite(Trial trial, Fitness fitness) implements Evaluated, Serializable {
    /** Of equal designs the earlier wins, so that the order in which they are offered does not matter. */
    public static final Comparator<Elite> ORDER =
            Comparator.comparing(Elite::fitness).thenComparingLong(found -> found.trial.id());

    @Override
    public double[] point() {
        return trial.point();
    }

    public Individual individual() {
        return new Individual(point(), fitness);
    }

    public void write(StateWriter out) {
        Score score = trial.score();
        out.putLong(trial.id()).putDoubles(point());
        out.putEnum(score.grade()).putDouble(score.severity()).putInt(score.cause());
        out.putDoubles(score.objectives()).putDoubles(score.limits()).putDoubles(score.outputs());
        out.putDouble(score.yieldExcess());
    }

    public static Elite read(StateReader in, Score.Shape shape, boolean withYield) {
        long id = in.getLong();
        double[] point = in.getDoubles();
        Score score = new Score(shape);
        score.unsolved(in.getEnum(Score.Grade.values()), in.getDouble(), in.getInt());
        in.getDoubles(score.objectives());
        in.getDoubles(score.limits());
        in.getDoubles(score.outputs());
        score.yieldExcess(in.getDouble());
        return new Elite(new Trial(id, point, score), Fitness.of(score, withYield));
    }
}

package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/** A {@link TrustRegionSqp} from a design, and then from its neighbours in whole numbers and choices while one is better. */
public final class LocalSearch implements Algorithm {
    private static final double FIRST_RADIUS = 0.05;
    private static final int ITERATIONS = 60;
    /** Bounds the replay of a descent with hundreds of variables. */
    private static final int LONGEST_DESCENT = 10_000;

    private static final int UNPOLISHED = -1;
    private static final int MOST_OPTIONS = 8;

    private final Subspace subspace;
    private final TrustRegionSqp.Resolution resolution;
    private final long allowance;
    private Individual best;
    /** Which of the neighbours is next. */
    private int nextMove = UNPOLISHED;

    private int movesInVain;

    public LocalSearch(Subspace subspace, TrustRegionSqp.Resolution resolution, Individual start, long allowance) {
        this.subspace = subspace;
        this.resolution = resolution;
        this.allowance = Math.min(allowance, descentLength(subspace));
        best = start;
    }

    public static long descentLength(Subspace subspace) {
        return Math.min(LONGEST_DESCENT, ITERATIONS * (subspace.free(Dimension.Real.class).length + 2L));
    }

    public static LocalSearch read(StateReader in, Subspace subspace, TrustRegionSqp.Resolution resolution) {
        LocalSearch polish = new LocalSearch(subspace, resolution, Individual.read(in), in.getLong());
        polish.nextMove = in.getInt();
        polish.movesInVain = in.getInt();
        return polish;
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        List<double[]> neighbours = neighbours();
        if (nextMove == UNPOLISHED) {
            best = new TrustRegionSqp(function, subspace, best, resolution, allowance).descend(FIRST_RADIUS);
            nextMove = 0;
            return !neighbours.isEmpty();
        }
        double[] neighbour = neighbours.get(nextMove % neighbours.size());
        Individual reached = subspace.contains(neighbour)
                ? new TrustRegionSqp(function, subspace, function.individual(neighbour), resolution, allowance / 2)
                        .descend(FIRST_RADIUS)
                : best;
        if (reached.beats(best)) {
            best = reached;
            movesInVain = 0;
        } else {
            movesInVain++;
            nextMove = (nextMove + 1) % neighbours.size();
        }
        return movesInVain < neighbours.size();
    }

    /** Each whole variable down and up, even beyond its range, and then each choice at its next few options. */
    private List<double[]> neighbours() {
        double[] point = best.point();
        List<double[]> neighbours = new ArrayList<>();
        for (int index : subspace.active(Dimension.Whole.class, point)) {
            neighbours.add(moved(index, point[index] - 1));
            neighbours.add(moved(index, point[index] + 1));
        }
        for (int index : subspace.active(Dimension.Choice.class, point)) {
            int count = Subspace.count(subspace.space().dimension(index));
            for (int step = 1; step < Math.min(count, MOST_OPTIONS); step++) {
                neighbours.add(moved(index, (point[index] + step) % count));
            }
        }
        return neighbours;
    }

    private double[] moved(int index, double value) {
        double[] point = best.point().clone();
        point[index] = value;
        return subspace.canonical(point);
    }

    @Override
    public List<Individual> individuals() {
        return List.of(best);
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        out.putLong(allowance).putInt(nextMove).putInt(movesInVain);
    }
}

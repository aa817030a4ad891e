package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * The polish: {@link TrustRegionSqp} from a design, an iteration a step, and then from its neighbours in whole numbers
 * and choices while one is better. A descent is given up once it has no prospect of beating the best design known.
 */
public final class LocalSearch implements Algorithm {
    private static final double FIRST_RADIUS = 0.1;
    private static final int USUAL_ITERATIONS = 60;
    private static final int MOST_OPTIONS = 8;
    private static final int FIRST_DESCENT = -1;
    /** In iterations at the recent pace. */
    private static final double PATIENCE = 20;
    /** A descent this near the incumbent, as a share of each range, is taken to end there. */
    private static final double SAME_OPTIMUM = 0.005;

    private final Subspace subspace;
    private final Resolution resolution;
    /** The best design that was known beforehand, if the start has to beat one. */
    private final Optional<Individual> incumbent;

    private Individual best;
    private TrustRegionSqp descent;
    /** Which of the neighbours the descent is from. */
    private int move = FIRST_DESCENT;

    private int movesInVain;
    private boolean isBetweenDescents;

    public LocalSearch(
            Subspace subspace,
            Resolution resolution,
            Individual start,
            Optional<Individual> incumbent,
            long allowance) {
        this.subspace = subspace;
        this.resolution = resolution;
        this.incumbent = incumbent;
        best = start;
        descent = new TrustRegionSqp(subspace, resolution, start, FIRST_RADIUS, allowance);
    }

    /** Makes the first descent end at once on a rugged objective. */
    public LocalSearch ifSmooth() {
        descent.requireSmoothness();
        return this;
    }

    /** The evaluations that a descent to a well-conditioned optimum takes at most. */
    public static long usualLength(Subspace subspace) {
        return USUAL_ITERATIONS * (subspace.free(Dimension.Real.class).length + 2L);
    }

    public static LocalSearch read(StateReader in, Subspace subspace, Resolution resolution) {
        LocalSearch search =
                new LocalSearch(subspace, resolution, Individual.read(in), in.getOptional(Individual::read), 0);
        search.descent = TrustRegionSqp.read(in, subspace, resolution);
        search.move = in.getInt();
        search.movesInVain = in.getInt();
        search.isBetweenDescents = in.getFlag();
        return search;
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        descent.write(out.putOptional(incumbent, Individual::write));
        out.putInt(move).putInt(movesInVain).putFlag(isBetweenDescents);
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        if (isBetweenDescents) {
            List<double[]> neighbours = neighbours();
            Individual start = function.individual(neighbours.get(move % neighbours.size()));
            descent = new TrustRegionSqp(subspace, resolution, start, FIRST_RADIUS, descent.left() - 1);
            isBetweenDescents = false;
            return true;
        }
        boolean goesOn = descent.iterate(function);
        Optional<Individual> rival = move == FIRST_DESCENT ? incumbent : Optional.of(best);
        if (goesOn && rival.filter(this::isOutOfReach).isEmpty()) {
            return true;
        }
        boolean gained = move == FIRST_DESCENT || descent.best().beats(best);
        best = best.orBetter(descent.best());
        movesInVain = gained ? 0 : movesInVain + 1;
        move = gained ? Math.max(0, move) : move + 1;
        isBetweenDescents = true;
        boolean isPromising = incumbent.filter(known -> known.beats(best)).isEmpty();
        return isPromising && descent.left() > 0 && movesInVain < neighbours().size();
    }

    @Override
    public List<Individual> individuals() {
        return List.of(best.orBetter(descent.best()));
    }

    private boolean isOutOfReach(Individual rival) {
        if (!rival.fitness().isFeasible() || !rival.beats(descent.best())) {
            return false;
        }
        boolean isSame = Vectors.reach(rival.point(), descent.current().point()) < SAME_OPTIMUM;
        return descent.isFarBehind(rival.fitness().objective(), isSame ? 1 : PATIENCE);
    }

    /** Each whole variable down and up, and then each choice at its next few options. */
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
        neighbours.removeIf(neighbour -> !subspace.contains(neighbour));
        return neighbours;
    }

    private double[] moved(int index, double value) {
        double[] point = best.point().clone();
        point[index] = value;
        return subspace.canonical(point);
    }
}

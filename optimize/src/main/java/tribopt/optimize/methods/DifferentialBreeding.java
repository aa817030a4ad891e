package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;

/** For one objective: current-to-pbest variation (Zhang and Sanderson 2009), and each child against its parent. */
final class DifferentialBreeding extends Breeding {
    private static final double GUIDING_SHARE = 0.25;
    private static final int PATIENCE = 60;

    private final Variation variation;
    private final double tolerance;
    private int stalledGenerations;

    /** It has converged once the whole population is within the share {@code tolerance} of its best. */
    DifferentialBreeding(Region region, double tolerance) {
        super(region);
        variation = new Variation(region);
        this.tolerance = tolerance;
    }

    @Override
    double[][] children(List<Member> parents, RandomGenerator random) {
        List<Member> ranked = new ArrayList<>(parents);
        ranked.sort(Rated.BEST_FIRST);
        int size = parents.size();
        int guides = Math.min(size, Math.max(2, (int) (GUIDING_SHARE * size)));
        double[][] children = new double[size][];
        for (int index = 0; index < size; index++) {
            int plus = random.nextInt(size);
            int minus = (plus + 1 + random.nextInt(Math.max(1, size - 1))) % size;
            double[][] relatives = {
                parents.get(index).point(),
                ranked.get(random.nextInt(guides)).point(),
                parents.get(plus).point(),
                parents.get(minus).point()
            };
            // Most children move in all variables, as slanted limits need; the rest exploit independent ones.
            double crossing = random.nextInt(4) == 0 ? 0.2 : 0.95;
            children[index] = variation.differential(relatives, random.nextDouble(0.4, 0.95), crossing, random);
        }
        return children;
    }

    @Override
    List<Member> survivors(List<Member> parents, List<Member> children, RandomGenerator random) {
        List<Member> survivors = new ArrayList<>(parents.size());
        boolean gained = false;
        for (int index = 0; index < parents.size(); index++) {
            Member child = children.get(index);
            gained |= child.rating().clearlyBeats(parents.get(index).rating(), tolerance / PATIENCE);
            // A tie goes to the child, so that a population drifts across a plateau.
            survivors.add(child.orBetter(parents.get(index)));
        }
        stalledGenerations = gained ? 0 : stalledGenerations + 1;
        return survivors;
    }

    @Override
    boolean hasConverged(List<Member> population) {
        Rating best = Collections.min(population, Rated.BEST_FIRST).rating();
        Rating worst = Collections.max(population, Rated.BEST_FIRST).rating();
        return stalledGenerations >= PATIENCE || !best.clearlyBeats(worst, tolerance);
    }

    @Override
    void write(StateWriter out) {
        out.putInt(stalledGenerations);
    }

    @Override
    void read(StateReader in) {
        stalledGenerations = in.getInt();
    }
}

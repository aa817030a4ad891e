package tribopt.optimize.methods.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.Algorithm;
import tribopt.optimize.methods.internal.evaluation.BestTracker;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Vectors;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;
import tribopt.optimize.methods.internal.space.RealBox;
import tribopt.optimize.methods.internal.space.Subspace;

/**
 * Powell's BOBYQA over the real variables of a start. It knows bounds only, so limits enter through an augmented
 * Lagrangian: a step is one run of BOBYQA, after which the multipliers move and the radius shrinks.
 */
public final class LagrangianBobyqa implements Algorithm {
    private static final int PASSES = 4;
    private static final double FIRST_RADIUS = 0.2;
    private static final double FIRST_PENALTY = 30;
    /** Each pass narrows the radius, and stiffens the penalty, by this much. */
    private static final double TIGHTENING = 4;

    private static final double SCALING_STEP = 0.01;

    private final Subspace subspace;
    private Individual best;
    /** Where the last pass ended, which may be just outside the limits. */
    private Individual centre;
    /** In the objective's units for one of the limit's. */
    private double[] multipliers;

    private int pass;

    public LagrangianBobyqa(Subspace subspace, Individual start) {
        this.subspace = subspace;
        best = start;
        centre = start;
        multipliers = new double[1 + start.fitness().limits().length];
    }

    public static LagrangianBobyqa read(StateReader in, Subspace subspace) {
        LagrangianBobyqa algorithm = new LagrangianBobyqa(subspace, Individual.read(in));
        algorithm.centre = Individual.read(in);
        algorithm.multipliers = in.getDoubles();
        algorithm.pass = in.getInt();
        return algorithm;
    }

    @Override
    public boolean step(FitnessFunction function, RandomGenerator random, double progress) {
        RealBox box = new RealBox(subspace, centre.point());
        if (box.size() == 0 || !centre.fitness().hasValues()) {
            return false;
        }
        BestTracker tracker = new BestTracker(function, best, Long.MAX_VALUE);
        Pass run = new Pass(tracker, box);
        run.minimise();
        best = tracker.best();
        centre = run.lowest;
        multipliers = run.nextMultipliers();
        return ++pass < PASSES;
    }

    /** The centre alone once it is done: the polish moves it onto the limits, and gains more than from the best. */
    @Override
    public List<Individual> individuals() {
        return List.of(pass < PASSES ? best : centre);
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        centre.write(out);
        out.putDoubles(multipliers).putInt(pass);
    }

    private static double[] values(Fitness fitness) {
        // A design that misses its limits has no yield, and is charged for those.
        return Arrays.stream(fitness.values())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private final class Pass {
        private final FitnessFunction function;
        private final RealBox box;
        private final double tightness = Math.pow(TIGHTENING, pass);
        /** Each value's slope at the centre, by which all are made alike. */
        private final double[] scales = new double[multipliers.length];

        private Individual lowest = centre;
        private boolean fitness;

        Pass(FitnessFunction function, RealBox box) {
            this.function = function;
            this.box = box;
            Linearization linearization =
                    Linearization.measure(function, box, centre, SCALING_STEP, LagrangianBobyqa::values);
            Arrays.setAll(
                    scales, value -> linearization.gradientNorm(value) > 0 ? linearization.gradientNorm(value) : 1);
        }

        void minimise() {
            // BOBYQA needs two variables, so a single one gets a partner that only wants to stay in the middle.
            int size = Math.max(2, box.size());
            double[] start = Arrays.copyOf(box.coordinates(centre.point()), size);
            Arrays.fill(start, box.size(), size, 0.5);
            double[] ones = new double[size];
            Arrays.fill(ones, 1);
            double radius = FIRST_RADIUS / tightness;
            try {
                new BOBYQAOptimizer(2 * size + 1, radius, radius / 100)
                        .optimize(
                                new MaxEval((int) Math.max(3L * size, LocalSearch.usualLength(subspace) / 2)),
                                new ObjectiveFunction(this::meritAt),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(new double[size], ones));
            } catch (MathIllegalStateException ended) {
                // It throws when out of evaluations or stuck in rounding; the lowest point stands either way.
                if (fitness) {
                    throw ended;
                }
            }
        }

        double[] nextMultipliers() {
            double[] values = values(lowest.fitness());
            double[] next = new double[values.length];
            for (int limit = 1; limit < next.length; limit++) {
                next[limit] = force(values, limit) * scales[0] / scales[limit];
            }
            return next;
        }

        private double meritAt(double[] coordinates) {
            fitness = true;
            Individual individual = function.individual(box.point(coordinates));
            fitness = false;
            double least = merit(lowest.fitness());
            // A design without values counts as a modest rise, as a huge one would wreck the quadratic model.
            double merit =
                    individual.fitness().hasValues() ? merit(individual.fitness()) : least + FIRST_RADIUS / tightness;
            lowest = merit < least ? individual : lowest;
            double partner = box.size() == 1 ? coordinates[1] - 0.5 : 0;
            return Vectors.clamp(merit, -1e12, 1e12) + partner * partner;
        }

        private double merit(Fitness evaluated) {
            double[] values = values(evaluated);
            double merit = (values[0] - centre.fitness().objective()) / scales[0];
            for (int limit = 1; limit < values.length; limit++) {
                merit += force(values, limit) * force(values, limit) / (2 * FIRST_PENALTY * tightness);
            }
            return merit;
        }

        private double force(double[] values, int limit) {
            double held = multipliers[limit] * scales[limit] / scales[0];
            return Math.max(0, held + FIRST_PENALTY * tightness * values[limit] / scales[limit]);
        }
    }
}

package tribopt.optimize.methods;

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

/**
 * Powell's BOBYQA over the real variables of a start. It knows bounds only, so limits enter through an augmented
 * Lagrangian: a step is one run of BOBYQA, after which the multipliers move and the radius shrinks.
 */
final class LagrangianBobyqa implements Stage {
    private static final int PASSES = 4;
    private static final double FIRST_RADIUS = 0.2;
    private static final double FIRST_PENALTY = 30;
    /** Each pass narrows the radius, and stiffens the penalty, by this much. */
    private static final double TIGHTENING = 4;

    private static final double SCALING_STEP = 0.01;

    private final Region region;
    private Member best;
    /** Where the last pass ended, which may be just outside the limits. */
    private Member centre;
    /** In the objective's units for one of the limit's. */
    private double[] multipliers;

    private int pass;

    LagrangianBobyqa(Region region, Member start) {
        this.region = region;
        best = start;
        centre = start;
        multipliers = new double[1 + start.rating().limits().length];
    }

    static LagrangianBobyqa read(StateReader in, Region region) {
        LagrangianBobyqa stage = new LagrangianBobyqa(region, Member.read(in));
        stage.centre = Member.read(in);
        stage.multipliers = in.getDoubles();
        stage.pass = in.getInt();
        return stage;
    }

    @Override
    public boolean step(Rater rater, RandomGenerator random, double progress) {
        Slice slice = new Slice(region, centre.point());
        if (slice.size() == 0 || !centre.rating().hasValues()) {
            return false;
        }
        Tracker tracker = new Tracker(rater, best, Long.MAX_VALUE);
        Pass run = new Pass(tracker, slice);
        run.minimise();
        best = tracker.best();
        centre = run.lowest;
        multipliers = run.nextMultipliers();
        return ++pass < PASSES;
    }

    /** The centre alone once it is done: the polish lands it on the limits, and gains more than from the best. */
    @Override
    public List<Member> members() {
        return List.of(pass < PASSES ? best : centre);
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        centre.write(out);
        out.putDoubles(multipliers).putInt(pass);
    }

    private static double[] values(Rating rating) {
        // A design that misses its limits has no yield, and is charged for those.
        return Arrays.stream(rating.values())
                .map(value -> Double.isNaN(value) ? 0 : value)
                .toArray();
    }

    private final class Pass {
        private final Rater rater;
        private final Slice slice;
        private final double tightness = Math.pow(TIGHTENING, pass);
        /** Each value's slope at the centre, by which all are made alike. */
        private final double[] scales = new double[multipliers.length];

        private Member lowest = centre;
        private boolean rating;

        Pass(Rater rater, Slice slice) {
            this.rater = rater;
            this.slice = slice;
            Tangent tangent = Tangent.measure(rater, slice, centre, SCALING_STEP, LagrangianBobyqa::values);
            Arrays.setAll(scales, value -> tangent.steepness(value) > 0 ? tangent.steepness(value) : 1);
        }

        void minimise() {
            // BOBYQA needs two variables, so a single one gets a partner that only wants to stay in the middle.
            int size = Math.max(2, slice.size());
            double[] start = Arrays.copyOf(slice.coordinates(centre.point()), size);
            Arrays.fill(start, slice.size(), size, 0.5);
            double[] ones = new double[size];
            Arrays.fill(ones, 1);
            double radius = FIRST_RADIUS / tightness;
            try {
                new BOBYQAOptimizer(2 * size + 1, radius, radius / 100)
                        .optimize(
                                new MaxEval((int) Math.max(3L * size, Polish.descentLength(region) / 2)),
                                new ObjectiveFunction(this::meritAt),
                                GoalType.MINIMIZE,
                                new InitialGuess(start),
                                new SimpleBounds(new double[size], ones));
            } catch (MathIllegalStateException ended) {
                // It throws when out of evaluations or stuck in rounding; the lowest point stands either way.
                if (rating) {
                    throw ended;
                }
            }
        }

        double[] nextMultipliers() {
            double[] values = values(lowest.rating());
            double[] next = new double[values.length];
            for (int limit = 1; limit < next.length; limit++) {
                next[limit] = force(values, limit) * scales[0] / scales[limit];
            }
            return next;
        }

        private double meritAt(double[] coordinates) {
            rating = true;
            Member member = rater.member(slice.point(coordinates));
            rating = false;
            double least = merit(lowest.rating());
            // A design without values counts as a modest rise, as a huge one would wreck the quadratic model.
            double merit = member.rating().hasValues() ? merit(member.rating()) : least + FIRST_RADIUS / tightness;
            lowest = merit < least ? member : lowest;
            double partner = slice.size() == 1 ? coordinates[1] - 0.5 : 0;
            return Vectors.clamp(merit, -1e12, 1e12) + partner * partner;
        }

        private double merit(Rating rated) {
            double[] values = values(rated);
            double merit = (values[0] - centre.rating().objective()) / scales[0];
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

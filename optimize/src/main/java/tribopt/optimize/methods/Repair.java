package tribopt.optimize.methods;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Problem;
import tribopt.optimize.Score;

/**
 * Mends a design that met its limits in the search and misses one when verified. Each limit is shifted by the difference
 * between the two, the design is moved to meet the shifted limits with cheap evaluations, and it is verified again.
 */
final class Repair {
    private static final int LANDING_ATTEMPTS = 3;
    private static final int REWORK_ATTEMPTS = 6;
    private static final int LANDING_TRIALS = 4;
    private static final int ANNEALING_GENERATIONS = 250;
    private static final double FIRST_RADIUS = 0.01;
    /** A first margin, as a share of the miss; it triples with each attempt. */
    private static final double FIRST_MARGIN = 0.02;

    private final Problem problem;
    private final Brief brief;
    private final Inspector inspector;
    private final List<Region> regions;

    Repair(Problem problem, Brief brief, Inspector inspector) {
        this.problem = problem;
        this.brief = brief;
        this.inspector = inspector;
        regions = Region.families(problem.space());
    }

    /** The shortest way back inside the limits, in a few evaluations more than there are real variables. */
    Found land(Found verified) {
        Region region = regionOf(verified);
        int allowance = new Slice(region, verified.point()).size() + LANDING_TRIALS;
        return mend(verified, LANDING_ATTEMPTS, (rater, start) -> new Descent(
                        rater, region, start, Descent.Grain.of(problem), allowance)
                .land());
    }

    /** A brief search under the shifted limits, which loses the least. */
    Found rework(Found verified) {
        if (problem.shape().objectives() > 1) {
            return land(verified);
        }
        Region region = regionOf(verified);
        RandomGenerator random = Seeds.random(brief.seed(), -1, 0);
        return mend(verified, REWORK_ATTEMPTS, (rater, start) -> {
            Member polished = descend(rater, region, start);
            return polished.rating().isFeasible() && region.free(Dimension.Cells.class).length == 0
                    ? polished
                    : descend(rater, region, breed(rater, region, polished, random));
        });
    }

    private Member descend(Rater rater, Region region, Member start) {
        return new Descent(rater, region, start, Descent.Grain.of(problem), Polish.descentLength(region) / 2)
                .descend(FIRST_RADIUS);
    }

    /** For what real variables alone cannot mend. */
    private Member breed(Rater rater, Region region, Member start, RandomGenerator random) {
        Tracker tracker = new Tracker(rater, start, Long.MAX_VALUE);
        if (region.free(Dimension.Cells.class).length > 0) {
            List<Member> copies = Collections.nCopies(AnnealingBreeding.POPULATION, start);
            Colony colony = new Colony(new AnnealingBreeding(region, 0), copies, List.of());
            for (int generation = 0; generation < ANNEALING_GENERATIONS; generation++) {
                colony.step(tracker, random, (double) generation / ANNEALING_GENERATIONS);
            }
        } else {
            Variation variation = new Variation(region);
            for (int trial = 0; trial < ANNEALING_GENERATIONS; trial++) {
                tracker.member(
                        variation.nudge(tracker.best().point(), Math.pow(10, random.nextDouble(-3, -1)), 0.3, random));
            }
        }
        return tracker.best();
    }

    private Found mend(Found verified, int attempts, BiFunction<Rater, Member, Member> move) {
        Found best = verified;
        Found last = verified;
        double margin = FIRST_MARGIN * verified.rating().violation();
        for (int attempt = 0; attempt < attempts && isMendable(last); attempt++) {
            Rater shifted = shifted(last, margin);
            Member moved = move.apply(shifted, shifted.member(last.point()));
            last = inspector.verifyNew(moved.point());
            best = last.beats(best) ? last : best;
            margin = 3 * Math.max(margin, FIRST_MARGIN * last.rating().violation());
        }
        return best;
    }

    private boolean isMendable(Found verified) {
        return !verified.rating().isFeasible() && verified.rating().hasValues() && inspector.takesNewDesigns();
    }

    /**
     * Rates as verifying would if the differences at {@code verified} held everywhere. Parts are too dear to try for every
     * point, so a yield shifts each limit by what the parts add to it.
     */
    private Rater shifted(Found verified, double margin) {
        double[] fine = verified.trial().score().limits();
        double[] shifts = Vectors.minus(fine, inspector.plain(verified.point()).limits());
        double[] scatter = inspector.scatterOfLimits(verified.point());
        for (int limit = 0; limit < shifts.length; limit++) {
            double shift = Math.max(shifts[limit], scatter[limit]);
            shifts[limit] = fine[limit] == 0 || !Double.isFinite(shift) ? 0 : shift + margin;
        }
        return points -> Arrays.stream(points)
                .map(point -> {
                    Score score = inspector.plain(point);
                    Vectors.addScaled(score.limits(), 1, shifts);
                    return Rating.of(score, false);
                })
                .toArray(Rating[]::new);
    }

    private Region regionOf(Found found) {
        return regions.stream()
                .filter(region -> region.contains(found.point()))
                .findFirst()
                .orElseThrow();
    }
}

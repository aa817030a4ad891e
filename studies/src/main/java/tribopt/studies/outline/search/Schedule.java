package tribopt.studies.outline.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.Settings;
import tribopt.optimize.Space;
import tribopt.optimize.Trial;
import tribopt.studies.outline.Family;
import tribopt.studies.outline.OutlineEncoding;
import tribopt.studies.outline.search.Stage.Kind;
import tribopt.studies.outline.search.Stage.Plan;

/**
 * Plans the phases of the search for an outline. After the regular layouts come rounds of four: wide searches from the best
 * of those, and three ever narrower ones from what they found. All but the last keep the symmetries of their start, as
 * CMA-ES needs far fewer designs for a quarter of the variables.
 */
record Schedule(Problem problem, Settings settings, OutlineEncoding encoding, ToDoubleFunction<double[]> radius) {
    /**
     * A phase of CMA-ES.
     *
     * @param share of the planned evaluations
     * @param step the first standard deviation, as a share of each range
     */
    private record Phase(double share, double step) {}

    private static final double REGULAR_SHARE = 0.18;
    private static final List<Phase> CYCLE =
            List.of(new Phase(0.4, 0.15), new Phase(0.2, 0.05), new Phase(0.12, 0.02), new Phase(0.1, 0.01));

    /** The evaluations that a wide search needs to settle on a shape, and the most that run side by side. */
    private static final double WIDE_LENGTH = 4000;

    private static final int MOST_WIDE = 8;

    /** A longer run repeats the cycle, and one that only time ends is planned as for the second budget. */
    private static final long LONGEST_PLAN = 100_000;

    private static final long UNLIMITED_PLAN = 30_000;

    /** The share of a range that CMA-ES begins with as its standard deviation. */
    private static final double FIRST_STEP = 0.2;

    /** Coefficients that differ from their mirror images by less than this, as a root mean square, are symmetric. */
    private static final double SYMMETRY = 0.05;

    /** The stages of the phase with that number; none if there is nothing more to try. */
    List<Plan> next(int phase, List<Stage> kept, List<Stage> ended, long left) {
        SplittableRandom seeds = new SplittableRandom(settings.seed() * 1_000_003 + phase);
        if (phase == 0) {
            List<double[]> starts =
                    settings.starts().stream().filter(start -> !isFree(start)).toList();
            return List.of(
                    new Plan(Kind.REGULAR, settings.seed(), share(REGULAR_SHARE, left), starts, 0, false, false));
        }
        if (problem.shape().objectives() > 1) {
            return front(ended.get(0), seeds.nextLong(), left);
        }
        int place = (phase - 1) % CYCLE.size();
        long evaluations = share(CYCLE.get(place).share(), left);
        List<Stage> earlier = Stream.concat(kept.stream(), ended.stream()).toList();
        List<double[]> starts = place == 0
                ? wideStarts(
                        earlier.get(0), (int) Math.max(2, Math.min(MOST_WIDE, Math.round(evaluations / WIDE_LENGTH))))
                : Ranking.best(place == 1 ? ended : earlier.subList(1, earlier.size()), place == 1 ? 2 : 1).stream()
                        .map(stage -> stage.leader().orElseThrow().point())
                        .toList();
        boolean keepsSymmetry = place < CYCLE.size() - 1;
        long each = evaluations / Math.max(1, Math.min(evaluations, starts.size()));
        return starts.stream()
                .limit(evaluations)
                .map(start ->
                        around(start, seeds.nextLong(), each, CYCLE.get(place).step(), keepsSymmetry))
                .toList();
    }

    Stage.Setup setUp(Plan plan) {
        Space space = problem.space();
        if (plan.kind() != Kind.AROUND) {
            int options = Family.values().length - (plan.kind() == Kind.REGULAR ? 1 : 0);
            return new Stage.Setup(
                    Restriction.FirstOptions.of(space, encoding.choice(), options),
                    settings(plan, Method.AUTO, plan.starts()));
        }
        double[] centre = plan.starts().get(0);
        List<int[]> groups = new ArrayList<>(encoding.coefficients(plan.mirrorX(), plan.mirrorY()));
        IntStream.range(0, space.size())
                .filter(index -> space.dimension(index) instanceof Dimension.Real
                        && space.dimension(index).condition().choice() != encoding.choice()
                        && space.isActive(centre, index))
                .forEach(index -> groups.add(new int[] {index}));
        double[] middle = new double[groups.size()];
        Arrays.fill(middle, 0.5);
        return new Stage.Setup(
                new Restriction.Around(centre, groups.toArray(int[][]::new), plan.step() / FIRST_STEP),
                settings(plan, Method.CMAES, List.of(middle)));
    }

    /**
     * A given start of the free family, and the best regular layouts redrawn in it. Every other one is taken from those
     * with both symmetries.
     */
    private List<double[]> wideStarts(Stage regular, int count) {
        Stream<double[]> bests = regular.conclude(true).familyBests().stream()
                .filter(family -> family.dimension() == encoding.choice())
                .map(Conclusion.FamilyBest::trial)
                .sorted(Ranking.TRIALS)
                .map(Trial::point);
        List<double[]> all = freed(Stream.concat(
                        settings.starts().stream().filter(this::isFree).limit(1), bests))
                .toList();
        List<double[]> symmetric = all.stream()
                .filter(start -> asymmetry(start, true, true) < SYMMETRY)
                .toList();
        List<double[]> starts = new ArrayList<>();
        for (int index = 0; index < count && !all.isEmpty(); index++) {
            List<double[]> source = index % 2 == 0 || symmetric.isEmpty() ? all : symmetric;
            starts.add(source.get(index / 2 % source.size()));
        }
        return starts;
    }

    /** One search of the whole space, from the front so far and the same designs redrawn in the free family. */
    private List<Plan> front(Stage last, long seed, long left) {
        List<double[]> front =
                last.conclude(true).front().stream().map(Trial::point).toList();
        List<double[]> starts = new ArrayList<>(front);
        int stride = front.size() / 20 + 1;
        freed(IntStream.range(0, front.size())
                        .filter(index -> index % stride == 0)
                        .mapToObj(front::get)
                        .filter(point -> !isFree(point)))
                .forEach(starts::add);
        starts.addAll(settings.starts());
        return List.of(new Plan(Kind.WHOLE, seed, left, starts, 0, false, false));
    }

    private Stream<double[]> freed(Stream<double[]> points) {
        return points.filter(point -> problem.space().isActive(point, encoding.choice()))
                .flatMap(point -> encoding.freed(point, radius.applyAsDouble(point)).stream());
    }

    private Plan around(double[] start, long seed, long evaluations, double step, boolean keepsSymmetry) {
        boolean mirrorX = keepsSymmetry && asymmetry(start, true, false) < SYMMETRY;
        boolean mirrorY = keepsSymmetry && asymmetry(start, false, true) < SYMMETRY;
        return new Plan(
                Kind.AROUND, seed, evaluations, List.of(mirrored(start, mirrorX, mirrorY)), step, mirrorX, mirrorY);
    }

    private double asymmetry(double[] point, boolean mirrorX, boolean mirrorY) {
        double[] mirrored = mirrored(point, mirrorX, mirrorY);
        double squares = IntStream.range(0, point.length)
                .mapToDouble(index -> Math.pow(point[index] - mirrored[index], 2))
                .sum();
        return Math.sqrt(squares / encoding.coefficients(false, false).size());
    }

    private double[] mirrored(double[] point, boolean mirrorX, boolean mirrorY) {
        double[] mirrored = point.clone();
        for (int[] images : encoding.coefficients(mirrorX, mirrorY)) {
            double mean = Arrays.stream(images)
                    .mapToDouble(index -> point[index])
                    .average()
                    .orElseThrow();
            Arrays.stream(images).forEach(index -> mirrored[index] = mean);
        }
        return mirrored;
    }

    private boolean isFree(double[] point) {
        return encoding.family(point) == Family.FREE;
    }

    private long share(double share, long left) {
        long planned = settings.evaluations() == Long.MAX_VALUE
                ? UNLIMITED_PLAN
                : Math.min(LONGEST_PLAN, settings.evaluations());
        return Math.min(left, (long) Math.ceil(share * planned));
    }

    private Settings settings(Plan plan, Method method, List<double[]> starts) {
        return new Settings(
                method,
                plan.seed(),
                plan.evaluations(),
                plan.kind() == Kind.AROUND ? 1 : settings.islands(),
                settings.longestTask(),
                settings.requiredYield(),
                starts);
    }
}

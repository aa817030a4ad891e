package tribopt.optimize.methods;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.optimize.Problem;
import tribopt.optimize.methods.Episode.Kind;

/** Decides what an island does next. A horizon is the evaluations that the budget still leaves to the island. */
final class Planner {
    private static final int USUAL_ISLANDS = 8;
    private static final int PARETO_POPULATION = 100;
    private static final int FEWEST_MEMBERS = 6;
    private static final int FEWEST_GENERATIONS = 15;
    /** Episodes grow to at most 2 to this power times their first length, which bounds populations. */
    private static final int MOST_DOUBLINGS = 6;

    private static final double RETURN_CHANCE = 0.3;
    private static final double SHARED_WHOLES_CHANCE = 0.6;

    private final Problem problem;
    private final Brief brief;
    private final List<double[]> starts;
    private final List<Region> regions;
    private final Standings standings;

    Planner(Problem problem, Brief brief, Guidance guidance) {
        this.problem = problem;
        this.brief = brief;
        starts = guidance.starts();
        regions = Region.families(problem.space());
        standings = new Standings(regions, guidance);
    }

    /** As many islands as can each afford a whole episode in the hardest region, up to the usual number. */
    static int usualIslands(Problem problem, Brief brief, List<Region> regions, long budget) {
        long longest = regions.stream()
                .mapToLong(region -> usualLength(opening(problem, brief, region), region, brief))
                .max()
                .orElse(1);
        return (int) Vectors.clamp(budget / longest / 2, 1, USUAL_ISLANDS);
    }

    Brief brief() {
        return brief;
    }

    Descent.Grain grain() {
        return Descent.Grain.of(problem);
    }

    Region region(int index) {
        return regions.get(index);
    }

    Standings standings() {
        return standings;
    }

    /** The region that an island keeps to because it lists its designs. */
    Optional<Region> listedRegion(int slot) {
        return slot < regions.size() ? Optional.of(region(slot)).filter(Region::isListable) : Optional.empty();
    }

    /** An island's first episode is in the region of its own number, so that every family has a full trial. */
    Episode open(int slot, long number, long horizon, RandomGenerator random) {
        int objectives = problem.shape().objectives();
        boolean atHome = slot < regions.size()
                && (number == 0
                        || region(slot).isListable()
                        || (number <= objectives && seeksEnds(region(slot), horizon)));
        int index = atHome ? slot : standings.draw(random);
        Region region = region(index);
        if (seeksEnds(region, horizon) && (number < objectives || (number > objectives && random.nextInt(3) > 0))) {
            return seekEnd(index, number < objectives ? (int) number : random.nextInt(objectives), random);
        }
        Kind kind = opening(problem, brief, region);
        long usual = usualLength(kind, region, brief);
        int doublings =
                (int) Math.min(Math.min(number / 2, MOST_DOUBLINGS), Long.numberOfTrailingZeros(random.nextLong()));
        long room = horizon
                - (kind != Kind.PARETO && polishes(region) ? Math.min(horizon / 3, Polish.descentLength(region)) : 0);
        long length = room < 1.5 * (usual << doublings) ? room : usual << doublings;
        // The champion's surroundings get a share of the episodes, and any that is too short for a fresh start.
        boolean returns = number > 0 && (length < usual / 2 || random.nextDouble() < returnChance(kind));
        Founders founders = new Founders(region, size(kind, region, doublings, length), random);
        if (atHome && (number == 0 || kind == Kind.PARETO) && number <= objectives) {
            starts.forEach(founders::include);
        }
        return new Episode(kind, index, begin(kind, index, founders, returns, number == 0, random), length);
    }

    /**
     * Whether there is room to search for each objective alone. A population spread along a front has few members at
     * its ends, and misses one that lies in a narrow window of the variables.
     */
    private boolean seeksEnds(Region region, long horizon) {
        return problem.shape().objectives() > 1
                && polishes(region)
                && region.freeCells() == 0
                && horizon > 3 * (usualLength(Kind.DIFFERENTIAL, region, brief) + Polish.descentLength(region));
    }

    private Episode seekEnd(int index, int objective, RandomGenerator random) {
        Region region = region(index);
        Founders founders = new Founders(region, usualSize(region), random);
        if (random.nextDouble() < SHARED_WHOLES_CHANCE) {
            founders.shareWholes();
        }
        Stage colony = founders.colony(Episode.breeding(Kind.DIFFERENTIAL, region, brief), List.of());
        return new Episode(Kind.DIFFERENTIAL, index, colony, usualLength(Kind.DIFFERENTIAL, region, brief), objective);
    }

    private Stage begin(
            Kind kind, int index, Founders founders, boolean returns, boolean first, RandomGenerator random) {
        Breeding breeding = Episode.breeding(kind, region(index), brief);
        Optional<Member> champion = standings.champion(index).filter(member -> returns);
        if (kind == Kind.PARETO) {
            return founders.colony(breeding, returns ? standings.frontIn(index) : List.of());
        } else if (champion.isPresent()) {
            founders.surround(champion.get());
        } else if (!first && random.nextDouble() < SHARED_WHOLES_CHANCE) {
            founders.shareWholes();
        }
        if (kind == Kind.ANNEALING && champion.isPresent()) {
            return founders.colony(
                    new AnnealingBreeding(region(index), random.nextDouble(0.1, 0.6)), List.of(champion.get()));
        }
        return kind == Kind.SCOUTING ? founders.scouting() : founders.colony(breeding, List.of());
    }

    /** What carries on from an episode's best design, if anything does. */
    Optional<Episode> follow(Episode ended, long number, long horizon, RandomGenerator random) {
        Region region = region(ended.region);
        Member best = ended.stage.best();
        standings.offer(ended.region, new Member(best.point(), best.rating().swapping(ended.objective)));
        if (ended.kind == Kind.SCOUTING) {
            long length = horizon - Math.min(horizon / 3, Polish.descentLength(region));
            if (brief.method() == Method.BOBYQA) {
                return Optional.of(new Episode(Kind.BOBYQA, ended.region, new LagrangianBobyqa(region, best), length));
            }
            // Larger generations see past more local optima (Auger and Hansen 2005).
            int doublings = random.nextInt((int) Math.min(number, MOST_DOUBLINGS));
            int parents = CovarianceStrategy.usualParents(region.free().length) << doublings;
            Stage strategy = new CovarianceStrategy(region, best, 0.2, parents);
            return Optional.of(new Episode(Kind.CMAES, ended.region, strategy, length));
        }
        boolean isOver = ended.kind == Kind.POLISH || ended.kind == Kind.PARETO;
        return isOver ? Optional.empty() : polish(best, horizon, ended.objective);
    }

    /** A front has no leader. */
    Optional<Episode> polishLeader(Member leader, long horizon) {
        return problem.shape().objectives() == 1 ? polish(leader, horizon, 0) : Optional.empty();
    }

    private Optional<Episode> polish(Member design, long horizon, int objective) {
        int index = standings.regionOf(design.point());
        Region region = region(index);
        return polishes(region)
                ? Optional.of(new Episode(
                        Kind.POLISH,
                        index,
                        new Polish(region, grain(), design, horizon),
                        3 * Polish.descentLength(region),
                        objective))
                : Optional.empty();
    }

    private boolean polishes(Region region) {
        return brief.method() != Method.GENETIC
                && hasReals(region)
                && region.free(Dimension.Real.class).length <= Descent.MOST_VARIABLES;
    }

    private static Kind opening(Problem problem, Brief brief, Region region) {
        if (problem.shape().objectives() > 1) {
            return Kind.PARETO;
        } else if (region.free(Dimension.Cells.class).length > 0) {
            return Kind.ANNEALING;
        }
        boolean parametric = brief.method() == Method.CMAES || brief.method() == Method.BOBYQA;
        return parametric && hasReals(region) ? Kind.SCOUTING : Kind.DIFFERENTIAL;
    }

    private static boolean hasReals(Region region) {
        return region.free(Dimension.Real.class).length > 0;
    }

    private static double returnChance(Kind kind) {
        return kind == Kind.PARETO || kind == Kind.ANNEALING ? 1 - RETURN_CHANCE : RETURN_CHANCE;
    }

    private static long usualLength(Kind kind, Region region, Brief brief) {
        int variables = region.free().length;
        return switch (kind) {
            case PARETO -> PARETO_POPULATION * (50L + 5L * variables + region.freeCells());
            case ANNEALING -> 80L * (region.freeCells() + variables);
            default -> usualSize(region) * (20L + 4L * variables) * (brief.method() == Method.GENETIC ? 6 : 1);
        };
    }

    private static int usualSize(Region region) {
        return Math.min(100, 8 + 3 * region.free().length);
    }

    private static int size(Kind kind, Region region, int doublings, long length) {
        double wanted =
                switch (kind) {
                    case PARETO -> PARETO_POPULATION;
                    case ANNEALING -> AnnealingBreeding.POPULATION;
                    case SCOUTING -> usualSize(region);
                    default -> usualSize(region) * Math.sqrt(1 << doublings);
                };
        return (int) Math.max(FEWEST_MEMBERS, Math.min(wanted, (double) length / FEWEST_GENERATIONS));
    }
}

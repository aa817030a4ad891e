package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import tribopt.optimize.Problem;

/** Decides what an island does next. */
final class Planner {
    private final Problem problem;
    private final Brief brief;
    private final Guidance guidance;
    private final List<Region> regions;
    private final int[] open;

    Planner(Problem problem, Brief brief, Guidance guidance) {
        this.problem = problem;
        this.brief = brief;
        this.guidance = guidance;
        regions = Region.families(problem.space());
        open = IntStream.range(0, regions.size())
                .filter(index -> !Ledger.fits(regions.get(index)))
                .toArray();
    }

    Brief brief() {
        return brief;
    }

    Region region(int index) {
        return regions.get(index);
    }

    /** The region that an island keeps to because it lists its designs. */
    Optional<Region> listedRegion(int slot) {
        return slot < regions.size() ? Optional.of(region(slot)).filter(Ledger::fits) : Optional.empty();
    }

    List<Member> migrants(int region) {
        return guidance.front().stream()
                .filter(member -> region(region).contains(member.point()))
                .toList();
    }

    Episode next(int slot, long number, long horizon, RandomGenerator random) {
        boolean home =
                slot < regions.size() && (number == 0 || listedRegion(slot).isPresent());
        int index = home ? slot : open[random.nextInt(open.length)];
        Region region = region(index);
        Episode.Kind kind = problem.shape().objectives() > 1 ? Episode.Kind.PARETO : Episode.Kind.DIFFERENTIAL;
        List<double[]> founders = new ArrayList<>();
        while (founders.size() < 40) {
            founders.add(region.random(random));
        }
        return new Episode(kind, index, new Colony(Episode.breeding(kind, region, brief), List.of(), founders), 20_000);
    }
}

package tribopt.optimize.methods;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Method;

/** One stage on an island, with the evaluations that it may use. */
final class Episode {
    /** The algorithms. Checkpoints hold their positions, so new ones go last. */
    enum Kind {
        DIFFERENTIAL,
        PARETO,
        ANNEALING,
        SCOUTING,
        CMAES,
        BOBYQA,
        POLISH
    }

    final Kind kind;
    final int region;
    final Stage stage;
    /** The objective that the stage sees as the first. */
    final int objective;

    private final long length;
    private long spent;

    Episode(Kind kind, int region, Stage stage, long length) {
        this(kind, region, stage, length, 0);
    }

    Episode(Kind kind, int region, Stage stage, long length, int objective) {
        this.objective = objective;
        this.kind = kind;
        this.region = region;
        this.stage = stage;
        this.length = Math.max(1, length);
    }

    static Breeding breeding(Kind kind, Region region, Brief brief) {
        return switch (kind) {
            case PARETO -> new ParetoBreeding(region);
            case ANNEALING -> new AnnealingBreeding(region, 1);
            // Without a polish to follow, the population has to close in by itself.
            default -> new DifferentialBreeding(region, brief.method() == Method.GENETIC ? 1e-8 : 1e-3);
        };
    }

    static Episode read(StateReader in, Planner planner) {
        Kind kind = in.getEnum(Kind.values());
        int index = in.getInt();
        Region region = planner.region(index);
        Stage stage =
                switch (kind) {
                    case DIFFERENTIAL, PARETO, ANNEALING -> Colony.read(in, breeding(kind, region, planner.brief()));
                    case SCOUTING -> Scouting.read(in);
                    case CMAES -> CovarianceStrategy.read(in, region);
                    case BOBYQA -> LagrangianBobyqa.read(in, region);
                    case POLISH -> Polish.read(in, region, planner.grain());
                };
        Episode episode = new Episode(kind, index, stage, in.getLong(), in.getInt());
        episode.spent = in.getLong();
        return episode;
    }

    /** False once it is over. */
    boolean step(Rater rater, Journal journal, RandomGenerator random) {
        boolean promising = stage.step(objective == 0 ? rater : swapping(rater), random, (double) spent / length);
        spent += Math.max(1, journal.endStep());
        return promising && spent < length;
    }

    void write(StateWriter out) {
        stage.write(out.putEnum(kind).putInt(region));
        out.putLong(length).putInt(objective).putLong(spent);
    }

    /** The stage's designs, with their objectives in the problem's order. */
    List<Member> members() {
        return stage.members().stream()
                .map(member -> new Member(member.point(), member.rating().swapping(objective)))
                .toList();
    }

    private Rater swapping(Rater rater) {
        return points -> Arrays.stream(rater.rate(points))
                .map(rating -> rating.swapping(objective))
                .toArray(Rating[]::new);
    }
}

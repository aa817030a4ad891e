package tribopt.optimize.methods;

import java.util.random.RandomGenerator;
import tribopt.optimize.Method;

/** One stage on an island, with the evaluations that it may use. */
final class Episode {
    /** The algorithms. Checkpoints hold their positions, so new ones go last. */
    enum Kind {
        DIFFERENTIAL,
        PARETO
    }

    final Kind kind;
    final int region;
    final Stage stage;
    private final long length;
    private long spent;

    Episode(Kind kind, int region, Stage stage, long length) {
        this.kind = kind;
        this.region = region;
        this.stage = stage;
        this.length = Math.max(1, length);
    }

    static Breeding breeding(Kind kind, Region region, Brief brief) {
        return kind == Kind.PARETO
                ? new ParetoBreeding(region)
                : new DifferentialBreeding(region, brief.method() == Method.GENETIC ? 1e-8 : 1e-3);
    }

    static Episode read(StateReader in, Planner planner) {
        Kind kind = Kind.values()[in.getInt()];
        int index = in.getInt();
        Stage stage = Colony.read(in, breeding(kind, planner.region(index), planner.brief()));
        Episode episode = new Episode(kind, index, stage, in.getLong());
        episode.spent = in.getLong();
        return episode;
    }

    /** False once it is over. */
    boolean step(Rater rater, Journal journal, RandomGenerator random) {
        boolean promising = stage.step(rater, random, (double) spent / length);
        spent += Math.max(1, journal.endStep());
        return promising && spent < length;
    }

    void write(StateWriter out) {
        stage.write(out.putInt(kind.ordinal()).putInt(region));
        out.putLong(length).putLong(spent);
    }
}

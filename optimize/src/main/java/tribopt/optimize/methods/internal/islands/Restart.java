package tribopt.optimize.methods.internal.islands;

import java.util.Optional;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/** Episodes that follow from each other, such as a sample, CMA-ES from its best point, and the polish. */
final class Restart {
    /** Empty outside a portfolio. */
    final Optional<Strategy> strategy;
    /** The subspace's best design when the restart began. */
    final Optional<Individual> incumbent;

    private Episode episode;
    /** Of the episodes that have ended. */
    private Fitness best = Fitness.WORST;

    private long spent;

    Restart(Episode first, Optional<Strategy> strategy, Optional<Individual> incumbent) {
        this.strategy = strategy;
        this.incumbent = incumbent;
        episode = first;
    }

    static Restart read(StateReader in, EpisodePlanner planner) {
        Restart restart = new Restart(
                Episode.read(in, planner),
                in.getOptional(item -> item.getEnum(Strategy.values())),
                in.getOptional(Individual::read));
        restart.best = Fitness.read(in);
        restart.spent = in.getLong();
        return restart;
    }

    void write(StateWriter out) {
        episode.write(out);
        out.putOptional(strategy, (value, item) -> item.putEnum(value)).putOptional(incumbent, Individual::write);
        best.write(out);
        out.putLong(spent);
    }

    Episode episode() {
        return episode;
    }

    void endEpisode(Optional<Episode> next) {
        Fitness reached = episode.algorithm.best().fitness();
        best = reached.beats(best) ? reached : best;
        spent += episode.spent();
        episode = next.orElse(episode);
    }

    void recordIn(Portfolio portfolio) {
        portfolio.record(strategy.orElseThrow(), spent, best, incumbent.map(Individual::fitness));
    }
}

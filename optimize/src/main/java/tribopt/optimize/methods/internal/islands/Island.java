package tribopt.optimize.methods.internal.islands;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evolution.Population;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.rounds.StepReplay;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;

/** A line of episodes, each a fresh start or a return to a good design. It lives as bytes between tasks. */
final class Island {
    /** The state of an island that has not begun. */
    static final byte[] NEW = new StateWriter().putFlag(false).putLong(0).toBytes();
    /** A leader that gains less than this share on the last one polished is not polished again. */
    private static final double WORTH_A_POLISH = 1e-6;

    private final int slot;
    private final EpisodePlanner planner;
    private final @Nullable VisitedSet visited;
    private long openings;
    private long steps;
    /** The last is at work; one before it has been set aside for a polish of the leader. */
    private List<Episode> episodes = new ArrayList<>();
    /** The best that a polish here has reached; none or one. */
    private List<Fitness> polished = List.of();

    private List<StepReplay.Entry> unfinishedStep = List.of();

    Island(int slot, EpisodePlanner planner, byte[] state) {
        this.slot = slot;
        this.planner = planner;
        StateReader in = new StateReader(state);
        in.getFlag();
        openings = in.getLong();
        byte[] tried = openings > 0 ? in.getBytes() : new byte[0];
        visited = planner.listedSubspace(slot)
                .map(subspace -> new VisitedSet(subspace, tried))
                .orElse(null);
        if (openings > 0) {
            steps = in.getLong();
            episodes = in.getList(item -> Episode.read(item, planner));
            polished = in.getList(Fitness::read);
            unfinishedStep = StepReplay.read(in);
        }
    }

    /** Whether an island has tried every design that it has. */
    static boolean isFinished(byte[] state) {
        return new StateReader(state).getFlag();
    }

    /**
     * Works until the allowance is spent, the workbench stops, or nothing is left to try.
     *
     * @param polishesLeader whether this is the island that polishes the search's best design whenever there is a new one
     */
    void run(TaskEvaluator evaluator, int allowance, long budgetLeft, boolean polishesLeader) {
        StepReplay replay = new StepReplay(evaluator, allowance, unfinishedStep);
        episodes.forEach(episode -> episode.individuals().forEach(replay::remember));
        try {
            // The step that the last task left must be finished as it was begun, before any migration.
            step(replay, budgetLeft);
            immigrate(polishesLeader, budgetLeft - evaluator.evaluations());
            while (!isFinished() && !evaluator.isStopping()) {
                step(replay, budgetLeft - evaluator.evaluations());
            }
            unfinishedStep = List.of();
        } catch (FitnessFunction.BudgetExhausted spent) {
            unfinishedStep = replay.unfinishedStep();
        }
    }

    byte[] toBytes() {
        StateWriter out = new StateWriter()
                .putFlag(isFinished())
                .putLong(openings)
                .putBytes(visited == null ? new byte[0] : visited.toBytes())
                .putLong(steps)
                .putList(episodes, Episode::write)
                .putList(polished, Fitness::write);
        StepReplay.write(unfinishedStep, out);
        return out.toBytes();
    }

    private void immigrate(boolean polishesLeader, long budgetLeft) {
        if (episodes.size() == 1 && episodes.get(0).algorithm instanceof Population population) {
            population.admit(planner.ranking().frontIn(episodes.get(0).subspace));
        }
        if (polishesLeader
                && visited == null
                && episodes.stream().noneMatch(episode -> episode.kind == Episode.Kind.POLISH)) {
            planner.ranking()
                    .leader()
                    .filter(leader -> improvesOnPolished(leader.fitness()))
                    .flatMap(leader -> planner.polishLeader(leader, budgetLeft))
                    .ifPresent(episodes::add);
        }
    }

    private void step(StepReplay replay, long budgetLeft) {
        if (episodes.isEmpty()) {
            episodes.add(planner.open(slot, openings++, Math.max(1, budgetLeft), random(steps++)));
        }
        Episode episode = episodes.get(episodes.size() - 1);
        RandomGenerator random = random(steps);
        boolean goesOn =
                episode.step(visited == null ? replay : visited.withoutRepeats(replay, random), replay, random);
        steps++;
        if (visited != null) {
            visited.endStep();
        }
        if (!goesOn) {
            episodes.remove(episodes.size() - 1);
            if (episode.kind == Episode.Kind.POLISH
                    && improvesOnPolished(episode.algorithm.best().fitness())) {
                polished = List.of(episode.algorithm.best().fitness());
            }
            planner.follow(episode, openings, Math.max(1, budgetLeft), random).ifPresent(episodes::add);
        }
    }

    private boolean improvesOnPolished(Fitness fitness) {
        return polished.stream().allMatch(last -> fitness.clearlyBeats(last, WORTH_A_POLISH));
    }

    private RandomGenerator random(long step) {
        return Seeds.random(planner.taskSettings().seed(), slot, step);
    }

    private boolean isFinished() {
        return visited != null && visited.isFull();
    }
}

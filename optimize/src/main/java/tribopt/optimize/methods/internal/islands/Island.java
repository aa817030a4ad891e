package tribopt.optimize.methods.internal.islands;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.evolution.Population;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.rounds.StepReplay;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;

/** A line of restarts, each from a fresh sample or near a good design. It lives as bytes between tasks. */
final class Island {
    /** The first byte of the state: in format 1 only the first two occur, and the rest has that format's layout. */
    private enum Status {
        FORMAT_ONE_AT_WORK,
        FORMAT_ONE_FINISHED,
        NEW,
        AT_WORK,
        FINISHED
    }

    /** The state of an island that has not begun. */
    static final byte[] NEW = new StateWriter().putEnum(Status.NEW).putLong(0).toBytes();

    private final int slot;
    private final EpisodePlanner planner;
    private final @Nullable VisitedSet visited;
    /** By subspace. */
    private final SortedMap<Integer, Portfolio> portfolios = new TreeMap<>();

    private long restarts;
    private long steps;
    private Optional<Restart> current = Optional.empty();
    private List<StepReplay.Entry> unfinishedStep = List.of();

    Island(int slot, EpisodePlanner planner, byte[] state) {
        this.slot = slot;
        this.planner = planner;
        StateReader in = new StateReader(state);
        Status status = in.getEnum(Status.values());
        restarts = in.getLong();
        byte[] tried = restarts > 0 ? in.getBytes() : new byte[0];
        visited = planner.listedSubspace(slot)
                .map(subspace -> new VisitedSet(subspace, tried))
                .orElse(null);
        steps = restarts > 0 ? in.getLong() : 0;
        if (restarts > 0 && status.compareTo(Status.NEW) < 0) {
            current = Episode.readFormatOne(in, planner)
                    .map(kept -> new Restart(kept, Optional.empty(), Optional.empty()));
        } else if (restarts > 0) {
            current = in.getOptional(item -> Restart.read(item, planner));
            in.getList(item -> Map.entry(item.getInt(), Portfolio.read(item)))
                    .forEach(entry -> portfolios.put(entry.getKey(), entry.getValue()));
            unfinishedStep = in.getList(StepReplay.Entry::read);
        }
    }

    /** Whether an island has tried every design that it has. */
    static boolean isFinished(byte[] state) {
        Status status = new StateReader(state).getEnum(Status.values());
        return status == Status.FINISHED || status == Status.FORMAT_ONE_FINISHED;
    }

    /** Works until the allowance is spent, the workbench stops, or nothing is left to try. */
    void run(TaskEvaluator evaluator, int allowance, long budgetLeft) {
        StepReplay replay = new StepReplay(evaluator, allowance, unfinishedStep);
        current.ifPresent(restart -> restart.episode().individuals().forEach(replay::remember));
        try {
            // The step that the last task left must be finished as it was begun, before any migration.
            step(replay, evaluator, budgetLeft);
            current.ifPresent(restart -> immigrate(restart.episode()));
            while (!isFinished() && !evaluator.isStopping()) {
                step(replay, evaluator, budgetLeft);
            }
            unfinishedStep = List.of();
        } catch (FitnessFunction.BudgetExhausted spent) {
            unfinishedStep = replay.unfinishedStep();
        }
    }

    byte[] toBytes() {
        return new StateWriter()
                .putEnum(isFinished() ? Status.FINISHED : Status.AT_WORK)
                .putLong(restarts)
                .putBytes(visited == null ? new byte[0] : visited.toBytes())
                .putLong(steps)
                .putOptional(current, Restart::write)
                .putList(List.copyOf(portfolios.entrySet()), (entry, out) -> entry.getValue()
                        .write(out.putInt(entry.getKey())))
                .putList(unfinishedStep, StepReplay.Entry::write)
                .toBytes();
    }

    private void immigrate(Episode episode) {
        if (episode.algorithm instanceof Population population) {
            population.admit(planner.ranking().frontIn(episode.subspace));
        }
    }

    private void step(StepReplay replay, TaskEvaluator evaluator, long budget) {
        if (current.isEmpty()) {
            long left = Math.max(1, budget - evaluator.evaluations());
            current = Optional.of(planner.open(slot, restarts++, this::portfolio, left, random(steps++)));
        }
        Restart restart = current.get();
        RandomGenerator random = random(steps);
        boolean goesOn = restart.episode()
                .step(visited == null ? replay : visited.withoutRepeats(replay, random), replay, random);
        steps++;
        if (visited != null) {
            visited.endStep();
        }
        if (!goesOn
                && !planner.follow(restart, this::portfolio, Math.max(1, budget - evaluator.evaluations()), random)) {
            current = Optional.empty();
        }
    }

    private Portfolio portfolio(int subspace) {
        return portfolios.computeIfAbsent(subspace, key -> new Portfolio());
    }

    private RandomGenerator random(long step) {
        return Seeds.random(planner.taskSettings().seed(), slot, step);
    }

    private boolean isFinished() {
        return visited != null && visited.isFull();
    }
}

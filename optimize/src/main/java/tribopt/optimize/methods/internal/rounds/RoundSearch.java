package tribopt.optimize.methods.internal.rounds;

import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.internal.checkpoint.Checkpoint;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.PartSample;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.ranking.Archive;
import tribopt.optimize.methods.internal.ranking.Elite;
import tribopt.optimize.methods.internal.verify.Verification;

/** What all methods share: the count of evaluations, the length of rounds, the archive and the checkpoint. */
public abstract class RoundSearch implements Search {
    private static final int SHORTEST_TASK = 64;

    protected final Problem problem;
    protected final Settings settings;
    protected final TaskSettings taskSettings;
    protected final Archive archive;
    private long evaluations;
    private long nextId = 1;

    protected RoundSearch(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        taskSettings = TaskSettings.of(settings);
        archive = new Archive(problem, taskSettings.withYield());
    }

    /** The next round, without changing the state; one with no tasks where the search is over. */
    protected abstract Round plan(long firstId);

    protected abstract void absorb(List<TaskOutcome> taskOutcomes);

    protected abstract void writeMethod(StateWriter out);

    protected abstract void readMethod(StateReader in);

    /** Half of what each task has done so far, so that rounds start short and grow by half. */
    protected final int taskLength(int tasks) {
        int cost = taskSettings.withYield() ? PartSample.searchSize(taskSettings) : 1;
        int longest = Math.max(1, settings.longestTask() / cost);
        return (int) Math.min(longest, Math.max(SHORTEST_TASK, evaluations / tasks / 2));
    }

    @Override
    public final Optional<Round> nextRound() {
        return Optional.of(plan(nextId)).filter(round -> !round.tasks().isEmpty());
    }

    @Override
    public final List<Trial> merge(List<Task.Outcome> outcomes) {
        List<TaskOutcome> taskOutcomes = outcomes.stream()
                .filter(TaskOutcome.class::isInstance)
                .map(TaskOutcome.class::cast)
                .toList();
        nextId = plan(nextId).endId();
        evaluations += taskOutcomes.stream().mapToLong(TaskOutcome::evaluations).sum();
        List<Elite> improved =
                archive.merge(taskOutcomes.stream().map(TaskOutcome::archive).toList());
        absorb(taskOutcomes);
        return improved.stream().map(Elite::trial).toList();
    }

    @Override
    public final long evaluations() {
        return evaluations;
    }

    @Override
    public final Optional<Trial> leader() {
        return archive.leader().map(Elite::trial);
    }

    @Override
    public final byte[] checkpoint() {
        StateWriter out = new StateWriter().putLong(evaluations).putLong(nextId);
        archive.write(out);
        writeMethod(out);
        return Checkpoint.seal(out.toBytes(), problem, settings);
    }

    public final void read(StateReader in) {
        evaluations = in.getLong();
        nextId = in.getLong();
        archive.read(in);
        readMethod(in);
    }

    @Override
    public Conclusion conclude(boolean hurry) {
        // An optimum would sit exactly on its yield, and as often as not miss it in another sample of parts.
        if (taskSettings.withYield() && taskSettings.method().optimizes() && !hurry) {
            Conclusion sure = new Verification(problem, taskSettings, false, true).conclude(archive);
            if (sure.best().filter(best -> best.score().isFeasible()).isPresent()) {
                return sure;
            }
        }
        return new Verification(problem, taskSettings, hurry, false).conclude(archive);
    }
}

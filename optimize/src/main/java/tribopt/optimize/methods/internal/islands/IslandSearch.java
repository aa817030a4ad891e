package tribopt.optimize.methods.internal.islands;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.ranking.Elite;
import tribopt.optimize.methods.internal.rounds.RoundSearch;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;
import tribopt.optimize.methods.internal.rounds.TaskOutcome;
import tribopt.optimize.methods.internal.space.Grid;
import tribopt.optimize.methods.internal.space.Subspace;

/** The optimizing methods: islands that work apart during a round, with migration of the best between rounds. */
public final class IslandSearch extends RoundSearch {
    private final List<byte[]> islands = new ArrayList<>();
    private final long designs;
    private final int firstSlot;

    public IslandSearch(Problem problem, Settings settings) {
        super(problem, settings);
        List<Subspace> subspaces = Subspace.families(problem.space());
        List<Subspace> open =
                subspaces.stream().filter(subspace -> !subspace.isListable()).toList();
        int wanted = settings.islands() > 0
                ? settings.islands()
                : EpisodePlanner.usualIslands(problem, taskSettings, open, settings.evaluations());
        int count = subspaces.size() + (open.isEmpty() ? 0 : Math.max(0, wanted - open.size()));
        islands.addAll(Collections.nCopies(count, Island.NEW));

        firstSlot = IntStream.range(0, subspaces.size())
                .filter(slot -> settings.starts().isEmpty()
                        || subspaces.get(slot).contains(settings.starts().get(0)))
                .findFirst()
                .orElseThrow();
        designs = open.isEmpty() ? new Grid(Subspace.whole(problem.space())).size() : Long.MAX_VALUE;
    }

    @Override
    public long plannedEvaluations() {
        return Math.min(settings.evaluations(), designs);
    }

    @Override
    protected Round plan(long firstId) {
        int[] slots = IntStream.range(0, islands.size())
                .filter(slot -> !Island.isFinished(islands.get(slot)))
                .toArray();
        if (evaluations() == 0) {
            // The user's first start gets the first id, whichever island it belongs to.
            System.arraycopy(slots, 0, slots, 1, firstSlot);
            slots[0] = firstSlot;
        }
        long left = settings.evaluations() - evaluations();
        if (slots.length == 0 || left <= 0) {
            return new Round(firstId, firstId, List.of());
        }
        long total = Math.min(left, (long) slots.length * taskLength(slots.length));
        Migration migration = new Migration(
                archive.incumbents().stream().map(Elite::individual).toList(),
                archive.front().stream().map(Elite::individual).toList(),
                List.copyOf(settings.starts()),
                left / slots.length);
        List<Task> tasks = new ArrayList<>();
        long id = firstId;
        for (int place = 0; place < Math.min(slots.length, total); place++) {
            int allowance = (int) (total / slots.length + (place < total % slots.length ? 1 : 0));
            tasks.add(new IslandTask(taskSettings, migration, slots[place], islands.get(slots[place]), id, allowance));
            id += allowance;
        }
        return new Round(firstId, id, tasks);
    }

    @Override
    protected void absorb(List<TaskOutcome> taskOutcomes) {
        taskOutcomes.forEach(outcome -> islands.set(outcome.slot(), outcome.state()));
    }

    @Override
    protected void writeMethod(StateWriter out) {
        out.putList(islands, (state, item) -> item.putBytes(state));
    }

    /** A larger budget may have added islands; none is ever taken away. */
    @Override
    protected void readMethod(StateReader in) {
        List<byte[]> stored = in.getList(StateReader::getBytes);
        islands.subList(0, Math.min(stored.size(), islands.size())).clear();
        islands.addAll(0, stored);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    private record IslandTask(
            TaskSettings taskSettings, Migration migration, int slot, byte[] state, long firstId, int allowance)
            implements Task {
        @Override
        public Outcome run(Workbench workbench) {
            TaskEvaluator evaluator = new TaskEvaluator(workbench, taskSettings, firstId);
            Island island = new Island(slot, new EpisodePlanner(workbench.problem(), taskSettings, migration), state);
            island.run(evaluator, allowance, migration.budgetLeft());
            return evaluator.outcome(slot, island.toBytes());
        }
    }
}

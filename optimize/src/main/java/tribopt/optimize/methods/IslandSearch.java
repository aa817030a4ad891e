package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;

/** The optimizing methods: islands that work apart during a round, and hear of each other's best between rounds. */
final class IslandSearch extends RoundSearch {
    private final List<byte[]> islands = new ArrayList<>();
    private final long designs;
    /** The island that polishes each new leader, so that a search which is stopped holds a polished one. */
    private final int keeper;

    IslandSearch(Problem problem, Settings settings) {
        super(problem, settings);
        List<Region> regions = Region.families(problem.space());
        List<Region> open =
                regions.stream().filter(region -> !region.isListable()).toList();
        int wanted = settings.islands() > 0
                ? settings.islands()
                : Planner.usualIslands(problem, brief, open, settings.evaluations());
        int count = regions.size() + (open.isEmpty() ? 0 : Math.max(0, wanted - open.size()));
        islands.addAll(Collections.nCopies(count, Island.NEW));
        keeper = open.isEmpty() ? -1 : regions.indexOf(open.get(0));
        designs = open.isEmpty() ? new Grid(Region.whole(problem.space())).size() : Long.MAX_VALUE;
    }

    @Override
    public long plannedEvaluations() {
        return Math.min(settings.evaluations(), designs);
    }

    @Override
    Round plan(long firstId) {
        int[] slots = IntStream.range(0, islands.size())
                .filter(slot -> !Island.isFinished(islands.get(slot)))
                .toArray();
        long left = settings.evaluations() - evaluations();
        if (slots.length == 0 || left <= 0) {
            return new Round(firstId, firstId, List.of());
        }
        long total = Math.min(left, (long) slots.length * taskLength(slots.length));
        Guidance guidance = new Guidance(
                findings.champions().stream().map(Found::member).toList(),
                findings.front().stream().map(Found::member).toList(),
                List.copyOf(settings.starts()),
                left / slots.length);
        List<Task> tasks = new ArrayList<>();
        long id = firstId;
        for (int place = 0; place < Math.min(slots.length, total); place++) {
            int allowance = (int) (total / slots.length + (place < total % slots.length ? 1 : 0));
            tasks.add(new Voyage(
                    brief, guidance, slots[place], islands.get(slots[place]), id, allowance, slots[place] == keeper));
            id += allowance;
        }
        return new Round(firstId, id, tasks);
    }

    @Override
    void absorb(List<Report> reports) {
        reports.forEach(report -> islands.set(report.slot(), report.state()));
    }

    @Override
    void writeMethod(StateWriter out) {
        out.putList(islands, (state, item) -> item.putBytes(state));
    }

    /** A larger budget may have added islands; none is ever taken away. */
    @Override
    void readMethod(StateReader in) {
        List<byte[]> stored = in.getList(StateReader::getBytes);
        islands.subList(0, Math.min(stored.size(), islands.size())).clear();
        islands.addAll(0, stored);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    private record Voyage(
            Brief brief, Guidance guidance, int slot, byte[] state, long firstId, int allowance, boolean keepsLeader)
            implements Task {
        @Override
        public Outcome run(Workbench workbench) {
            Logbook logbook = new Logbook(workbench, brief, firstId);
            Island island = new Island(slot, new Planner(workbench.problem(), brief, guidance), state);
            island.run(logbook, allowance, guidance.horizon(), keepsLeader);
            return logbook.report(slot, island.toBytes());
        }
    }
}

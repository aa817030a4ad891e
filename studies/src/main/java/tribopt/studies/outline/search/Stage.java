package tribopt.studies.outline.search;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.Searches;

/** One ordinary search within the search for an outline. It gives out whole points, under the whole search's ids. */
final class Stage {
    /**
     * What a stage is to do.
     *
     * @param starts whole points. A stage around a design has that one.
     * @param step the first standard deviation of a stage around a design, as a share of each range
     * @param mirrorX whether such a stage keeps to outlines with that symmetry
     */
    record Plan(
            Kind kind,
            long seed,
            long evaluations,
            List<double[]> starts,
            double step,
            boolean mirrorX,
            boolean mirrorY) {}

    enum Kind {
        /** Everything but the free family. */
        REGULAR,
        /** CMA-ES around one design of the free family. */
        AROUND,
        /** The whole space, for a Pareto front. */
        WHOLE
    }

    /** How a plan is carried out. */
    record Setup(Restriction restriction, Settings settings) {}

    final Plan plan;
    private final Restriction restriction;
    private final Search search;

    /** From each round's first id in this stage's own count, what the whole search's ids are higher by. */
    private final NavigableMap<Long, Long> idShifts = new TreeMap<>();

    Stage(Problem problem, Plan plan, Setup setup) {
        this(plan, setup, Searches.start(setup.restriction().of(problem), setup.settings()));
    }

    private Stage(Plan plan, Setup setup, Search search) {
        this.plan = plan;
        this.search = search;
        restriction = setup.restriction();
    }

    long evaluations() {
        return search.evaluations();
    }

    Optional<Round> nextRound(long firstId) {
        return search.nextRound().map(round -> {
            long shift = firstId - round.firstId();
            List<Task> tasks = round.tasks().stream()
                    .<Task>map(task -> new Restriction.RestrictedTask(task, restriction, shift))
                    .toList();
            return new Round(firstId, round.endId() + shift, tasks);
        });
    }

    /** For the round that {@link #nextRound} gave for that id. */
    List<Trial> merge(long firstId, List<Task.Outcome> outcomes) {
        long ownFirstId = search.nextRound().orElseThrow().firstId();
        Map.Entry<Long, Long> last = idShifts.lastEntry();
        if (last == null || last.getValue() != firstId - ownFirstId) {
            idShifts.put(ownFirstId, firstId - ownFirstId);
        }
        return search.merge(outcomes).stream().map(this::whole).toList();
    }

    Optional<Trial> leader() {
        return search.leader().map(this::whole);
    }

    Conclusion conclude(boolean hurry) {
        Conclusion own = search.conclude(hurry);
        return new Conclusion(
                own.best().map(this::whole),
                own.familyBests().stream()
                        .map(family ->
                                new Conclusion.FamilyBest(family.dimension(), family.option(), whole(family.trial())))
                        .toList(),
                own.front().stream().map(this::whole).toList(),
                own.bestYield(),
                Optional.empty(),
                Optional.empty());
    }

    void write(DataOutputStream out) throws IOException {
        out.writeUTF(plan.kind().name());
        out.writeLong(plan.seed());
        out.writeLong(plan.evaluations());
        out.writeInt(plan.starts().size());
        for (double[] start : plan.starts()) {
            for (double coordinate : start) {
                out.writeDouble(coordinate);
            }
        }
        out.writeDouble(plan.step());
        out.writeBoolean(plan.mirrorX());
        out.writeBoolean(plan.mirrorY());
        out.writeInt(idShifts.size());
        for (Map.Entry<Long, Long> shift : idShifts.entrySet()) {
            out.writeLong(shift.getKey());
            out.writeLong(shift.getValue());
        }
        byte[] checkpoint = search.checkpoint();
        out.writeInt(checkpoint.length);
        out.write(checkpoint);
    }

    static Stage read(DataInputStream in, Problem problem, Function<Plan, Setup> setups) throws IOException {
        Kind kind = Kind.valueOf(in.readUTF());
        long seed = in.readLong();
        long evaluations = in.readLong();
        List<double[]> starts = new ArrayList<>();
        for (int count = in.readInt(); count > 0; count--) {
            double[] start = new double[problem.space().width()];
            for (int index = 0; index < start.length; index++) {
                start[index] = in.readDouble();
            }
            starts.add(start);
        }
        Plan plan = new Plan(kind, seed, evaluations, starts, in.readDouble(), in.readBoolean(), in.readBoolean());
        Map<Long, Long> idShifts = new TreeMap<>();
        for (int count = in.readInt(); count > 0; count--) {
            idShifts.put(in.readLong(), in.readLong());
        }
        Setup setup = setups.apply(plan);
        Search search =
                Searches.restore(setup.restriction().of(problem), setup.settings(), in.readNBytes(in.readInt()));
        Stage stage = new Stage(plan, setup, search);
        stage.idShifts.putAll(idShifts);
        return stage;
    }

    private Trial whole(Trial trial) {
        Map.Entry<Long, Long> shift = idShifts.floorEntry(trial.id());
        return new Trial(
                shift == null ? 0 : trial.id() + shift.getValue(), restriction.expand(trial.point()), trial.score());
    }
}

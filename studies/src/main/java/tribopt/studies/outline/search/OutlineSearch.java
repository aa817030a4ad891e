package tribopt.studies.outline.search;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.zip.CRC32;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Conclusion.FamilyBest;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Trial;
import tribopt.studies.outline.OutlineEncoding;

/**
 * Searches a space with a free outline in phases, which a {@link Schedule} plans. The stages of a phase run side by side.
 *
 * <p>A checkpoint has a mark with its version, the counts, the stages that are kept and those that are running, each with
 * its own checkpoint, and a CRC-32.
 */
public final class OutlineSearch implements Search {
    private static final String MARK = "tribopt outline search 1";

    /** Of the ended stages around a design, the best few are kept: their designs may rank otherwise when verified. */
    private static final int MOST_KEPT = 3;

    private final Problem problem;
    private final Settings settings;
    private final OutlineEncoding encoding;
    private final Schedule schedule;

    /** Ended; the first is that of the regular layouts. */
    private final List<Stage> kept = new ArrayList<>();

    private final List<Stage> running = new ArrayList<>();
    private int phases;
    private long evaluations;
    private long nextId = 1;

    /** {@code radius} gives that of the sphere at a point. */
    public OutlineSearch(
            Problem problem, Settings settings, OutlineEncoding encoding, ToDoubleFunction<double[]> radius) {
        this.problem = problem;
        this.settings = settings;
        this.encoding = encoding;
        schedule = new Schedule(problem, settings, encoding, radius);
        advance();
    }

    /** Takes up a {@link #checkpoint()}. Throws {@link IllegalStateException} for one that is damaged or of another kind. */
    public OutlineSearch restored(byte[] checkpoint) {
        int length = checkpoint.length - Integer.BYTES;
        try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(checkpoint))) {
            if (length < 0 || ByteBuffer.wrap(checkpoint).getInt(length) != checksum(checkpoint, length)) {
                throw new IllegalStateException("The checkpoint is damaged.");
            }
            if (!in.readUTF().equals(MARK)) {
                throw new IllegalStateException("The checkpoint is of a newer format, or of another search.");
            }
            phases = in.readInt();
            evaluations = in.readLong();
            nextId = in.readLong();
            for (List<Stage> stages : List.of(kept, running)) {
                stages.clear();
                for (int count = in.readInt(); count > 0; count--) {
                    stages.add(Stage.read(in, problem, schedule::setUp));
                }
            }
        } catch (IOException cutShort) {
            throw new IllegalStateException("The checkpoint is damaged.", cutShort);
        }
        advance();
        return this;
    }

    @Override
    public Optional<Round> nextRound() {
        List<Task> tasks = new ArrayList<>();
        long endId = nextId;
        for (Stage stage : evaluations < settings.evaluations() ? running : List.<Stage>of()) {
            Optional<Round> round = stage.nextRound(endId);
            round.ifPresent(own -> tasks.addAll(own.tasks()));
            endId = round.map(Round::endId).orElse(endId);
        }
        return tasks.isEmpty() ? Optional.empty() : Optional.of(new Round(nextId, endId, tasks));
    }

    @Override
    public List<Trial> merge(List<Task.Outcome> outcomes) {
        Optional<Trial> leader = leader();
        List<Trial> found = new ArrayList<>();
        int first = 0;
        for (Stage stage : running) {
            Optional<Round> round = stage.nextRound(nextId);
            if (round.isPresent()) {
                int end = Math.min(outcomes.size(), first + round.get().tasks().size());
                evaluations -= stage.evaluations();
                found.addAll(stage.merge(nextId, outcomes.subList(first, end)));
                evaluations += stage.evaluations();
                nextId = round.get().endId();
                first = end;
            }
        }
        advance();
        if (problem.shape().objectives() > 1) {
            return found;
        }
        List<Trial> improvements = new ArrayList<>();
        for (Trial trial : found) {
            if (leader.isEmpty() || Ranking.TRIALS.compare(trial, leader.get()) < 0) {
                improvements.add(trial);
                leader = Optional.of(trial);
            }
        }
        return improvements;
    }

    @Override
    public long evaluations() {
        return evaluations;
    }

    @Override
    public long plannedEvaluations() {
        return settings.evaluations();
    }

    @Override
    public Optional<Trial> leader() {
        return stages().stream().flatMap(stage -> stage.leader().stream()).min(Ranking.TRIALS);
    }

    @Override
    public byte[] checkpoint() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeUTF(MARK);
            out.writeInt(phases);
            out.writeLong(evaluations);
            out.writeLong(nextId);
            for (List<Stage> stages : List.of(kept, running)) {
                out.writeInt(stages.size());
                for (Stage stage : stages) {
                    stage.write(out);
                }
            }
            out.writeInt(checksum(bytes.toByteArray(), bytes.size()));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    @Override
    public Conclusion conclude(boolean hurry) {
        List<Stage> stages = stages();
        if (problem.shape().objectives() > 1) {
            // A stage begins with the front of the one before, so the latest to have solved those has it all.
            return stages.stream()
                    .filter(stage -> stage.evaluations() >= stage.plan.starts().size())
                    .reduce((earlier, later) -> later)
                    .orElse(stages.get(0))
                    .conclude(hurry);
        }
        Conclusion best = stages.get(0).conclude(hurry);
        Map<List<Integer>, FamilyBest> families = new LinkedHashMap<>();
        best.familyBests().forEach(family -> families.put(List.of(family.dimension(), family.option()), family));
        Optional<Trial> bestFree = Optional.empty();
        for (Stage stage : Ranking.best(stages.subList(1, stages.size()), MOST_KEPT)) {
            if (bestFree.isEmpty() || Ranking.TRIALS.compare(stage.leader().orElseThrow(), bestFree.get()) < 0) {
                Conclusion own = stage.conclude(hurry);
                bestFree = Ranking.better(bestFree, own.best());
                best = Ranking.better(best.best(), own.best()).equals(best.best()) ? best : own;
            }
        }
        bestFree.ifPresent(trial -> enter(trial, families));
        List<FamilyBest> familyBests = families.values().stream()
                .sorted(Comparator.comparingInt(FamilyBest::dimension).thenComparingInt(FamilyBest::option))
                .toList();
        return new Conclusion(
                best.best(), familyBests, List.of(), best.bestYield(), Optional.empty(), Optional.empty());
    }

    /** As the best of the free family, and of each other family that it belongs to and leads. */
    private void enter(Trial trial, Map<List<Integer>, FamilyBest> families) {
        families.replaceAll((key, known) -> problem.space().isActive(trial.point(), known.dimension())
                        && (int) trial.point()[known.dimension()] == known.option()
                        && Ranking.TRIALS.compare(trial, known.trial()) < 0
                ? new FamilyBest(known.dimension(), known.option(), trial)
                : known);
        int free = (int) trial.point()[encoding.choice()];
        families.put(List.of(encoding.choice(), free), new FamilyBest(encoding.choice(), free, trial));
    }

    /** Begins the next phase, once all stages of this one have ended. */
    private void advance() {
        boolean hasEnded =
                running.stream().allMatch(stage -> stage.nextRound(nextId).isEmpty());
        if (!hasEnded || evaluations >= settings.evaluations()) {
            return;
        }
        List<Stage.Plan> plans = schedule.next(phases, kept, running, settings.evaluations() - evaluations);
        if (!plans.isEmpty()) {
            List<Stage> ended = stages();
            kept.clear();
            if (!ended.isEmpty()) {
                kept.add(ended.get(problem.shape().objectives() > 1 ? ended.size() - 1 : 0));
                kept.addAll(
                        Ranking.best(ended.subList(1, problem.shape().objectives() > 1 ? 1 : ended.size()), MOST_KEPT));
            }
            running.clear();
            plans.forEach(plan -> running.add(new Stage(problem, plan, schedule.setUp(plan))));
            phases++;
        }
    }

    private List<Stage> stages() {
        List<Stage> stages = new ArrayList<>(kept);
        stages.addAll(running);
        return stages;
    }

    private static int checksum(byte[] bytes, int length) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes, 0, length);
        return (int) checksum.getValue();
    }
}

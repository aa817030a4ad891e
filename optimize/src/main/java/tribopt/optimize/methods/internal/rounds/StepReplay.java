package tribopt.optimize.methods.internal.rounds;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/**
 * Lets a task end in the middle of a method's step. The fitnesses of the step so far are stored with the island; the next
 * task starts the step again and gets them back without evaluating. So a step is plain sequential code, even a
 * library's, that must only leave its state alone until its last fitness is in.
 *
 * <p>A stored fitness is used only for the point that it belongs to. Where a step asks for another, as it may on a
 * processor that rounds differently, the rest of the step is evaluated afresh.
 *
 * <p>It also remembers the task's recent designs, so that a duplicate costs nothing.
 */
public final class StepReplay implements FitnessFunction {
    private static final int REMEMBERED = 4096;

    /** A fitness, and the hash of its point. */
    public record Entry(long hash, Fitness fitness) {}

    private final TaskEvaluator evaluator;
    private final int allowance;
    private final List<Entry> entries;
    /** By a 64-bit hash of the point. */
    private final Map<Long, Fitness> recent = new LinkedHashMap<>() {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Long, Fitness> eldest) {
            return size() > REMEMBERED;
        }
    };

    private int replayed;

    public StepReplay(TaskEvaluator evaluator, int allowance, List<Entry> unfinishedStep) {
        this.evaluator = evaluator;
        this.allowance = allowance;
        entries = new ArrayList<>(unfinishedStep);
    }

    /** The hashes come last, as the first release wrote none; without them the step is evaluated afresh. */
    public static List<Entry> read(StateReader in) {
        List<Fitness> fitnesses = in.getList(Fitness::read);
        return in.hasMore()
                ? fitnesses.stream()
                        .map(fitness -> new Entry(in.getLong(), fitness))
                        .toList()
                : List.of();
    }

    public static void write(List<Entry> entries, StateWriter out) {
        out.putList(entries, (entry, item) -> entry.fitness().write(item));
        entries.forEach(entry -> out.putLong(entry.hash()));
    }

    public void remember(Individual individual) {
        recent.put(Seeds.hash(individual.point()), individual.fitness());
    }

    @Override
    public Fitness[] evaluate(double[][] points) {
        long[] hashes = new long[points.length];
        Fitness[] fitnesses = new Fitness[points.length];
        Map<Long, Integer> placeInBatch = new HashMap<>();
        double[][] batch = new double[points.length][];
        for (int index = 0; index < points.length; index++) {
            hashes[index] = Seeds.hash(points[index]);
            int position = replayed + index;
            if (position < entries.size() && entries.get(position).hash() != hashes[index]) {
                entries.subList(position, entries.size()).clear();
            }
            if (position < entries.size()) {
                fitnesses[index] = entries.get(position).fitness();
                recent.put(hashes[index], fitnesses[index]);
            } else {
                fitnesses[index] = recent.get(hashes[index]);
            }
            if (fitnesses[index] == null && placeInBatch.putIfAbsent(hashes[index], placeInBatch.size()) == null) {
                batch[placeInBatch.size() - 1] = points[index];
            }
        }
        int count = Math.min(placeInBatch.size(), allowance - evaluator.evaluations());
        Fitness[] fresh = count > 0 ? evaluator.evaluate(batch, count) : new Fitness[0];
        for (int index = 0; index < points.length; index++) {
            if (fitnesses[index] == null) {
                int place = placeInBatch.getOrDefault(hashes[index], fresh.length);
                if (place >= fresh.length) {
                    throw new BudgetExhausted();
                }
                fitnesses[index] = fresh[place];
                recent.put(hashes[index], fitnesses[index]);
            }
            if (replayed++ == entries.size()) {
                entries.add(new Entry(hashes[index], fitnesses[index]));
            }
        }
        return fitnesses;
    }

    /** Forgets the step, and returns how many fitnesses it asked for. */
    public int endStep() {
        int asked = replayed;
        entries.clear();
        replayed = 0;
        return asked;
    }

    public List<Entry> unfinishedStep() {
        return entries;
    }
}

package tribopt.optimize.methods.internal.rounds;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.FitnessFunction;
import tribopt.optimize.methods.internal.numeric.Seeds;
import tribopt.optimize.methods.internal.ranking.Fitness;
import tribopt.optimize.methods.internal.ranking.Individual;

/**
 * Lets a task end in the middle of a method's step. The fitnesses of the step so far are stored with the island; the
 * next task starts the step again and gets them back without evaluating. So a step is plain sequential code, even a
 * library's, that must only leave its state alone until its last fitness is in.
 *
 * <p>A stored fitness is used only for the point that it belongs to. Where a step asks for another, as it may on a
 * processor that rounds differently, the rest of the step is evaluated afresh.
 *
 * <p>It also remembers the task's recent designs, so that a duplicate costs nothing.
 */
public final class StepReplay implements FitnessFunction {
    private static final int LARGEST_CACHE = 1 << 13;

    /** A fitness, and the 64-bit hash of its point. */
    public record Entry(long hash, Fitness fitness) {
        public static Entry read(StateReader in) {
            return new Entry(in.getLong(), Fitness.read(in));
        }

        public void write(StateWriter out) {
            fitness.write(out.putLong(hash));
        }
    }

    private final TaskEvaluator evaluator;
    private final int allowance;
    private final List<Entry> entries;
    /** Direct-mapped by the hash's low bits: a newer design takes the place of an older. */
    private final @Nullable Entry[] cache;

    private long[] hashes = new long[0];
    /** The points that have to be evaluated, each once, with their hashes. */
    private double[][] batch = new double[0][];

    private long[] batchHashes = new long[0];
    private int[] placeInBatch = new int[0];
    private int replayed;

    public StepReplay(TaskEvaluator evaluator, int allowance, List<Entry> unfinishedStep) {
        this.evaluator = evaluator;
        this.allowance = allowance;
        entries = new ArrayList<>(unfinishedStep);
        cache = new Entry
                [Integer.highestOneBit(Math.min(LARGEST_CACHE, 1024 + 4 * Math.min(allowance, LARGEST_CACHE)))];
    }

    public void remember(Individual individual) {
        long hash = Seeds.hash(individual.point());
        cache[slotOf(hash)] = new Entry(hash, individual.fitness());
    }

    @Override
    public Fitness[] evaluate(double[][] points) {
        Fitness[] fitnesses = new Fitness[points.length];
        int count = Math.min(lookUp(points, fitnesses), allowance - evaluator.evaluations());
        Fitness[] fresh = count > 0 ? evaluator.evaluate(batch, count) : fitnesses;
        int done = count > 0 ? fresh.length : 0;
        for (int index = 0; index < points.length; index++) {
            if (placeInBatch[index] >= done) {
                throw new BudgetExhausted();
            } else if (placeInBatch[index] >= 0) {
                fitnesses[index] = fresh[placeInBatch[index]];
            }
            if (replayed == entries.size()) {
                entries.add(new Entry(hashes[index], fitnesses[index]));
            }
            cache[slotOf(hashes[index])] = entries.get(replayed++);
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

    /** Fills in the fitnesses that are known, puts the other points in the batch, and returns its size. */
    private int lookUp(double[][] points, Fitness[] fitnesses) {
        if (hashes.length < points.length) {
            hashes = new long[points.length];
            batch = new double[points.length][];
            batchHashes = new long[points.length];
            placeInBatch = new int[points.length];
        }
        int size = 0;
        for (int index = 0; index < points.length; index++) {
            long hash = Seeds.hash(points[index]);
            hashes[index] = hash;
            int position = replayed + index;
            if (position < entries.size() && entries.get(position).hash() != hash) {
                entries.subList(position, entries.size()).clear();
            }
            Entry known = position < entries.size() ? entries.get(position) : cache[slotOf(hash)];
            if (known != null && known.hash() == hash) {
                fitnesses[index] = known.fitness();
                placeInBatch[index] = -1;
                continue;
            }
            int place = 0;
            while (place < size && batchHashes[place] != hash) {
                place++;
            }
            batch[place] = points[index];
            batchHashes[place] = hash;
            placeInBatch[index] = place;
            size = Math.max(size, place + 1);
        }
        return size;
    }

    private int slotOf(long hash) {
        return (int) hash & (cache.length - 1);
    }
}

package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets a task end in the middle of a method's step. The ratings of the step so far are stored with the island; the next
 * task starts the step again and gets them back without evaluating. So a step is plain sequential code, even a
 * library's, that must only leave its state alone until its last rating is in.
 *
 * <p>It also remembers the task's recent designs, so that a duplicate costs nothing.
 */
final class Journal implements Rater {
    private static final int REMEMBERED = 4096;

    private final Logbook logbook;
    private final int allowance;
    private final List<Rating> entries;
    /** By a 64-bit hash of the point. */
    private final Map<Long, Rating> recent = new LinkedHashMap<>() {
        private static final long serialVersionUID = 1;

        @Override
        protected boolean removeEldestEntry(Map.Entry<Long, Rating> eldest) {
            return size() > REMEMBERED;
        }
    };

    private int replayed;

    Journal(Logbook logbook, int allowance, List<Rating> unfinishedStep) {
        this.logbook = logbook;
        this.allowance = allowance;
        entries = new ArrayList<>(unfinishedStep);
    }

    void remember(Member member) {
        recent.put(Seeds.hash(member.point()), member.rating());
    }

    @Override
    public Rating[] rate(double[][] points) {
        long[] hashes = new long[points.length];
        Rating[] ratings = new Rating[points.length];
        Map<Long, Integer> placeInBatch = new HashMap<>();
        double[][] batch = new double[points.length][];
        for (int index = 0; index < points.length; index++) {
            hashes[index] = Seeds.hash(points[index]);
            if (replayed + index < entries.size()) {
                remember(new Member(points[index], entries.get(replayed + index)));
                ratings[index] = entries.get(replayed + index);
            } else {
                ratings[index] = recent.get(hashes[index]);
            }
            if (ratings[index] == null && placeInBatch.putIfAbsent(hashes[index], placeInBatch.size()) == null) {
                batch[placeInBatch.size() - 1] = points[index];
            }
        }
        int count = Math.min(placeInBatch.size(), allowance - logbook.evaluations());
        Rating[] fresh = count > 0 ? logbook.rate(batch, count) : new Rating[0];
        for (int index = 0; index < points.length; index++) {
            if (ratings[index] == null) {
                int place = placeInBatch.getOrDefault(hashes[index], fresh.length);
                if (place >= fresh.length) {
                    throw new Spent();
                }
                ratings[index] = fresh[place];
                recent.put(hashes[index], ratings[index]);
            }
            if (replayed++ == entries.size()) {
                entries.add(ratings[index]);
            }
        }
        return ratings;
    }

    /** Forgets the step, and returns how many ratings it asked for. */
    int endStep() {
        int asked = entries.size();
        entries.clear();
        replayed = 0;
        return asked;
    }

    List<Rating> unfinishedStep() {
        return entries;
    }
}

package tribopt.optimize.methods;

import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A line of episodes, each a fresh start or a return to a good design. It lives as bytes between tasks. */
final class Island {
    /** The state of an island that has not begun. */
    static final byte[] NEW = new StateWriter().putFlag(false).putLong(0).toBytes();

    private final int slot;
    private final Planner planner;
    private final @Nullable Ledger ledger;
    private long steps;
    private long episodes;
    private @Nullable Episode episode;
    private List<Rating> unfinishedStep = List.of();

    Island(int slot, Planner planner, byte[] state) {
        this.slot = slot;
        this.planner = planner;
        StateReader in = new StateReader(state);
        in.getFlag();
        episodes = in.getLong();
        byte[] tried = episodes > 0 ? in.getBytes() : new byte[0];
        ledger = planner.listedRegion(slot)
                .map(region -> new Ledger(region, tried))
                .orElse(null);
        if (episodes > 0) {
            steps = in.getLong();
            episode = in.getFlag() ? Episode.read(in, planner) : null;
            unfinishedStep = in.getList(Rating::read);
        }
    }

    /** Whether an island has tried every design that it has. */
    static boolean isFinished(byte[] state) {
        return state[0] != 0;
    }

    /** Works until the allowance is spent, the workbench stops, or nothing is left to try. */
    void run(Logbook logbook, int allowance, long horizon) {
        Journal journal = new Journal(logbook, allowance, unfinishedStep);
        boolean migrated = false;
        try {
            while (!isFinished()) {
                step(journal, horizon - logbook.evaluations());
                if (!migrated && episode != null && episode.stage instanceof Colony colony) {
                    colony.admit(planner.migrants(episode.region));
                    migrated = true;
                }
            }
            unfinishedStep = List.of();
        } catch (Rater.Spent spent) {
            unfinishedStep = journal.unfinishedStep();
        }
    }

    byte[] toBytes() {
        StateWriter out = new StateWriter().putFlag(isFinished()).putLong(episodes);
        out.putBytes(ledger == null ? new byte[0] : ledger.toBytes()).putLong(steps);
        out.putFlag(episode != null);
        if (episode != null) {
            episode.write(out);
        }
        return out.putList(unfinishedStep, Rating::write).toBytes();
    }

    private void step(Journal journal, long horizon) {
        if (episode == null) {
            episode = planner.next(slot, episodes++, horizon, nextRandom());
            steps++;
        }
        RandomGenerator random = nextRandom();
        boolean goesOn = episode.step(ledger == null ? journal : ledger.diverting(journal, random), journal, random);
        steps++;
        if (ledger != null) {
            ledger.endStep();
        }
        episode = goesOn ? episode : null;
    }

    private RandomGenerator nextRandom() {
        return Seeds.random(planner.brief().seed(), slot, steps);
    }

    private boolean isFinished() {
        return ledger != null && ledger.isFull();
    }
}

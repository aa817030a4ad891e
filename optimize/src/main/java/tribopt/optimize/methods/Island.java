package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** A line of episodes, each a fresh start or a return to a good design. It lives as bytes between tasks. */
final class Island {
    /** The state of an island that has not begun. */
    static final byte[] NEW = new StateWriter().putFlag(false).putLong(0).toBytes();
    /** A leader that gains less than this share on the last one polished is not polished again. */
    private static final double WORTH_A_POLISH = 1e-6;

    private final int slot;
    private final Planner planner;
    private final @Nullable Ledger ledger;
    private long openings;
    private long steps;
    /** The last is at work; one before it has been set aside for a polish of the leader. */
    private List<Episode> episodes = new ArrayList<>();
    /** The best that a polish here has reached; none or one. */
    private List<Rating> polished = List.of();

    private List<Rating> unfinishedStep = List.of();

    Island(int slot, Planner planner, byte[] state) {
        this.slot = slot;
        this.planner = planner;
        StateReader in = new StateReader(state);
        in.getFlag();
        openings = in.getLong();
        byte[] tried = openings > 0 ? in.getBytes() : new byte[0];
        ledger = planner.listedRegion(slot)
                .map(region -> new Ledger(region, tried))
                .orElse(null);
        if (openings > 0) {
            steps = in.getLong();
            episodes = in.getList(item -> Episode.read(item, planner));
            polished = in.getList(Rating::read);
            unfinishedStep = in.getList(Rating::read);
        }
    }

    /** Whether an island has tried every design that it has. */
    static boolean isFinished(byte[] state) {
        return new StateReader(state).getFlag();
    }

    /**
     * Works until the allowance is spent, the workbench stops, or nothing is left to try.
     *
     * @param keepsLeader whether this is the island that polishes the search's best design whenever there is a new one
     */
    void run(Logbook logbook, int allowance, long horizon, boolean keepsLeader) {
        Journal journal = new Journal(logbook, allowance, unfinishedStep);
        episodes.forEach(episode -> episode.members().forEach(journal::remember));
        try {
            // The step that the last task left must be finished as it was begun, before any news is heard.
            step(journal, horizon);
            hearNews(keepsLeader, horizon - logbook.evaluations());
            while (!isFinished() && !logbook.isStopping()) {
                step(journal, horizon - logbook.evaluations());
            }
            unfinishedStep = List.of();
        } catch (Rater.Spent spent) {
            unfinishedStep = journal.unfinishedStep();
        }
    }

    byte[] toBytes() {
        return new StateWriter()
                .putFlag(isFinished())
                .putLong(openings)
                .putBytes(ledger == null ? new byte[0] : ledger.toBytes())
                .putLong(steps)
                .putList(episodes, Episode::write)
                .putList(polished, Rating::write)
                .putList(unfinishedStep, Rating::write)
                .toBytes();
    }

    private void hearNews(boolean keepsLeader, long horizon) {
        if (episodes.size() == 1 && episodes.get(0).stage instanceof Colony colony) {
            colony.admit(planner.standings().frontIn(episodes.get(0).region));
        }
        if (keepsLeader
                && ledger == null
                && episodes.stream().noneMatch(episode -> episode.kind == Episode.Kind.POLISH)) {
            planner.standings()
                    .leader()
                    .filter(leader -> isNews(leader.rating()))
                    .flatMap(leader -> planner.polishLeader(leader, horizon))
                    .ifPresent(episodes::add);
        }
    }

    private void step(Journal journal, long horizon) {
        if (episodes.isEmpty()) {
            episodes.add(planner.open(slot, openings++, Math.max(1, horizon), random(steps++)));
        }
        Episode episode = episodes.get(episodes.size() - 1);
        RandomGenerator random = random(steps);
        boolean goesOn = episode.step(ledger == null ? journal : ledger.diverting(journal, random), journal, random);
        steps++;
        if (ledger != null) {
            ledger.endStep();
        }
        if (!goesOn) {
            episodes.remove(episodes.size() - 1);
            if (episode.kind == Episode.Kind.POLISH
                    && isNews(episode.stage.best().rating())) {
                polished = List.of(episode.stage.best().rating());
            }
            planner.follow(episode, openings, Math.max(1, horizon), random).ifPresent(episodes::add);
        }
    }

    private boolean isNews(Rating rating) {
        return polished.stream().allMatch(last -> rating.clearlyBeats(last, WORTH_A_POLISH));
    }

    private RandomGenerator random(long step) {
        return Seeds.random(planner.brief().seed(), slot, step);
    }

    private boolean isFinished() {
        return ledger != null && ledger.isFull();
    }
}

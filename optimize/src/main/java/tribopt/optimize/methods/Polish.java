package tribopt.optimize.methods;

import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;

/** A {@link Descent} from a design, and then from its neighbours in each whole variable for as long as one is better. */
final class Polish implements Stage {
    private static final double FIRST_RADIUS = 0.05;
    private static final int ITERATIONS = 60;
    /** Bounds the journal of a descent with hundreds of variables. */
    private static final int LONGEST_DESCENT = 10_000;

    private static final int UNPOLISHED = -1;

    private final Region region;
    private final Descent.Grain grain;
    private final long allowance;
    private Member best;
    /** Two for each whole variable: down and up. */
    private int nextMove = UNPOLISHED;

    private int movesInVain;

    Polish(Region region, Descent.Grain grain, Member start, long allowance) {
        this.region = region;
        this.grain = grain;
        this.allowance = Math.min(allowance, descentLength(region));
        best = start;
    }

    static long descentLength(Region region) {
        return Math.min(LONGEST_DESCENT, ITERATIONS * (region.free(Dimension.Real.class).length + 2L));
    }

    static Polish read(StateReader in, Region region, Descent.Grain grain) {
        Polish polish = new Polish(region, grain, Member.read(in), in.getLong());
        polish.nextMove = in.getInt();
        polish.movesInVain = in.getInt();
        return polish;
    }

    @Override
    public boolean step(Rater rater, RandomGenerator random, double progress) {
        int[] wholes = region.active(Dimension.Whole.class, best.point());
        if (nextMove == UNPOLISHED) {
            best = new Descent(rater, region, best, grain, allowance).descend(FIRST_RADIUS);
            nextMove = 0;
            return wholes.length > 0;
        }
        double[] neighbour = best.point().clone();
        neighbour[wholes[nextMove / 2]] += nextMove % 2 == 0 ? -1 : 1;
        Member reached = region.contains(neighbour)
                ? new Descent(rater, region, rater.member(neighbour), grain, allowance / 2).descend(FIRST_RADIUS)
                : best;
        if (reached.beats(best)) {
            best = reached;
            movesInVain = 0;
        } else {
            movesInVain++;
            nextMove = (nextMove + 1) % (2 * wholes.length);
        }
        return movesInVain < 2 * wholes.length;
    }

    @Override
    public List<Member> members() {
        return List.of(best);
    }

    @Override
    public void write(StateWriter out) {
        best.write(out);
        out.putLong(allowance).putInt(nextMove).putInt(movesInVain);
    }
}

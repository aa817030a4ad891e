package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import tribopt.optimize.Dimension;

/** A {@link Descent} from a design, and then from its neighbours in whole numbers and choices while one is better. */
final class Polish implements Stage {
    private static final double FIRST_RADIUS = 0.05;
    private static final int ITERATIONS = 60;
    /** Bounds the journal of a descent with hundreds of variables. */
    private static final int LONGEST_DESCENT = 10_000;

    private static final int UNPOLISHED = -1;
    private static final int MOST_OPTIONS = 8;

    private final Region region;
    private final Descent.Grain grain;
    private final long allowance;
    private Member best;
    /** Which of the neighbours is next. */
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
        List<double[]> neighbours = neighbours();
        if (nextMove == UNPOLISHED) {
            best = new Descent(rater, region, best, grain, allowance).descend(FIRST_RADIUS);
            nextMove = 0;
            return !neighbours.isEmpty();
        }
        double[] neighbour = neighbours.get(nextMove % neighbours.size());
        Member reached = region.contains(neighbour)
                ? new Descent(rater, region, rater.member(neighbour), grain, allowance / 2).descend(FIRST_RADIUS)
                : best;
        if (reached.beats(best)) {
            best = reached;
            movesInVain = 0;
        } else {
            movesInVain++;
            nextMove = (nextMove + 1) % neighbours.size();
        }
        return movesInVain < neighbours.size();
    }

    /** Each whole variable down and up, even beyond its range, and then each choice at its next few options. */
    private List<double[]> neighbours() {
        double[] point = best.point();
        List<double[]> neighbours = new ArrayList<>();
        for (int index : region.active(Dimension.Whole.class, point)) {
            neighbours.add(moved(index, point[index] - 1));
            neighbours.add(moved(index, point[index] + 1));
        }
        for (int index : region.active(Dimension.Choice.class, point)) {
            int count = Region.count(region.space().dimension(index));
            for (int step = 1; step < Math.min(count, MOST_OPTIONS); step++) {
                neighbours.add(moved(index, (point[index] + step) % count));
            }
        }
        return neighbours;
    }

    private double[] moved(int index, double value) {
        double[] point = best.point().clone();
        point[index] = value;
        return region.tidy(point);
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

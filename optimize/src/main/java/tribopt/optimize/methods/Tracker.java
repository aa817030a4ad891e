package tribopt.optimize.methods;

/** A rater that keeps the best point that it was asked for, and counts them against an allowance. */
final class Tracker implements Rater {
    private final Rater rater;
    private long left;
    private Member best;

    Tracker(Rater rater, Member start, long allowance) {
        this.rater = rater;
        best = start;
        left = allowance;
    }

    @Override
    public Rating[] rate(double[][] points) {
        Rating[] ratings = rater.rate(points);
        left -= points.length;
        for (int index = 0; index < points.length; index++) {
            best = best.orBetter(new Member(points[index], ratings[index]));
        }
        return ratings;
    }

    boolean hasLeft(int ratings) {
        return left >= ratings;
    }

    Member best() {
        return best;
    }
}

package tribopt.optimize.methods;

import java.util.List;
import java.util.stream.IntStream;

/** Rates points for a method. */
@FunctionalInterface
interface Rater {
    /**
     * The points must not be changed afterwards.
     *
     * @throws Spent where the evaluations allowed run out first
     */
    Rating[] rate(double[][] points);

    default Member member(double[] point) {
        return new Member(point, rate(new double[][] {point})[0]);
    }

    /** Rates copies of the points. */
    default List<Member> members(List<double[]> points) {
        double[][] copies = points.stream().map(double[]::clone).toArray(double[][]::new);
        Rating[] ratings = rate(copies);
        return IntStream.range(0, copies.length)
                .mapToObj(index -> new Member(copies[index], ratings[index]))
                .toList();
    }

    /** Unwinds a method whose evaluations have run out. */
    final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }
}

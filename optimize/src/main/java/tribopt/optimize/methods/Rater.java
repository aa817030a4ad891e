package tribopt.optimize.methods;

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

    /** Unwinds a method whose evaluations have run out. */
    final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        Spent() {
            super(null, null, false, false);
        }
    }
}

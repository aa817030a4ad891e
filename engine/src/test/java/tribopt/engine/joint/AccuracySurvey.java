package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;

/** The table of errors in the joint's manual page. It takes minutes, so it runs only when named. */
class AccuracySurvey {
    private static final int FIRST_SEED = 10_000;
    private static final double MOST_WORK = 4e6;

    @Test
    void plainSolvesAgreeWithFinerOnes() {
        List<double[]> shares = new ArrayList<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + Integer.getInteger("joints", 1500); seed++) {
            JointDesign design = new RandomJoints(seed).next().design();
            JointResult plain = Joints.solve(design, Accuracy.STANDARD);
            double work = (double) plain.nodes() * plain.steps();
            if (!plain.faults().any() && plain.peakStrain() <= 0.5 && work <= MOST_WORK) {
                shares.add(Joints.sharesOfTolerance(plain, finer(design, plain, work)));
            }
        }
        long misses = shares.stream()
                .filter(row -> Arrays.stream(row).anyMatch(share -> share > 1))
                .count();
        System.out.println(shares.size() + " joints, " + misses + " past a tolerance");
        for (double quantile : new double[] {0.5, 0.9, 0.99, 1}) {
            System.out.println(row(shares, quantile));
        }
        assertThat(misses).isLessThanOrEqualTo(shares.size() / 100);
    }

    /** As fine as its size allows, and finer again where the difference matters. */
    private static JointResult finer(JointDesign design, JointResult plain, double work) {
        JointResult finer = Joints.solve(design, new Accuracy(work < 3e4 ? 3 : 2));
        if (work < 1e6 && !(Joints.worstShare(plain, finer) < 0.4)) {
            return Joints.solve(design, new Accuracy(work < 1e5 ? 6 : work < 3e5 ? 4 : 3));
        }
        return finer;
    }

    static String row(List<double[]> shares, double quantile) {
        StringBuilder row = new StringBuilder("quantile " + quantile + ":");
        for (int output = 0; output < shares.get(0).length; output++) {
            int column = output;
            double[] sorted = shares.stream()
                    .mapToDouble(each -> Double.isNaN(each[column]) ? 0 : each[column])
                    .sorted()
                    .toArray();
            row.append(String.format(Locale.ROOT, " %.2f", sorted[(int) (quantile * (sorted.length - 1))]));
        }
        return row.toString();
    }
}

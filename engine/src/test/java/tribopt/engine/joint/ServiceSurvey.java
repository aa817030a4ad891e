package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

/** The table of errors in service in the joint's manual page. It takes minutes, so it runs only when named. */
class ServiceSurvey {
    /** Nodes times steps times stages. The fine solve takes about twelve times as long. */
    private static final double MOST_WORK = 1.5e6;

    @Test
    void plainSolvesAgreeWithFineOnes() {
        JointSolver solver = new JointSolver(Kernel.best());
        List<double[]> shares = new ArrayList<>();
        int first = Integer.getInteger("seed", 20_000);
        int seed = first;
        int tooLarge = 0;
        while (shares.size() < Integer.getInteger("joints", 1000)) {
            Joints joint = new RandomJoints(seed++).nextInService(MOST_WORK / 10);
            if (joint == null) {
                continue;
            }
            JointDesign design = joint.design();
            JointResult plain = new JointResult();
            solver.solve(design, Accuracy.STANDARD, plain);
            if (plain.faults().any() || plain.peakStrain() > 0.5) {
                continue;
            }
            if ((double) plain.nodes() * plain.steps() * (1 + plain.stages()) > MOST_WORK) {
                tooLarge++;
                continue;
            }
            JointResult fine = new JointResult();
            solver.solve(design, Accuracy.FINE, fine);
            double[] row = Joints.serviceShares(plain, fine);
            shares.add(row);
            for (int output = 0; output < row.length; output++) {
                if (!(row[output] <= 1)) {
                    System.out.printf(
                            Locale.ROOT,
                            "seed %d: %s is off by %.2f tolerances%n",
                            seed - 1,
                            Joints.SERVICE_OUTPUTS.get(output),
                            row[output]);
                }
            }
        }
        long misses = shares.stream()
                .filter(row -> Arrays.stream(row).anyMatch(share -> !(share <= 1)))
                .count();
        System.out.printf(
                "%d drawn, %d too large to refine, %d compared, %d past a tolerance%n",
                seed - first, tooLarge, shares.size(), misses);
        System.out.println(Joints.SERVICE_OUTPUTS);
        for (double quantile : new double[] {0.5, 0.9, 0.99, 1}) {
            System.out.println(AccuracySurvey.row(shares, quantile));
        }
        assertThat(misses).isLessThanOrEqualTo(shares.size() / 100);
    }
}

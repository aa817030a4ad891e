package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.deg;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

class OutlineTest {
    private static final double[] SQUARE = {-40, -40, 40, -40, 40, 40, -40, 40};

    /** The regular layouts have a mesher of their own. */
    @ParameterizedTest
    @CsvSource({
        "0, 60, false, 20",
        "25, 70, false, 20",
        "0, 55, true, 20",
        "20, 62, true, 20",
        "0, 150, false, 0",
        "0, 80, false, 900"
    })
    void aCapOrARingDrawnAsAnOutlineGivesTheRegularResult(double from, double to, boolean inService, double clearance) {
        Joints joint = inService ? Joints.eightPadsInService() : Joints.eightPads();
        joint.clearance = 1e-6 * clearance;
        joint.layout = from == 0 ? new Layout.Cap(deg(to)) : new Layout.Ring(deg(from), deg(to));
        JointResult regular = Joints.solve(joint.design(), Accuracy.FINE);
        joint.layout = new Layout.Outline(from == 0 ? List.of(circle(to)) : List.of(circle(from), circle(to)));
        JointResult drawn = joint.solve();

        assertThat(drawn.insertArea()).isCloseTo(regular.insertArea(), withinPercentage(0.01));
        assertThat(drawn.insertCount()).isOne();
        assertThat(Arrays.stream(Joints.serviceShares(drawn, regular))).allMatch(share -> share < 1);
    }

    @Test
    void aRidgeOfTheProfileIsFoundBetweenTheNodes() {
        Joints joint = Joints.eightPads();
        joint.profile = new Profile(List.of(
                new Profile.Point(deg(20), 0), new Profile.Point(deg(37), 12e-6), new Profile.Point(deg(50), 0)));
        joint.layout = new Layout.Cap(deg(65));
        JointResult regular = Joints.solve(joint.design(), Accuracy.FINE);
        joint.layout = new Layout.Outline(List.of(circle(65)));

        assertThat(Joints.worstShare(joint.solve(), regular)).isLessThan(1);
    }

    @Test
    void aCornerAtThePoleGivesThePatchsResult() {
        Joints joint = Joints.eightPadsInService();
        joint.layout = new Layout.Patches(List.of(new Layout.Patch(0, deg(70), deg(150), deg(300), 0)));
        JointResult patch = Joints.solve(joint.design(), Accuracy.FINE);
        List<Layout.Corner> corners = new ArrayList<>(List.of(new Layout.Corner(0, 1), new Layout.Corner(0, 2)));
        IntStream.rangeClosed(0, 600).forEach(step -> corners.add(new Layout.Corner(deg(70), deg(step / 2.0))));
        joint.layout = new Layout.Outline(List.of(new Layout.Loop(corners)));

        assertThat(Arrays.stream(Joints.serviceShares(joint.solve(), patch))).allMatch(share -> share < 1);
    }

    @Test
    void directionAndRepeatedCornersChangeNothing() {
        double[] hole = {0, 0, 10, 0, 10, 15};
        double[] expected = Joints.outputs(solve(SQUARE, hole));

        assertThat(Joints.outputs(
                        solve(new double[] {-40, -40, -40, 40, 40, 40, 40, -40}, new double[] {0, 0, 10, 15, 10, 0})))
                .containsExactly(expected);
        assertThat(Joints.outputs(solve(new double[] {-40, -40, 40, -40, 40, -40, 40, 40, -40, 40, -40, -40}, hole)))
                .containsExactly(expected);
    }

    @Test
    void anIslandInAHoleIsAPieceOfItsOwn() {
        Joints joint = Joints.eightPads();
        joint.layout = new Layout.Outline(List.of(circle(30), circle(70), circle(20)));
        JointResult result = joint.solve();
        double zones = 1 - Math.cos(deg(20)) + Math.cos(deg(30)) - Math.cos(deg(70));

        assertThat(result.insertCount()).isEqualTo(2);
        assertThat(result.insertArea())
                .isCloseTo(2 * Math.PI * Joints.RADIUS * Joints.RADIUS * zones, withinPercentage(0.01));
    }

    @Test
    void loopsThatCrossTouchOrEncloseNothingAreRefused() {
        List<double[][]> overlapping = List.of(
                new double[][] {{-40, -40, 40, 40, 40, -40, -40, 40}},
                new double[][] {SQUARE, {30, 0, 50, 0, 50, 10}},
                new double[][] {SQUARE, {40, 0, 50, 0, 50, 10}},
                new double[][] {SQUARE, {40, 40, 50, 40, 50, 50}},
                new double[][] {SQUARE, {40, -10, 50, 0, 40, 10}},
                new double[][] {SQUARE, SQUARE},
                new double[][] {{0, 0, 40, -10, 40, 10, 0, 0, -40, 10, -40, -10}},
                new double[][] {{-40, -40, 40, -40, 40, 40, 60, 60, 50, 50, -40, 40}},
                new double[][] {{-10, 5, 0, 5, 30, 5}});

        assertThat(overlapping).allMatch(loops -> solve(loops).faults().has(JointFault.INSERTS_OVERLAP));
        assertThat(solve(SQUARE, new double[] {5, 5, 9, 9, 5, 5}).faults().has(JointFault.NO_INSERTS))
                .isTrue();
        assertThat(solve().faults().has(JointFault.NO_INSERTS)).isTrue();
    }

    @Test
    void randomOutlinesAgreeWithAFinerMesh() {
        for (int seed = 0; seed < 12; seed++) {
            Joints joint = seed % 3 == 0 ? Joints.eightPadsInService() : Joints.eightPads();
            joint.layout = random(new Random(seed));
            double[] shares = Joints.serviceShares(joint.solve(), Joints.solve(joint.design(), new Accuracy(3)));

            assertThat(Arrays.stream(shares)).as("seed %d", seed).allMatch(share -> share < 1);
        }
    }

    @Test
    void aSolverAllocatesNothingAndForgetsTheDesignBefore() {
        Joints joint = Joints.eightPadsInService();
        joint.layout = random(new Random(1));
        JointDesign first = joint.design();
        joint.layout = random(new Random(2));
        JointDesign second = joint.design();
        JointSolver solver = new JointSolver(Kernel.scalar());
        JointResult result = new JointResult();
        solver.solve(first, Accuracy.STANDARD, result);
        double[] expected = Joints.outputs(result);
        solver.solve(second, Accuracy.STANDARD, result);
        com.sun.management.ThreadMXBean threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        solver.solve(first, Accuracy.STANDARD, result);

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
        assertThat(Joints.outputs(result)).containsExactly(expected);
    }

    /** A piece over the pole with lobes, of a few corners or of many, and half the time with a hole. */
    static Layout.Outline random(Random random) {
        int count = random.nextBoolean() ? random.nextInt(5, 25) : random.nextInt(60, 300);
        int lobes = random.nextInt(2, 7);
        double depth = random.nextDouble(5, 24);
        double phase = random.nextDouble(7);
        List<Layout.Corner> outside = new ArrayList<>();
        for (int corner = 0; corner < count; corner++) {
            double azimuth = 2 * Math.PI * (corner + random.nextDouble(0.3)) / count;
            outside.add(new Layout.Corner(deg(60 + depth * Math.cos(lobes * azimuth + phase)), azimuth));
        }
        double size = random.nextDouble(3, 14);
        Layout.Loop hole = loop(new double[] {-size, 3, 2, -size, size, 1, 4, size});
        return new Layout.Outline(
                random.nextBoolean() ? List.of(new Layout.Loop(outside)) : List.of(hole, new Layout.Loop(outside)));
    }

    /** Each loop as x and y on the map, in degrees. */
    private static JointResult solve(double[]... loops) {
        Joints joint = Joints.eightPads();
        joint.layout =
                new Layout.Outline(Arrays.stream(loops).map(OutlineTest::loop).toList());
        return joint.solve();
    }

    private static Layout.Loop loop(double[] places) {
        return new Layout.Loop(IntStream.range(0, places.length / 2)
                .mapToObj(corner -> new Layout.Corner(
                        deg(Math.hypot(places[2 * corner], places[2 * corner + 1])),
                        Math.atan2(places[2 * corner + 1], places[2 * corner])))
                .toList());
    }

    private static Layout.Loop circle(double polar) {
        return new Layout.Loop(IntStream.range(0, 720)
                .mapToObj(corner -> new Layout.Corner(deg(polar), deg(corner / 2.0)))
                .toList());
    }
}

package tribopt.studies.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.optimize.Dimension;

class OutlineEncodingTest {
    private static final CuttingRules USUAL = new CuttingRules(Math.toRadians(84), 6, 4e-3, 2e-3, false, false);

    /** {@code -Doutlines=200} tries more of them. */
    @ParameterizedTest
    @CsvSource({
        "25, 84, 6, 4, 2, false, false",
        "25, 84, 3, 8, 6, true, false",
        "10, 70, 4, 2, 3, false, true",
        "14.5, 130, 8, 3, 1, true, true",
        "60, 30, 6, 1, 0.5, true, true"
    })
    void everyOutlineKeepsItsRules(
            double radius, double to, int pieces, double width, double gap, boolean mirrorX, boolean mirrorY) {
        CuttingRules rules = new CuttingRules(Math.toRadians(to), pieces, width / 1000, gap / 1000, mirrorX, mirrorY);
        OutlineEncoding encoding = new OutlineEncoding(rules, 0, Dimension.Condition.ALWAYS);
        Random random = new Random(1);
        int checked = 0;
        for (int trial = 0; checked < Integer.getInteger("outlines", 3); trial++) {
            assertThat(trial).as("the points tried").isLessThan(10 * (checked + 3));
            Family family = checked % 2 == 0 ? Family.FREE : Family.values()[4 - checked / 2 % 5];
            List<double[][]> loops = corners(encoding.decode(point(encoding, family, random), radius / 1000));
            if (!loops.isEmpty()) {
                RuleCheck.assertKept(loops, rules.to(), pieces, width / radius, gap / radius);
                assertThat(mirrorX ? RuleCheck.asymmetry(loops, -1, 1) : 0).isLessThan(1e-4);
                assertThat(mirrorY ? RuleCheck.asymmetry(loops, 1, -1) : 0).isLessThan(1e-4);
                checked++;
            }
        }
    }

    @Test
    void theCheckItselfFindsEachFault() {
        double[][] cap = circle(1, 0, 72);

        RuleCheck.assertKept(List.<double[][]>of(cap, circle(0.8, 0, 72)), 1, 1, 0.19, 0.1);
        assertBroken("a piece, shrunk", List.of(cap, circle(0.8, 0, 72)), 0.21, 0.1);
        assertBroken("the share that a disc reaches", List.of(cap, circle(0.7, 0.28, 72)), 0.3, 0.1);
        assertBroken("the holes, grown", List.of(cap, circle(0.04, 0, 24)), 0.1, 0.1);
        assertBroken("the pieces, grown", List.of(circle(0.3, 0.34, 36), circle(0.3, -0.34, 36)), 0.1, 0.1);
        assertBroken("a corner's turn", List.<double[][]>of(circle(1, 0, 11)), 0.1, 0.1);
    }

    @Test
    void theFreeFamilyHasAnyNumberOfPiecesAndHoles() {
        OutlineEncoding encoding = new OutlineEncoding(USUAL, 0, Dimension.Condition.ALWAYS);
        Random random = new Random(2);
        Set<Long> pieces = new HashSet<>();
        Set<Long> holes = new HashSet<>();
        for (int trial = 0; trial < 60; trial++) {
            List<Loop> loops = encoding.decode(point(encoding, Family.FREE, random), 25e-3);
            pieces.add(loops.stream().filter(loop -> loop.area() > 0).count());
            holes.add(loops.stream().filter(loop -> loop.area() < 0).count());
        }

        assertThat(pieces).contains(1L, 2L, 3L, 4L).allMatch(count -> count <= 6);
        assertThat(holes).contains(0L, 1L, 2L);
    }

    @Test
    void aRingIsRedrawnInTheFreeFamilyAndItsTextGivesItBack() {
        OutlineEncoding encoding = new OutlineEncoding(USUAL, 0, Dimension.Condition.ALWAYS);
        double[] ring = new double[encoding.dimensions().size()];
        assertThat(encoding.read("ring:m00L00", ring)).isTrue();
        double[] free = encoding.freed(ring, 25e-3).orElseThrow();
        double[] read = new double[ring.length];
        encoding.read(encoding.write(free), read);
        List<Loop> loops = encoding.decode(read, 25e-3);

        assertThat(encoding.family(read)).isEqualTo(Family.FREE);
        assertThat(corners(loops)).usingRecursiveComparison().isEqualTo(corners(encoding.decode(free, 25e-3)));
        // The digits m and L are 48 and 21 of 64: the ring ends at 63°, and begins at 20.7°.
        assertThat(loops).hasSize(2).allSatisfy(loop -> assertThat(
                        IntStream.range(0, loop.size()).mapToObj(loop::polarDegrees))
                .allSatisfy(polar -> assertThat(polar).isCloseTo(loop.area() > 0 ? 63 : 20.7, within(0.5))));
        assertThat(encoding.read("ring:m00", read)).isFalse();
    }

    private static void assertBroken(String rule, List<double[][]> loops, double width, double gap) {
        assertThatThrownBy(() -> RuleCheck.assertKept(loops, 2, 6, width, gap)).hasMessageContaining(rule);
    }

    /** On the map, with its centre on the x axis. */
    private static double[][] circle(double radius, double centre, int count) {
        double[][] corners = new double[count][];
        for (int corner = 0; corner < count; corner++) {
            double x = centre + radius * Math.cos(2 * Math.PI * corner / count);
            double y = radius * Math.sin(2 * Math.PI * corner / count);
            corners[corner] = new double[] {Math.hypot(x, y) - 1e-12, Math.atan2(y, x)};
        }
        return corners;
    }

    private static double[] point(OutlineEncoding encoding, Family family, Random random) {
        double[] point = encoding.dimensions().stream()
                .mapToDouble(dimension -> dimension instanceof Dimension.Whole whole
                        ? random.nextInt(Math.min(3, whole.count()))
                        : random.nextDouble())
                .toArray();
        point[0] = List.of(Family.values()).indexOf(family);
        return point;
    }

    private static List<double[][]> corners(List<Loop> loops) {
        List<double[][]> all = new ArrayList<>();
        for (Loop loop : loops) {
            all.add(IntStream.range(0, loop.size())
                    .mapToObj(corner -> new double[] {
                        Math.toRadians(loop.polarDegrees(corner)), Math.toRadians(loop.azimuthDegrees(corner))
                    })
                    .toArray(double[][]::new));
        }
        return all;
    }
}

package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.RADIUS;
import static tribopt.engine.joint.Joints.deg;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LayoutTest {
    private static final double SPHERE = 4 * Math.PI * RADIUS * RADIUS;

    /** Each with its number of pieces and its area. Grids span the hemisphere, whose two bands meet at 45°. */
    static Stream<Arguments> layouts() {
        double inner = SPHERE / 2 * (1 - Math.sqrt(0.5));
        double outer = SPHERE / 2 - inner;
        return Stream.of(
                Arguments.of(new Layout.Cap(deg(60)), 1, SPHERE / 4),
                Arguments.of(new Layout.Ring(deg(60), deg(90)), 1, SPHERE / 4),
                Arguments.of(Joints.EIGHT_PADS, 8, 8 * 7e-3 * RADIUS * deg(50)),
                Arguments.of(new Layout.Petals(5, deg(70), 1100e-6, 1), 5, 1100e-6),
                Arguments.of(new Layout.Staggered(6, deg(30), deg(50), deg(78), 1000e-6, 1, 0), 12, 1000e-6),
                Arguments.of(new Layout.Staggered(6, deg(30), deg(50), deg(78), 1500e-6, 1, 0), 1, 1500e-6),
                Arguments.of(grid("#.#.", ".#.#"), 4, SPHERE / 4),
                Arguments.of(grid("#..#", "...."), 1, inner / 2),
                Arguments.of(grid("####", "#.#."), 1, inner + outer / 2),
                Arguments.of(grid("#.", "..#..."), 1, inner / 2 + outer / 6),
                Arguments.of(grid("#.", "...#.."), 2, inner / 2 + outer / 6),
                Arguments.of(patches(patch(0, 45, 350, 20), patch(0, 45, 10, 20)), 1, inner / 9),
                Arguments.of(patches(patch(0, 45, 0, 20), patch(45, 90, 20, 20)), 2, SPHERE / 36));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void piecesAndAreaAreExact(Layout layout, int pieces, double area) {
        Joints joint = new Joints();
        joint.layout = layout;
        assertThat(joint.solve().insertCount()).isEqualTo(pieces);
        assertThat(joint.solve().insertArea()).isCloseTo(area, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void thePartsOutlineThoseSamePieces(Layout layout, int pieces, double area) {
        List<InsertPart> parts = InsertPart.of(layout, RADIUS);
        assertThat(parts.stream().map(InsertPart::piece).distinct())
                .hasSize(pieces)
                .allMatch(piece -> piece < pieces);
        double sum = 0;
        for (InsertPart part : parts) {
            double step = (part.to() - part.from()) / 500;
            for (double angle = part.from() + step / 2; angle < part.to(); angle += step) {
                sum += 2 * part.halfWidth(angle) * Math.sin(angle) * step * RADIUS * RADIUS;
            }
        }
        assertThat(sum).isCloseTo(area, withinPercentage(1e-3));
    }

    private static Layout grid(String... bands) {
        return new Layout.Grid(0, deg(90), List.of(bands));
    }

    static Layout patches(Layout.Patch... patches) {
        return new Layout.Patches(List.of(patches));
    }

    static Layout.Patch patch(double from, double to, double azimuth, double span) {
        return new Layout.Patch(deg(from), deg(to), deg(azimuth), deg(span), 0);
    }
}

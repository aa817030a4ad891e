package tribopt.studies.report.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.InsertPart;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.Layout;
import tribopt.studies.Layouts;

class SocketTest {
    private final JointSolver solver = new JointSolver(Kernel.scalar());

    /** The field is the component of n along a slanted direction, so a sample in a wrong place has a wrong value. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void everyPartIsCoveredBySamplesThatLieWhereThePageDrawsThem(int kind) {
        for (int seed = 0; seed < 20; seed++) {
            JointDesign joint = Layouts.random(kind, seed).joint();
            List<InsertPart> parts = InsertPart.of(joint.layout(), joint.radius());
            List<JointNode> nodes = new PressureHistory(solver, joint, Accuracy.STANDARD, 0).nodes();
            Socket socket = new RegularInserts(parts).socket(nodes, seed % 2 == 0 ? 5000 : 100);
            byte[] shades = socket.shades(
                    node -> field(nodes.get(node).polarAngle(), nodes.get(node).azimuth()), 1, 3);

            int sample = 0;
            for (int index = 0; index < parts.size(); index++) {
                InsertPart part = parts.get(index);
                double[] rows = rows(socket, index);
                int columns = (Integer) socket.parts().get(index).get(4);
                assertThat(rows).as("%s", joint.layout()).hasSizeGreaterThan(1).isSorted();
                assertThat(rows[0]).as("%s", joint.layout()).isCloseTo(part.from(), within(1e-4));
                assertThat(rows[rows.length - 1]).as("%s", joint.layout()).isCloseTo(part.to(), within(1e-4));
                for (double angle : rows) {
                    for (int column = 0; column < columns; column++) {
                        double azimuth = part.azimuth() + part.halfWidth(angle) * (2.0 * column / (columns - 1) - 1);
                        assertThat(1 + 2 * ((shades[sample++] & 0xFF) - 1) / 254.0)
                                .as("%s", joint.layout())
                                .isCloseTo(field(angle, azimuth), within(0.02));
                    }
                }
            }
            assertThat(sample).isEqualTo(shades.length);
        }
    }

    @Test
    void patchesThatTouchKeepTheirOwnPressures() {
        List<Layout.Patch> patches =
                List.of(new Layout.Patch(0.2, 0.6, 0, 2 * Math.PI, 0), new Layout.Patch(0.6, 1, 0, 2 * Math.PI, 1e-7));
        JointDesign joint = new Layouts(new Layout.Patches(patches), 0).joint();
        PressureHistory history = new PressureHistory(solver, joint, Accuracy.STANDARD, 0);
        Socket socket = Inserts.of(joint).orElseThrow().socket(history.nodes(), 100_000);
        int edge = rows(socket, 0).length * (Integer) socket.parts().get(0).get(4);

        // The thicker patch stands proud by far more than the load presses it in, so it pushes and the other pulls.
        byte[] shades = socket.shades(history::largestAt, 0, history.largestPressure());
        assertThat(Math.abs((shades[edge] & 0xFF) - (shades[edge - 1] & 0xFF))).isGreaterThan(20);
        assertThat(shades[edge + 1]).isEqualTo(shades[edge]);
        assertThat(shades[edge - 2]).isEqualTo(shades[edge - 1]);
    }

    private static double[] rows(Socket socket, int part) {
        return ((List<?>) socket.parts().get(part).get(3))
                .stream()
                        .mapToDouble(hundredths -> Math.toRadians(((Number) hundredths).doubleValue() / 100))
                        .toArray();
    }

    private static double field(double polarAngle, double azimuth) {
        return 2 + 0.8 * Math.sin(polarAngle) * Math.cos(azimuth - 1) + 0.6 * Math.cos(polarAngle);
    }
}

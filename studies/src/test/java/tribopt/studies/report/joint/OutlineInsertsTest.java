package tribopt.studies.report.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.Layout;

class OutlineInsertsTest {
    /** A square frame around the pole, with sides 0.3 and 0.8 rad from it. */
    private final Inserts frame = new OutlineInserts(List.of(square(0.8), square(0.3)));

    @Test
    void aMeridianIsCutAtTheLoops() {
        assertThat(frame.from()).isCloseTo(0.3, within(1e-12));
        assertThat(frame.to()).isCloseTo(0.8 * Math.sqrt(2), within(1e-12));
        for (int eighth = 0; eighth < 8; eighth++) {
            double stretch = eighth % 2 == 0 ? 1 : Math.sqrt(2);
            assertThat(frame.spans(eighth * Math.PI / 4)).singleElement().satisfies(span -> {
                assertThat(span.from()).isCloseTo(0.3 * stretch, within(1e-9));
                assertThat(span.to()).isCloseTo(0.8 * stretch, within(1e-9));
            });
        }
        assertThat(new OutlineInserts(List.of(square(0.8))).spans(1).get(0).from())
                .isZero();
    }

    @Test
    void aLinearFieldIsInterpolatedExactlyAmongScatteredAndRepeatedNodes() {
        Random random = new Random(1);
        List<JointNode> nodes = new ArrayList<>();
        for (int node = 0; node < 400; node++) {
            nodes.add(new JointNode(1.2 * Math.sqrt(random.nextDouble()), 2 * Math.PI * random.nextDouble(), 0, 0));
        }
        nodes.addAll(List.copyOf(nodes.subList(0, 40)));
        NodeTriangles triangles = new NodeTriangles(nodes);

        for (int place = 0; place < 200; place++) {
            double polar = random.nextDouble();
            double azimuth = 7 * random.nextDouble();
            double value = triangles
                    .at(polar, azimuth)
                    .of(node ->
                            linear(nodes.get(node).polarAngle(), nodes.get(node).azimuth()));
            assertThat(value).isCloseTo(linear(polar, azimuth), within(1e-3));
        }
        assertThat(triangles.at(3, 0).of(node -> nodes.get(node).polarAngle())).isGreaterThan(1);
    }

    private static double linear(double polar, double azimuth) {
        return 1 + polar * (2 * Math.cos(azimuth) - Math.sin(azimuth));
    }

    private static Layout.Loop square(double half) {
        return new Layout.Loop(IntStream.range(0, 4)
                .mapToObj(corner -> new Layout.Corner(half * Math.sqrt(2), (corner + 0.5) * Math.PI / 2))
                .toList());
    }
}

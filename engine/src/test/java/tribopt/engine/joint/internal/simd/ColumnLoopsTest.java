package tribopt.engine.joint.internal.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Kernel;
import tribopt.engine.joint.internal.mesh.Mesh;

/** Holds the vector twins equal to the scalar one, over sizes on both sides of every vector length. */
class ColumnLoopsTest {

    @Test
    void theTestsRunOnVectors() {
        assertThat(Kernel.best().fallbackReason()).isEmpty();
    }

    /** A species is a constant of its class, so each width loads the package afresh. */
    @ParameterizedTest
    @ValueSource(ints = {128, 256, 512})
    void theTwinsAgreeAtEveryWidth(int bits) throws Exception {
        System.setProperty(VectorWidth.PROPERTY, String.valueOf(bits));
        try {
            var check =
                    new PackageReloader().loadClass(getClass().getName()).getDeclaredMethod("checkWidth", int.class);
            check.setAccessible(true);
            check.invoke(null, bits);
        } finally {
            System.clearProperty(VectorWidth.PROPERTY);
        }
    }

    static void checkWidth(int bits) {
        assertThat(new FloatColumnLoops().lanes).isEqualTo(bits / Float.SIZE);
        assertThat(new DoubleColumnLoops().lanes).isEqualTo(bits / Double.SIZE);
        for (int nodes : new int[] {1, 2, 3, 7, 8, 9, 15, 16, 17, 31, 33, 100, 257}) {
            checkTwins(nodes);
        }
    }

    private static void checkTwins(int nodes) {
        for (double liftOff : new double[] {0, Double.NEGATIVE_INFINITY}) {
            List<Double> expected = exercise(new ScalarColumnLoops(), nodes, liftOff);
            List<Double> doubles = exercise(new DoubleColumnLoops(), nodes, liftOff);
            List<Double> floats = exercise(new FloatColumnLoops(), nodes, liftOff);
            for (int index = 0; index < expected.size(); index++) {
                double size = 1 + Math.abs(expected.get(index));
                assertThat(doubles.get(index)).isCloseTo(expected.get(index), within(1e-11 * size));
                assertThat(floats.get(index)).isCloseTo(expected.get(index), within(2e-5 * size));
            }
        }
    }

    /** Runs every loop once, and lists all that they give. */
    private static List<Double> exercise(ColumnLoops loops, int nodes, double liftOff) {
        int fields = Field.count(5);
        loops.load(randomMesh(nodes), Field.SHAPE, fields);
        loops.liftOff = liftOff;
        loops.clearStress();
        for (int field = Field.KNOWN; field < fields; field++) {
            if (field != Field.ONE && (field < Field.SHAPE || field >= Field.CREEP)) {
                loops.combine(field, 0.01 * field, Field.SHAPE + field % 3, Field.SHAPE + Field.GAP, 0.1, Field.ONE);
            }
        }
        loops.turn(Field.SHAPE, 0.6, 0, 0.8);
        loops.combine(Field.ARM, 1, Field.LEVER, Field.AREA, 0, Field.ONE);
        loops.strain(0.7, -0.3, 1.1);
        loops.log(Field.SHEAR, Field.SCRATCH, 0.01);
        loops.exp(Field.SHEAR, 0.8, Field.SHEAR);
        loops.linearise(1.8);
        ForceSums sums = new ForceSums();
        loops.balance(0.7, -0.3, 1.1, sums);
        StepUpdate step = update();
        ShearSums shear = new ShearSums();
        shear.dragField = Field.DRAG;
        shear.muField = Field.PV;
        shear.slopeField = Field.SHEAR_SLOPE;
        shear.slopeScale = 0.7;
        loops.shear(step, shear);
        loops.invert(Field.INVERSE_LEVER, Field.LEVER, 0.1);
        loops.trial(0.7, -0.3, 1.1);
        loops.addContact(Field.TRIAL, 0.3);
        loops.endStep(step);
        loops.advanceMode(Field.mode(4), 0.9, 0.2);
        loops.fill(Field.PV, 3);

        List<Double> found = new ArrayList<>(List.of(
                sums.forceX,
                sums.forceY,
                sums.forceZ,
                sums.xx,
                sums.xy,
                sums.xz,
                sums.yy,
                sums.yz,
                sums.zz,
                sums.totalForce,
                sums.contactArea));
        found.addAll(List.of(
                step.friction,
                step.highest,
                loops.highestStress(),
                loops.largest(Field.KNOWN),
                loops.sum(Field.AREA, Field.LEVER, Field.WEAR)));
        ForceSums drag = shear.sums;
        found.addAll(
                List.of(drag.forceX, drag.forceY, drag.forceZ, drag.xx, drag.xy, drag.xz, drag.yy, drag.yz, drag.zz));
        for (int field = 0; field < fields; field++) {
            for (int node = 0; node < nodes; node++) {
                found.add(loops.get(field, node));
            }
        }
        return found;
    }

    private static StepUpdate update() {
        StepUpdate step = new StepUpdate();
        step.x = 0.7;
        step.y = -0.3;
        step.z = 1.1;
        step.high = 0.03;
        step.excess = 0.2;
        step.wear = 0.4;
        step.direct = 0.1;
        step.decays = new double[] {0.9, 0.7, 0.5, 0.1};
        step.gains = new double[] {0.01, 0.02, 0.03, 0.04};
        step.keepsSign = true;
        return step;
    }

    private static Mesh randomMesh(int nodes) {
        SplittableRandom random = new SplittableRandom(nodes);
        Mesh mesh = new Mesh();
        mesh.edges.loss = 0.5;
        mesh.addBlock(1, nodes, false);
        for (int node = 0; node < nodes; node++) {
            mesh.x[node] = random.nextDouble(-1, 1);
            mesh.y[node] = random.nextDouble(-1, 1);
            mesh.z[node] = random.nextDouble(-1, 1);
            mesh.area[node] = random.nextDouble() / nodes;
            mesh.clearance[node] = random.nextDouble(-0.2, 0.2);
            mesh.edgeFactor[node] = random.nextDouble(0.5, 1);
            mesh.inverseThickness[node] = random.nextDouble(0.5, 1.5);
        }
        return mesh;
    }

    private static final class PackageReloader extends ClassLoader {
        PackageReloader() {
            super(ColumnLoopsTest.class.getClassLoader());
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (!name.startsWith(ColumnLoopsTest.class.getPackageName())) {
                return super.loadClass(name, resolve);
            }
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            try (var stream = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
                byte[] code = stream.readAllBytes();
                return defineClass(name, code, 0, code.length);
            } catch (java.io.IOException failure) {
                throw new ClassNotFoundException(name, failure);
            }
        }
    }
}

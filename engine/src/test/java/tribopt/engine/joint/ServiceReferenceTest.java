package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import tribopt.engine.Faults;
import tribopt.engine.Kernel;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;
import tribopt.engine.joint.internal.mesh.StripMesher;
import tribopt.engine.joint.internal.service.DutySequence;
import tribopt.engine.joint.internal.service.MeshRefiner;

/**
 * Two cases of the dense solver whose inner tier overlaps itself near the pole (w = 1.735 at 12°, past π/2), which it counts
 * twice. The product refuses that layout, so here it is solved past that check.
 */
class ServiceReferenceTest {
    @Test
    void theLayoutIsRefused() {
        assertThat(staggered().solve().faults().has(JointFault.INSERTS_OVERLAP)).isTrue();
    }

    @Test
    void frictionInTheBalanceAgrees() {
        Joints joint = staggered();
        joint.duties = List.of(Joints.rocking(Joints.axial(24e3), new Vector3(0, 8e3, 6e3), 2));
        joint.effects = List.of(new Effect.FrictionInBalance());
        JointResult expected =
                Joints.result(44.98079, 53.89033, 83537490.0, 5.339863e-05, 3.891847e-05, 1.587081e-05, 441069.9);
        assertThat(Joints.worstShare(solveUnchecked(joint.design()), expected)).isLessThan(1);
    }

    @Test
    void allEffectsTogetherAgree() {
        Joints joint = staggered();
        joint.duties = List.of(Joints.rocking(Joints.axial(24e3), new Vector3(6e3, 5e3, 0), 1));
        joint.wears(2e-16, Double.POSITIVE_INFINITY);
        Effect heat = new Effect.Temperature(
                List.of(303.15),
                1,
                Joints.factor(-20, 1.6, 23, 1, 60, 0.65, 120, 0.3),
                Joints.factor(-20, 1.5, 23, 1, 120, 0.7),
                Joints.factor(23, 1, 120, 3),
                TimeShift.NONE);
        joint.effects =
                List.of(new Effect.BulgingEdges(0.4), new Effect.FrictionInBalance(), heat, new Effect.Service(432e3));
        JointResult expected =
                Joints.result(41.95249, 43.89468, 62876130.0, 5.993597e-05, 4.917522e-05, 1.618553e-05, 436469.2);
        expected.outputs.peakTemperature = 325.382;
        expected.outputs.serviceLife = 432000.0;
        expected.outputs.serviceMeanTorque = 42.1787;
        expected.outputs.servicePeakTorque = 44.19334;
        expected.outputs.servicePeakPressure = 62876130.0;
        expected.outputs.servicePeakApproach = 0.000104889;
        expected.outputs.wearDepth = 5.459028e-05;
        expected.outputs.wearVolume = 4.724954e-08;
        double[] shares = Joints.serviceShares(solveUnchecked(joint.design()), expected);
        assertThat(Arrays.stream(shares).boxed()).allMatch(share -> share < 1);
    }

    private static Joints staggered() {
        Joints joint = Joints.eightPads();
        joint.clearance = 12e-6;
        joint.layout =
                new Layout.Staggered(2, Joints.deg(12), Joints.deg(27), Joints.deg(54), 1190e-6, 2.6, Joints.deg(90));
        return joint;
    }

    private static JointResult solveUnchecked(JointDesign design) {
        Mesh mesh = new Mesh();
        Mesher mesher = new StripMesher(mesh);
        mesher.trace(design, new Faults<>(JointFault.class));
        MeshRefiner refiner = new MeshRefiner(mesh, new DutySequence(Kernel.best(), mesh));
        JointResult result = new JointResult();
        result.outputs.clear();
        refiner.solveNew(design, mesher, 1, result.outputs);
        if (design.has(Effect.Service.class)) {
            refiner.solveService(design, mesher, result.outputs);
        }
        return result;
    }
}

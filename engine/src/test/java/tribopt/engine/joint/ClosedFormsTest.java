package tribopt.engine.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.joint.Joints.MODULUS;
import static tribopt.engine.joint.Joints.RADIUS;
import static tribopt.engine.joint.Joints.THICKNESS;
import static tribopt.engine.joint.Joints.axial;
import static tribopt.engine.joint.Joints.deg;
import static tribopt.engine.joint.Joints.rocking;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;

/** Unless a test says otherwise, the joint is a hemisphere without play, where p = (3N / 2πR²) cos θ. */
class ClosedFormsTest {
    private static final double LOAD = 30e3;
    private static final double POLE_PRESSURE = 3 * LOAD / (2 * Math.PI * RADIUS * RADIUS);
    private static final double ELASTIC_APPROACH = POLE_PRESSURE * THICKNESS / MODULUS;

    private final Joints joint = new Joints();

    @Test
    void aHemisphereHasTheTextbookTorque() {
        JointResult result = joint.solve();
        assertThat(result.meanTorque()).isCloseTo(4 / Math.PI * 0.06 * LOAD * RADIUS, withinPercentage(0.05));
        assertThat(result.peakPressure()).isCloseTo(POLE_PRESSURE, withinPercentage(0.01));
        assertThat(result.peakApproach()).isCloseTo(ELASTIC_APPROACH, withinPercentage(0.01));
        assertThat(result.peakStrain()).isCloseTo(POLE_PRESSURE / MODULUS, withinPercentage(0.01));
        assertThat(result.insertArea()).isCloseTo(2 * Math.PI * RADIUS * RADIUS, withinPercentage(1e-10));
    }

    @Test
    void wearFollowsArchard() {
        joint.material = new Material(MODULUS, 1, CreepKernel.ELASTIC, Transient.NONE, new Material.Wear(1e-15, 1e-4));
        double pv = POLE_PRESSURE * RADIUS * 4 * deg(15) * 0.5;
        assertThat(joint.solve().peakPv()).isCloseTo(pv, withinPercentage(0.05));
        assertThat(joint.solve().wearLife()).isCloseTo(1e-4 / (1e-15 * pv), withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 8, 300, 1_000_000})
    void oneTermCreepsAsAStandardSolid(int cycles) {
        joint.material = Material.linear(MODULUS, new CreepKernel.Prony(List.of(new CreepKernel.Term(0.6, 40))));
        joint.duties = List.of(rocking(axial(LOAD), Vector3.ZERO, cycles));
        double creep = (1 - 0.6 * Math.exp(-0.4 * 2 * cycles / 40)) / 0.4;
        assertThat(joint.solve().finalApproach()).isCloseTo(creep * ELASTIC_APPROACH, withinPercentage(0.02));
    }

    /** The resolvent is Σ (aΓ(α))ⁿ s^(nα−1) e^(−βs) / Γ(nα), and each term integrates to an incomplete gamma function. */
    @ParameterizedTest
    @CsvSource({
        "0.04, 0.3, 0.05, 8",
        "0.025, 0.1, 0.02, 1",
        "0.1, 0.9, 0.2, 40",
        "0.12, 0.3, 0.05, 5000",
        "0.1, 1, 0.2, 3"
    })
    void aSingularKernelCreepsAsItsResolvent(double a, double alpha, double beta, int cycles) {
        joint.material = Material.linear(MODULUS, new CreepKernel.Rzhanitsyn(a, alpha, beta));
        joint.duties = List.of(rocking(axial(3e3), Vector3.ZERO, cycles));
        double share = a * Gamma.gamma(alpha) / Math.pow(beta, alpha);
        double creep = 1;
        for (int order = 1; order < 400; order++) {
            creep += Math.pow(share, order) * Gamma.regularizedGammaP(order * alpha, beta * 2 * cycles);
        }
        double expected = creep * ELASTIC_APPROACH / 10;
        assertThat(joint.solve().finalApproach()).isCloseTo(expected, withinPercentage(0.15));
        assertThat(Joints.solve(joint.design(), Accuracy.FINE).finalApproach())
                .isCloseTo(expected, withinPercentage(0.03));
    }

    @Test
    void ageingDividesTheApproach() {
        joint.material = new Material(MODULUS, 1, CreepKernel.ELASTIC, new Transient(1.5, 30), null);
        joint.duties = List.of(rocking(axial(LOAD), Vector3.ZERO, 20));
        double factor = 1 + 0.5 * (1 - Math.exp(-40.0 / 30));
        assertThat(joint.solve().finalApproach()).isCloseTo(ELASTIC_APPROACH / factor, withinPercentage(0.01));
    }

    @Test
    void runningInIsAveragedOverCyclesThatAreLeftOut() {
        double plain = joint.solve().meanTorque();
        joint.friction = new Friction(new FrictionLaw.Constant(0.06), 1, 1, new Transient(0.6, 500));
        joint.duties = List.of(rocking(axial(LOAD), Vector3.ZERO, 1000));
        double mean = 1 - 0.4 * (1 - 0.25 * (1 - Math.exp(-4)));
        assertThat(joint.solve().meanTorque()).isCloseTo(mean * plain, withinPercentage(0.05));
        assertThat(joint.solve().steps()).isLessThan(1000);
    }

    /** p = p₀ cosᵐ θ, which carries 2πR² p₀ / (m + 2). */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1.8, 5})
    void aStiffeningLayerFollowsItsPower(double power) {
        joint.material = new Material(MODULUS, power, CreepKernel.ELASTIC, Transient.NONE, null);
        double pressure = POLE_PRESSURE * (power + 2) / 3;
        JointResult result = joint.solve();
        assertThat(result.peakPressure()).isCloseTo(pressure, withinPercentage(0.1));
        assertThat(result.peakApproach())
                .isCloseTo(THICKNESS * Math.pow(pressure / MODULUS, 1 / power), withinPercentage(0.2));
    }

    /** With play c, the load is (πR²E / 3h) · (2a − 3c + c³/a²). */
    @ParameterizedTest
    @ValueSource(doubles = {30e-6, 5e-6, 0.5e-6, 0.05e-6})
    void playShrinksTheContact(double depth) {
        joint.clearance = 50e-6;
        double approach = joint.clearance + depth;
        double load = Math.PI
                * RADIUS
                * RADIUS
                * MODULUS
                / (3 * THICKNESS)
                * (2 * approach - 3 * joint.clearance + Math.pow(joint.clearance, 3) / (approach * approach));
        joint.duties = List.of(rocking(axial(load), Vector3.ZERO, 1));
        assertThat(joint.solve().peakPressure()).isCloseTo(MODULUS * depth / THICKNESS, withinPercentage(0.5));
    }

    @Test
    void theElasticBilateralCaseSolvesItsSystem() {
        double from = deg(20);
        double to = deg(80);
        double half = deg(70);
        joint.contact = Contact.BILATERAL;
        joint.layout = new Layout.Patches(List.of(new Layout.Patch(from, to, 0, 2 * half, 0)));
        joint.duties = List.of(rocking(new Vector3(5e3, -2e3, 9e3), Vector3.ZERO, 1));
        double axial = (Math.pow(Math.cos(from), 3) - Math.pow(Math.cos(to), 3)) / 3;
        double lateral = Math.cos(from) - Math.cos(to) - axial;
        double mixed = 2 * Math.sin(half) * (Math.pow(Math.sin(to), 3) - Math.pow(Math.sin(from), 3)) / 3;
        DMatrixRMaj stiffness = new DMatrixRMaj(new double[][] {
            {lateral * (half + Math.sin(2 * half) / 2), 0, mixed},
            {0, lateral * (half - Math.sin(2 * half) / 2), 0},
            {mixed, 0, 2 * half * axial}
        });
        CommonOps_DDRM.scale(MODULUS / THICKNESS * RADIUS * RADIUS, stiffness);
        DMatrixRMaj expected = new DMatrixRMaj(3, 1);
        CommonOps_DDRM.solve(stiffness, new DMatrixRMaj(new double[] {5e3, -2e3, 9e3}), expected);
        Vector3 found = Joints.history(joint.design(), Accuracy.FINE).get(0).displacement();
        assertThat(new double[] {found.x(), found.y(), found.z()}).containsExactly(expected.data, within(1e-12));
    }
}

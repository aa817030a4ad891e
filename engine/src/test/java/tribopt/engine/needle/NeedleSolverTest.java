package tribopt.engine.needle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.ClassicalRungeKuttaIntegrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NeedleSolverTest {
    private static final double RPM = Math.PI / 30;
    private static final double DIAMETER = 3.75 * 0.0254;
    private static final NeedleSolver SOLVER = new NeedleSolver();

    @ParameterizedTest
    @CsvSource({
        "300, 565.1, 1.632798, 1.642055, 3.201928, 30.05804",
        "300, , 1.632798, 1.516991, 2.247419, 29.7411",
        "750, , 6.380317, 1.516991, 2.247419, 53.8982"
    })
    void meetsTheReferenceCases(
            double rpm, Double damping, double rebound, double separation, double simulated, double peak) {
        NeedleResult result = solve(sockMachine(0.43, 4.8, rpm, damping));
        assertThat(result.reboundSpeed()).isCloseTo(rebound, withinPercentage(1e-4));
        assertThat(result.separationSpeed()).isCloseTo(separation, withinPercentage(1e-4));
        assertThat(result.simulatedSeparationSpeed()).isCloseTo(simulated, withinPercentage(1e-3));
        assertThat(result.peakForce()).isCloseTo(peak, withinPercentage(1e-4));
    }

    @Test
    void meetsThePublishedSeparationSpeeds() {
        NeedleResult result = solve(sockMachine(0.43, 4.8, 300, 565.1));
        assertThat(result.separationSpeed()).isCloseTo(1.64, within(0.005));
        assertThat(result.separationShaftSpeed() / RPM).isCloseTo(328.5, within(1.0));
        assertThat(solve(sockMachine(0.43, 3.0, 300, 565.1)).separationSpeed()).isCloseTo(1.026, within(0.0005));
    }

    @Test
    void aSecondImpactBeginsAtTheSimulatedSeparationSpeed() {
        double rpm = solve(sockMachine(0.43, 4.8, 300, null)).simulatedSeparationSpeed() * 2 / DIAMETER / RPM;
        assertThat(solve(sockMachine(0.43, 4.8, rpm * (1 - 1e-8), null)).simulatedImpacts())
                .isEqualTo(1);
        assertThat(solve(sockMachine(0.43, 4.8, rpm * (1 + 1e-8), null)).simulatedImpacts())
                .isEqualTo(2);
    }

    @Property(tries = 60, seed = "1")
    void theExactPhasesFollowRungeKutta(@ForAll long seed) {
        Random random = new Random(seed);
        Double damping = random.nextBoolean() ? null : Math.pow(10, random.nextDouble(0, 4.3));
        NeedleDesign design =
                sockMachine(random.nextDouble(0, 1.2), random.nextDouble(0, 8), random.nextDouble(50, 2500), damping);
        List<NeedleStep> history = new ArrayList<>();
        NeedleResult result = new NeedleResult();
        SOLVER.solve(design, result, history::add);

        var equations = new Equations(design);
        var integrator = new ClassicalRungeKuttaIntegrator(1);
        double[] state = {-design.resistance() / (design.bendingFactor() * design.stiffness()), 0};
        double step = history.get(1).time() / 16;
        int impacts = 1;
        double peak = 0;
        for (int index = 1; index <= 16 * (history.size() - 1); index++) {
            boolean wasFlying = design.camSpeed() * (index - 1) * step < state[0];
            state = integrator.singleStep(equations, (index - 1) * step, state, index * step);
            double force = design.stiffness() * Math.max(0, design.camSpeed() * index * step - state[0]);
            impacts += wasFlying && force > 0 ? 1 : 0;
            peak = Math.max(peak, force);
            if (index % 16 == 0) {
                assertThat(history.get(index / 16).force())
                        .isCloseTo(force, within(2e-3 * result.simulatedPeakForce()));
                assertThat(history.get(index / 16).speed()).isCloseTo(state[1], within(2e-3 * design.camSpeed()));
            }
        }
        assertThat(result.simulatedImpacts()).isEqualTo(impacts);
        assertThat(result.simulatedPeakForce()).isCloseTo(peak, withinPercentage(0.01));
    }

    @Test
    void aFreeUndampedNeedleLeavesAtTwiceTheCamsSpeedAndNeverReturns() {
        NeedleDesign design = sockMachine(0, 0, 300, null);
        NeedleResult result = solve(design);
        assertThat(result.reboundSpeed()).isCloseTo(2 * design.camSpeed(), withinPercentage(1e-9));
        assertThat(result.separationSpeed()).isZero();
        assertThat(result.simulatedSeparationSpeed()).isZero();
        assertThat(result.simulatedImpacts()).isEqualTo(1);
    }

    @Test
    void heavyDampingLeavesNoSeparationSpeed() {
        NeedleResult result = solve(sockMachine(0.43, 4.8, 3000, 8000.0));
        assertThat(result.separationSpeed()).isNaN();
        assertThat(result.speedMargin()).isNaN();
        assertThat(result.simulatedSeparationSpeed()).isNaN();
        assertThat(result.simulatedImpacts()).isEqualTo(1);
    }

    @Test
    void aDecrementOfTwoPiIsAFaultAndOneJustBelowEndsItsCount() {
        assertThat(solve(sockMachine(2 * Math.PI, 4.8, 300, null)).faults().has(NeedleFault.NO_OSCILLATION))
                .isTrue();
        assertThat(solve(sockMachine(2 * Math.PI - 1e-12, 4.8, 900, 0.0)).simulatedImpacts())
                .isNaN();
    }

    private record Equations(NeedleDesign design) implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 2;
        }

        @Override
        public void computeDerivatives(double time, double[] state, double[] rates) {
            double spring =
                    design.bendingFactor() * design.stiffness() * Math.max(0, design.camSpeed() * time - state[0]);
            rates[0] = state[1];
            rates[1] = (spring - design.resistance()) / design.mass() - 2 * design.decayRate() * state[1];
        }
    }

    private static NeedleDesign sockMachine(double decrement, double resistance, double rpm, Double damping) {
        OptionalDouble given = damping == null ? OptionalDouble.empty() : OptionalDouble.of(damping);
        return new NeedleDesign(
                0.6e-3, 53100, 0.352, decrement, resistance, Math.toRadians(47.5), DIAMETER, rpm * RPM, given);
    }

    private static NeedleResult solve(NeedleDesign design) {
        NeedleResult result = new NeedleResult();
        SOLVER.solve(design, result);
        return result;
    }
}

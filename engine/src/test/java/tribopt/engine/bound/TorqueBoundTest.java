package tribopt.engine.bound;

import static java.lang.Math.PI;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Profile;
import tribopt.engine.joint.TableDuty;
import tribopt.engine.joint.Transient;
import tribopt.engine.joint.Vector3;

class TorqueBoundTest {
    private static final double RADIUS = 25e-3;
    private static final double LIMIT = 60e6;
    private static final Vector3 X = new Vector3(1, 0, 0);
    private static final Vector3 Z = new Vector3(0, 0, 1);
    private static final Friction CONSTANT = Friction.of(new FrictionLaw.Constant(0.1));
    private static final Friction FALLING = Friction.of(new FrictionLaw.Hyperbolic(0.15, 0.03, 15e6));

    @Test
    void meetsTheReferenceBound() {
        List<Duty> duties = List.of(
                new HarmonicDuty(0.7, along(30e3), new Vector3(12e3, 0, 0), 0, X, toRadians(15), 0.5, 8),
                new HarmonicDuty(0.3, along(24e3), new Vector3(0, 8e3, 6e3), 0, X, toRadians(15), 0.5, 8));
        assertThat(bound(toRadians(84), FALLING, duties).orElseThrow()).isCloseTo(38.8, within(0.05));
    }

    /** Spinning about the load, the best field is a cap at the limit, as small as will carry it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.3, 0.8, 1.3})
    void aPivotIsBestOnACap(double edge) {
        assertThat(bound(PI / 2, CONSTANT, List.of(pivot(capLoad(edge)))).orElseThrow())
                .isCloseTo(capTorque(edge), withinPercentage(0.3));
    }

    @Test
    void bilateralContactAlsoPullsOnTheFarPole() {
        List<Duty> duties = List.of(pivot(2 * capLoad(0.6)));
        assertThat(new TorqueBound(RADIUS, 0, PI, Contact.BILATERAL, CONSTANT, duties, LIMIT)
                        .meanTorque()
                        .orElseThrow())
                .isCloseTo(2 * capTorque(0.6), withinPercentage(0.3));
    }

    /** A point's arm |u × n| is at least its lift n_z, with equality all along the meridian through the axis. */
    @Test
    void aLightLoadRockingHasTheArmOfTheRadius() {
        Duty rocking = new HarmonicDuty(1, along(10), Vector3.ZERO, 0, X, 0.1, 1, 1);
        assertThat(bound(1, CONSTANT, List.of(rocking)).orElseThrow())
                .isCloseTo(0.1 * 10 * RADIUS, withinPercentage(0.3));
    }

    @Test
    void aTableLeavesOutItsRestAndCountsRunIn() {
        Vector3 load = along(capLoad(0.8));
        Duty table = new TableDuty(
                3,
                List.of(
                        new TableDuty.Row(0, load, Z),
                        new TableDuty.Row(1, load, along(-1)),
                        new TableDuty.Row(1, along(1), Vector3.ZERO),
                        new TableDuty.Row(2, along(1), Vector3.ZERO)),
                2);
        Friction runningIn = new Friction(CONSTANT.law(), 1, 1, new Transient(0.5, 1));
        double meanFactor = 0.5 + 0.5 * (1 - Math.exp(-1)) * (1 + Math.exp(-2)) / 2;
        Duty creep = new HarmonicDuty(5, load, Vector3.ZERO, 0, X, 0, 1, 1);
        assertThat(bound(PI / 2, runningIn, List.of(table, creep)).orElseThrow())
                .isCloseTo(meanFactor * capTorque(0.8), withinPercentage(0.3));
    }

    @Test
    void thereIsNoBoundWhereItWouldNotHold() {
        List<Duty> duties = List.of(pivot(20e3));
        assertThat(bound(1, Friction.of(new FrictionLaw.Hyperbolic(0.03, 0.15, 15e6)), duties))
                .isEmpty();
        List<FrictionLaw.Term> dipping = List.of(
                new FrictionLaw.Term(0.2, 0, 0, 0),
                new FrictionLaw.Term(-0.3, 1, 0, 0),
                new FrictionLaw.Term(0.2, 2, 0, 0));
        assertThat(bound(1, Friction.of(new FrictionLaw.Polynomial(LIMIT, 1, 1, dipping)), duties))
                .isEmpty();
        assertThat(bound(1, Friction.of(new FrictionLaw.Polynomial(2 * LIMIT, 1, 1, dipping)), duties))
                .isPresent();
        assertThat(bound(1, CONSTANT, List.of(pivot(1.02 * capLoad(1))))).isEmpty();
        assertThat(bound(1, CONSTANT, List.of(pivot(-1e3)))).isEmpty();
        assertThat(bound(1, CONSTANT, List.of(new HarmonicDuty(1, along(1e3), Vector3.ZERO, 0, X, 0, 1, 1))))
                .isEmpty();
    }

    @Property(tries = 6, seed = "1")
    void noCapBeatsTheBoundAtItsOwnPeakPressure(@ForAll long seed) {
        Random random = new Random(seed);
        double edge = random.nextDouble(0.7, 1.5);
        Vector3 axis = new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
        List<Duty> duties = List.of(new HarmonicDuty(1, along(10e3), new Vector3(2e3, 0, 3e3), 1, axis, 0.3, 1, 3));
        Friction friction = new Friction(FALLING.law(), random.nextDouble(0.5, 2), 0.01, new Transient(0.7, 1));
        JointResult result = new JointResult();
        JointDesign cap = new JointDesign(
                RADIUS,
                0.5e-3,
                0,
                Profile.EVEN,
                Contact.UNILATERAL,
                new Layout.Cap(edge),
                Material.linear(800e6, CreepKernel.ELASTIC),
                friction,
                duties);
        new JointSolver(Kernel.best()).solve(cap, Accuracy.STANDARD, result);
        TorqueBound bound =
                new TorqueBound(RADIUS, 0, edge, Contact.UNILATERAL, friction, duties, result.peakPressure());
        assertThat(bound.meanTorque().orElseThrow()).isBetween(0.4 * result.meanTorque(), result.meanTorque());
    }

    private static double capLoad(double edge) {
        return PI * LIMIT * Math.pow(RADIUS * Math.sin(edge), 2);
    }

    private static double capTorque(double edge) {
        return 0.1 * PI * LIMIT * Math.pow(RADIUS, 3) * (edge - Math.sin(edge) * Math.cos(edge));
    }

    private static Vector3 along(double force) {
        return new Vector3(0, 0, force);
    }

    private static Duty pivot(double force) {
        return new HarmonicDuty(1, along(force), Vector3.ZERO, 0, Z, 0.1, 1, 1);
    }

    private static OptionalDouble bound(double to, Friction friction, List<Duty> duties) {
        return new TorqueBound(RADIUS, 0, to, Contact.UNILATERAL, friction, duties, LIMIT).meanTorque();
    }
}

package tribopt.engine.bearing;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.bearing.Dynamics.Axis.X;
import static tribopt.engine.bearing.Dynamics.Axis.Y;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;

class DynamicsTest {
    private final Bearing bearing = free(new Bearing());

    /** The short bearing's coefficients as rotor-dynamics books give them, over W/c and W/(cω), with the load along −y. */
    @ParameterizedTest
    @CsvSource({
        "SHORT, REYNOLDS, 0.1, 1e-12",
        "SHORT, REYNOLDS, 0.5, 1e-12",
        "SHORT, HALF_SOMMERFELD, 0.9, 1e-12",
        "FINITE, REYNOLDS, 0.2, 0.01",
        "FINITE, REYNOLDS, 0.7, 0.01",
        "FINITE, HALF_SOMMERFELD, 0.5, 0.01"
    })
    void aNarrowFilmHasTheShortBearingsClosedForms(
            Film film, Cavitation cavitation, double eccentricity, double error) {
        bearing.film = film;
        bearing.cavitation = cavitation;
        bearing.length = 1e-4;
        BearingResult result = bearing.at(eccentricity);
        double square = eccentricity * eccentricity;
        double rest = 1 - square;
        double scale = Math.pow(PI * PI * rest + 16 * square, -1.5);
        double cross = PI * scale / (eccentricity * Math.sqrt(rest));
        double shared = PI * PI * (1 + 2 * square) - 16 * square;
        double[] expected = {
            4 * scale * (PI * PI * (2 - square) + 16 * square),
            cross * (PI * PI * rest * rest - 16 * square * square),
            -cross * (PI * PI * rest * (1 + 2 * square) + 32 * square * (1 + square)),
            4 * scale * (PI * PI * (1 + 2 * square) + 32 * square * (1 + square) / rest),
            2 * cross * rest * shared,
            -8 * scale * shared,
            -8 * scale * shared,
            2 * cross * (PI * PI * rest * rest + 48 * square)
        };
        double[] found = pure(result, bearing);
        for (int index = 0; index < 8; index++) {
            assertThat(found[index]).isCloseTo(expected[index], within(error * (1 + Math.abs(expected[index]))));
        }
    }

    /** Moving the shaft along the line of centres is a change of ε; a whirl at half the speed cancels the wedge. */
    @ParameterizedTest
    @CsvSource({"FINITE, REYNOLDS, 0", "FINITE, HALF_SOMMERFELD, 0", "LONG, REYNOLDS, 0", "FINITE, REYNOLDS, 5e5"})
    void theCoefficientsAgreeWithSteadyFilms(Film film, Cavitation cavitation, double supply) {
        bearing.film = film;
        bearing.cavitation = cavitation;
        bearing.supply = supply;
        BearingResult result = bearing.at(0.6);
        double sine = Math.sin(result.attitudeAngle());
        double cosine = Math.cos(result.attitudeAngle());
        double[] radial = {sine, -cosine};
        double[] ahead = {cosine, sine};
        double[] found = pure(result, bearing);
        BearingResult inner = bearing.at(0.59);
        BearingResult outer = bearing.at(0.61);
        double step = 0.02 * result.capacity();
        assertThat(between(radial, found, 0, radial))
                .isCloseTo((outer.radialForce() - inner.radialForce()) / step, withinPercentage(1));
        assertThat(between(ahead, found, 0, radial))
                .isCloseTo((inner.tangentialForce() - outer.tangentialForce()) / step, withinPercentage(1));
        bearing.speed *= 0.99;
        inner = bearing.at(0.6);
        bearing.speed *= 1.01 / 0.99;
        outer = bearing.at(0.6);
        assertThat(0.3 * between(radial, found, 4, ahead))
                .isCloseTo((inner.radialForce() - outer.radialForce()) / step, withinPercentage(1));
        assertThat(0.3 * between(ahead, found, 4, ahead))
                .isCloseTo((outer.tangentialForce() - inner.tangentialForce()) / step, withinPercentage(1));
    }

    /** The classical threshold of a lightly loaded short bearing: ω √(c/g) = √(24/π), whirling at half the speed. */
    @Test
    void aLightShortBearingWhirlsAtTheClassicalSpeed() {
        bearing.film = Film.SHORT;
        bearing.length = 0.02;
        Dynamics dynamics = bearing.under(0.1).dynamics();
        assertThat(dynamics.whirlSpeed() * Math.sqrt(50e-6 / 9.80665))
                .isCloseTo(Math.sqrt(24 / PI), withinPercentage(0.01));
        assertThat(dynamics.whirlRatio()).isCloseTo(0.5, within(1e-4));
        assertThat(bearing.at(0.75).dynamics().criticalMass()).isFinite();
        assertThat(bearing.at(0.76).dynamics().criticalMass()).isInfinite();
    }

    @Property(tries = 60, seed = "1")
    void aRotorsEigenvaluesCrossIntoGrowthAtTheWhirlSpeed(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing rotor = free(Bearing.random(random));
        rotor.length = Math.min(rotor.length, 0.12);
        rotor.supply /= 5;
        rotor.oil = random.nextBoolean() ? null : new Oil(46e-6, 6.8e-6, 860, 2000, 318.15);
        double load = rotor.at(random.nextDouble(0.5, 0.9)).capacity();
        double mass = load / 9.80665 * Math.pow(10, random.nextDouble(-1, 0.5));
        rotor.rotorMass = OptionalDouble.of(mass);
        double onset = rotor.under(load).dynamics().whirlSpeed();
        double margin = rotor.supply > 0 ? 0.03 : 1e-4;
        rotor.speed = onset * (1 - margin);
        assertThat(growth(rotor.under(load).dynamics(), mass)).isNegative();
        rotor.speed = onset * (1 + margin);
        Dynamics beyond = rotor.under(load).dynamics();
        assertThat(growth(beyond, mass)).isPositive();
        assertThat(growth(beyond, 0.999 * beyond.criticalMass())).isNegative();
        assertThat(growth(beyond, 1.001 * beyond.criticalMass())).isPositive();
    }

    @Property(tries = 30, seed = "2")
    void fineAgrees(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing varied = free(Bearing.random(random));
        double eccentricity = random.nextDouble(0.05, 0.98);
        double[] standard = pure(varied.at(eccentricity), varied);
        varied.accuracy = Accuracy.FINE;
        double[] fine = pure(varied.at(eccentricity), varied);
        for (int index = 0; index < 8; index++) {
            double largest = Arrays.stream(fine, index / 4 * 4, index / 4 * 4 + 4)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            assertThat(standard[index]).isCloseTo(fine[index], within(0.02 * largest));
        }
    }

    @Test
    void fixedCentresAndACentredShaftHaveNone() {
        assertThat(bearing.at(0).dynamics().stiffness(X, X)).isNaN();
        assertThat(new Bearing().at(0.5).dynamics().whirlSpeed()).isNaN();
    }

    /** The largest real part among the eigenvalues of M q̈ + C q̇ + K q = 0, in units of 1000/s. */
    private static double growth(Dynamics film, double mass) {
        double stiff = -1e-6 / mass;
        double damp = -1e-3 / mass;
        double[][] system = {
            {0, 0, 1, 0},
            {0, 0, 0, 1},
            {
                stiff * film.stiffness(X, X),
                stiff * film.stiffness(X, Y),
                damp * film.damping(X, X),
                damp * film.damping(X, Y)
            },
            {
                stiff * film.stiffness(Y, X),
                stiff * film.stiffness(Y, Y),
                damp * film.damping(Y, X),
                damp * film.damping(Y, Y)
            }
        };
        return Arrays.stream(new EigenDecomposition(MatrixUtils.createRealMatrix(system)).getRealEigenvalues())
                .max()
                .orElseThrow();
    }

    private static double between(double[] force, double[] matrix, int start, double[] motion) {
        return force[0] * (matrix[start] * motion[0] + matrix[start + 1] * motion[1])
                + force[1] * (matrix[start + 2] * motion[0] + matrix[start + 3] * motion[1]);
    }

    private static double[] pure(BearingResult result, Bearing solved) {
        double[] values = new double[8];
        for (int index = 0; index < 4; index++) {
            Dynamics.Axis force = index < 2 ? X : Y;
            Dynamics.Axis motion = index % 2 == 0 ? X : Y;
            double unit = result.capacity() / solved.clearance;
            values[index] = result.dynamics().stiffness(force, motion) / unit;
            values[index + 4] = result.dynamics().damping(force, motion) * solved.speed / unit;
        }
        return values;
    }

    private static Bearing free(Bearing bearing) {
        bearing.centres = Centres.FREE;
        return bearing;
    }
}

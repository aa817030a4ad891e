package tribopt.engine.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static tribopt.engine.bearing.Bearing.RADIUS;
import static tribopt.engine.bearing.Bearing.SPEED;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.engine.Accuracy;

/** Films at a given eccentricity, against tables and closed forms. */
class FilmTest {
    private static final GaussIntegratorFactory GAUSS = new GaussIntegratorFactory();

    private final Bearing bearing = new Bearing();

    /** The tolerances are the table's own error: it was computed in 1958, on a coarse grid. */
    @ParameterizedTest
    @CsvFileSource(resources = "raimondi-boyd.csv", numLinesToSkip = 1)
    void meetsRaimondiAndBoyd(
            double slenderness,
            double eccentricity,
            double sommerfeld,
            double attitude,
            double friction,
            double flow,
            double sideShare,
            double pressureRatio) {
        bearing.length = 2 * RADIUS * slenderness;
        bearing.centres = Centres.FREE;
        BearingResult result = bearing.at(eccentricity);
        boolean extreme = eccentricity > 0.9;
        assertThat(result.sommerfeld()).isCloseTo(sommerfeld, withinPercentage(extreme ? 4 : 2));
        assertThat(Math.toDegrees(result.attitudeAngle())).isCloseTo(attitude, within(0.7));
        assertThat(result.frictionTorque() / (result.capacity() * bearing.clearance))
                .isCloseTo(friction, withinPercentage(extreme ? 4 : 1.5));
        assertThat(result.flow() / (RADIUS * bearing.clearance * SPEED / (2 * Math.PI) * bearing.length))
                .isCloseTo(flow, withinPercentage(1));
        assertThat(result.sideFlow() / result.flow()).isCloseTo(sideShare, withinPercentage(1));
        assertThat(result.capacity() / (2 * RADIUS * bearing.length * result.peakPressure()))
                .isCloseTo(pressureRatio, withinPercentage(extreme ? 7 : 3.5));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 0.1, 0.5, 0.9, 0.99})
    void theLongHalfFilmIsSommerfelds(double eccentricity) {
        bearing.film = Film.LONG;
        bearing.cavitation = Cavitation.HALF_SOMMERFELD;
        BearingResult result = bearing.at(eccentricity);
        double square = eccentricity * eccentricity;
        double unit = bearing.pressureUnit() * RADIUS * bearing.length / (2 + square);
        assertThat(result.radialForce()).isCloseTo(2 * unit * square / (1 - square), withinPercentage(0.01));
        assertThat(result.tangentialForce())
                .isCloseTo(unit * Math.PI * eccentricity / Math.sqrt(1 - square), withinPercentage(0.01));
        assertThat(result.flow())
                .isCloseTo(
                        SPEED * RADIUS * bearing.clearance * bearing.length * (1 - square) / (2 + square),
                        withinPercentage(0.01));
        assertThat(result.sideFlow()).isZero();
    }

    /** P′ = (H − H*) / H³, where H* is the gap at which the film ruptures, and at which it forms again. */
    @ParameterizedTest
    @CsvSource({"0.05, 0", "0.6, 0", "0.99, 0", "0.6, 4e5", "0.9, 3e6"})
    void theLongRupturedFilmMeetsQuadrature(double eccentricity, double supply) {
        bearing.film = Film.LONG;
        bearing.supply = supply;
        double feed = supply / bearing.pressureUnit();
        double rupture = new BrentSolver(1e-12)
                .solve(200, end -> feed + integral(slope(eccentricity, end), 0, end), Math.PI, 2 * Math.PI);
        double forming = supply == 0
                ? 2 * Math.PI
                : new BrentSolver(1e-12)
                        .solve(
                                200,
                                start -> integral(slope(eccentricity, start), start, 2 * Math.PI) - feed,
                                rupture,
                                2 * Math.PI);
        UnivariateFunction before = slope(eccentricity, rupture);
        UnivariateFunction after = slope(eccentricity, forming);
        double radial = integral(angle -> before.value(angle) * Math.sin(angle), 0, rupture)
                + integral(angle -> after.value(angle) * Math.sin(angle), forming, 2 * Math.PI);
        BearingResult result = bearing.at(eccentricity);
        assertThat(result.radialForce())
                .isCloseTo(radial * bearing.pressureUnit() * RADIUS * bearing.length, withinPercentage(0.05));
        assertThat(result.peakPressure())
                .isCloseTo(
                        supply + bearing.pressureUnit() * integral(before, 0, 2 * Math.PI - rupture),
                        withinPercentage(0.05));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.6, 0.9})
    void theFiniteFilmTendsToTheShortAndTheLongOne(double eccentricity) {
        for (Film limit : List.of(Film.SHORT, Film.LONG)) {
            bearing.length = limit == Film.SHORT ? 1e-4 : 400;
            bearing.film = Film.FINITE;
            BearingResult finite = bearing.at(eccentricity);
            bearing.film = limit;
            BearingResult expected = bearing.at(eccentricity);
            assertThat(finite.radialForce()).isCloseTo(expected.radialForce(), withinPercentage(0.5));
            assertThat(finite.tangentialForce()).isCloseTo(expected.tangentialForce(), withinPercentage(0.5));
            assertThat(finite.peakPressure()).isCloseTo(expected.peakPressure(), withinPercentage(0.5));
            assertThat(finite.flow()).isCloseTo(expected.flow(), withinPercentage(0.5));
            assertThat(finite.sideFlow()).isCloseTo(expected.sideFlow(), within(0.005 * expected.flow()));
        }
    }

    /** A centred film obeys Laplace's equation, which a cosine series along the shaft solves. */
    @ParameterizedTest
    @CsvSource({"0.02, 0.5", "0.08, 0", "0.08, 0.5", "0.08, 0.9", "0.3, 0.5"})
    void theSupplyAloneMeetsItsFourierSeries(double length, double grooveShare) {
        bearing.length = length;
        bearing.grooveShare = grooveShare;
        bearing.supply = 4e5;
        double half = length / (2 * RADIUS);
        double radial = 0;
        double gradient = 0;
        for (int mode = 0; mode < 200_000; mode++) {
            double wave = (mode + 0.5) * Math.PI / half;
            double height = 2
                    * bearing.supply
                    * Math.cos(wave * half * grooveShare)
                    / (half * half * (1 - grooveShare) * wave * wave);
            double overLength = 2 * height * (mode % 2 == 0 ? 1 : -1) * Math.tanh(wave * Math.PI);
            radial -= 2 * overLength / (1 + wave * wave);
            gradient += overLength;
        }
        double fed = Math.pow(bearing.clearance, 3) / (12 * Bearing.VISCOSITY) * gradient;
        BearingResult result = bearing.at(0);
        assertThat(result.radialForce()).isCloseTo(radial * RADIUS * RADIUS, withinPercentage(0.1));
        assertThat(result.flow() - SPEED * RADIUS * bearing.clearance * length / 2)
                .isCloseTo(fed, withinPercentage(0.5));
        assertThat(result.sideFlow()).isCloseTo(2 * fed, withinPercentage(0.5));
        assertThat(result.peakPressure()).isEqualTo(bearing.supply, within(1e-6));
        assertThat(result.sommerfeld()).isNaN();
    }

    /** From plain differences on even grids of 240 by 40 and 480 by 80, with a sparse solver, extrapolated. */
    @Test
    void aRupturedFilmWithASupplyMeetsADenseSolution() {
        bearing.length = 0.06;
        bearing.supply = 1e6;
        BearingResult result = bearing.at(0.7);
        assertThat(result.radialForce()).isCloseTo(8241.3, withinPercentage(0.05));
        assertThat(result.tangentialForce()).isCloseTo(9056.1, withinPercentage(0.05));
        assertThat(result.peakPressure()).isCloseTo(7.7189e6, withinPercentage(0.05));
        assertThat(result.flow()).isCloseTo(2.5232e-5, withinPercentage(0.05));
        assertThat(result.sideFlow()).isCloseTo(2.6800e-5, withinPercentage(0.05));
    }

    /** Fine accuracy does without the table. */
    @Property(tries = 50, seed = "1")
    void theTableAgreesWithFinerGrids(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing tabled = Bearing.random(random);
        tabled.supply = 0;
        double eccentricity = Math.min(0.99, 1 / (1 + Math.exp(random.nextDouble(-5, 4.6))));
        BearingResult result = tabled.at(eccentricity);
        tabled.accuracy = Accuracy.FINE;
        BearingResult solved = tabled.at(eccentricity);
        assertThat(result.radialForce()).isCloseTo(solved.radialForce(), withinPercentage(0.05));
        assertThat(result.tangentialForce()).isCloseTo(solved.tangentialForce(), withinPercentage(0.05));
        assertThat(result.peakPressure()).isCloseTo(solved.peakPressure(), withinPercentage(0.05));
        assertThat(result.flow()).isCloseTo(solved.flow(), withinPercentage(0.05));
        assertThat(result.sideFlow()).isCloseTo(solved.sideFlow(), within(1e-3 * solved.sideFlow()));
    }

    @ParameterizedTest
    @EnumSource(Film.class)
    void theMidPlaneRunsOnceAroundAndHoldsThePeak(Film film) {
        bearing.film = film;
        List<FilmPoint> points = Bearing.SOLVER.midPlane(bearing.design(new Loading.Load(1)), Accuracy.STANDARD, 0.8);
        assertThat(points.get(0).gap()).isCloseTo(90e-6, within(1e-15));
        assertThat(points.get(points.size() - 1).angle()).isCloseTo(2 * Math.PI, within(1e-12));
        assertThat(points.stream().mapToDouble(FilmPoint::pressure).max().orElseThrow())
                .isCloseTo(bearing.at(0.8).peakPressure(), withinPercentage(0.1));
    }

    private static UnivariateFunction slope(double eccentricity, double flatAt) {
        return angle ->
                eccentricity * (Math.cos(angle) - Math.cos(flatAt)) / Math.pow(1 + eccentricity * Math.cos(angle), 3);
    }

    private static double integral(UnivariateFunction function, double from, double to) {
        double sum = 0;
        double piece = (to - from) / 64;
        for (int index = 0; index < 64 && piece > 0; index++) {
            sum += GAUSS.legendre(8, from + index * piece, from + (index + 1) * piece)
                    .integrate(function);
        }
        return sum;
    }
}

package tribopt.engine.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;

class OilTest {
    private static final Oil VG_46 = new Oil(46e-6, 6.8e-6, 860, 2000, 318.15);

    @Test
    void theViscosityFollowsWalthersLaw() {
        assertThat(VG_46.viscosityAt(313.15)).isCloseTo(860 * 46e-6, withinPercentage(1e-10));
        assertThat(VG_46.viscosityAt(373.15)).isCloseTo(860 * 6.8e-6, withinPercentage(1e-10));
        // Halfway in log T lies halfway in log log(ν + 0.7).
        double halfway = Math.pow(10, Math.sqrt(Math.log10(46.7) * Math.log10(7.5))) - 0.7;
        assertThat(VG_46.viscosityAt(Math.sqrt(313.15 * 373.15))).isCloseTo(860e-6 * halfway, withinPercentage(1e-10));
    }

    @Property(tries = 200, seed = "1")
    void theHeatBalancesAndTheFilmsViscosityReproducesTheResult(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = oiled(random);
        BearingResult given = bearing.at(random.nextDouble(0.2, 0.98));
        if (given.faults().any() || given.capacity() <= 0) {
            return;
        }
        BearingResult loaded = bearing.under(given.capacity());
        if (bearing.supply == 0 && bearing.film != Film.SHORT) {
            assertThat(loaded.eccentricity()).isLessThan(given.eccentricity() + 1e-4);
        }
        Oil oil = bearing.oil;
        bearing.oil = null;
        for (BearingResult result : new BearingResult[] {given, loaded}) {
            bearing.viscosity = result.filmViscosity();
            BearingResult plain = result == given ? bearing.at(given.eccentricity()) : bearing.under(given.capacity());
            double rise = plain.powerLoss() / (860 * 2000 * (plain.flow() - plain.sideFlow() / 2));
            assertThat(result.outletTemperature()).isCloseTo(oil.inletTemperature() + rise, within(0.01));
            assertThat(result.filmTemperature()).isCloseTo(oil.inletTemperature() + rise / 2, within(0.005));
            assertThat(result.filmViscosity())
                    .isCloseTo(oil.viscosityAt(result.filmTemperature()), withinPercentage(1e-8));
            assertThat(result.minFilm()).isCloseTo(plain.minFilm(), withinPercentage(0.01));
            assertThat(result.peakPressure()).isCloseTo(plain.peakPressure(), withinPercentage(0.01));
            assertThat(result.powerLoss()).isCloseTo(plain.powerLoss(), withinPercentage(0.01));
        }
    }

    @Property(tries = 60, seed = "2")
    void aBearingWornToItsLimitLosesThatFilmAtItsOwnTemperature(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = oiled(random);
        BearingResult fresh = bearing.at(random.nextDouble(0.5, 0.9));
        if (fresh.faults().any() || fresh.capacity() <= 0) {
            return;
        }
        double film = 0.6 * fresh.minFilm();
        bearing.filmLimit = OptionalDouble.of(film);
        BearingResult result = bearing.under(fresh.capacity());
        if (!result.limitBeyondModel()) {
            assertThat(result.limitClearance()).isGreaterThan(bearing.clearance);
            bearing.filmLimit = OptionalDouble.empty();
            bearing.clearance = result.limitClearance() * (1 - 1e-4);
            assertThat(bearing.under(fresh.capacity()).minFilm()).isGreaterThan(film);
            bearing.clearance = result.limitClearance() * (1 + 1e-4);
            assertThat(bearing.under(fresh.capacity()).minFilm() >= film).isFalse();
        }
    }

    @Property(tries = 30, seed = "3")
    void aUsedSolverGivesTheBitsOfANewOne(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = oiled(random);
        bearing.filmLimit = OptionalDouble.of(8e-6);
        double load = Math.max(1, bearing.at(random.nextDouble(0.3, 0.95)).capacity());
        BearingResult fresh = new BearingResult();
        new BearingSolver().solve(bearing.design(new Loading.Load(load)), Accuracy.STANDARD, fresh);
        assertThat(bearing.under(load))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(fresh);
    }

    @Test
    void aLongFilmThatHeatsUpCarriesItsLoadBeforeItsCapacityPeaks() {
        Bearing bearing = new Bearing();
        bearing.film = Film.LONG;
        bearing.centres = Centres.FREE;
        bearing.oil = new Oil(220e-6, 19.4e-6, 860, 2000, 273.15);
        double load = bearing.at(0.45).capacity();
        assertThat(bearing.at(0.99).capacity()).isLessThan(load);
        assertThat(bearing.under(load).eccentricity()).isCloseTo(0.45, within(1e-6));
    }

    /** The supply wets the whole film near the centre and not at the root, so its effect there says nothing of here. */
    @Test
    void aFilmRuledByItsSupplyStillCarriesItsLoad() {
        BearingDesign design = new BearingDesign(
                        57.8e-3,
                        9.75e-3,
                        35.6e-6,
                        16.77,
                        1,
                        new Loading.Load(68),
                        Centres.FIXED,
                        Film.LONG,
                        Cavitation.REYNOLDS,
                        774e3,
                        0,
                        OptionalDouble.empty())
                .withOil(new Oil(10.3e-6, 2.67e-6, 860, 2000, 306.8));
        BearingResult result = new BearingResult();
        Bearing.SOLVER.solve(design, Accuracy.STANDARD, result);
        assertThat(result.capacity()).isCloseTo(68, withinPercentage(1e-3));
    }

    @Test
    void anOilThatCannotBeBalancedIsAFault() {
        Bearing bearing = new Bearing();
        bearing.oil = new Oil(6.8e-6, 46e-6, 860, 2000, 318.15);
        assertThat(bearing.at(0.5).faults().has(BearingFault.VISCOSITIES_OUT_OF_ORDER))
                .isTrue();
        bearing.oil = VG_46;
        bearing.film = Film.SHORT;
        bearing.length = 0.4;
        assertThat(bearing.at(0.5).faults().has(BearingFault.OVERHEATS)).isTrue();
    }

    private static Bearing oiled(Random random) {
        Bearing bearing = Bearing.random(random);
        double viscosity = 10 * Math.pow(40, random.nextDouble());
        bearing.oil =
                new Oil(viscosity * 1e-6, 0.6e-6 * Math.pow(viscosity, 0.64), 860, 2000, random.nextDouble(260, 360));
        bearing.clearance = 20e-6 * Math.pow(8, random.nextDouble());
        return bearing;
    }
}

package tribopt.engine.bearing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;

/** Bearings under a given load. */
class BearingSolverTest {
    @ParameterizedTest
    @CsvSource({
        "0.048, FIXED, FINITE, REYNOLDS, 0, 9000, 0.7597357, 6762.102, 9577040",
        "0.08, FREE, FINITE, REYNOLDS, 0, 20000, 0.6636518, 14473.09, 8049570",
        "0.06, FIXED, FINITE, HALF_SOMMERFELD, 0, 7648.875, 0.7, 8393.61, 7049172",
        "0.08, FIXED, LONG, HALF_SOMMERFELD, 4e5, 25000, 0.6866607, 44269.92, 13409640",
        "0.08, FIXED, LONG, HALF_SOMMERFELD, 4e5, 16481.58, 0.6, 37243.09, 9760197",
        "0.02, FREE, SHORT, HALF_SOMMERFELD, 0, 1000, 0.718122, 605.6445, 2446358"
    })
    void meetsTheReferenceCases(
            double length,
            Centres centres,
            Film film,
            Cavitation cavitation,
            double supply,
            double load,
            double eccentricity,
            double tangential,
            double peak) {
        Bearing bearing = new Bearing();
        bearing.length = length;
        bearing.centres = centres;
        bearing.film = film;
        bearing.cavitation = cavitation;
        bearing.supply = supply;
        BearingResult result = bearing.under(load);
        assertThat(result.eccentricity()).isCloseTo(eccentricity, withinPercentage(0.05));
        assertThat(result.tangentialForce()).isCloseTo(tangential, withinPercentage(0.1));
        assertThat(result.peakPressure()).isCloseTo(peak, withinPercentage(0.1));
    }

    @Test
    void meetsTheReferenceWearLimit() {
        Bearing bearing = new Bearing();
        bearing.film = Film.LONG;
        bearing.cavitation = Cavitation.HALF_SOMMERFELD;
        bearing.supply = 4e5;
        bearing.filmLimit = OptionalDouble.of(8e-6);
        assertThat(bearing.under(25e3).limitClearance()).isCloseTo(134.1629e-6, withinPercentage(0.05));
    }

    @Property(tries = 150, seed = "1")
    void theLoadThatAFilmCarriesLeadsBackToIt(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = Bearing.random(random);
        double eccentricity = Math.min(0.99, 1 / (1 + Math.exp(random.nextDouble(-5, random.nextBoolean() ? 2 : 14))));
        double load = bearing.at(eccentricity).capacity() * (1 - 1e-12);
        if (load > 0) {
            BearingResult result = bearing.under(load);
            assertThat(result.capacity()).isCloseTo(load, withinPercentage(1e-4));
            assertThat(result.faults().any()).isFalse();
            if (bearing.supply == 0) {
                assertThat(result.eccentricity()).isCloseTo(eccentricity, withinPercentage(1e-3));
            }
        }
    }

    @Property(tries = 80, seed = "2")
    void noLargerClearanceThanTheWearLimitKeepsTheFilm(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = Bearing.random(random);
        BearingResult fresh = bearing.at(random.nextDouble(0.4, 0.95));
        double load = Math.max(1, fresh.capacity());
        double film = fresh.minFilm() * random.nextDouble(0.3, 1.3);
        bearing.filmLimit = OptionalDouble.of(film);
        BearingResult result = bearing.under(load);
        if (result.faults().any() || result.limitBeyondModel()) {
            return;
        }
        boolean exists = !Double.isNaN(result.limitClearance());
        double least = exists ? result.limitClearance() : film;
        for (int step = exists ? 0 : 1; step < 12; step++) {
            bearing.clearance = least * Math.pow(100 * film / least, step / 12.0);
            double capacity = bearing.at(1 - film / bearing.clearance).capacity();
            assertThat(capacity).isBetween(step == 0 ? load * (1 - 1e-6) : -Double.MAX_VALUE, load * (1 + 1e-6));
        }
    }

    /** At its thinnest film a short bearing carries ηωrL³/h² · ε²/(1 + ε)², which only rises with the clearance. */
    @Test
    void aWearLimitCanLieBeyondTheModelOrNowhere() {
        Bearing bearing = new Bearing();
        bearing.film = Film.SHORT;
        bearing.length = 0.02;
        bearing.filmLimit = OptionalDouble.of(8e-6);
        assertThat(bearing.under(1000).limitBeyondModel()).isTrue();
        assertThat(bearing.under(1000).limitClearance()).isNaN();
        assertThat(bearing.under(4000).limitBeyondModel()).isFalse();
        assertThat(bearing.under(4000).limitClearance()).isNaN();
    }

    @Test
    void overloadIsGradedAndTellsTheCapacity() {
        Bearing bearing = new Bearing();
        double most = bearing.at(0.99).capacity();
        assertThat(bearing.under(most * 0.9999).eccentricity()).isCloseTo(0.99, within(1e-5));
        BearingResult result = bearing.under(most * 1.0001);
        assertThat(result.capacity()).isCloseTo(most, withinPercentage(1e-9));
        assertThat(result.faults().severity(BearingFault.OVERLOAD))
                .isPositive()
                .isLessThan(bearing.under(2 * most).faults().severity(BearingFault.OVERLOAD));
    }

    @Test
    void supplyPressureCanOverpowerALightLoadOnAFreeShaft() {
        Bearing bearing = new Bearing();
        bearing.centres = Centres.FREE;
        bearing.supply = 4e5;
        assertThat(bearing.under(10).faults().has(BearingFault.LOAD_TOO_LIGHT)).isTrue();
    }

    @Test
    void theFeedLineMustFitTheFilm() {
        Bearing bearing = new Bearing();
        bearing.supply = 4e5;
        bearing.grooveShare = 1;
        assertThat(bearing.at(0.5).flow()).isNaN();
        assertThat(bearing.at(0.5).capacity()).isFinite();
        bearing.grooveShare = 1.1;
        assertThat(bearing.at(0.5).faults().has(BearingFault.GROOVE_TOO_LONG)).isTrue();
        bearing.film = Film.SHORT;
        assertThat(bearing.at(0.5).faults().has(BearingFault.SUPPLY_ON_SHORT_FILM))
                .isTrue();
    }

    @Test
    void aCentredShaftHasPetroffsFrictionAndNoAttitude() {
        BearingResult result = new Bearing().at(0);
        double petroff = 2 * Math.PI * Bearing.VISCOSITY * Bearing.SPEED * Math.pow(Bearing.RADIUS, 3) * 0.08 / 50e-6;
        assertThat(result.powerLoss()).isCloseTo(petroff * Bearing.SPEED, withinPercentage(1e-10));
        assertThat(result.capacity()).isZero();
        assertThat(result.attitudeAngle()).isNaN();
    }

    @Property(tries = 30, seed = "3")
    void aUsedSolverGivesTheBitsOfANewOneAndFineAgrees(@ForAll long seed) {
        Random random = new Random(seed);
        Bearing bearing = Bearing.random(random);
        double load = Math.max(1, bearing.at(random.nextDouble(0.5, 0.98)).capacity());
        BearingResult fresh = new BearingResult();
        new BearingSolver().solve(bearing.design(new Loading.Load(load)), Accuracy.STANDARD, fresh);
        assertThat(bearing.under(load))
                .usingRecursiveComparison()
                .withComparatorForType(Double::compare, Double.class)
                .isEqualTo(fresh);
        bearing.accuracy = Accuracy.FINE;
        assertThat(bearing.under(load).minFilm()).isCloseTo(fresh.minFilm(), withinPercentage(0.2));
    }
}

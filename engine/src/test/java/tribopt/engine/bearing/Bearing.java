package tribopt.engine.bearing;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import tribopt.engine.Accuracy;

/** The bearing of the reference cases, for tests to vary. */
final class Bearing {
    static final double RADIUS = 0.04;
    static final double SPEED = 1800 * Math.PI / 30;
    static final double VISCOSITY = 0.015;
    static final BearingSolver SOLVER = new BearingSolver();

    double length = 0.08;
    double clearance = 50e-6;
    Centres centres = Centres.FIXED;
    Film film = Film.FINITE;
    Cavitation cavitation = Cavitation.REYNOLDS;
    double supply;
    double grooveShare = 0.5;
    OptionalDouble filmLimit = OptionalDouble.empty();
    double speed = SPEED;
    double viscosity = VISCOSITY;
    Oil oil;
    OptionalDouble rotorMass = OptionalDouble.empty();
    Accuracy accuracy = Accuracy.STANDARD;

    static Bearing random(Random random) {
        Bearing bearing = new Bearing();
        bearing.length = 0.008 * Math.pow(50, random.nextDouble());
        bearing.centres = Centres.values()[random.nextInt(2)];
        bearing.film = random.nextBoolean() ? Film.FINITE : Film.values()[random.nextInt(3)];
        bearing.cavitation = Cavitation.values()[random.nextInt(2)];
        bearing.supply = bearing.film == Film.SHORT || random.nextBoolean() ? 0 : random.nextDouble(1e6);
        bearing.grooveShare = random.nextDouble(0.9);
        return bearing;
    }

    BearingDesign design(Loading loading) {
        return new BearingDesign(
                2 * RADIUS,
                length,
                clearance,
                speed,
                viscosity,
                loading,
                centres,
                film,
                cavitation,
                supply,
                grooveShare * length,
                filmLimit,
                Optional.ofNullable(oil),
                rotorMass);
    }

    double pressureUnit() {
        return 6 * VISCOSITY * SPEED * Math.pow(RADIUS / clearance, 2);
    }

    BearingResult at(double eccentricity) {
        return solve(new Loading.Eccentricity(eccentricity));
    }

    BearingResult under(double load) {
        return solve(new Loading.Load(load));
    }

    private BearingResult solve(Loading loading) {
        BearingResult result = new BearingResult();
        SOLVER.solve(design(loading), accuracy, result);
        return result;
    }
}

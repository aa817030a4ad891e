package tribopt.engine.bearing;

import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.Faults;
import tribopt.engine.Require;
import tribopt.engine.bearing.internal.film.FilmSums;

/**
 * Solves journal bearings. A solver is a workspace for one thread: once it has seen a kind of film at an accuracy, it
 * allocates nothing for another. Its answer does not depend on what it solved before. A refinement above 4 counts as 4.
 *
 * <pre>{@code
 * BearingDesign design = new BearingDesign(
 *         80e-3, 48e-3, 50e-6, 188.5, 15e-3, new Loading.Load(9e3),
 *         Centres.FIXED, Film.FINITE, Cavitation.REYNOLDS, 0, 24e-3, OptionalDouble.empty());
 * BearingResult result = new BearingResult();
 * new BearingSolver().solve(design, Accuracy.STANDARD, result);
 * result.minFilm(); // 12.0 µm
 * }</pre>
 */
public final class BearingSolver {
    /** Of length over diameter: a shorter film leaks enough to stay cooled, and its capacity rises all the way. */
    private static final double LONGEST_WITHOUT_PEAK = 1.5;

    private final FilmModel model = new FilmModel();
    private final LoadSearch search = new LoadSearch(model);
    private final WhirlOnset onset = new WhirlOnset(model);

    /** Overwrites the caller's {@code result}. */
    public void solve(BearingDesign design, Accuracy accuracy, BearingResult result) {
        result.clear();
        check(design, result.faults());
        if (result.faults().any()) {
            return;
        }
        model.start(design, accuracy);
        if (design.loading() instanceof Loading.Load load) {
            carry(design, load.force(), result);
        } else if (design.loading() instanceof Loading.Eccentricity given) {
            model.solve(design.clearance(), given.ratio(), false);
            report(design, given.ratio(), result);
        }
    }

    /** The pressure once around the mid-plane at an eccentricity, for a design without faults. */
    public List<FilmPoint> midPlane(BearingDesign design, Accuracy accuracy, double eccentricity) {
        capacity(design, accuracy, design.clearance(), eccentricity);
        return model.midPlane(design.clearance());
    }

    /** What a design without faults would carry at another clearance and eccentricity, with its oil as warm as it gets there. */
    public double capacity(BearingDesign design, Accuracy accuracy, double clearance, double eccentricity) {
        Require.positive("clearance", clearance);
        Require.between("eccentricity", eccentricity, 0, Loading.MOST_ECCENTRICITY);
        model.start(design, accuracy);
        return model.solve(clearance, eccentricity, false);
    }

    private void carry(BearingDesign design, double load, BearingResult result) {
        double eccentricity = search.atClearance(design.clearance(), load);
        if (Double.isNaN(eccentricity)) {
            result.capacity = search.nearestCapacity;
            double shortfall = (load - result.capacity) / Math.max(load, Math.abs(result.capacity));
            result.faults()
                    .add(search.beyondTop ? BearingFault.OVERLOAD : BearingFault.LOAD_TOO_LIGHT, Math.abs(shortfall));
            return;
        }
        report(design, eccentricity, result);
        if (design.filmLimit().isPresent() && !result.faults().any()) {
            findWearLimit(design, load, result);
        }
    }

    private void findWearLimit(BearingDesign design, double load, BearingResult result) {
        double film = design.filmLimit().orElseThrow();
        result.limitClearance = film / (1 - search.atFilm(film, load));
        result.limitBeyondModel = search.beyondTop;
        boolean mayPeak = design.film() == Film.LONG || design.length() > LONGEST_WITHOUT_PEAK * design.diameter();
        if (model.hasOil() && mayPeak && !result.limitBeyondModel) {
            // The bearing may then carry the load on a thicker film than its limit, though it cannot on that one.
            double found = result.limitClearance;
            boolean holdsAsMade = result.minFilm >= film && !(found >= design.clearance());
            if (holdsAsMade || (found > 0 && search.holds(found, 1.001 * film, load))) {
                result.limitClearance = search.widestByBisection(film, load, holdsAsMade ? design.clearance() : found);
                result.limitBeyondModel = search.beyondTop;
            }
        }
    }

    private void report(BearingDesign design, double eccentricity, BearingResult result) {
        FilmSums sums = model.sums;
        double radius = design.radius();
        double clearance = design.clearance();
        double pressureUnit = design.pressureUnit(clearance, model.viscosity);
        result.eccentricity = eccentricity;
        result.minFilm = clearance * (1 - eccentricity);
        result.peakPressure = sums.peak * pressureUnit;
        result.radialForce = sums.radial * pressureUnit * radius * radius;
        result.tangentialForce = sums.tangential * pressureUnit * radius * radius;
        double resultant = Math.hypot(result.radialForce, result.tangentialForce);
        result.capacity = design.centres() == Centres.FIXED ? result.radialForce : resultant;
        if (resultant > 0) {
            result.attitudeAngle = Math.atan2(result.tangentialForce, result.radialForce);
        }
        if (result.capacity > 0) {
            result.sommerfeld = pressureUnit / (12 * Math.PI) * design.diameter() * design.length() / result.capacity;
        }
        result.frictionTorque = model.film.frictionTorque(sums) * pressureUnit * radius * radius * clearance;
        result.powerLoss = result.frictionTorque * design.speed();
        if (!hasOpenGroove(design)) {
            double flowUnit = design.speed() * radius * radius * clearance / 2;
            result.flow = sums.flow * flowUnit;
            result.sideFlow = sums.sideFlow * flowUnit;
        }
        reportOil(design, result);
        if (design.centres() == Centres.FREE && eccentricity > 0 && resultant > 0) {
            model.perturb();
            result.dynamics().set(sums, pressureUnit * radius * radius / clearance, design.speed());
            result.dynamics().whirlSpeed = onset.speed(design, resultant);
        }
    }

    private void reportOil(BearingDesign design, BearingResult result) {
        result.filmViscosity = model.viscosity;
        if (design.oil().isPresent()) {
            double inlet = design.oil().get().inletTemperature();
            result.filmTemperature = inlet + model.rise / 2;
            result.outletTemperature = inlet + model.rise;
            if (model.rise > 0.999 * HeatBalance.MOST_RISE) {
                result.faults().add(BearingFault.OVERHEATS, 1);
            }
        }
    }

    private static boolean hasOpenGroove(BearingDesign design) {
        return design.film() == Film.FINITE && design.supplyPressure() > 0 && design.grooveLength() == design.length();
    }

    private static void check(BearingDesign design, Faults<BearingFault> faults) {
        if (design.film() == Film.SHORT && design.supplyPressure() > 0) {
            faults.add(
                    BearingFault.SUPPLY_ON_SHORT_FILM,
                    design.supplyPressure() / design.pressureUnit(design.clearance(), design.viscosity()));
        }
        if (design.grooveLength() > design.length()) {
            faults.add(BearingFault.GROOVE_TOO_LONG, design.grooveLength() / design.length() - 1);
        }
        Oil oil = design.oil().orElse(null);
        if (oil != null && oil.viscosity100() > oil.viscosity40()) {
            faults.add(BearingFault.VISCOSITIES_OUT_OF_ORDER, oil.viscosity100() / oil.viscosity40() - 1);
        }
        if (oil != null && hasOpenGroove(design)) {
            faults.add(BearingFault.OIL_WITH_OPEN_GROOVE, 0);
        }
    }
}

package tribopt.engine.bearing;

import tribopt.engine.Faults;

/**
 * The outputs of one solve. The caller owns it, and each solve overwrites it. The outputs mean something only where
 * {@link #faults()} has none; one that does not exist for the design is NaN, for the reason that its method gives.
 */
public final class BearingResult {
    private final Faults<BearingFault> faults = new Faults<>(BearingFault.class);

    private final Dynamics dynamics = new Dynamics();

    double radialForce;
    double tangentialForce;
    double capacity;
    double eccentricity;
    double minFilm;
    double peakPressure;
    double attitudeAngle;
    double sommerfeld;
    double frictionTorque;
    double powerLoss;
    double flow;
    double sideFlow;
    double limitClearance;
    boolean limitBeyondModel;
    double filmViscosity;
    double filmTemperature;
    double outletTemperature;

    public Faults<BearingFault> faults() {
        return faults;
    }

    public double radialForce() {
        return radialForce;
    }

    public double tangentialForce() {
        return tangentialForce;
    }

    /** After {@link BearingFault#OVERLOAD} or {@link BearingFault#LOAD_TOO_LIGHT}, the one nearest to the load. */
    public double capacity() {
        return capacity;
    }

    /** Where two eccentricities carry the load, the larger, which is the stable one. */
    public double eccentricity() {
        return eccentricity;
    }

    public double minFilm() {
        return minFilm;
    }

    public double peakPressure() {
        return peakPressure;
    }

    /** NaN where the film has no force. */
    public double attitudeAngle() {
        return attitudeAngle;
    }

    /** NaN where the capacity is not positive. */
    public double sommerfeld() {
        return sommerfeld;
    }

    public double frictionTorque() {
        return frictionTorque;
    }

    public double powerLoss() {
        return powerLoss;
    }

    /** Past the feed line; NaN, like the next, where a groove under pressure reaches the ends, and leaks unbounded. */
    public double flow() {
        return flow;
    }

    /** Out at both ends. */
    public double sideFlow() {
        return sideFlow;
    }

    /**
     * The largest clearance at which the film is as thick as its limit. NaN without a load and a limit, where no
     * clearance gives so thick a film, and where {@link #limitBeyondModel()}.
     */
    public double limitClearance() {
        return limitClearance;
    }

    /** Whether the film is still above its limit when the eccentricity reaches {@link Loading#MOST_ECCENTRICITY}. */
    public boolean limitBeyondModel() {
        return limitBeyondModel;
    }

    /** Dynamic: as given, or that of the oil at the film's temperature. */
    public double filmViscosity() {
        return filmViscosity;
    }

    /** In kelvin; NaN without an oil, like the next. */
    public double filmTemperature() {
        return filmTemperature;
    }

    public double outletTemperature() {
        return outletTemperature;
    }

    /** Overwritten along with this result. */
    public Dynamics dynamics() {
        return dynamics;
    }

    void clear() {
        faults.clear();
        dynamics.clear();
        filmViscosity = Double.NaN;
        filmTemperature = Double.NaN;
        outletTemperature = Double.NaN;
        radialForce = Double.NaN;
        tangentialForce = Double.NaN;
        capacity = Double.NaN;
        eccentricity = Double.NaN;
        minFilm = Double.NaN;
        peakPressure = Double.NaN;
        attitudeAngle = Double.NaN;
        sommerfeld = Double.NaN;
        frictionTorque = Double.NaN;
        powerLoss = Double.NaN;
        flow = Double.NaN;
        sideFlow = Double.NaN;
        limitClearance = Double.NaN;
        limitBeyondModel = false;
    }
}

package tribopt.engine.bearing;

import tribopt.engine.Require;

/**
 * A lubricant as it is supplied. Its viscosity follows Walther's law, log log(ν + 0.7) = A − B log T with ν in mm²/s.
 *
 * @param viscosity40 kinematic, at 40 °C, in m²/s
 * @param viscosity100 the same at 100 °C
 * @param inletTemperature in kelvin
 */
public record Oil(
        double viscosity40, double viscosity100, double density, double heatCapacity, double inletTemperature) {
    /** Walther's law ends at 0.3 mm²/s. */
    public static final double LEAST_VISCOSITY = 0.5e-6;

    public static final double COLDEST_INLET = 213.15;
    public static final double HOTTEST_INLET = 573.15;

    private static final double KELVIN_40 = 313.15;
    private static final double KELVIN_100 = 373.15;

    public Oil {
        Require.between("viscosity40", viscosity40, LEAST_VISCOSITY, 1);
        Require.between("viscosity100", viscosity100, LEAST_VISCOSITY, 1);
        Require.positive("density", density);
        Require.positive("heatCapacity", heatCapacity);
        Require.between("inletTemperature", inletTemperature, COLDEST_INLET, HOTTEST_INLET);
    }

    /** The dynamic viscosity at a temperature in kelvin. */
    public double viscosityAt(double temperature) {
        return viscosityAt(temperature, logViscosity40(), waltherSlope());
    }

    /** For callers that keep the law's two constants. */
    double viscosityAt(double temperature, double logViscosity40, double slope) {
        return density * (1e-6 * Math.exp(logViscosity40 * Math.pow(KELVIN_40 / temperature, slope)) - 0.7e-6);
    }

    double logViscosity40() {
        return Math.log(1e6 * viscosity40 + 0.7);
    }

    /** B. */
    double waltherSlope() {
        return Math.log(logViscosity40() / Math.log(1e6 * viscosity100 + 0.7)) / Math.log(KELVIN_100 / KELVIN_40);
    }
}

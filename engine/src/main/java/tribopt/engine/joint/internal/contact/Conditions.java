package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Effect;

/** What a duty's temperature does to the layer. */
public final class Conditions {
    /** On ln s. Forty decades leave any kernel frozen or relaxed, and its rates within the range of a double. */
    private static final double MOST_SHIFT = 92;

    public double modulusFactor = 1;
    public double frictionFactor = 1;
    public double wearFactor = 1;
    /** How many times slower the kernel's time runs. */
    public double slowing = 1;
    /** NaN where none is given. */
    public double temperature = Double.NaN;

    /** For a joint without {@link Effect.Temperature}. */
    public void clear() {
        modulusFactor = 1;
        frictionFactor = 1;
        wearFactor = 1;
        slowing = 1;
        temperature = Double.NaN;
    }

    public void set(Effect.Temperature effect, double layerTemperature) {
        temperature = layerTemperature;
        modulusFactor = effect.modulus().at(temperature);
        frictionFactor = effect.friction().at(temperature);
        wearFactor = effect.wear().at(temperature);
        slowing = slowing(effect, temperature);
    }

    public static double slowing(Effect.Temperature effect, double layerTemperature) {
        return Math.exp(
                Math.max(-MOST_SHIFT, Math.min(MOST_SHIFT, effect.shift().logSlowing(layerTemperature))));
    }
}

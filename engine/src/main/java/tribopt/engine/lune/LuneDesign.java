package tribopt.engine.lune;

import tribopt.engine.Require;

/**
 * One ball in one lune. Constructors refuse single values that make no sense; what is wrong only in combination is a
 * {@link LuneFault} of the result.
 *
 * @param force normal to the contact
 */
public record LuneDesign(double ballRadius, Lune lune, double force, Solid ballMaterial, Solid luneMaterial) {
    public LuneDesign {
        Require.positive("ballRadius", ballRadius);
        Require.positive("force", force);
    }
}

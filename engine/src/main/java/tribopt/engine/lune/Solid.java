package tribopt.engine.lune;

import tribopt.engine.Require;

/** An isotropic elastic material. */
public record Solid(double modulus, double poisson) {
    public Solid {
        Require.positive("modulus", modulus);
        Require.between("poisson", poisson, Math.nextUp(-1.0), 0.5);
    }

    /** This body's share of 1/E*. */
    double compliance() {
        return (1 - poisson * poisson) / modulus;
    }
}

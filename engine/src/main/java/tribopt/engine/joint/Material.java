package tribopt.engine.joint;

import org.jspecify.annotations.Nullable;
import tribopt.engine.Require;

/**
 * A hereditary Winkler layer: p(t) = e(t) − ∫ Γ(t − τ) e(τ) dτ, with e = modulus · strain^stiffening.
 *
 * @param wear null where no wear life is wanted
 */
public record Material(double modulus, double stiffening, CreepKernel kernel, Transient ageing, @Nullable Wear wear) {
    public static final double LEAST_STIFFENING = 0.5;
    public static final double GREATEST_STIFFENING = 5;

    public Material {
        Require.positive("modulus", modulus);
        Require.between("stiffening", stiffening, LEAST_STIFFENING, GREATEST_STIFFENING);
    }

    /** A linear layer that neither ages nor wears. */
    public static Material linear(double modulus, CreepKernel kernel) {
        return new Material(modulus, 1, kernel, Transient.NONE, null);
    }

    /**
     * Archard's law.
     *
     * @param factor depth worn per unit of pressure and of sliding distance
     * @param allowance the depth that may wear away; infinite where none is set
     */
    public record Wear(double factor, double allowance) {
        public Wear {
            Require.positive("factor", factor);
            Require.that(allowance > 0, "allowance must be positive");
        }
    }
}

package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/**
 * An optional part of a joint's model, which is off and costs nothing unless the design has it. They combine freely.
 *
 * <pre>{@code
 * JointDesign inService = ideal.with(new Effect.BulgingEdges(0.4))
 *         .with(new Effect.FrictionInBalance())
 *         .with(new Effect.Service(150 * 3600));
 * }</pre>
 */
public sealed interface Effect {
    /**
     * A column at the distance d from the nearest edge of its insert has the modulus E (1 − loss · e^(−d / length)): the edge
     * solution of a glued layer under a frictionless press, with its sideways motion parabolic through the thickness.
     */
    record BulgingEdges(double poisson) implements Effect {
        public static final double GREATEST_POISSON = 0.49;

        public BulgingEdges {
            Require.between("poisson", poisson, 0, GREATEST_POISSON);
        }

        /** The share of the modulus that a column on the edge lacks. */
        public double loss() {
            double ratio = poisson / (1 - poisson);
            return ratio * ratio;
        }

        /** The decay length in a layer of that thickness. */
        public double length(double thickness) {
            return thickness * Math.sqrt(2 * (1 - poisson) / (3 * (1 - 2 * poisson)));
        }

        /** E, the modulus of the endless, confined layer. */
        public double confinedModulus(double youngsModulus) {
            return youngsModulus * (1 - poisson) / ((1 + poisson) * (1 - 2 * poisson));
        }
    }

    /** ∫ (p n + μ |p| t) dS = N, with t along the sliding, or zero while the ball rests. */
    record FrictionInBalance() implements Effect {}

    /**
     * For the whole of a duty the layer has the lowest temperature T = ambient + thermalResistance · (friction power at T).
     *
     * @param ambient the temperature around the joint in each duty, in kelvin
     * @param shift how the creep kernel's time stretches with temperature
     */
    record Temperature(
            List<Double> ambient,
            double thermalResistance,
            TemperatureFactor modulus,
            TemperatureFactor friction,
            TemperatureFactor wear,
            TimeShift shift)
            implements Effect {
        public Temperature {
            ambient = List.copyOf(ambient);
            for (int duty = 0; duty < ambient.size(); duty++) {
                Require.positive("temperature", ambient.get(duty));
            }
            Require.notNegative("thermalResistance", thermalResistance);
        }
    }

    /**
     * The layer wears by the material's {@link Material.Wear} law, which changes its shape.
     *
     * @param time how long service lasts; infinite for until the deepest wear reaches the allowance
     */
    record Service(double time) implements Effect {
        public static final Service TO_ALLOWANCE = new Service(Double.POSITIVE_INFINITY);

        public Service {
            Require.that(time > 0, "the time of service must be positive");
        }
    }

    /** Each duty has outputs of its own, {@link JointResult#duty}, which are resolved as finely as those of the whole. */
    record OutputsByDuty() implements Effect {}
}

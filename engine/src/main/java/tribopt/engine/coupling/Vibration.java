package tribopt.engine.coupling;

import tribopt.engine.Require;

/**
 * A torque {@code ripple} · sin Ωt on the driven side, against a steady shaft, at any frequency of a band.
 *
 * @param from in Hz, like {@code to}
 * @param damping viscous, across the coupling, in N·m·s/rad
 */
public record Vibration(double from, double to, double ripple, double damping) {
    public Vibration {
        Require.positive("from", from);
        Require.positive("to", to);
        Require.positive("ripple", ripple);
        Require.notNegative("damping", damping);
    }

    /** That of a linear coupling, at a frequency in Hz. */
    public double linearTransmissibility(double stiffness, double inertia, double frequency) {
        double rate = 2 * Math.PI * frequency;
        return Math.hypot(stiffness, damping * rate) / Math.hypot(stiffness - inertia * rate * rate, damping * rate);
    }
}

package tribopt.engine.joint;

import tribopt.engine.Require;

/** A factor that moves from 1 to {@code ratio} with the time constant {@code time}: ageing, or running-in. */
public record Transient(double ratio, double time) {
    public static final Transient NONE = new Transient(1, 1);

    public Transient {
        Require.positive("ratio", ratio);
        Require.positive("time", time);
    }

    public double factorAt(double elapsed) {
        return ratio == 1 ? 1 : 1 + (ratio - 1) * (1 - Math.exp(-elapsed / time));
    }
}

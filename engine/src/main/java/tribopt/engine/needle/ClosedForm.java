package tribopt.engine.needle;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/** Berezin's force on the butt, F = swing · e^(−ht) sin ω_d t + steady, and what follows from it. */
final class ClosedForm {
    private final DoubleUnaryOperator force = this::forceAt;
    private double rate;
    private double decay;
    private double swing;
    private double steady;

    void solve(NeedleDesign design, NeedleResult result) {
        rate = design.dampedRate();
        decay = design.decayRate();
        double camSpeed = design.camSpeed();
        swing = camSpeed * design.stiffness() / rate;
        steady = (design.resistance() + 2 * decay * camSpeed * design.mass()) / design.bendingFactor();

        result.peakTime = Math.PI / (2 * rate);
        result.peakForce = forceAt(result.peakTime);
        result.reboundSpeed = camSpeed * reboundRatio();
        double impedance = design.mass() * (design.naturalRateSquared() / rate - 2 * decay);
        if (impedance > 0) {
            result.separationSpeed = design.resistance() / (Math.tan(design.camAngle()) * impedance);
            result.separationShaftSpeed = 2 * result.separationSpeed / design.cylinderDiameter();
            result.speedMargin = result.separationSpeed / design.surfaceSpeed();
        }
    }

    double forceAt(double time) {
        return swing * Math.exp(-decay * time) * Math.sin(rate * time) + steady;
    }

    /** The first trough is the deepest, so F has a zero before it or none at all. */
    private double reboundRatio() {
        double halfPeriod = Math.PI / rate;
        double trough = halfPeriod + Math.atan2(rate, decay) / rate;
        double least = forceAt(trough);
        if (least > 0) {
            return 1;
        }
        double time = Brackets.root(force, halfPeriod, steady, trough, least, 1e-13 * trough);
        return 1 + Math.exp(-decay * time) * (decay / rate * Math.sin(rate * time) - Math.cos(rate * time));
    }
}

package tribopt.engine.needle;

import java.util.OptionalDouble;
import tribopt.engine.Require;

/**
 * One needle, cam and cylinder.
 *
 * @param stiffness of the needle and the cam in contact
 * @param bendingFactor the share of the force on the butt that moves the needle along its slot
 * @param decrement the logarithmic decrement; 2π or more is a {@link NeedleFault}
 * @param resistance of the slot and the yarn
 * @param camAngle above 0 and below 90°
 * @param speed of the cylinder
 * @param damping h in ÿ + 2hẏ, where it is not to come from the decrement
 */
public record NeedleDesign(
        double mass,
        double stiffness,
        double bendingFactor,
        double decrement,
        double resistance,
        double camAngle,
        double cylinderDiameter,
        double speed,
        OptionalDouble damping) {

    public NeedleDesign {
        Require.positive("mass", mass);
        Require.positive("stiffness", stiffness);
        Require.positive("bendingFactor", bendingFactor);
        Require.notNegative("decrement", decrement);
        Require.notNegative("resistance", resistance);
        Require.between("camAngle", camAngle, Double.MIN_NORMAL, Math.nextDown(Math.PI / 2));
        Require.positive("cylinderDiameter", cylinderDiameter);
        Require.positive("speed", speed);
        Require.notNegative("damping", damping.orElse(0));
    }

    /** V, of the cylinder's surface. */
    double surfaceSpeed() {
        return speed * cylinderDiameter / 2;
    }

    /** u, at which the cam drives the butt along the slot. */
    double camSpeed() {
        return surfaceSpeed() * Math.tan(camAngle);
    }

    /** KC/m. */
    double naturalRateSquared() {
        return bendingFactor * stiffness / mass;
    }

    /** q. */
    double decrementFactor() {
        double share = decrement / (2 * Math.PI);
        return 1 - share * share;
    }

    /** The published ω_d. */
    double dampedRate() {
        return Math.sqrt(decrementFactor() * naturalRateSquared());
    }

    /** h. */
    double decayRate() {
        return damping.orElse(decrement * dampedRate() / (2 * Math.PI));
    }
}

package tribopt.engine.joint;

import org.jspecify.annotations.Nullable;

/**
 * One instant of a joint's history.
 *
 * @param duty its index in the design
 * @param displacement of the ball's centre; null while the ball is unloaded and clear of the inserts
 * @param moment the friction torque on the ball; null while it rests
 */
public record JointStep(
        int duty,
        double time,
        Vector3 load,
        Vector3 spin,
        @Nullable Vector3 displacement,
        @Nullable Vector3 moment,
        double peakPressure) {}

package tribopt.engine.needle;

/**
 * One instant after the butt meets the cam.
 *
 * @param closedFormForce the published F(t), which goes negative where the butt would leave
 * @param force on the butt in the equation of motion, and zero in flight
 * @param camPosition ut
 * @param position y, of the needle
 * @param speed ẏ
 */
public record NeedleStep(
        double time, double closedFormForce, double force, double camPosition, double position, double speed) {}

package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.creep.StepWeights;

/** One time step of a cycle: the load and motion at its end, and its weights in the time integrals. */
public final class Instant implements Duty.Motion {
    /** Loads that differ by less than this share of the duty's largest are the same load. */
    public static final double SAME_LOAD = 1e-9;

    public double time;
    /** The time since the instant before; zero at the start of a cycle and across a jump. */
    public double step;

    public double loadX;
    public double loadY;
    public double loadZ;
    public double loadSize;

    /** |ω|, and its direction or the limit of that; the direction is zero at rest. */
    public double speed;

    public double axisX;
    public double axisY;
    public double axisZ;

    /** The weight in ∫ f dt over the time in motion. */
    public double movingTime;
    /** The weight in ∫ f |ω| dt. */
    public double turnedAngle;

    /** Whether a segment ends here or friction turns sharply, so that no peak may be interpolated across it. */
    public boolean kink;
    /** Steps of one length in a row share it, and so their {@link StepWeights}; 0 for a step of no length. */
    public int weightsLabel;

    @Override
    public void load(double x, double y, double z) {
        loadX = x;
        loadY = y;
        loadZ = z;
        loadSize = Vector3.length(x, y, z);
    }

    @Override
    public void spin(double x, double y, double z) {
        speed = Vector3.length(x, y, z);
        double scale = speed > 0 ? 1 / speed : 0;
        axisX = x * scale;
        axisY = y * scale;
        axisZ = z * scale;
    }

    public Vector3 load() {
        return new Vector3(loadX, loadY, loadZ);
    }

    public Vector3 spin() {
        return new Vector3(speed * axisX, speed * axisY, speed * axisZ);
    }

    public void sample(Duty duty, int segment, double newTime) {
        time = newTime;
        duty.sample(segment, newTime, this);
    }

    public void copyState(Instant source) {
        time = source.time;
        loadX = source.loadX;
        loadY = source.loadY;
        loadZ = source.loadZ;
        loadSize = source.loadSize;
        speed = source.speed;
        copyAxis(source);
    }

    public void copyAxis(Instant source) {
        axisX = source.axisX;
        axisY = source.axisY;
        axisZ = source.axisZ;
    }

    public boolean hasAxis() {
        return axisX != 0 || axisY != 0 || axisZ != 0;
    }

    public double loadDistance(Instant other) {
        return Vector3.length(loadX - other.loadX, loadY - other.loadY, loadZ - other.loadZ);
    }

    public double axisCosine(Instant other) {
        return axisX * other.axisX + axisY * other.axisY + axisZ * other.axisZ;
    }

    /** Whether both turn about one line, either way. */
    public boolean sharesAxis(Instant other) {
        return Math.abs(axisCosine(other)) > 1 - 1e-12;
    }
}

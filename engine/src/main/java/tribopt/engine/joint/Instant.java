package tribopt.engine.joint;

/** One time step of a cycle: the load and motion at its end, and its weights in the time integrals. */
final class Instant implements Duty.Motion {
    double time;
    /** The time since the instant before; zero at the start of a cycle and across a jump. */
    double step;

    double loadX;
    double loadY;
    double loadZ;
    double loadSize;

    /** |ω|, and its direction or the limit of that; the direction is zero at rest. */
    double speed;

    double axisX;
    double axisY;
    double axisZ;

    /** The weight in ∫ f dt over the time in motion. */
    double movingTime;
    /** The weight in ∫ f |ω| dt. */
    double turnedAngle;

    /** Whether a segment ends here or friction turns sharply, so that no peak may be interpolated across it. */
    boolean kink;
    /** Steps of one length in a row share it, and so their {@link StepWeights}; 0 for a step of no length. */
    int weightsLabel;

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

    Vector3 load() {
        return new Vector3(loadX, loadY, loadZ);
    }

    Vector3 spin() {
        return new Vector3(speed * axisX, speed * axisY, speed * axisZ);
    }

    void sample(Duty duty, int segment, double newTime) {
        time = newTime;
        duty.sample(segment, newTime, this);
    }

    void copyState(Instant source) {
        time = source.time;
        loadX = source.loadX;
        loadY = source.loadY;
        loadZ = source.loadZ;
        loadSize = source.loadSize;
        speed = source.speed;
        copyAxis(source);
    }

    void copyAxis(Instant source) {
        axisX = source.axisX;
        axisY = source.axisY;
        axisZ = source.axisZ;
    }

    boolean hasAxis() {
        return axisX != 0 || axisY != 0 || axisZ != 0;
    }

    double loadDistance(Instant other) {
        return Vector3.length(loadX - other.loadX, loadY - other.loadY, loadZ - other.loadZ);
    }

    double axisCosine(Instant other) {
        return axisX * other.axisX + axisY * other.axisY + axisZ * other.axisZ;
    }

    /** Whether both turn about one line, either way. */
    boolean sharesAxis(Instant other) {
        return Math.abs(axisCosine(other)) > 1 - 1e-12;
    }
}

package tribopt.engine.joint;

import tribopt.engine.Require;

/**
 * N(t) = load + loadAmplitude · sin(2πft + loadPhase), while the ball turns about {@code axis}, of any length, at the constant
 * angular {@code speed}.
 */
public record SteadyDuty(
        double weight,
        Vector3 load,
        Vector3 loadAmplitude,
        double loadPhase,
        Vector3 axis,
        double speed,
        double frequency,
        int cycles)
        implements Duty {
    public SteadyDuty {
        Require.notNegative("weight", weight);
        Require.finite("loadPhase", loadPhase);
        Require.finite("speed", speed);
        Require.positive("frequency", frequency);
        Require.positive("cycles", cycles);
    }

    @Override
    public int segments() {
        return 1;
    }

    @Override
    public double segmentEnd(int segment) {
        return 1 / frequency;
    }

    @Override
    public void sample(int segment, double time, Motion motion) {
        double wave = Math.sin(2 * Math.PI * frequency * time + loadPhase);
        motion.load(
                load.x() + wave * loadAmplitude.x(),
                load.y() + wave * loadAmplitude.y(),
                load.z() + wave * loadAmplitude.z());
        double spin = speed == 0 ? 0 : speed / axis.length();
        motion.spin(spin * axis.x(), spin * axis.y(), spin * axis.z());
    }
}

package tribopt.engine.joint;

import tribopt.engine.Require;

/**
 * N(t) = load + loadAmplitude · sin(2πft + loadPhase), while the ball turns about {@code axis}, of any length, by
 * swing · sin 2πft.
 */
public record HarmonicDuty(
        double weight,
        Vector3 load,
        Vector3 loadAmplitude,
        double loadPhase,
        Vector3 axis,
        double swing,
        double frequency,
        int cycles)
        implements Duty {

    public HarmonicDuty {
        Require.notNegative("weight", weight);
        Require.finite("loadPhase", loadPhase);
        Require.finite("swing", swing);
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
        double phase = 2 * Math.PI * frequency * time;
        double wave = Math.sin(phase + loadPhase);
        motion.load(
                load.x() + wave * loadAmplitude.x(),
                load.y() + wave * loadAmplitude.y(),
                load.z() + wave * loadAmplitude.z());
        double spin = swing == 0 ? 0 : 2 * Math.PI * frequency * swing * Math.cos(phase) / axis.length();
        motion.spin(spin * axis.x(), spin * axis.y(), spin * axis.z());
    }
}

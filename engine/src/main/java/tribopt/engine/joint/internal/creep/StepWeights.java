package tribopt.engine.joint.internal.creep;

/**
 * The creep integral over one step, for a pressure that is linear over it. The step itself is integrated against the
 * whole kernel, and what came before it is carried by the modes.
 */
public final class StepWeights {
    /** NaN until it is weighed. */
    public double step = Double.NaN;
    /** The strain that the pressure at the step's end adds, over the elastic strain; and its inverse. */
    public double compliance;

    public double stiffness;
    /** The weight on the pressure at the step's start that no mode carries. */
    public double direct;

    /** Over the step, mode = decay · mode + early · (pressure at its start) + late · (pressure at its end). */
    public double[] decays = new double[0];

    public double[] early = new double[0];
    public double[] late = new double[0];

    public void weigh(double newStep, PronySeries full, PronySeries modes) {
        step = newStep;
        resize(modes.size);
        compliance = 1;
        direct = 0;
        for (int mode = 0; mode < full.size; mode++) {
            double ramp = PronySeries.ramp(full.rates[mode] * step);
            compliance += full.weights[mode] * ramp;
            direct += full.weights[mode] * (1 - ramp);
        }
        stiffness = 1 / compliance;
        for (int mode = 0; mode < modes.size; mode++) {
            double span = modes.rates[mode] * step;
            double lost = PronySeries.lost(span);
            decays[mode] = 1 - lost;
            late[mode] = modes.weights[mode] * PronySeries.ramp(span);
            early[mode] = modes.weights[mode] * lost - late[mode];
            direct -= modes.weights[mode] - late[mode];
        }
    }

    public void resize(int modes) {
        if (decays.length < modes) {
            decays = new double[2 * modes];
            early = new double[2 * modes];
            late = new double[2 * modes];
        }
    }
}

package tribopt.engine.joint;

import java.util.List;

/**
 * A joint from new to the end of its service, or to its failure.
 *
 * @param nodes of the mesh that the wear was followed on, with their pv at the last stage
 */
public record ServiceLife(List<JointNode> nodes, List<Stage> stages) {
    /**
     * The outputs of all duties on the shape of one moment.
     *
     * @param peakTemperature NaN without {@link Effect.Temperature}
     * @param wear the depth worn at each node
     * @param pressures the largest |p| that each node bears in any duty
     */
    public record Stage(
            double time,
            double meanTorque,
            double peakTorque,
            double peakPressure,
            double peakApproach,
            double peakTemperature,
            double wearDepth,
            double wearVolume,
            List<Double> wear,
            List<Double> pressures) {}
}

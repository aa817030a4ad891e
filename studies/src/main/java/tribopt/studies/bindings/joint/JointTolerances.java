package tribopt.studies.bindings.joint;

import java.util.function.ToDoubleFunction;

/** The accuracy that docs/models/joint.md states for each output, a duty's own included. */
final class JointTolerances {
    private static final double KELVIN = 0.3;

    private JointTolerances() {}

    static double of(String output, ToDoubleFunction<String> fine) {
        double size = Math.abs(fine.applyAsDouble(output));
        return switch (output.substring(output.lastIndexOf('.') + 1)) {
            case "peak_approach", "final_approach", "approach_ripple", "travel" ->
                5e-3 * Math.max(Math.abs(fine.applyAsDouble("peak_approach")), fine.applyAsDouble("approach_ripple"));
            case "peak_temperature" -> KELVIN;
            case "insert_area" -> 1e-4 * size;
            case "mean_torque" -> 3e-3 * size;
            case "service_mean_torque" -> 5e-3 * size;
            case "peak_pv", "wear_life", "service_life", "service_cycles", "wear_depth" -> 2e-2 * size;
            default -> 1e-2 * size;
        };
    }
}

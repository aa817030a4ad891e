package tribopt.studies.bindings.bearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import tribopt.engine.bearing.Dynamics;
import tribopt.engine.bearing.Dynamics.Axis;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Output;
import tribopt.studies.units.Measure;

/** The outputs that only free centres have: the film's eight coefficients, and the edge of whirl. */
final class DynamicOutputs {
    private static final String FREE = "centres = \"free\"";
    private static final Axis[] AXES = Axis.values();
    private static final List<Output> STIFFNESSES = matrix("stiffness", Measure.STIFFNESS, "N/um", "displacement");
    private static final List<Output> DAMPINGS = matrix("damping", Measure.DAMPING, "N s/mm", "speed");

    static final Output WHIRL_SPEED = Output.of(
                    "whirl_speed",
                    Measure.SHAFT_SPEED,
                    "the speed at which a rigid rotor starts to whirl, under the same load")
            .needing(FREE);
    static final Output CRITICAL_MASS = Output.of(
                    "critical_mass",
                    Measure.MASS,
                    "the mass on this bearing above which a rigid rotor whirls at this speed")
            .shownIn("kg")
            .needing(FREE);
    static final Output WHIRL_RATIO = Output.of(
                    "whirl_ratio", Measure.NUMBER, "the frequency of that whirl, over the speed")
            .needing(FREE);

    static final List<Output> ALL =
            List.of(STIFFNESSES, DAMPINGS, List.of(WHIRL_SPEED, CRITICAL_MASS, WHIRL_RATIO)).stream()
                    .flatMap(List::stream)
                    .toList();

    private DynamicOutputs() {}

    static void set(Dynamics dynamics, Answer answer) {
        for (int index = 0; index < STIFFNESSES.size(); index++) {
            answer.set(STIFFNESSES.get(index), dynamics.stiffness(AXES[index / 2], AXES[index % 2]));
            answer.set(DAMPINGS.get(index), dynamics.damping(AXES[index / 2], AXES[index % 2]));
        }
        answer.set(WHIRL_SPEED, dynamics.whirlSpeed());
        answer.set(CRITICAL_MASS, dynamics.criticalMass());
        answer.set(WHIRL_RATIO, dynamics.whirlRatio());
    }

    /** The stated accuracy, if the output is one of these. A cross term passes through zero, so it goes by the largest. */
    static OptionalDouble tolerance(String name, ToDoubleFunction<String> fine) {
        for (List<Output> matrix : List.of(STIFFNESSES, DAMPINGS)) {
            if (matrix.stream().anyMatch(output -> output.name().equals(name))) {
                return matrix.stream()
                        .mapToDouble(output -> 0.02 * Math.abs(fine.applyAsDouble(output.name())))
                        .max();
            }
        }
        boolean isWhirl = ALL.stream().anyMatch(output -> output.name().equals(name));
        return isWhirl ? OptionalDouble.of(0.05 * Math.abs(fine.applyAsDouble(name))) : OptionalDouble.empty();
    }

    private static List<Output> matrix(String kind, Measure measure, String symbol, String cause) {
        List<Output> outputs = new ArrayList<>();
        for (Axis force : AXES) {
            for (Axis motion : AXES) {
                String meaning =
                        "the film's force against " + letter(force) + " for a " + cause + " along " + letter(motion);
                outputs.add(Output.of(kind + "_" + letter(force) + letter(motion), measure, meaning)
                        .shownIn(symbol)
                        .needing(FREE));
            }
        }
        return List.copyOf(outputs);
    }

    private static String letter(Axis axis) {
        return axis.name().toLowerCase(Locale.ROOT);
    }
}

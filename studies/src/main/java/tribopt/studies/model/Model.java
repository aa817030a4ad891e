package tribopt.studies.model;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tribopt.engine.Kernel;

/** Binds one package of the engine to study files. A class that is an {@code @AutoService} of it is found by itself. */
public interface Model {
    /** As written after {@code model =}. */
    String name();

    /** One line for the list of models. */
    String summary();

    /** The keys under {@code [design]}. */
    Key design();

    List<Output> outputs();

    default Optional<Parts> parts() {
        return Optional.empty();
    }

    /** Every reason for which a design may have no outputs. Their names are stored. */
    List<Cause> causes();

    /** The {@code [goal]} of the study that {@code tribopt new} prints, as TOML, with any formulas that it needs. */
    String starterGoal();

    /** Whether {@code --fine} can change an output. */
    default boolean isApproximate() {
        return false;
    }

    /**
     * The stated accuracy of an output of an approximate model, in SI: how far plain accuracy may be from fine.
     *
     * @param fine gives each output of the design by its name
     */
    default double tolerance(String output, ToDoubleFunction<String> fine) {
        return 0.01 * Math.abs(fine.applyAsDouble(output));
    }

    /** What a run's best design is also solved with, to warn if it would then miss a limit. */
    default List<OmittedEffect> omittedEffects(Values design) {
        return List.of();
    }

    /** A rough guess, made without solving, of the seconds that such a design takes. It sets the length of rounds. */
    default double roughSeconds(Values design) {
        return 1e-4;
    }

    /** A value that no design of a study can beat, where theory gives one. */
    default Optional<Scope.Bound> bound(Scope scope) {
        return Optional.empty();
    }

    /** Why a study that would otherwise have a {@link #bound} has none: a phrase that begins in lower case. */
    default Optional<String> whyNoBound(Scope scope) {
        return Optional.empty();
    }

    Workspace newWorkspace(Kernel kernel);
}

package tribopt.studies.bindings.coupling;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** A shaft coupling with a range of quasi-zero stiffness. */
@AutoService(Model.class)
public final class CouplingModel implements Model {
    static final Output TORQUE = Output.of("torque", Measure.TORQUE, "the torque at the working twist");
    static final Output STIFFNESS = stiffness("stiffness", "the stiffness at the working twist");
    static final Output CENTRE_TORQUE = Output.of(
            "centre_torque", Measure.TORQUE, "the torque at the corrector's offset, which the plateau carries");
    static final Output CENTRE_STIFFNESS =
            stiffness("centre_stiffness", "the stiffness there; negative means a snap-through");
    static final Output PLATEAU_WIDTH =
            Output.of("plateau_width", Measure.ANGLE, "the unbroken range of low stiffness around the offset");
    static final Output PLATEAU_FROM =
            Output.of("plateau_from", Measure.ANGLE, "the twist at which the plateau begins");
    static final Output PLATEAU_TO = Output.of("plateau_to", Measure.ANGLE, "the twist at which it ends");
    static final Output LEAST_STIFFNESS =
            stiffness("least_stiffness", "the smallest stiffness from zero twist through the plateau");
    static final Output NATURAL_FREQUENCY = Output.of(
                    "natural_frequency", Measure.FREQUENCY, "that of small vibration about the working twist")
            .needing("inertia");

    /** The engine's record of a design of this model. */
    public static CouplingDesign designOf(Values design) {
        return CouplingKeys.build(design);
    }

    @Override
    public String name() {
        return "qzs-coupling";
    }

    @Override
    public String summary() {
        return "a shaft coupling that is nearly free over a range of twist";
    }

    @Override
    public Key design() {
        return CouplingKeys.DESIGN;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                TORQUE,
                STIFFNESS,
                CENTRE_TORQUE,
                CENTRE_STIFFNESS,
                PLATEAU_WIDTH,
                PLATEAU_FROM,
                PLATEAU_TO,
                LEAST_STIFFNESS,
                NATURAL_FREQUENCY);
    }

    @Override
    public List<Cause> causes() {
        return CouplingWorkspace.CAUSES.all();
    }

    @Override
    public String starterGoal() {
        return """
                [goal]
                maximize = ["plateau_width"]

                [goal.limits]
                least_stiffness = { min = 0 }
                """;
    }

    @Override
    public double roughSeconds(Values design) {
        return 4e-6;
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new CouplingWorkspace(kernel);
    }

    private static Output stiffness(String name, String meaning) {
        return Output.of(name, Measure.TORSIONAL_STIFFNESS, meaning);
    }
}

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
    static final Output WORKING_TWIST = Output.of(
            "working_twist", Measure.ANGLE, "the twist as given, or the first from rest that carries the load");
    static final Output REST_TWIST = Output.of("rest_twist", Measure.ANGLE, "where the unloaded coupling rests");
    static final Output OVERLOAD_RATIO =
            Output.of("overload_ratio", Measure.NUMBER, "the next peak of the torque, over the working torque");
    static final Output TRANSMISSIBILITY = Output.of(
                    "transmissibility",
                    Measure.NUMBER,
                    "the largest share of the ripple that reaches the shaft, in the band")
            .needing("vibration");
    static final Output TWIST_AMPLITUDE = Output.of(
                    "twist_amplitude", Measure.ANGLE, "the largest half range of the twist in the band")
            .needing("vibration");
    static final Output ISOLATION_FREQUENCY = Output.of(
                    "isolation_frequency", Measure.FREQUENCY, "above it the shaft receives less than the ripple")
            .needing("vibration");

    /** The engine's record of a design of this model. */
    public static CouplingDesign designOf(Values design) {
        return CouplingKeys.build(design);
    }

    /**
     * The stiffness of the linear coupling to compare with: that which takes the same deflection from rest to carry the
     * same torque, or without a torque that of the main springs.
     */
    public static double linearStiffness(CouplingDesign coupling, double torque, double deflection) {
        return Math.abs(deflection) > 1e-9 && torque / deflection > 0 ? torque / deflection : coupling.mainStiffness();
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
                NATURAL_FREQUENCY,
                WORKING_TWIST,
                REST_TWIST,
                OVERLOAD_RATIO,
                TRANSMISSIBILITY,
                TWIST_AMPLITUDE,
                ISOLATION_FREQUENCY);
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
    public boolean isApproximate() {
        return true;
    }

    @Override
    public double roughSeconds(Values design) {
        return CouplingKeys.vibrates(design) ? 5e-4 : 4e-6;
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new CouplingWorkspace(kernel);
    }

    private static Output stiffness(String name, String meaning) {
        return Output.of(name, Measure.TORSIONAL_STIFFNESS, meaning);
    }
}

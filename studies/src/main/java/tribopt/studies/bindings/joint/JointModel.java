package tribopt.studies.bindings.joint;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.OmittedEffect;
import tribopt.studies.model.Output;
import tribopt.studies.model.Parts;
import tribopt.studies.model.Scope;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** A ball on polymer inserts that creep. */
@AutoService(Model.class)
public final class JointModel implements Model {
    public static final Output MEAN_TORQUE =
            Output.of("mean_torque", Measure.TORQUE, "the friction torque's time mean, weighted over the duties");
    public static final Output PEAK_PRESSURE =
            Output.of("peak_pressure", Measure.PRESSURE, "the largest pressure at any time and place");
    static final Output PEAK_TORQUE = Output.of("peak_torque", Measure.TORQUE, "the largest friction torque");
    static final Output PEAK_APPROACH =
            approach("peak_approach", "the ball's largest displacement along the load, clearance included");
    static final Output FINAL_APPROACH = approach("final_approach", "that displacement at the end of a duty");
    static final Output APPROACH_RIPPLE = approach("approach_ripple", "its range over a duty's last cycle");
    static final Output INSERT_AREA = Output.of("insert_area", Measure.AREA, "the area of all inserts");
    static final Output INSERT_COUNT = Output.count("insert_count", "the number of separate pieces");
    static final Output PEAK_PV =
            Output.of("peak_pv", Measure.PRESSURE_SPEED, "the largest local time mean of pressure times sliding speed");
    static final Output WEAR_LIFE = Output.of("wear_life", Measure.TIME, "the time to wear through the allowance")
            .shownIn("h")
            .needing("material.wear.allowance");

    static final Output FRICTION_POWER = Output.of(
                    "friction_power", Measure.POWER, "the heat of friction, weighted over the duties")
            .needing("duty.0.temperature");
    static final Output PEAK_TEMPERATURE = Output.of(
                    "peak_temperature", Measure.TEMPERATURE, "the layer's temperature in its hottest duty")
            .needing("duty.0.temperature");

    static final Output SERVICE_LIFE =
            inService("service_life", Measure.TIME, "how long service lasted").shownIn("h");
    static final Output SERVICE_CYCLES =
            inService("service_cycles", Measure.NUMBER, "the weighted duty cycles in that time");
    static final Output SERVICE_MEAN_TORQUE =
            inService("service_mean_torque", Measure.TORQUE, "mean_torque, averaged over the service");
    static final Output SERVICE_PEAK_TORQUE =
            inService("service_peak_torque", Measure.TORQUE, "the largest peak_torque at any time of service");
    static final Output SERVICE_PEAK_PRESSURE =
            inService("service_peak_pressure", Measure.PRESSURE, "the largest peak_pressure at any time of service");
    static final Output SERVICE_PEAK_APPROACH = inService(
                    "service_peak_approach", Measure.LENGTH, "the largest peak_approach at any time of service")
            .shownIn("um");
    static final Output WEAR_DEPTH = inService("wear_depth", Measure.LENGTH, "the deepest wear at the end of service")
            .shownIn("um");
    static final Output WEAR_VOLUME = inService("wear_volume", Measure.VOLUME, "all that has worn away by then");

    /** A step of a usual mesh, roughly. */
    private static final double STEP_SECONDS = 3e-7;

    /** The engine's record of a design of this model. */
    public static JointDesign designOf(Values design) {
        return new JointKeys().build(design);
    }

    @Override
    public String name() {
        return "spherical-joint";
    }

    @Override
    public String summary() {
        return "a ball that is loaded and rocked on polymer inserts that creep";
    }

    @Override
    public Key design() {
        return JointKeys.DESIGN;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                MEAN_TORQUE,
                PEAK_TORQUE,
                PEAK_PRESSURE,
                PEAK_APPROACH,
                FINAL_APPROACH,
                APPROACH_RIPPLE,
                INSERT_AREA,
                INSERT_COUNT,
                PEAK_PV,
                WEAR_LIFE,
                FRICTION_POWER,
                PEAK_TEMPERATURE,
                SERVICE_LIFE,
                SERVICE_CYCLES,
                SERVICE_MEAN_TORQUE,
                SERVICE_PEAK_TORQUE,
                SERVICE_PEAK_PRESSURE,
                SERVICE_PEAK_APPROACH,
                WEAR_DEPTH,
                WEAR_VOLUME);
    }

    @Override
    public Optional<Parts> parts() {
        return Optional.of(NamedDuties.parts());
    }

    @Override
    public List<Cause> causes() {
        return List.copyOf(JointFaults.CAUSES.values());
    }

    @Override
    public String starterGoal() {
        return """
                [goal]
                minimize = ["mean_torque"]

                [goal.limits]
                peak_pressure = { max = "70 MPa" }
                """;
    }

    @Override
    public boolean isApproximate() {
        return true;
    }

    @Override
    public double tolerance(String output, ToDoubleFunction<String> fine) {
        return JointTolerances.of(output, fine);
    }

    @Override
    public double roughSeconds(Values design) {
        return STEP_SECONDS * DutyKeys.roughSteps(design) * EffectKeys.roughCost(design);
    }

    @Override
    public List<OmittedEffect> omittedEffects(Values design) {
        return EffectKeys.omitted(design);
    }

    @Override
    public Optional<Scope.Bound> bound(Scope scope) {
        return JointBound.of(scope);
    }

    @Override
    public Optional<String> whyNoBound(Scope scope) {
        return JointBound.whyNone(scope);
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new JointWorkspace(kernel);
    }

    private static Output inService(String name, Measure measure, String meaning) {
        return Output.of(name, measure, meaning).needing("service");
    }

    private static Output approach(String name, String meaning) {
        return Output.of(name, Measure.LENGTH, meaning).shownIn("um");
    }
}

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
import tribopt.studies.model.Output;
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
            .needing("material.wear");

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
                WEAR_LIFE);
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
        return STEP_SECONDS * DutyKeys.roughSteps(design);
    }

    @Override
    public Optional<Scope.Bound> bound(Scope scope) {
        return JointBound.of(scope);
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new JointWorkspace(kernel);
    }

    private static Output approach(String name, String meaning) {
        return Output.of(name, Measure.LENGTH, meaning).shownIn("um");
    }
}

package tribopt.studies.bindings.needle;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.Kernel;
import tribopt.engine.needle.NeedleDesign;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** A knitting needle that strikes a cam. */
@AutoService(Model.class)
public final class NeedleModel implements Model {
    static final Output PEAK_FORCE =
            Output.of("peak_force", Measure.FORCE, "the closed form's force on the butt after a quarter period");
    static final Output PEAK_TIME =
            Output.of("peak_time", Measure.TIME, "that quarter period").shownIn("ms");
    static final Output SEPARATION_SPEED =
            Output.of("separation_speed", Measure.SPEED, "the surface speed from which the butt may leave the cam");
    static final Output SEPARATION_SHAFT_SPEED =
            Output.of("separation_shaft_speed", Measure.SHAFT_SPEED, "the same as a speed of the cylinder");
    static final Output SPEED_MARGIN =
            Output.of("speed_margin", Measure.NUMBER, "the separation speed over the design's; keep it above 1");
    static final Output REBOUND_SPEED = Output.of(
            "rebound_speed", Measure.SPEED, "the needle's speed as it leaves the cam, or the cam's if it stays");
    static final Output SIMULATED_PEAK_FORCE =
            Output.of("simulated_peak_force", Measure.FORCE, "the largest force in the equation of motion");
    static final Output SIMULATED_SEPARATION_SPEED =
            Output.of("simulated_separation_speed", Measure.SPEED, "the separation speed in the equation of motion");
    static final Output SIMULATED_IMPACTS =
            Output.count("simulated_impacts", "the separate contacts within 20 periods");

    /** The engine's record of a design of this model. */
    public static NeedleDesign designOf(Values design) {
        return NeedleKeys.build(design);
    }

    @Override
    public String name() {
        return "needle-cam";
    }

    @Override
    public String summary() {
        return "a knitting needle that strikes a cam";
    }

    @Override
    public Key design() {
        return NeedleKeys.DESIGN;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                PEAK_FORCE,
                PEAK_TIME,
                SEPARATION_SPEED,
                SEPARATION_SHAFT_SPEED,
                SPEED_MARGIN,
                REBOUND_SPEED,
                SIMULATED_PEAK_FORCE,
                SIMULATED_SEPARATION_SPEED,
                SIMULATED_IMPACTS);
    }

    @Override
    public List<Cause> causes() {
        return NeedleWorkspace.CAUSES.all();
    }

    @Override
    public String starterGoal() {
        return """
                [goal]
                maximize = ["speed"]

                [goal.limits]
                speed_margin = { min = 1.1 }
                peak_force = { max = "35 N" }
                """;
    }

    @Override
    public double roughSeconds(Values design) {
        return 2e-6;
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new NeedleWorkspace();
    }
}

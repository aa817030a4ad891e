package tribopt.studies.bindings.lune;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.Kernel;
import tribopt.engine.lune.LuneDesign;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** A ball pressed into a lune. */
@AutoService(Model.class)
public final class LuneModel implements Model {
    static final Output LUNE_RADIUS =
            Output.of("lune_radius", Measure.LENGTH, "the lune's radius in the plane of the force");
    static final Output SEMI_MAJOR = Output.of("semi_major", Measure.LENGTH, "the contact ellipse's longer half-axis");
    static final Output SEMI_MINOR = Output.of("semi_minor", Measure.LENGTH, "its shorter half-axis");
    static final Output PEAK_PRESSURE =
            Output.of("peak_pressure", Measure.PRESSURE, "Hertz's pressure at the contact's centre");
    static final Output APPROACH = Output.of("approach", Measure.LENGTH, "how far the ball sinks along the force")
            .shownIn("um");
    static final Output CONTACT_RATIO =
            Output.of("contact_ratio", Measure.NUMBER, "semi_major over the ball's radius; keep it below 0.4");
    static final Output EDGE_MARGIN = Output.of(
                    "edge_margin", Measure.LENGTH, "the length of wall from the contact's edge to a cone's rim")
            .needing("cone_angle");
    static final Output RIM_DIAMETER = Output.of("rim_diameter", Measure.LENGTH, "a cone's diameter in the face")
            .needing("cone_angle");

    /** The engine's record of a design of this model. */
    public static LuneDesign designOf(Values design) {
        return LuneKeys.build(design);
    }

    @Override
    public String name() {
        return "ball-lune";
    }

    @Override
    public String summary() {
        return "a ball that is pressed into a cone, a groove or a sphere";
    }

    @Override
    public Key design() {
        return LuneKeys.DESIGN;
    }

    @Override
    public List<Output> outputs() {
        return List.of(
                LUNE_RADIUS, SEMI_MAJOR, SEMI_MINOR, PEAK_PRESSURE, APPROACH, CONTACT_RATIO, EDGE_MARGIN, RIM_DIAMETER);
    }

    @Override
    public List<Cause> causes() {
        return LuneWorkspace.CAUSES.all();
    }

    @Override
    public String starterGoal() {
        return """
                [goal]
                minimize = ["peak_pressure"]

                [goal.limits]
                edge_margin = { min = "1 mm" }
                contact_ratio = { max = 0.4 }
                """;
    }

    @Override
    public double roughSeconds(Values design) {
        return 1e-6;
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new LuneWorkspace();
    }
}

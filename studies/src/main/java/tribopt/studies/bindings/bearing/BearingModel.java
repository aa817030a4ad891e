package tribopt.studies.bindings.bearing;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tribopt.engine.Kernel;
import tribopt.engine.bearing.BearingDesign;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Values;
import tribopt.studies.model.Workspace;
import tribopt.studies.units.Measure;

/** A plain bearing whose line of centres is fixed or free. */
@AutoService(Model.class)
public final class BearingModel implements Model {
    static final Output ECCENTRICITY =
            Output.of("eccentricity", Measure.NUMBER, "the shaft's displacement over the clearance");
    static final Output MIN_FILM =
            Output.of("min_film", Measure.LENGTH, "the thinnest film").shownIn("um");
    static final Output CAPACITY =
            Output.of("capacity", Measure.FORCE, "the radial force for fixed centres, the resultant for free ones");
    static final Output RADIAL_FORCE =
            Output.of("radial_force", Measure.FORCE, "the film's force along the line of centres");
    static final Output TANGENTIAL_FORCE = Output.of("tangential_force", Measure.FORCE, "its force across that line");
    static final Output ATTITUDE_ANGLE =
            Output.of("attitude_angle", Measure.ANGLE, "the angle between the film's force and that line");
    static final Output PEAK_PRESSURE = Output.of("peak_pressure", Measure.PRESSURE, "the film's largest pressure");
    static final Output SOMMERFELD =
            Output.of("sommerfeld", Measure.NUMBER, "the Sommerfeld number, with the speed in turns a second");
    static final Output FRICTION_TORQUE =
            Output.of("friction_torque", Measure.TORQUE, "the drag on the shaft, with the whole gap full");
    static final Output POWER_LOSS = Output.of("power_loss", Measure.POWER, "that torque times the speed");
    static final Output FLOW = Output.of("flow", Measure.FLOW, "the oil that enters the film past the feed line");
    static final Output SIDE_FLOW = Output.of("side_flow", Measure.FLOW, "the oil that leaves at both ends");
    static final Output LIMIT_CLEARANCE = Output.of(
                    "limit_clearance",
                    Measure.LENGTH,
                    "the largest clearance at which the film is still as thick as its limit")
            .shownIn("um")
            .needing("load", "film_limit");
    static final Output FILM_TEMPERATURE = Output.of(
                    "film_temperature", Measure.TEMPERATURE, "the film's one temperature, from its heat balance")
            .needing("oil");
    static final Output OUTLET_TEMPERATURE = Output.of(
                    "outlet_temperature", Measure.TEMPERATURE, "that of the oil at the film's end")
            .needing("oil");
    static final Output FILM_VISCOSITY = Output.of(
                    "film_viscosity", Measure.VISCOSITY, "the oil's viscosity at the film's temperature")
            .needing("oil");

    /** The engine's record of a design of this model. */
    public static BearingDesign designOf(Values design) {
        return BearingKeys.build(design);
    }

    @Override
    public String name() {
        return "journal-bearing";
    }

    @Override
    public String summary() {
        return "a plain bearing whose line of centres is fixed or free";
    }

    @Override
    public Key design() {
        return BearingKeys.DESIGN;
    }

    @Override
    public List<Output> outputs() {
        Stream<Output> steady = Stream.of(
                ECCENTRICITY,
                MIN_FILM,
                CAPACITY,
                RADIAL_FORCE,
                TANGENTIAL_FORCE,
                ATTITUDE_ANGLE,
                PEAK_PRESSURE,
                SOMMERFELD,
                FRICTION_TORQUE,
                POWER_LOSS,
                FLOW,
                SIDE_FLOW,
                LIMIT_CLEARANCE,
                FILM_TEMPERATURE,
                OUTLET_TEMPERATURE,
                FILM_VISCOSITY);
        return Stream.concat(steady, DynamicOutputs.ALL.stream()).toList();
    }

    @Override
    public List<Cause> causes() {
        return BearingWorkspace.CAUSES.all();
    }

    @Override
    public String starterGoal() {
        return """
                [goal]
                minimize = ["power_loss"]

                [goal.limits]
                min_film = { min = "12 um" }
                """;
    }

    @Override
    public boolean isApproximate() {
        return true;
    }

    @Override
    public double tolerance(String output, ToDoubleFunction<String> fine) {
        if (output.endsWith("_temperature")) {
            // Of the oil's rise, since the zero of a temperature is arbitrary.
            return 1e-2 * (fine.applyAsDouble("outlet_temperature") - fine.applyAsDouble("film_temperature"));
        }
        return DynamicOutputs.tolerance(output, fine).orElse(5e-3 * Math.abs(fine.applyAsDouble(output)));
    }

    @Override
    public double roughSeconds(Values design) {
        double oneFilm =
                switch (BearingKeys.film(design)) {
                    case FINITE -> BearingKeys.isSupplied(design) ? 4e-4 : 5e-6;
                    case LONG -> BearingKeys.isSupplied(design) ? 1e-4 : 5e-6;
                    case SHORT -> 5e-7;
                };
        return oneFilm * Math.max(1, 4 * BearingKeys.roots(design));
    }

    @Override
    public Workspace newWorkspace(Kernel kernel) {
        return new BearingWorkspace();
    }
}

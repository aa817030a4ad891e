package tribopt.studies.bindings.joint;

import java.util.List;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.TemperatureFactor;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** The warnings about a solved joint, and why an output would not exist. */
final class JointNotes {
    private static final double LARGE_STRAIN = 0.3;
    /** The edge rule is too stiff for pieces narrower than this many of its decay lengths. */
    private static final double NARROW = 4;
    /** The radius over the thickness, below which the layer is not thin. */
    private static final double THIN = 8;

    private JointNotes() {}

    static void add(JointDesign joint, JointResult result, Notes notes) {
        if (result.peakStrain() > LARGE_STRAIN) {
            notes.warn("the strain reaches " + Numbers.rounded(result.peakStrain(), 2)
                    + "; above 0.3 a thin-layer model is not to be trusted");
        }
        if (!result.resolved()) {
            notes.warn(
                    "the contact is too small for the finest mesh allowed, so the outputs may be off by more than 1%");
        }
        Effect.BulgingEdges edges = joint.effect(Effect.BulgingEdges.class);
        if (edges != null) {
            warnOfEdges(joint, edges, result, notes);
        }
        Effect.Temperature heat = joint.effect(Effect.Temperature.class);
        if (heat != null) {
            warnOfHeat(heat, result, notes);
        }
        addAbsences(notes);
    }

    private static void warnOfEdges(JointDesign joint, Effect.BulgingEdges edges, JointResult result, Notes notes) {
        Unit length = Measure.LENGTH.usualUnit();
        double least = NARROW * edges.length(joint.thickness());
        if (result.narrowestPiece() < least) {
            notes.warn("a piece is only about " + length.show(result.narrowestPiece(), 2) + " wide; below "
                    + length.show(least, 2) + " it is softer than the rule for bulging edges makes it");
        }
        if (joint.thickness() > joint.radius() / THIN) {
            notes.warn("the thickness is above an eighth of the radius, so the layer is no longer thin");
        }
    }

    private static void warnOfHeat(Effect.Temperature heat, JointResult result, Notes notes) {
        warnOfRange("material", heat.modulus(), result, notes);
        warnOfRange("friction", heat.friction(), result, notes);
        warnOfRange("material.wear", heat.wear(), result, notes);
        if (heat.shift().logSlowing(result.lowestTemperature()) == Double.POSITIVE_INFINITY) {
            notes.warn("at " + shown(result.lowestTemperature())
                    + " the layer is colder than the WLF shift reaches (reference − c2), and is taken not to creep");
        }
    }

    private static void warnOfRange(String table, TemperatureFactor factor, JointResult result, Notes notes) {
        List<TemperatureFactor.Point> rows = factor.points();
        if (rows.isEmpty()) {
            return;
        }
        double first = rows.get(0).temperature();
        double last = rows.get(rows.size() - 1).temperature();
        for (double reached :
                new double[] {Math.min(first, result.lowestTemperature()), Math.max(last, result.highestTemperature())
                }) {
            if (reached < first - 1e-6 || reached > last + 1e-6) {
                notes.warn(
                        "the layer reaches " + shown(reached) + ", but " + table + ".temperature_factor runs only from "
                                + shown(first) + " to " + shown(last) + "; its end value is used");
            }
        }
    }

    private static void addAbsences(Notes notes) {
        absent(notes, "no duty with a weight moves the ball", JointModel.MEAN_TORQUE, JointModel.SERVICE_MEAN_TORQUE);
        absent(notes, "no duty moves the ball", JointModel.PEAK_TORQUE, JointModel.SERVICE_PEAK_TORQUE);
        absent(
                notes,
                "there is no load to measure it along",
                JointModel.PEAK_APPROACH,
                JointModel.FINAL_APPROACH,
                JointModel.APPROACH_RIPPLE,
                JointModel.SERVICE_PEAK_APPROACH);
        absent(notes, "nothing wears, as nothing slides under pressure or there is no wear law", JointModel.WEAR_LIFE);
        absent(notes, "the wear never reaches its allowance", JointModel.SERVICE_LIFE, JointModel.SERVICE_CYCLES);
    }

    private static void absent(Notes notes, String reason, Output... outputs) {
        for (Output output : outputs) {
            notes.absent(output, reason);
        }
    }

    private static String shown(double temperature) {
        return Measure.TEMPERATURE.usualUnit().show(temperature);
    }
}

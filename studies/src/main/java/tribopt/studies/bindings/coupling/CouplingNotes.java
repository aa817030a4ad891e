package tribopt.studies.bindings.coupling;

import java.util.List;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingFault;
import tribopt.engine.coupling.CouplingResult;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** Puts one solved coupling into words. */
record CouplingNotes(CouplingDesign coupling, CouplingResult result) {
    private static final Unit DEGREES = Measure.ANGLE.usualUnit();
    private static final Unit MILLIMETRES = Measure.LENGTH.usualUnit();
    private static final Unit TORQUE = Measure.TORQUE.usualUnit();
    private static final Unit HERTZ = Measure.FREQUENCY.usualUnit();
    private static final String SOFTEN = "lower corrector_preload or corrector_stiffness";
    private static final double LEAST_OVERLOAD_RATIO = 1.5;
    private static final double NEGLIGIBLE_TWIST = 1e-9;
    private static final double MOST_TRUNCATION_ERROR = 0.01;

    String message(CouplingFault fault) {
        CouplingDesign.Corrector corrector = coupling.corrector();
        return switch (fault) {
            case RADII_OUT_OF_ORDER ->
                "the corrector has no room: outer_radius, " + MILLIMETRES.show(corrector.outerRadius())
                        + ", must be above inner_radius, " + MILLIMETRES.show(corrector.innerRadius());
            case MAIN_HAS_NO_LENGTH -> noLength(coupling.main().length());
            case CORRECTOR_HAS_NO_LENGTH -> noLength(corrector.outerRadius() - corrector.innerRadius());
            case SPRING_CLOSES ->
                "a twist of " + DEGREES.show(coupling.twist())
                        + " closes a main spring; it must stay below atan(main_length / main_radius) = "
                        + DEGREES.show(coupling.main().closingTwist()) + " either way";
            case CORRECTOR_TURNS_OVER ->
                "a twist of " + DEGREES.show(coupling.twist()) + " turns the corrector over; it must stay within "
                        + DEGREES.show(Math.PI / 2) + " of corrector_offset, " + DEGREES.show(corrector.offset());
            case BAND_OUT_OF_ORDER ->
                "the band is empty: to must be at least from, "
                        + HERTZ.show(coupling.vibration().orElseThrow().from());
            case NO_REST ->
                "the unloaded coupling has no twist to rest at, as the correctors close a main spring; " + SOFTEN;
            case OVERLOAD ->
                "the coupling cannot carry the load of "
                        + TORQUE.show(coupling.load().orElseThrow()) + ": its springs give "
                        + TORQUE.show(result.peakTorque()) + " at most; raise main_stiffness, main_length or sets";
            case VIBRATION_OVERLOAD ->
                "the coupling cannot carry the ripple: by " + HERTZ.show(result.faultFrequency(), 3)
                        + ", on the way to resonance, its motion leaves the valid twists, "
                        + DEGREES.show(coupling.leastTwist())
                        + " to " + DEGREES.show(coupling.greatestTwist()) + "; raise the damping, or lower the ripple";
            case NO_PERIODIC_MOTION ->
                "no unbroken curve of motions leads through the resonance, as happens where the ripple makes a coupling"
                        + " snap through; raise the damping, or " + SOFTEN;
        };
    }

    void explain(Notes notes) {
        explainPlateau(notes);
        notes.absent(CouplingModel.REST_TWIST, "the torque has no zero with a positive stiffness");
        notes.absent(CouplingModel.OVERLOAD_RATIO, "the working torque is zero");
        warnOfSnapThrough(notes);
        if (Math.abs(result.restTwist()) > NEGLIGIBLE_TWIST) {
            notes.warn("the unloaded coupling rests at " + DEGREES.show(result.restTwist())
                    + ", so the main springs work off centre");
        }
        if (result.overloadRatio() < LEAST_OVERLOAD_RATIO) {
            notes.warn(
                    "the overload ratio is only " + Numbers.rounded(result.overloadRatio(), 3) + ", below 1.5: beyond "
                            + TORQUE.show(result.peakTorque()) + " the coupling snaps through or a spring closes");
        }
        if (!Double.isNaN(result.unstableFrequency())) {
            notes.warn(
                    "the worst motion at " + HERTZ.show(result.unstableFrequency(), 3)
                            + " is unstable, so the real one may be larger, or not repeat with the ripple; raise the damping or the stiffness");
        }
        if (result.truncationError() > MOST_TRUNCATION_ERROR) {
            notes.warn("the worst motion is too jerky for the harmonics used, so the vibration's outputs may be off by "
                    + Numbers.rounded(100 * result.truncationError(), 1) + "% or more");
        }
    }

    private void explainPlateau(Notes notes) {
        Unit stiffness = Measure.TORSIONAL_STIFFNESS.usualUnit();
        String noPlateau = "there is no plateau, as the centre stiffness is not within ±"
                + stiffness.show(coupling.plateauStiffness());
        if (Double.isNaN(result.centreStiffness())) {
            noPlateau = "a main spring closes at "
                    + DEGREES.show(coupling.main().closingTwist()) + ", before the corrector's offset is reached";
            notes.warn(noPlateau);
        }
        for (Output output : List.of(
                CouplingModel.CENTRE_TORQUE,
                CouplingModel.CENTRE_STIFFNESS,
                CouplingModel.PLATEAU_FROM,
                CouplingModel.PLATEAU_TO,
                CouplingModel.LEAST_STIFFNESS)) {
            notes.absent(output, noPlateau);
        }
    }

    private void warnOfSnapThrough(Notes notes) {
        // A search lands on a limit of zero only to within rounding.
        if (result.leastStiffness() < -1e-6 * coupling.plateauStiffness()) {
            notes.warn("the stiffness falls to "
                    + Measure.TORSIONAL_STIFFNESS.usualUnit().show(result.leastStiffness())
                    + ", so the coupling snaps through; " + SOFTEN);
        } else if (!Double.isNaN(result.snapTwist())) {
            notes.warn("the stiffness is negative beyond " + DEGREES.show(result.snapTwist()) + ", which the load"
                    + (coupling.vibration().isPresent() ? " or the vibration" : "")
                    + " reaches, so the coupling can snap through");
        }
    }

    private static String noLength(double mounted) {
        return "the spring would have no free length; its preload must be above " + MILLIMETRES.show(-mounted);
    }
}

package tribopt.studies.store;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What format 1 left unwritten: it numbered a design's cause by its place in these lists. They never change. */
final class FormatOne {
    private static final Map<String, String> CAUSES = Map.of(
            "spherical-joint",
            "angles_out_of_order inserts_overlap no_inserts profile_out_of_order no_thickness relaxes_to_nothing"
                    + " no_axis no_weight negative_friction ball_escapes layer_crushed no_convergence",
            "qzs-coupling",
            "radii_out_of_order main_has_no_length corrector_has_no_length spring_closes corrector_turns_over",
            "ball-lune",
            "lune_too_small ball_on_rim",
            "needle-cam",
            "no_oscillation",
            "journal-bearing",
            "supply_on_short_film groove_too_long overload load_too_light");

    private FormatOne() {}

    static List<String> causes(String model) {
        return List.of((Objects.requireNonNull(CAUSES.get(model)) + " out_of_bounds").split(" "));
    }
}

package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.studies.bindings.coupling.CouplingModel;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;

/** Torque and stiffness against twist, under both kinematics. */
@AutoService(ModelView.class)
public final class CouplingView implements ModelView {
    /** What is drawn on either side of the twists of interest, as a share of all valid twists. */
    private static final double SURROUND = 0.15;

    @Override
    public String model() {
        return "qzs-coupling";
    }

    @Override
    public List<Block> blocks(Exhibit exhibit) {
        CouplingDesign coupling = CouplingModel.designOf(exhibit.design());
        Curves curves = exhibit.curves();
        double from = exhibit.output("plateau_from");
        double to = exhibit.output("plateau_to");
        double offset = coupling.corrector().offset();
        double surround = SURROUND * (coupling.greatestTwist() - coupling.leastTwist());
        double least = Math.min(Math.min(0, coupling.twist()), from < to ? from : offset) - surround;
        double most = Math.max(Math.max(0, coupling.twist()), from < to ? to : offset) + surround;
        Chart torque = new Chart(curves.axis("twist", "Twist"), curves.axis("exact_torque", "Torque"));
        Chart stiffness = new Chart(curves.axis("twist", "Twist"), curves.axis("exact_stiffness", "Stiffness"));
        for (String kinematics : List.of("exact", "approximate")) {
            Style style = kinematics.equals("exact") ? Style.LINE : Style.DASHED;
            List<String> names = List.of("Total", "Main", "Corrector");
            List<String> columns = List.of("_torque", "_main_torque", "_corrector_torque");
            for (int index = 0; index < names.size(); index++) {
                torque.add(
                        names.get(index) + ", " + kinematics,
                        style,
                        index,
                        curves.points("twist", kinematics + columns.get(index)).between(least, most));
            }
            stiffness.add(
                    "Total, " + kinematics,
                    style,
                    0,
                    curves.points("twist", kinematics + "_stiffness").between(least, most));
        }
        for (Chart chart : List.of(torque, stiffness)) {
            chart.band(from, to, "Plateau").markX(coupling.twist(), "working twist", false);
        }
        stiffness.markY(coupling.plateauStiffness(), "plateau's limit", true).markY(0, "", false);
        return List.of(
                torque.figure(
                        "Torque against twist",
                        "The total is the main springs' torque less the correctors'. Exact kinematics move the"
                                + " springs' ends on arcs, and approximate ones on straight lines."),
                stiffness.figure(
                        "Stiffness against twist",
                        (from < to
                                        ? "The plateau is the range around the corrector's offset that stays within the limit."
                                        : "This design has no plateau.")
                                + " Below zero the coupling snaps through."));
    }
}

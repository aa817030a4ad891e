package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.engine.coupling.ResponsePoint;
import tribopt.engine.coupling.Vibration;
import tribopt.studies.bindings.coupling.CouplingModel;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Points;
import tribopt.studies.units.Measure;

/** The response to a vibration; and torque and stiffness against twist, under both kinematics. */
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
        // A coupling that cannot carry its load has no working twist.
        double working = coupling.load().isPresent() ? exhibit.output("working_twist") : coupling.twist();
        double shown = Double.isNaN(working) ? coupling.greatestTwist() : working;
        double from = exhibit.output("plateau_from");
        double to = exhibit.output("plateau_to");
        double offset = coupling.corrector().offset();
        double surround = SURROUND * (coupling.greatestTwist() - coupling.leastTwist());
        double least = Math.min(Math.min(0, shown), from < to ? from : offset) - surround;
        double most = Math.max(Math.max(0, shown), from < to ? to : offset) + surround;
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
            chart.band(from, to, "Plateau").markX(working, "working twist", false);
        }
        stiffness.markY(coupling.plateauStiffness(), "plateau's limit", true).markY(0, "", false);
        torque.markY(coupling.load().orElse(Double.NaN), "load", false);
        List<Block> statics = List.of(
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
        return Stream.concat(response(exhibit, coupling, curves).stream(), statics.stream())
                .toList();
    }

    private static Optional<Block> response(Exhibit exhibit, CouplingDesign coupling, Curves curves) {
        if (coupling.vibration().isEmpty()) {
            return Optional.empty();
        }
        Vibration vibration = coupling.vibration().get();
        List<ResponsePoint> curve = new CouplingSolver(Kernel.best()).response(coupling, Accuracy.STANDARD);
        if (curve.isEmpty()) {
            return Optional.empty();
        }
        double[] frequencies =
                curve.stream().mapToDouble(ResponsePoint::frequency).sorted().toArray();
        double lowest = frequencies[0];
        double highest = frequencies[frequencies.length - 1];
        Chart chart = new Chart(
                        curves.axis("frequency", "Frequency").logarithmic(true),
                        curves.axis("transmissibility", "Transmissibility").logarithmic(true))
                .add("This coupling", Style.LINE, 0, stretches(curve, true))
                .band(vibration.from(), vibration.to(), "Band")
                .markY(1, "no isolation", false);
        String caption = "The torque that reaches the shaft over the ripple, both as rms.";
        if (curve.stream().anyMatch(point -> !point.isStable() && !point.isFold())) {
            chart.add("Unstable motions", Style.DASHED, 0, stretches(curve, false));
        }
        if (curve.stream().anyMatch(ResponsePoint::isFold)) {
            Points.Builder folds = new Points.Builder();
            curve.stream()
                    .filter(ResponsePoint::isFold)
                    .forEach(fold -> folds.add(fold.frequency(), fold.transmissibility()));
            chart.add("Folds", Style.DOTS, 5, folds.build());
            caption +=
                    " At a fold, a sweep in frequency jumps to another motion; where several share a frequency, the worst counts.";
        }
        if (Double.isNaN(exhibit.output("transmissibility"))) {
            caption += " The curve ends where it could be followed no further.";
        } else {
            double stiffness = CouplingModel.linearStiffness(
                    coupling, exhibit.output("torque"), exhibit.output("working_twist") - exhibit.output("rest_twist"));
            double inertia = coupling.inertia().orElseThrow();
            chart.add(
                    "Linear coupling",
                    Style.LINE,
                    Chart.GREY,
                    Points.logSpaced(
                            lowest,
                            highest,
                            frequency -> vibration.linearTransmissibility(stiffness, inertia, frequency)));
            caption += " The linear coupling, of "
                    + Measure.TORSIONAL_STIFFNESS.usualUnit().show(stiffness, 3)
                    + ", has the same damping, and carries the same load at the same twist from rest.";
        }
        return Optional.of(chart.figure("Transmissibility against frequency", caption));
    }

    /** The stable stretches of the curve or the unstable ones, each drawn up to the first point of the other kind. */
    private static Points stretches(List<ResponsePoint> curve, boolean stable) {
        Points.Builder points = new Points.Builder();
        for (int index = 0; index < curve.size(); index++) {
            ResponsePoint point = curve.get(index);
            boolean isDrawn = point.isStable() == stable
                    || point.isFold()
                    || (index > 0
                            && curve.get(index - 1).isStable() == stable
                            && !curve.get(index - 1).isFold());
            points.add(point.frequency(), isDrawn ? point.transmissibility() : Double.NaN);
        }
        return points.build();
    }
}

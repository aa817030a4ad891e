package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.needle.NeedleDesign;
import tribopt.studies.bindings.needle.NeedleModel;
import tribopt.studies.report.page.Bars;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;

/** The force on the butt, and the speeds at which it leaves the cam. */
@AutoService(ModelView.class)
public final class NeedleView implements ModelView {
    /** Six periods, by when the impact has decayed. */
    private static final int QUARTER_PERIODS = 24;

    @Override
    public String model() {
        return "needle-cam";
    }

    @Override
    public List<Block> blocks(Exhibit exhibit) {
        NeedleDesign needle = NeedleModel.designOf(exhibit.design());
        Curves curves = exhibit.curves();
        boolean staysOn = exhibit.output("simulated_impacts") <= 1;
        double end = staysOn ? QUARTER_PERIODS * exhibit.output("peak_time") : Double.POSITIVE_INFINITY;
        Block force = new Chart(curves.axis("time", "Time"), curves.axis("simulated_force", "Force on the butt"))
                .add(
                        "Equation of motion",
                        Style.LINE,
                        0,
                        curves.points("time", "simulated_force").between(0, end))
                .add(
                        "Closed form",
                        Style.DASHED,
                        1,
                        curves.points("time", "closed_form_force").between(0, end))
                .markY(0, "leaves the cam", true)
                .figure("Force against time", "From the instant at which the butt meets the cam.");
        double[] speeds = {
            needle.speed() * needle.cylinderDiameter() / 2,
            exhibit.output("separation_speed"),
            exhibit.output("simulated_separation_speed")
        };
        Block separation = new Bars(
                        curves.axis("speed", "Surface speed of the cylinder"),
                        "Speed",
                        List.of("This design runs at", "Separates, by the closed form", "Separates, by the simulation"))
                .add("", speeds)
                .figure(
                        "Separation speeds",
                        "The closed form ignores the decay before the first trough, so it is the cautious one."
                                + (Double.isFinite(speeds[1] + speeds[2])
                                        ? ""
                                        : " Where there is no bar, damping keeps the butt on the cam at any speed."));
        return List.of(force, separation);
    }
}

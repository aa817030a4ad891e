package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.List;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.Loading;
import tribopt.studies.bindings.bearing.BearingModel;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;

/** The film's pressure, and what the bearing carries as it wears. */
@AutoService(ModelView.class)
public final class BearingView implements ModelView {
    @Override
    public String model() {
        return "journal-bearing";
    }

    @Override
    public List<Block> blocks(Exhibit exhibit) {
        Curves curves = exhibit.curves();
        if (curves.isEmpty()) {
            return List.of();
        }
        Block film = new Chart(curves.axis("angle", "Angle from the widest gap"), curves.axis("pressure", "Pressure"))
                .add("", Style.LINE, 0, curves.points("angle", "pressure"))
                .markX(Math.PI, "thinnest film", false)
                .figure("Film pressure", "Around the mid-plane, in the direction of rotation.");
        return List.of(film, capacity(exhibit, curves));
    }

    private static Block capacity(Exhibit exhibit, Curves curves) {
        BearingDesign bearing = BearingModel.designOf(exhibit.design());
        Axis clearance = curves.axis("clearance", "Radial clearance");
        double limit = exhibit.output("limit_clearance");
        double widest = Double.isFinite(limit) ? 1.5 * Math.max(limit, bearing.clearance()) : 4 * bearing.clearance();
        double film = bearing.filmLimit().orElse(exhibit.output("min_film"));
        String caption =
                "The load at which the thinnest film is " + clearance.unit().show(film, 3)
                        + (bearing.filmLimit().isPresent() ? ", its limit. " : ", as in this design. ");
        if (Double.isFinite(limit)) {
            caption +=
                    "The bearing may wear to a clearance of " + clearance.unit().show(limit, 3) + ".";
        } else if (bearing.filmLimit().isEmpty()) {
            caption += "With a load and a film_limit, the wear limit is marked too.";
        }
        return new Chart(clearance, curves.axis("capacity", "Capacity"))
                .add("", Style.LINE, 0, curves.points("clearance", "capacity").between(0, Math.max(widest, 4 * film)))
                .markY(bearing.loading() instanceof Loading.Load load ? load.force() : Double.NaN, "load", false)
                .markX(bearing.clearance(), "as made", false)
                .markX(limit, "wear limit", true)
                .figure("Capacity against clearance", caption);
    }
}

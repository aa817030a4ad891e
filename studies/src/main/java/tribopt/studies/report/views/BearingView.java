package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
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

/** The film's pressure, how other clearances would run, and what the bearing carries as it wears. */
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
        BearingDesign bearing = BearingModel.designOf(exhibit.design());
        String held = "If the bearing were made to another clearance, at the same "
                + (bearing.loading() instanceof Loading.Load ? "load" : "eccentricity")
                + (bearing.oil().isPresent()
                        ? " and with the oil at the temperature that it then takes."
                        : " and viscosity.");
        List<Block> blocks = new ArrayList<>(List.of(film, capacity(exhibit, curves)));
        if (bearing.oil().isPresent()) {
            blocks.add(againstClearance(bearing, curves, "film_temperature", "Temperature")
                    .add("Film", Style.LINE, 0, curves.points("made_clearance", "film_temperature"))
                    .add("Outlet", Style.DASHED, 1, curves.points("made_clearance", "outlet_temperature"))
                    .markY(bearing.oil().get().inletTemperature(), "inlet", false)
                    .figure(
                            "Temperature against clearance",
                            "A tight bearing passes less oil and shears it harder, so it runs hotter."));
        }
        blocks.add(againstClearance(bearing, curves, "min_film", "Thinnest film")
                .add("", Style.LINE, 0, curves.points("made_clearance", "min_film"))
                .markY(bearing.filmLimit().orElse(Double.NaN), "film_limit", true)
                .figure("Thinnest film against clearance", held));
        blocks.add(againstClearance(bearing, curves, "power_loss", "Power loss")
                .add("", Style.LINE, 0, curves.points("made_clearance", "power_loss"))
                .figure("Loss against clearance", held));
        return blocks;
    }

    private static Chart againstClearance(BearingDesign bearing, Curves curves, String column, String name) {
        return new Chart(curves.axis("made_clearance", "Radial clearance"), curves.axis(column, name))
                .markX(bearing.clearance(), "this design", false);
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

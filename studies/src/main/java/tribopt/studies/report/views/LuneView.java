package tribopt.studies.report.views;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import tribopt.engine.lune.LuneDesign;
import tribopt.engine.lune.LuneSection;
import tribopt.studies.bindings.lune.LuneModel;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Curves;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Points;

/** The section through the ball and its lune, and the contact ellipse. */
@AutoService(ModelView.class)
public final class LuneView implements ModelView {
    private static final int CORNERS = 96;
    private static final int CONTOURS = 16;

    @Override
    public String model() {
        return "ball-lune";
    }

    @Override
    public List<Block> blocks(Exhibit exhibit) {
        Curves curves = exhibit.curves();
        return List.of(section(LuneModel.designOf(exhibit.design()), curves), contact(exhibit, curves));
    }

    private static Block section(LuneDesign lune, Curves curves) {
        Points wall = curves.points("sideways", "wall_height");
        double floor = DoubleStream.of(wall.y()).min().orElseThrow() - 0.2 * lune.ballRadius();
        double reach = wall.x()[wall.x().length - 1] + 0.5 * lune.ballRadius();
        double face = wall.y()[0];
        Points body = new Points(
                DoubleStream.concat(DoubleStream.of(wall.x()), DoubleStream.of(reach, reach, -reach, -reach))
                        .toArray(),
                DoubleStream.concat(DoubleStream.of(wall.y()), DoubleStream.of(face, floor, floor, face))
                        .toArray());
        LuneSection section = new LuneSection(lune);
        return new Chart(curves.axis("sideways", "Sideways"), curves.axis("wall_height", "Height"))
                .add("Lune", Style.BODY, 1, body)
                .add("Ball", Style.BODY, 0, ellipse(lune.ballRadius(), lune.ballRadius()))
                .add("Contact", Style.STAR, 0, Points.at(section.contact(), section.ballHeight(section.contact())))
                .toScale()
                .figure("Section", "In the plane of the force, to scale, measured from the ball's centre.");
    }

    /** Hertz's pressure is p₀ √(1 − ρ²) on the ellipse that is ρ times as large as the contact. */
    private static Block contact(Exhibit exhibit, Curves curves) {
        Axis pressure = curves.axis("pressure", "Pressure");
        double major = exhibit.output("semi_major");
        double minor = exhibit.output("semi_minor");
        Axis along = curves.axis("along_major", "Along the major axis");
        Chart chart = new Chart(along, curves.axis("along_minor", "Along the minor axis"));
        for (int contour = 0; contour < CONTOURS; contour++) {
            double share = (double) contour / CONTOURS;
            double size = Math.sqrt(1 - share * share);
            chart.shade(ellipse(size * major, size * minor), share + 0.5 / CONTOURS);
        }
        return chart.scale(pressure, exhibit.output("peak_pressure"))
                .toScale()
                .figure(
                        "Contact ellipse",
                        "It measures " + along.unit().showResult(2 * major, 3) + " by "
                                + along.unit().showResult(2 * minor, 3) + ", with "
                                + pressure.unit().show(exhibit.output("peak_pressure")) + " at its centre.");
    }

    private static Points ellipse(double halfWidth, double halfHeight) {
        double[] angles = IntStream.range(0, CORNERS)
                .mapToDouble(corner -> 2 * Math.PI * corner / CORNERS)
                .toArray();
        return new Points(
                DoubleStream.of(angles)
                        .map(angle -> halfWidth * Math.cos(angle))
                        .toArray(),
                DoubleStream.of(angles)
                        .map(angle -> halfHeight * Math.sin(angle))
                        .toArray());
    }
}

package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.ServiceLife;
import tribopt.engine.joint.ServiceLife.Stage;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.Exhibit;
import tribopt.studies.report.page.Points;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** A joint over its service: where it wears, how the pressure moves, and its outputs against time. */
record ServiceBlocks(Exhibit exhibit, JointDesign design, ServiceLife life) {
    private static final Unit MICROMETRES = Unit.parse("um", Measure.LENGTH);
    private static final Axis TIME = Axis.of("Time in service", Unit.parse("h", Measure.TIME));
    private static final Axis WEAR = Axis.of("Depth worn", MICROMETRES);

    /** {@code socket} is on the nodes of the life; empty where the layout has too many parts to draw again. */
    List<Block> blocks(Optional<Socket> socket) {
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph(summary()));
        socket.ifPresent(drawn -> blocks.addAll(maps(drawn)));
        if (life.stages().size() > 1) {
            blocks.addAll(curves());
        }
        return blocks;
    }

    private String summary() {
        if (!exhibit.evaluation().isSolved()) {
            return "The joint fails in service, for the reason at the top of the page. It is drawn up to its last sound state, after "
                    + end() + ".";
        }
        return "After " + end() + " the deepest wear is " + MICROMETRES.showResult(last().wearDepth(), 3)
                + ". These drawings are at plain accuracy, so they may differ slightly from the outputs.";
    }

    private List<Block> maps(Socket socket) {
        Stage first = life.stages().get(0);
        double most = Math.max(first.peakPressure(), last().peakPressure());
        List<Block> maps = new ArrayList<>();
        if (most > 0) {
            maps.add(pressure("Pressure when new", socket, first, most));
            maps.add(pressure("Pressure when worn", socket, last(), most));
        }
        if (last().wearDepth() > 0) {
            maps.add(new Block.Figure(
                    "Wear map",
                    SocketMap.ofWear(socket, last().wear()::get, WEAR, last().wearDepth()),
                    "The depth worn after " + end() + ".",
                    false));
        }
        return maps;
    }

    private static Block pressure(String title, Socket socket, Stage stage, double most) {
        Axis axis = SocketMap.LARGEST_PRESSURE;
        return new Block.Figure(
                title,
                SocketMap.ofPressure(socket, stage.pressures()::get, axis, most),
                "The largest at each place in any duty. The peak is "
                        + axis.unit().showResult(stage.peakPressure(), 3) + ".",
                false);
    }

    private List<Block> curves() {
        Material.Wear wear = Objects.requireNonNull(design.material().wear());
        List<Block> charts = new ArrayList<>();
        charts.add(chart(WEAR, "wear_depth", Stage::wearDepth)
                .markY(wear.allowance(), "allowance", true)
                .figure("Deepest wear over the life", ""));
        if (Double.isFinite(last().peakTorque())) {
            Chart torque = new Chart(TIME, Axis.of("Friction torque", Measure.TORQUE.usualUnit()))
                    .add("Mean", Style.LINE, 0, points(Stage::meanTorque))
                    .add("Peak", Style.DASHED, 1, points(Stage::peakTorque));
            charts.add(limited(torque, "service_peak_torque").figure("Torque over the life", ""));
        }
        if (Double.isFinite(last().peakApproach())) {
            charts.add(chart(Axis.of("Peak approach", MICROMETRES), "service_peak_approach", Stage::peakApproach)
                    .figure(
                            "Play over the life",
                            "How far the ball moves along the load: clearance, wear and compression together."));
        }
        charts.add(chart(
                        Axis.of("Peak pressure", Measure.PRESSURE.usualUnit()),
                        "service_peak_pressure",
                        Stage::peakPressure)
                .figure("Peak pressure over the life", ""));
        if (Double.isFinite(last().peakTemperature())) {
            charts.add(chart(
                            Axis.of("Temperature", Measure.TEMPERATURE.usualUnit()),
                            "peak_temperature",
                            Stage::peakTemperature)
                    .figure("Temperature over the life", "Of the layer, in its hottest duty."));
        }
        return charts;
    }

    private Chart chart(Axis axis, String output, ToDoubleFunction<Stage> value) {
        return limited(new Chart(TIME, axis).add("", Style.LINE, 0, points(value)), output);
    }

    private Chart limited(Chart chart, String output) {
        exhibit.evaluation().study().goal().limits().stream()
                .filter(limit -> limit.subject().name().equals(output))
                .forEach(limit -> chart.markY(limit.bound(), limit.describe(), true));
        return chart;
    }

    private Points points(ToDoubleFunction<Stage> value) {
        return new Points(
                life.stages().stream().mapToDouble(Stage::time).toArray(),
                life.stages().stream().mapToDouble(value).toArray());
    }

    private String end() {
        return TIME.unit().showResult(last().time(), 3);
    }

    private Stage last() {
        return life.stages().get(life.stages().size() - 1);
    }
}

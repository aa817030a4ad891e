package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Points;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** The data of the figure in which a slider moves through each duty. */
record DutyPlayback(JointDesign design, List<String> names, PressureHistory history, Socket socket) {
    static final Axis PRESSURE = Axis.of("Pressure", Measure.PRESSURE.usualUnit());

    private static final Axis TIME = Axis.of("Time", Measure.TIME.usualUnit());
    private static final Axis LOAD = Axis.of("Load", Measure.FORCE.usualUnit());

    /** By the columns of a duty, from {@link DutyHistory#TORQUE} on. */
    private static final List<Axis> CURVES = List.of(
            Axis.of("Friction torque", Measure.TORQUE.usualUnit()),
            Axis.of("Approach", Unit.parse("um", Measure.LENGTH)),
            Axis.of("Largest pressure", Measure.PRESSURE.usualUnit()));

    /** Over all frames of all duties; each takes 4/3 of a byte in the page. */
    private static final int MOST_SHADES = 900_000;

    Json json() {
        List<Json> duties = new ArrayList<>();
        for (int duty = 0; duty < history.duties().size(); duty++) {
            duties.add(duty(duty));
        }
        return new Json()
                .put("kind", "player")
                .put("parts", socket.parts())
                .put(
                        "scale",
                        PRESSURE.suiting(history.largestPressure())
                                .scale(history.leastPressure(), history.mostPressure()))
                .put("duties", duties);
    }

    private Json duty(int index) {
        DutyHistory duty = history.duties().get(index);
        List<DutyHistory.Frame> all = duty.frames();
        List<DutyHistory.Frame> frames = affordable(all);
        double end = all.get(all.size() - 1).time();
        Axis time = TIME.suiting(end);
        double[] loads =
                frames.stream().mapToDouble(frame -> frame.load().length()).toArray();
        List<Json> charts = new ArrayList<>();
        List<List<Double>> readings = new ArrayList<>();
        for (int column = DutyHistory.TORQUE; column <= DutyHistory.PRESSURE; column++) {
            Points points = duty.curves().points(DutyHistory.TIME, column);
            Axis axis = CURVES.get(column - DutyHistory.TORQUE).suiting(points.y());
            charts.add(
                    new Chart(time, axis).add("", Chart.Style.LINE, 0, points).json());
            readings.add(axis.numbers(column(frames, column)));
        }
        return new Json()
                .put("name", name(index))
                .put("charts", charts)
                .put("readings", readings)
                .put("times", time.numbers(column(frames, DutyHistory.TIME)))
                .put("end", time.number(end))
                .put("peak", peak(frames))
                .put("peakPascals", frames.get(peak(frames)).values()[DutyHistory.PRESSURE])
                .put(
                        "clock",
                        frames.stream()
                                .map(frame -> TIME.unit().showResult(frame.time(), 6))
                                .toList())
                .put("load", LOAD.suiting(loads).json())
                .put("loads", LOAD.suiting(loads).numbers(loads))
                .put(
                        "towards",
                        frames.stream().map(frame -> direction(frame.load())).toList())
                .put(
                        "axes",
                        frames.stream().map(frame -> direction(frame.axis())).toList())
                .put(
                        "fields",
                        frames.stream()
                                .map(frame -> socket.shades(
                                        node -> frame.pressures()[node],
                                        history.leastPressure(),
                                        history.mostPressure()))
                                .toList());
    }

    private String name(int index) {
        Duty duty = design.duties().get(index);
        double weights = design.duties().stream().mapToDouble(Duty::weight).sum();
        double temperature = history.temperature(index);
        String part = duty instanceof FirstCycles cut
                ? ", the first " + Wording.whole(cut.cycles()) + " of "
                        + Wording.count(cut.whole().cycles(), "cycle")
                : "";
        return names.get(index)
                + part
                + (design.duties().size() > 1
                        ? " (" + Numbers.percent(duty.weight() / weights, 3) + " of service)"
                        : "")
                + (Double.isNaN(temperature)
                        ? ""
                        : ", layer at " + Measure.TEMPERATURE.usualUnit().show(temperature, 3));
    }

    /** The peak's frame, and as many others as the page has room for. */
    private List<DutyHistory.Frame> affordable(List<DutyHistory.Frame> frames) {
        int room = MOST_SHADES / history.duties().size() / Math.max(1, socket.size());
        if (frames.size() <= room) {
            return frames;
        }
        IntStream even = IntStream.range(0, room - 1).map(place -> place * (frames.size() - 1) / Math.max(1, room - 2));
        return IntStream.concat(even, IntStream.of(peak(frames)))
                .sorted()
                .distinct()
                .mapToObj(frames::get)
                .toList();
    }

    private static int peak(List<DutyHistory.Frame> frames) {
        return IntStream.range(0, frames.size())
                .boxed()
                .max(Comparator.comparingDouble(frame -> frames.get(frame).values()[DutyHistory.PRESSURE]))
                .orElseThrow();
    }

    private static double[] column(List<DutyHistory.Frame> frames, int column) {
        return frames.stream().mapToDouble(frame -> frame.values()[column]).toArray();
    }

    /** Its polar angle and azimuth in degrees; nothing for a zero vector. */
    private static List<Double> direction(Vector3 vector) {
        return vector.length() == 0
                ? List.of()
                : List.of(
                        degrees(Math.atan2(Math.hypot(vector.x(), vector.y()), vector.z())),
                        degrees(Math.atan2(vector.y(), vector.x())));
    }

    private static double degrees(double angle) {
        return Math.round(10 * Math.toDegrees(angle)) / 10.0;
    }
}

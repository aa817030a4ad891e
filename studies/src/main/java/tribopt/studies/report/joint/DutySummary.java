package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Unit;

/** The extremes of one duty's load and motion as the solver receives them, so that a misread table shows. */
final class DutySummary implements Duty.Motion {
    /** Enough to find the extremes of a harmonic duty to four figures. */
    private static final int SAMPLES_A_CYCLE = 720;

    private static final int MOST_ROWS = 30;

    private Vector3 largestLoad = Vector3.ZERO;
    private double leastLoad = Double.POSITIVE_INFINITY;
    private double largestSpin;

    DutySummary(Duty duty) {
        int samples = Math.max(1, SAMPLES_A_CYCLE / duty.segments());
        double start = 0;
        for (int segment = 0; segment < duty.segments(); segment++) {
            double end = duty.segmentEnd(segment);
            for (int sample = 0; sample <= samples; sample++) {
                duty.sample(segment, start + (end - start) * sample / samples, this);
            }
            start = end;
        }
    }

    static Block table(JointDesign design, List<String> names) {
        double weights = design.duties().stream().mapToDouble(Duty::weight).sum();
        List<List<Cell>> rows = new ArrayList<>();
        for (Duty duty : design.duties().subList(0, Math.min(MOST_ROWS, names.size()))) {
            DutySummary summary = new DutySummary(duty);
            Unit force = Measure.FORCE.usualUnit().suiting(summary.largestLoad.length());
            rows.add(List.of(
                    Cell.text(names.get(rows.size())),
                    Cell.number(Numbers.percent(duty.weight() / weights, 3)),
                    Cell.number(Wording.whole(duty.cycles()) + " × "
                            + Measure.TIME.usualUnit().show(duty.period())),
                    Cell.number(force.show(force.withoutNoise(summary.leastLoad), 4)),
                    Cell.number(force.show(summary.largestLoad.length(), 4)).with(direction(summary.largestLoad)),
                    Cell.number(Measure.SPEED.usualUnit().show(summary.largestSpin * design.radius()))
                            .with(Numbers.rounded(Math.toDegrees(summary.largestSpin), 4) + " deg/s")));
        }
        List<Cell> headings = new ArrayList<>(List.of(Cell.text("Duty")));
        Stream.of("Share of service", "Cycles", "Least load", "Largest load", "Fastest sliding")
                .map(Cell::number)
                .forEach(headings::add);
        return new Block.Table(
                "Loads and motion",
                headings,
                rows,
                rows.size() < names.size() ? "The first " + MOST_ROWS + " of " + names.size() + " duties." : "",
                true);
    }

    Vector3 largestLoad() {
        return largestLoad;
    }

    @Override
    public void load(double x, double y, double z) {
        double size = Math.sqrt(x * x + y * y + z * z);
        leastLoad = Math.min(leastLoad, size);
        if (size > largestLoad.length()) {
            largestLoad = new Vector3(x, y, z);
        }
    }

    @Override
    public void spin(double x, double y, double z) {
        largestSpin = Math.max(largestSpin, Math.sqrt(x * x + y * y + z * z));
    }

    private static String direction(Vector3 load) {
        double tilt = Math.toDegrees(Math.atan2(Math.hypot(load.x(), load.y()), load.z()));
        return load.length() == 0
                ? ""
                : tilt < 0.005 ? "towards the pole" : Numbers.rounded(tilt, 3) + "° off the pole";
    }
}

package tribopt.studies.report.joint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointStep;
import tribopt.engine.joint.Vector3;
import tribopt.studies.report.page.Curves;

/** What is kept of one duty as it is solved: its curves, and the pressure field at a bounded number of instants. */
final class DutyHistory {
    static final int TIME = 0;
    static final int TORQUE = 1;
    static final int APPROACH = 2;
    static final int PRESSURE = 3;

    /** Fewer frames than this do not show a cycle. */
    private static final int FRAMES_A_CYCLE = 12;

    /** Below this share of the largest load, the load has no direction to measure the approach along. */
    private static final double LEAST_LOAD = 1e-6;

    /**
     * One instant.
     *
     * @param axis about which the ball last turned; zero until it has
     * @param values by the columns of the curves
     */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared.
    record Frame(Vector3 load, Vector3 axis, double[] values, double[] pressures) {
        double time() {
            return values[TIME];
        }
    }

    private final Duty duty;
    private final Curves curves;
    private final boolean keepsOnlyEnds;
    private final double interval;
    private final List<Frame> frames = new ArrayList<>();
    private final List<Frame> peak = new ArrayList<>(1);
    private final List<Frame> last = new ArrayList<>(1);
    private Vector3 axis = Vector3.ZERO;
    private double largestLoad;
    private double due;

    DutyHistory(Duty duty, int mostFrames, int mostRuns) {
        this.duty = duty;
        curves = new Curves(mostRuns);
        keepsOnlyEnds = duty.cycles() > Math.max(2, mostFrames / FRAMES_A_CYCLE);
        interval = duty.period() * (keepsOnlyEnds ? 2 : duty.cycles()) / mostFrames;
    }

    /** Keeps {@code pressures} without a copy. */
    void add(JointStep step, double[] pressures) {
        axis = step.spin().length() > 0 ? step.spin() : axis;
        double load = step.load().length();
        largestLoad = Math.max(largestLoad, load);
        Vector3 moment = step.moment();
        Vector3 displacement = step.displacement();
        double[] values = {
            step.time(),
            moment == null ? Double.NaN : Math.abs(along(moment, axis)),
            displacement == null || load <= LEAST_LOAD * largestLoad ? Double.NaN : along(displacement, step.load()),
            step.peakPressure()
        };
        curves.row(values);
        Frame frame = new Frame(step.load(), axis, values, pressures);
        double slack = interval * 1e-6;
        boolean isAtAnEnd =
                step.time() <= duty.period() + slack || step.time() >= (duty.cycles() - 1) * duty.period() - slack;
        if (step.time() >= due && (isAtAnEnd || !keepsOnlyEnds)) {
            frames.add(frame);
            due = (Math.floor((step.time() + slack) / interval) + 1) * interval - slack;
        }
        if (peak.isEmpty() || values[PRESSURE] > peak.get(0).values[PRESSURE]) {
            peak.clear();
            peak.add(frame);
        }
        last.clear();
        last.add(frame);
    }

    Curves curves() {
        return curves;
    }

    /** Whether the frames leave out all but the first cycle and the last. */
    boolean keepsOnlyEnds() {
        return keepsOnlyEnds;
    }

    /** In order of time, with the last instant and that of the highest pressure among them. */
    List<Frame> frames() {
        List<Frame> all = new ArrayList<>(frames);
        all.addAll(peak);
        all.addAll(last);
        return all.stream()
                .distinct()
                .sorted(Comparator.comparingDouble(Frame::time))
                .toList();
    }

    private static double along(Vector3 vector, Vector3 direction) {
        return (vector.x() * direction.x() + vector.y() * direction.y() + vector.z() * direction.z())
                / direction.length();
    }
}

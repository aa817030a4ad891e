package tribopt.engine.joint.internal.service;

import java.util.Arrays;
import tribopt.engine.joint.internal.mesh.Parabola;
import tribopt.engine.joint.internal.stepping.DutyOutputs;

/** One set of outputs at the stages of service, and their means and peaks over it, by parabolas through the stages. */
final class ServiceLog {
    private static final int MEAN_TORQUE = 0;
    private static final int PEAK_TORQUE = 1;
    private static final int PEAK_PRESSURE = 2;
    private static final int PEAK_APPROACH = 3;
    private static final int TIME = 4;
    private static final int WIDTH = 5;
    /** A stage closer than this share of the other gap gives no slope, as the step that ends on the allowance may be. */
    private static final double CLOSE = 0.15;

    private double[] rows = new double[16 * WIDTH];
    private int size;

    void clear() {
        size = 0;
    }

    void add(double time, DutyOutputs stage) {
        if (rows.length < (size + 1) * WIDTH) {
            rows = Arrays.copyOf(rows, 2 * rows.length);
        }
        int row = size++ * WIDTH;
        rows[row + MEAN_TORQUE] = stage.meanTorque;
        rows[row + PEAK_TORQUE] = stage.peakTorque;
        rows[row + PEAK_PRESSURE] = stage.peakPressure;
        rows[row + PEAK_APPROACH] = stage.peakApproach;
        rows[row + TIME] = time;
    }

    /** The mean torque's change over the latest step, as a share of it. */
    double torqueChange(DutyOutputs next) {
        double latest = at(size - 1, MEAN_TORQUE);
        return latest > 0 ? Math.abs(next.meanTorque - latest) / Math.max(latest, at(0, MEAN_TORQUE) / 4) : 0;
    }

    void report(DutyOutputs outputs) {
        outputs.serviceMeanTorque = mean();
        outputs.servicePeakTorque = peak(PEAK_TORQUE);
        outputs.servicePeakPressure = peak(PEAK_PRESSURE);
        outputs.servicePeakApproach = peak(PEAK_APPROACH);
    }

    private double mean() {
        double sum = 0;
        for (int stage = 1; stage < size; stage++) {
            double step = gap(stage);
            double early = bend(Math.max(1, stage - 1));
            double late = bend(Math.min(size - 2, stage));
            early = Double.isNaN(early) ? late : early;
            late = Double.isNaN(late) ? early : late;
            // Running in bends the curve less and less, so the smaller bend is the safer one.
            double bend = early * late > 0 ? 2 * early * late / (early + late) : 0;
            sum += step * ((at(stage - 1, MEAN_TORQUE) + at(stage, MEAN_TORQUE)) / 2 - bend * step * step / 6);
        }
        return size == 1 ? at(0, MEAN_TORQUE) : sum / at(size - 1, TIME);
    }

    /** The second divided difference of the mean torque; NaN where the stages cannot give one. */
    private double bend(int stage) {
        if (size < 3 || gap(stage + 1) < CLOSE * gap(stage)) {
            return Double.NaN;
        }
        double before = (at(stage, MEAN_TORQUE) - at(stage - 1, MEAN_TORQUE)) / gap(stage);
        double after = (at(stage + 1, MEAN_TORQUE) - at(stage, MEAN_TORQUE)) / gap(stage + 1);
        return (after - before) / (gap(stage) + gap(stage + 1));
    }

    private double peak(int column) {
        int top = 0;
        for (int stage = 1; stage < size; stage++) {
            top = at(stage, column) > at(top, column) ? stage : top;
        }
        int before = top - 1;
        int after = top + 1;
        while (before >= 0 && after < size) {
            double early = at(top, TIME) - at(before, TIME);
            double late = at(after, TIME) - at(top, TIME);
            if (early < CLOSE * late) {
                before--;
            } else if (late < CLOSE * early) {
                after++;
            } else {
                return Parabola.top(early, late, at(before, column), at(top, column), at(after, column));
            }
        }
        return at(top, column);
    }

    private double gap(int stage) {
        return at(stage, TIME) - at(stage - 1, TIME);
    }

    private double at(int stage, int column) {
        return rows[stage * WIDTH + column];
    }
}

package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.internal.contact.Layer;
import tribopt.engine.joint.internal.contact.MeshPeak;
import tribopt.engine.joint.internal.simd.Field;

/** Follows the largest pressure through a cycle, and looks between the nodes at the instants that may hold the peak. */
final class PressurePeaks {
    /** Interpolation raises a peak by less than this, so an instant further below the highest need not be refined. */
    private static final double NEAR_PEAK = 0.95;

    private final Layer layer;
    private final MeshPeak meshPeak;
    private final OutputAccumulator accumulator;
    /** The current cycle's highest pressure between the nodes, and at them. */
    private double cyclePeak;

    private double cycleNodePeak;
    private double unitBefore;
    private int duty;

    PressurePeaks(Layer layer, MeshPeak meshPeak, OutputAccumulator accumulator) {
        this.layer = layer;
        this.meshPeak = meshPeak;
        this.accumulator = accumulator;
    }

    void openCycle(int dutyIndex) {
        duty = dutyIndex;
        cyclePeak = 0;
        cycleNodePeak = 0;
    }

    /** After each step; {@code unit} turns the loops' pressure into pascals. */
    void watch(int index, double unit, boolean isLast) {
        double[] values = accumulator.pressure.values;
        double value = unit * layer.update.highest;
        values[index] = value;
        if (index > 0 && value < values[index - 1] && (index == 1 || values[index - 1] >= values[index - 2])) {
            refine(2 * Field.PRESSURES + 1 - layer.update.sizeField, values[index - 1], unitBefore);
        } else if (isLast && value >= values[index - 1]) {
            refine(layer.update.sizeField, value, unit);
        }
        unitBefore = unit;
    }

    /** The cycle's peak between the nodes over that at the nodes. */
    double gain() {
        return cyclePeak > 0 ? Math.max(1, cyclePeak / cycleNodePeak) : 1;
    }

    private void refine(int field, double atNodes, double unit) {
        Totals totals = accumulator.totals;
        if (atNodes > NEAR_PEAK * totals.peakNodePressure) {
            totals.peakNodePressure = Math.max(totals.peakNodePressure, atNodes);
            cycleNodePeak = Math.max(cycleNodePeak, atNodes);
            double floor = Math.max(cyclePeak, totals.peakPressure) / unit;
            cyclePeak = Math.max(cyclePeak, unit * meshPeak.ofPressure(field, atNodes / unit, floor, duty, unit));
        }
    }
}

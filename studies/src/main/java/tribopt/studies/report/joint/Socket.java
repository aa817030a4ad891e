package tribopt.studies.report.joint;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The inserts as the page draws them: the outline of each part, and a grid of samples on it.
 *
 * @param parts for each: its azimuth, its side as polar angles and half-widths, its rows' angles and its number of
 *     columns; for an outline layout also the loops, to which its one part is clipped
 */
record Socket(List<List<Object>> parts, List<Sample> samples) {
    private static final int LAST_SHADE = 255;

    /** A place among three nodes, by the weights of the second and the third. */
    record Sample(int first, int second, double secondWeight, int third, double thirdWeight) {
        double of(IntToDoubleFunction field) {
            return (1 - secondWeight - thirdWeight) * field.applyAsDouble(first)
                    + secondWeight * field.applyAsDouble(second)
                    + thirdWeight * field.applyAsDouble(third);
        }
    }

    int size() {
        return samples.size();
    }

    /** A byte a sample: 0 where the field is exactly zero, and else 1 to 255 from {@code least} to {@code most}. */
    byte[] shades(IntToDoubleFunction field, double least, double most) {
        byte[] shades = new byte[samples.size()];
        for (int index = 0; index < shades.length; index++) {
            double value = samples.get(index).of(field);
            double share = Math.max(0, Math.min(1, (value - least) / (most - least)));
            shades[index] = (byte) (value == 0 ? 0 : 1 + Math.round((LAST_SHADE - 1) * share));
        }
        return shades;
    }

    /** In hundredths of a degree. */
    static Number brief(double angle) {
        return Math.round(100 * Math.toDegrees(angle));
    }
}

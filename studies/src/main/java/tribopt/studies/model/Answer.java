package tribopt.studies.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outputs of one design in SI, or its faults: a buffer that the caller owns. */
public final class Answer {
    private final Output[] outputs;
    private final double[] values;
    private @Nullable Cause cause;
    private double severity;

    public Answer(List<Output> outputs) {
        this.outputs = outputs.toArray(Output[]::new);
        values = new double[this.outputs.length];
        clear();
    }

    public void clear() {
        Arrays.fill(values, Double.NaN);
        cause = null;
        severity = 0;
    }

    /**
     * NaN stands for an output that does not exist, and so misses any limit. Infinity stands for one without bound,
     * such as the life of a part that never wears: it is shown as absent too, but meets a lower limit.
     */
    public void set(Output output, double value) {
        int index = indexOf(output);
        if (index >= 0) {
            values[index] = value;
        }
    }

    public double get(Output output) {
        int index = indexOf(output);
        return index < 0 ? Double.NaN : values[index];
    }

    public double get(int index) {
        return values[index];
    }

    /** Adds a fault, whose positive size shrinks as the design nears one without it. */
    public void fault(Cause added, double size) {
        if (cause == null || (added.isInvalid() && !cause.isInvalid())) {
            cause = added;
        }
        severity += size;
    }

    /** The first of the gravest faults; null where the design is solved. */
    public @Nullable Cause cause() {
        return cause;
    }

    public double severity() {
        return severity;
    }

    @SuppressWarnings("ReferenceEquality") // Outputs are constants, and comparing their texts would cost more.
    private int indexOf(Output output) {
        for (int index = 0; index < outputs.length; index++) {
            if (outputs[index] == output) {
                return index;
            }
        }
        return -1;
    }
}

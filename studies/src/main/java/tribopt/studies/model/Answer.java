package tribopt.studies.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The outputs of one design in SI, or its faults: a buffer that the caller owns. */
public final class Answer {
    /** By identity, as outputs are constants and comparing their texts would cost more. */
    private final IdentityHashMap<Output, Integer> places = new IdentityHashMap<>();

    private final Map<String, IdentityHashMap<Output, Integer>> partPlaces = new HashMap<>();
    private final double[] values;
    private @Nullable Cause cause;
    private double severity;

    public Answer(List<Output> outputs) {
        values = new double[outputs.size()];
        for (int index = 0; index < values.length; index++) {
            places.put(outputs.get(index), index);
            Output.Part part = outputs.get(index).part();
            if (part != null) {
                partPlaces
                        .computeIfAbsent(part.name(), name -> new IdentityHashMap<>())
                        .put(part.declared(), index);
            }
        }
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

    /** Sets an output of the part of that name. */
    public void set(String part, Output declared, double value) {
        IdentityHashMap<Output, Integer> ofPart = partPlaces.get(part);
        Integer index = ofPart == null ? null : ofPart.get(declared);
        if (index != null) {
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

    private int indexOf(Output output) {
        Integer index = places.get(output);
        return index == null ? -1 : index;
    }
}

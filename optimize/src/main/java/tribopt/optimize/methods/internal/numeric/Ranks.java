package tribopt.optimize.methods.internal.numeric;

import java.util.function.IntBinaryOperator;

/** Sorts indices without boxing them. */
public final class Ranks {
    private Ranks() {}

    /** Fills the first {@code count} places with the indices from best to worst; equal ones keep their order. */
    public static void sort(int[] order, int count, IntBinaryOperator comparison) {
        for (int index = 0; index < count; index++) {
            int low = 0;
            for (int high = index; low < high; ) {
                int middle = (low + high) >>> 1;
                if (comparison.applyAsInt(index, order[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(order, low, order, low + 1, index - low);
            order[low] = index;
        }
    }
}

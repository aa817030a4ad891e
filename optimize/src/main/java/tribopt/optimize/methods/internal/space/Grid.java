package tribopt.optimize.methods.internal.space;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import tribopt.optimize.Dimension;
import tribopt.optimize.Dimension.Condition;
import tribopt.optimize.Space;

/**
 * Numbers the points of a subspace, with real variables at their levels. The last variable changes fastest, and a choice
 * counts as the sum of its options. Sizes stop at {@link Long#MAX_VALUE}.
 */
public final class Grid {
    private final Subspace subspace;
    private final Space space;
    private final Map<Condition, List<Integer>> dependents = new HashMap<>();
    private final Map<Integer, int[]> independentCells = new HashMap<>();
    /** Choices on which other variables depend; the rest count as whole numbers do. */
    private final boolean[] branches;

    private final long[] sizes;

    public Grid(Subspace subspace) {
        this.subspace = subspace;
        space = subspace.space();
        sizes = new long[space.size()];
        branches = new boolean[space.size()];
        for (int index = 0; index < sizes.length; index++) {
            Condition condition = space.dimension(index).condition();
            dependents
                    .computeIfAbsent(condition.choice() < 0 ? Condition.ALWAYS : condition, key -> new ArrayList<>())
                    .add(index);
            if (condition.choice() >= 0) {
                branches[condition.choice()] = true;
            }
            branches[index] = subspace.pin(index) >= 0;
        }
        for (int index = sizes.length - 1; index >= 0; index--) {
            sizes[index] = measure(index);
        }
    }

    public long size() {
        return size(Condition.ALWAYS);
    }

    /** Whether the grid is the whole subspace, and has at most so many points. */
    public boolean isExhaustiveWithin(long points) {
        return subspace.free(Dimension.Real.class).length == 0 && size() <= points;
    }

    public double[] point(long number) {
        double[] point = new double[space.width()];
        decode(Condition.ALWAYS, number, point);
        return point;
    }

    /** The inverse of {@link #point}, for a subspace without real variables. */
    public long number(double[] point) {
        return encode(Condition.ALWAYS, point);
    }

    private long measure(int index) {
        if (space.dimension(index) instanceof Dimension.Cells) {
            int[] cells = new CellMap(space, index).independentCells();
            independentCells.put(index, cells);
            return cells.length < Long.SIZE - 1 ? 1L << cells.length : Long.MAX_VALUE;
        }
        int count = Subspace.count(space.dimension(index));
        return branches[index] ? sizeBefore(index, count) : count;
    }

    private long sizeBefore(int choice, int endOption) {
        long sum = 0;
        for (int option = 0; option < endOption; option++) {
            sum += Math.min(optionSize(choice, option), Long.MAX_VALUE - sum);
        }
        return sum;
    }

    private long optionSize(int choice, int option) {
        return subspace.pin(choice) < 0 || subspace.pin(choice) == option ? size(new Condition(choice, option)) : 0;
    }

    private long size(Condition condition) {
        long product = 1;
        for (int index : dependents.getOrDefault(condition, List.of())) {
            product = sizes[index] > Long.MAX_VALUE / product ? Long.MAX_VALUE : product * sizes[index];
        }
        return product;
    }

    private void decode(Condition condition, long number, double[] point) {
        List<Integer> indices = dependents.getOrDefault(condition, List.of());
        long rest = number;
        for (int place = indices.size() - 1; place >= 0; place--) {
            int index = indices.get(place);
            decodeDigit(index, rest % sizes[index], point);
            rest /= sizes[index];
        }
    }

    private void decodeDigit(int index, long digit, double[] point) {
        int[] cells = independentCells.get(index);
        if (cells != null) {
            CellMap map = new CellMap(space, index);
            for (int bit = 0; bit < cells.length; bit++) {
                map.fill(point, cells[bit], (digit >> bit & 1) != 0);
            }
        } else if (branches[index]) {
            int option = 0;
            long rest = digit;
            while (rest >= optionSize(index, option)) {
                rest -= optionSize(index, option++);
            }
            point[index] = option;
            decode(new Condition(index, option), rest, point);
        } else if (space.dimension(index) instanceof Dimension.Real) {
            point[index] = sizes[index] == 1 ? 0.5 : digit / (sizes[index] - 1.0);
        } else {
            point[index] = (double) digit;
        }
    }

    private long encode(Condition condition, double[] point) {
        long number = 0;
        for (int index : dependents.getOrDefault(condition, List.of())) {
            number = number * sizes[index] + encodeDigit(index, point);
        }
        return number;
    }

    private long encodeDigit(int index, double[] point) {
        int[] cells = independentCells.get(index);
        if (cells != null) {
            long digit = 0;
            for (int bit = 0; bit < cells.length; bit++) {
                digit |= space.isFilled(point, index, cells[bit]) ? 1L << bit : 0;
            }
            return digit;
        }
        int value = (int) point[index];
        return branches[index] ? sizeBefore(index, value) + encode(new Condition(index, value), point) : value;
    }
}

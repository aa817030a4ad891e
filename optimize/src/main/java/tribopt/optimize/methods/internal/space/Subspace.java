package tribopt.optimize.methods.internal.space;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;

/**
 * The part of a space in which some choices are pinned. Its points are canonical: a variable of a choice not taken is zero,
 * so that equal designs have equal points.
 */
public final class Subspace {
    private static final int FREE = -1;
    /** Further family choices stay ordinary genes once their combinations would pass this. */
    private static final int MOST_FAMILIES = 64;

    private static final int FEW_VALUES = 16;
    private static final int MOST_LISTED = 1 << 17;

    private final Space space;
    private final int[] pins;
    private final int[] free;

    private Subspace(Space space, int[] pins) {
        this.space = space;
        this.pins = pins;
        free = IntStream.range(0, pins.length)
                .filter(index -> pins[index] == FREE && canBeActive(index))
                .toArray();
    }

    public static Subspace whole(Space space) {
        int[] pins = new int[space.size()];
        Arrays.fill(pins, FREE);
        return new Subspace(space, pins);
    }

    /** Splits the space by the options of its family choices; every point lies in exactly one part. */
    public static List<Subspace> families(Space space) {
        List<Subspace> subspaces = List.of(whole(space));
        for (int index = 0; index < space.size(); index++) {
            if (space.dimension(index) instanceof Dimension.Choice choice && choice.isFamily()) {
                List<Subspace> split = new ArrayList<>();
                for (Subspace subspace : subspaces) {
                    split.addAll(subspace.split(index, choice));
                }
                subspaces = subspaces.size() == 1 || split.size() <= MOST_FAMILIES ? split : subspaces;
            }
        }
        return subspaces;
    }

    public Space space() {
        return space;
    }

    /** The dimensions that can vary here. The array is not to be changed. */
    public int[] free() {
        return free;
    }

    public int[] free(Class<? extends Dimension> kind) {
        return select(index -> kind.isInstance(space.dimension(index)));
    }

    /** Those of them that have an effect at a point. */
    public int[] active(Class<? extends Dimension> kind, double[] point) {
        return select(index -> kind.isInstance(space.dimension(index)) && space.isActive(point, index));
    }

    public int freeCells() {
        return Arrays.stream(free(Dimension.Cells.class))
                .map(index -> new CellMap(space, index).independentCells().length)
                .sum();
    }

    /** Whether it has so few designs that a {@link VisitedSet} can list those tried. */
    public boolean isListable() {
        return free(Dimension.Real.class).length == 0 && new Grid(this).size() <= MOST_LISTED;
    }

    /** Whether a dimension is a whole number with so few values that each is a design of its own kind. */
    public boolean hasFewValues(int index) {
        return space.dimension(index) instanceof Dimension.Whole whole && whole.count() <= FEW_VALUES;
    }

    /** The option to which a choice is pinned, or a negative number. */
    int pin(int index) {
        return pins[index];
    }

    public boolean contains(double[] point) {
        return point.length == space.width() && IntStream.range(0, pins.length).allMatch(index -> admits(point, index));
    }

    public double[] random(RandomGenerator random) {
        return at(randomShares(random));
    }

    public double[] randomShares(RandomGenerator random) {
        double[] shares = new double[pins.length];
        for (int index : free) {
            shares[index] = random.nextDouble();
        }
        return shares;
    }

    /** The point at the given share, from 0 up to 1, of each dimension's range. */
    public double[] at(double[] shares) {
        double[] point = new double[space.width()];
        for (int index = 0; index < pins.length; index++) {
            if (pins[index] != FREE) {
                point[index] = pins[index];
            } else if (space.isActive(point, index)) {
                place(point, index, shares[index]);
            }
        }
        return point;
    }

    /** Sets one variable to a share of its range. For cells, the share seeds a random layout. */
    public void place(double[] point, int index, double share) {
        Dimension dimension = space.dimension(index);
        if (dimension instanceof Dimension.Real) {
            point[index] = share;
        } else if (dimension instanceof Dimension.Cells) {
            new CellMap(space, index).scatter(point, new SplittableRandom(Double.doubleToLongBits(share)));
        } else {
            point[index] = Math.min(count(dimension) - 1, Math.floor(share * count(dimension)));
        }
    }

    /** The inverse of {@link #place} for a real or a whole variable. */
    public double share(double[] point, int index) {
        Dimension dimension = space.dimension(index);
        return dimension instanceof Dimension.Real ? point[index] : (point[index] + 0.5) / count(dimension);
    }

    /** Zeroes, in place, the variables of choices not taken. */
    public double[] canonical(double[] point) {
        for (int index : free) {
            if (!space.isActive(point, index)) {
                point[index] = 0;
                if (space.dimension(index) instanceof Dimension.Cells) {
                    new CellMap(space, index).clear(point);
                }
            }
        }
        return point;
    }

    /** How many values a whole number or a choice has, and how many a sweep gives a real one. */
    public static int count(Dimension dimension) {
        if (dimension instanceof Dimension.Whole whole) {
            return whole.count();
        } else if (dimension instanceof Dimension.Choice choice) {
            return choice.count();
        }
        return dimension instanceof Dimension.Real real ? Math.max(1, real.levels()) : 1;
    }

    private int[] select(IntPredicate wanted) {
        int[] chosen = new int[free.length];
        int count = 0;
        for (int index : free) {
            if (wanted.test(index)) {
                chosen[count++] = index;
            }
        }
        return Arrays.copyOf(chosen, count);
    }

    private boolean admits(double[] point, int index) {
        Dimension dimension = space.dimension(index);
        double value = point[index];
        if (dimension instanceof Dimension.Cells || !space.isActive(point, index)) {
            return true;
        } else if (dimension instanceof Dimension.Real) {
            return value >= 0 && value <= 1;
        }
        return pins[index] != FREE
                ? value == pins[index]
                : value >= 0 && value < count(dimension) && value == Math.rint(value);
    }

    private boolean canBeActive(int index) {
        Dimension.Condition condition = space.dimension(index).condition();
        int choice = condition.choice();
        return choice < 0 || ((pins[choice] == FREE || pins[choice] == condition.option()) && canBeActive(choice));
    }

    /** Only a choice that is active throughout the subspace can be pinned. */
    private List<Subspace> split(int index, Dimension.Choice choice) {
        Dimension.Condition condition = choice.condition();
        if (condition.choice() >= 0 && pins[condition.choice()] != condition.option()) {
            return List.of(this);
        }
        List<Subspace> parts = new ArrayList<>();
        for (int option = 0; option < choice.count(); option++) {
            int[] pinned = pins.clone();
            pinned[index] = option;
            parts.add(new Subspace(space, pinned));
        }
        return parts;
    }
}

package tribopt.studies.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;

/**
 * The dimensions of a search that stand for one free outline, and the outline at each point of them. The first is the
 * choice of a {@link Family}; then come each family's own. It never changes, so threads may share it.
 */
public final class OutlineEncoding {
    private static final List<Family> FAMILIES = List.of(Family.values());
    private static final int MOST_INSERTS = 12;
    private static final int SWEEP_LEVELS = 5;

    /** Each coordinate is rounded to three of these digits, so that a short text holds a design exactly. */
    private static final String DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_.";

    private static final int DIGITS_EACH = 3;
    private static final int STEPS = 64 * 64 * 64 - 1;

    private final CuttingRules rules;
    private final int choice;
    private final Raster raster;
    private final LevelSet levelSet;
    private final List<Dimension> dimensions = new ArrayList<>();

    /** Where each family's dimensions begin in a point, and where the last one's end. */
    private final int[] firsts = new int[FAMILIES.size() + 1];

    /** For dimensions that begin at the index {@code choice}, and have an effect under that condition. */
    public OutlineEncoding(CuttingRules rules, int choice, Dimension.Condition condition) {
        this.rules = rules;
        this.choice = choice;
        raster = new Raster(rules.to());
        levelSet = new LevelSet(raster, rules);
        dimensions.add(new Dimension.Choice(FAMILIES.size(), true, condition));
        for (int option = 0; option < FAMILIES.size(); option++) {
            Family family = FAMILIES.get(option);
            Dimension.Condition taken = new Dimension.Condition(choice, option);
            firsts[option] = choice + dimensions.size();
            if (family.hasCount()) {
                int most = family == Family.PADS ? Math.min(MOST_INSERTS, rules.pieces()) : MOST_INSERTS;
                dimensions.add(new Dimension.Whole(Math.max(1, most - Family.FEWEST_INSERTS + 1), taken));
            }
            for (int index = 0;
                    index < (family == Family.FREE ? levelSet.knots().size() : family.coordinates);
                    index++) {
                dimensions.add(new Dimension.Real(SWEEP_LEVELS, taken));
            }
        }
        firsts[FAMILIES.size()] = choice + dimensions.size();
    }

    public CuttingRules rules() {
        return rules;
    }

    public List<Dimension> dimensions() {
        return List.copyOf(dimensions);
    }

    /** The index of the choice of a family. */
    public int choice() {
        return choice;
    }

    public Family family(double[] point) {
        return FAMILIES.get((int) point[choice]);
    }

    /** Makes a point the widest cap, which carries the most. */
    public void start(double[] point) {
        for (int index = 0; index < dimensions.size(); index++) {
            point[choice + index] = dimensions.get(index) instanceof Dimension.Real ? 0.5 : 0;
        }
        point[firsts[0]] = 1;
    }

    /** On a sphere of that radius; none where the shape cannot be made to keep the rules. */
    public List<Loop> decode(double[] point, double radius) {
        Family family = family(point);
        int first = firsts[(int) point[choice]];
        double[] shape = IntStream.range(first + (family.hasCount() ? 1 : 0), firsts[(int) point[choice] + 1])
                .mapToDouble(index -> (double) steps(point, index) / STEPS)
                .toArray();
        int count = Family.FEWEST_INSERTS + (family.hasCount() ? (int) point[first] : 0);
        double[] level = family == Family.FREE ? levelSet.level(shape) : family.level(raster, rules, count, shape);
        return Rounding.of(raster.contours(level), rules, radius);
    }

    /** The same design, as nearly as the free family can draw it; empty if it has no outline. */
    public Optional<double[]> freed(double[] point, double radius) {
        List<Loop> loops = decode(point, radius);
        if (loops.isEmpty()) {
            return Optional.empty();
        }
        double[] free = point.clone();
        if (family(point) != Family.FREE) {
            free[choice] = FAMILIES.indexOf(Family.FREE);
            System.arraycopy(
                    levelSet.fit(loops),
                    0,
                    free,
                    firstCoefficient(),
                    levelSet.knots().size());
        }
        return Optional.of(free);
    }

    /** The indices of the free family's coefficients, in the sets that are equal in an outline with those symmetries. */
    public List<int[]> coefficients(boolean mirrorX, boolean mirrorY) {
        List<LevelSet.Knot> images = levelSet.knots().stream()
                .map(knot -> new LevelSet.Knot(
                        mirrorX ? Math.abs(knot.column()) : knot.column(), mirrorY ? Math.abs(knot.row()) : knot.row()))
                .toList();
        return images.stream()
                .distinct()
                .map(image -> IntStream.range(0, images.size())
                        .filter(index -> images.get(index).equals(image))
                        .map(index -> firstCoefficient() + index)
                        .toArray())
                .toList();
    }

    /** The coordinates of the point's family, as a text from which {@link #read} gives the same outline. */
    public String write(double[] point) {
        StringBuilder text = new StringBuilder(family(point).label()).append(':');
        for (int index = firsts[(int) point[choice]]; index < firsts[(int) point[choice] + 1]; index++) {
            for (int digit = DIGITS_EACH - 1; digit >= 0; digit--) {
                text.append(DIGITS.charAt((steps(point, index) >> (6 * digit)) % DIGITS.length()));
            }
        }
        return text.toString();
    }

    /** False, with the point unchanged, for a text that does not come from such an encoding. */
    public boolean read(String text, double[] point) {
        int option =
                FAMILIES.stream().map(family -> family.label() + ":").toList().indexOf(text.replaceAll(":.*", ":"));
        int[] digits = text.substring(text.indexOf(':') + 1)
                .chars()
                .map(DIGITS::indexOf)
                .toArray();
        if (option < 0
                || digits.length != DIGITS_EACH * (firsts[option + 1] - firsts[option])
                || Arrays.stream(digits).anyMatch(digit -> digit < 0)) {
            return false;
        }
        point[choice] = option;
        for (int index = firsts[option]; index < firsts[option + 1]; index++) {
            int at = DIGITS_EACH * (index - firsts[option]);
            int steps = Arrays.stream(digits, at, at + DIGITS_EACH)
                    .reduce(0, (sum, digit) -> sum * DIGITS.length() + digit);
            point[index] = dimensions.get(index - choice) instanceof Dimension.Whole whole
                    ? Math.min(steps, whole.count() - 1)
                    : (double) steps / STEPS;
        }
        return true;
    }

    private int firstCoefficient() {
        return firsts[FAMILIES.indexOf(Family.FREE)];
    }

    private int steps(double[] point, int index) {
        return (int) Math.round(point[index] * (dimensions.get(index - choice) instanceof Dimension.Real ? STEPS : 1));
    }
}

package tribopt.optimize.methods.internal.ranking;

import java.util.ArrayList;
import java.util.List;

/** Cuts a front down, one design at a time, so that what is left stays evenly spread and keeps its ends. */
public final class FrontPruning {
    /** How much dominance counts beside evenness. A population needs all of it to converge; the archive little. */
    private static final double ARCHIVE_PRESSURE = 0.2;
    /** A design that gives up more than this many times what it gains on another counts as close to it. */
    private static final double STEEPEST_TRADE = 10;

    private final double[][] scaled;
    private final boolean[] dropped;

    /** What the front would lose with each design. */
    private final double[] worth;

    private FrontPruning(List<? extends Evaluated> front) {
        scaled = Pareto.scaled(front);
        dropped = new boolean[scaled.length];
        worth = new double[scaled.length];
    }

    /** At most {@code count} of designs that do not dominate each other, in order of the first objective. */
    public static <T extends Evaluated> List<T> keep(List<T> front, int count) {
        List<T> sorted = new ArrayList<>(front);
        sorted.sort(Evaluated.BEST_FIRST);
        if (sorted.size() <= count) {
            return sorted;
        }
        FrontPruning pruning = new FrontPruning(sorted);
        if (pruning.scaled[0].length == 2) {
            pruning.dropByArea(sorted.size() - count);
        } else {
            pruning.dropByEnergy(sorted.size() - count, count >= ParetoArchive.CAPACITY ? ARCHIVE_PRESSURE : 1);
        }
        List<T> kept = new ArrayList<>(count);
        for (int index = 0; index < sorted.size(); index++) {
            if (!pruning.dropped[index]) {
                kept.add(sorted.get(index));
            }
        }
        return kept;
    }

    /** Drops the design that alone dominates the least area, as SMS-EMOA does (Beume et al. 2007). */
    private void dropByArea(int surplus) {
        int size = scaled.length;
        int[] before = new int[size];
        int[] after = new int[size];
        for (int index = 0; index < size; index++) {
            before[index] = index - 1;
            after[index] = index + 1;
            worth[index] = area(index - 1, index, index + 1);
        }
        for (int drop = 0; drop < surplus; drop++) {
            int least = dropLeast();
            int left = before[least];
            int right = after[least];
            if (left >= 0) {
                after[left] = right;
                worth[left] = area(before[left], left, right);
            }
            if (right < size) {
                before[right] = left;
                worth[right] = area(left, right, after[right]);
            }
        }
    }

    private double area(int left, int index, int right) {
        return left < 0 || right >= scaled.length
                ? Double.MAX_VALUE
                : (scaled[right][0] - scaled[index][0]) * (scaled[left][1] - scaled[index][1]);
    }

    /**
     * Drops the design with the most Riesz energy (Falcón-Cardona et al. 2020), which unlike crowding distance keeps a
     * surface evenly covered. Of two neighbours, the one that is nearer to being dominated bears more of it.
     */
    private void dropByEnergy(int surplus, double pressure) {
        for (int index = 0; index < scaled.length; index++) {
            measure(index, pressure);
        }
        for (int drop = 0; drop < surplus; drop++) {
            int least = dropLeast();
            for (int index = 0; index < scaled.length; index++) {
                double relief = dropped[index] ? 0 : energy(index, least, pressure);
                // Subtracting nearly all of a sum would leave only its rounding.
                if (relief > -0.999 * worth[index]) {
                    measure(index, pressure);
                } else {
                    worth[index] += relief;
                }
            }
        }
    }

    private void measure(int index, double pressure) {
        worth[index] = 0;
        for (int other = 0; other < scaled.length; other++) {
            worth[index] -= other == index || dropped[other] ? 0 : energy(index, other, pressure);
        }
    }

    /** By a mix of the distance and the shifted distance of Li et al. (2014), which counts only where a design leads. */
    private double energy(int index, int other, double pressure) {
        double ahead = 0;
        double behind = 0;
        for (int objective = 0; objective < scaled[index].length; objective++) {
            double lead = scaled[other][objective] - scaled[index][objective];
            ahead += lead > 0 ? lead * lead : 0;
            behind += lead < 0 ? lead * lead : 0;
        }
        double squared =
                Math.max(1e-30, Math.min(ahead + (1 - pressure) * behind, STEEPEST_TRADE * STEEPEST_TRADE * ahead));
        return 1 / (squared * squared * squared);
    }

    private int dropLeast() {
        int least = -1;
        for (int index = 0; index < worth.length; index++) {
            if (!dropped[index] && (least < 0 || worth[index] <= worth[least])) {
                least = index;
            }
        }
        dropped[least] = true;
        return least;
    }
}

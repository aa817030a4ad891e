package tribopt.studies.outline;

import java.util.ArrayList;
import java.util.List;

/**
 * Changes loops as little as it can so that they keep the cutting rules: it rounds tight bends, and widens necks and
 * gaps. Then a disc of the least width rolls along the whole edge from inside, and one of the least gap from outside.
 * So shrinking or growing the outline by half of either changes no piece and no hole.
 *
 * <p>All corners move at once, so a symmetric outline stays symmetric.
 */
final class Rounding {
    /** What is aimed at, over what the rules ask: for the radius of a bend, and for a width or gap. */
    private static final double BEND_MARGIN = 1.12;

    private static final double WIDTH_MARGIN = 1.04;

    /** The work ends within this share of both aims. */
    private static final double BEND_TOLERANCE = 0.06;

    private static final double WIDTH_TOLERANCE = 0.015;

    /** What the finished loops are checked against. It covers a side's departure from its great circle. */
    private static final double LAST_MARGIN = 1.008;

    /** Half of the 30° that a corner may turn by on the map. */
    private static final double MOST_TURN = Math.toRadians(15);

    private static final int MOST_ROUNDS = 24;
    private static final int SWEEPS_A_ROUND = 12;
    private static final int MOST_CORNER_CUTS = 5;

    private final CuttingRules rules;
    private final double side;
    private final double width;
    private final double gap;
    private final double rimCosine;
    private final List<Curve> curves = new ArrayList<>();

    private Rounding(CuttingRules rules, double radius) {
        this.rules = rules;
        side = Math.max(rules.to() / 48, Math.min(rules.to() / 24, rules.minWidth() / radius / 4));
        // Sides of that length cannot follow finer detail.
        width = Math.max(rules.minWidth() / radius, 2 * side);
        gap = Math.max(rules.minGap() / radius, 1.5 * side);
        rimCosine = Math.cos(rules.to());
    }

    /** None where the rules cannot be kept. */
    static List<Loop> of(List<Loop> loops, CuttingRules rules, double radius) {
        return new Rounding(rules, radius).round(loops);
    }

    private List<Loop> round(List<Loop> loops) {
        for (Loop loop : loops) {
            curves.add(new Curve(loop, anchor(loop)));
        }
        double shortfall = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS && shortfall > 0; round++) {
            curves.removeIf(curve -> curve.length < Math.PI * Math.min(1, curve.isHole ? gap : width));
            shortfall = 0;
            for (Curve curve : curves) {
                if (round == 0 || curve.shortestSide < 0.6 * side || curve.longestSide > 1.5 * side) {
                    curve.resample(side);
                }
                shortfall = Math.max(shortfall, easeBends(curve));
            }
            shortfall = Math.max(shortfall, widen());
        }
        long pieces = curves.stream().filter(curve -> !curve.isHole).count();
        return pieces == 0 || pieces > rules.pieces() || shortfall > 0 ? List.of() : finish();
    }

    /** Returns by how much the tightest bend is still too tight. */
    private double easeBends(Curve curve) {
        double convex = BEND_MARGIN * Math.tan(Math.min(width / 2, 1.5));
        double concave = BEND_MARGIN * Math.tan(Math.min(gap / 2, 1.5));
        double[] moves = new double[curve.size];
        double excess = curve.excessBending(convex, concave, moves) - 1 - BEND_TOLERANCE;
        for (int sweep = 0; sweep < SWEEPS_A_ROUND && excess > 0; sweep++) {
            curve.move(moves, 0.9, rimCosine);
            excess = curve.excessBending(convex, concave, moves) - 1 - BEND_TOLERANCE;
        }
        curve.survey();
        return excess;
    }

    /** Returns by how much the narrowest place was too narrow. */
    private double widen() {
        Clearances aims = clearances(WIDTH_MARGIN);
        List<double[]> moves = new ArrayList<>();
        double shortfall = 0;
        for (Curve curve : curves) {
            moves.add(new double[curve.size]);
            shortfall = Math.max(shortfall, aims.shortfall(curve, curves, moves.get(moves.size() - 1)));
        }
        for (int index = 0; shortfall > WIDTH_TOLERANCE && index < curves.size(); index++) {
            double[] steps = moves.get(index);
            for (int corner = 0; corner < steps.length; corner++) {
                steps[corner] = Math.max(-side / 2, Math.min(side / 2, steps[corner]));
            }
            curves.get(index).move(steps, 1, rimCosine);
            curves.get(index).survey();
        }
        return shortfall - WIDTH_TOLERANCE;
    }

    private List<Loop> finish() {
        List<Loop> loops = new ArrayList<>();
        for (Curve curve : curves) {
            Loop loop = curve.onMap(rules.to());
            for (int cut = 0; ; cut++) {
                Loop smoother = loop.withCornersCut(MOST_TURN);
                if (smoother.size() == loop.size()) {
                    break;
                }
                if (cut == MOST_CORNER_CUTS) {
                    return List.of();
                }
                loop = smoother;
            }
            loops.add(loop);
        }
        List<Curve> finished = loops.stream().map(loop -> new Curve(loop, 0)).toList();
        double shortfall = finished.stream()
                .mapToDouble(curve -> clearances(LAST_MARGIN).shortfall(curve, finished, new double[curve.size]))
                .max()
                .orElseThrow();
        return shortfall > 0 ? List.of() : List.copyOf(loops);
    }

    private Clearances clearances(double margin) {
        return new Clearances(
                2 * Math.sin(Math.min(Math.PI, margin * width) / 2), 2 * Math.sin(Math.min(Math.PI, margin * gap) / 2));
    }

    /** The corner to begin at: on a mirror if the loop crosses one, and the same one in a loop's mirror image. */
    private int anchor(Loop loop) {
        boolean prefersYAxis = rules.mirrorX() && !rules.mirrorY();
        int best = 0;
        double bestRank = -1;
        for (int corner = 0; corner < loop.size(); corner++) {
            double x = Math.abs(loop.x()[corner]);
            double y = Math.abs(loop.y()[corner]);
            double rank = x + 0.618 * y + (x == 0 ? (prefersYAxis ? 30 : 10) : 0) + (y == 0 ? 20 : 0);
            if (rank > bestRank) {
                bestRank = rank;
                best = corner;
            }
        }
        return best;
    }
}

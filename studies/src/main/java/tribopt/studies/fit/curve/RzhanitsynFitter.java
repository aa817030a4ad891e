package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Material;
import tribopt.studies.fit.Figures;
import tribopt.studies.fit.LeastSquares;
import tribopt.studies.fit.LeastSquares.Solution;

/** Fits Rzhanitsyn's kernel. The parameters are the initial value over the first, α, ln ∫Γ and ln β. */
final class RzhanitsynFitter {
    private static final int STARTS = 3;

    private final Curve points;
    private final double[] weights;

    RzhanitsynFitter(Curve curve) {
        points = curve.thinned(120);
        weights = points.weights();
    }

    Material fit() {
        boolean isCreep = points.loading() == Loading.CREEP;
        double change = points.lastValue() / points.values()[0];
        double kept = Math.min(1, isCreep ? 1 / change : change);
        double slowest = Math.log(1e-3 / points.lastTime());
        double quickest = Math.log(3 / points.firstTimeAfterZero());
        // A short test leaves the ends of the curve open; these bounds keep them within reason.
        double[] lower = {isCreep ? 0.1 : 0.5, 0.01, Math.log(1e-6), slowest};
        double[] upper = {isCreep ? 2 : 10, 1, Math.log1p(-0.02 * kept), quickest};
        LeastSquares problem = LeastSquares.of(this::residuals, 1, lower, upper);
        List<Solution> starts = new ArrayList<>();
        for (double alpha : new double[] {0.08, 0.3, 0.7}) {
            for (int step = 1; step < 8; step++) {
                for (double left : new double[] {0.9, 0.5}) {
                    double logRate = slowest + (quickest - slowest) * step / 8;
                    starts.add(problem.project(new double[] {1, alpha, Math.log1p(-left * kept), logRate}));
                }
            }
        }
        Comparator<Solution> bySquares = Comparator.comparingDouble(Solution::squares);
        double[] best = starts.stream()
                .sorted(bySquares)
                .limit(STARTS)
                .map(start -> problem.minimize(start.parameters()))
                .min(bySquares)
                .orElseThrow()
                .parameters();
        double initial = best[0] * points.values()[0];
        double alpha = Figures.round(best[1], Figures.USUAL);
        double beta = Figures.round(Math.exp(best[3]), Figures.USUAL);
        double share = Math.exp(best[2]);
        double amplitude = share * Math.pow(beta, alpha) / Gamma.gamma(alpha);
        return Material.linear(
                Figures.round(isCreep ? 1 / initial : initial, Figures.USUAL),
                new CreepKernel.Rzhanitsyn(Figures.round(amplitude, Figures.keeping(1 - share)), alpha, beta));
    }

    private double[] residuals(double[] parameters) {
        double initial = parameters[0] * points.values()[0];
        double share = Math.exp(parameters[2]);
        double beta = Math.exp(parameters[3]);
        double[] residuals = new double[points.size()];
        for (int point = 0; point < residuals.length; point++) {
            double fitted =
                    initial * Response.rzhanitsyn(points.loading(), share, parameters[1], beta * points.times()[point]);
            residuals[point] = weights[point] * (fitted - points.values()[point]);
        }
        return residuals;
    }
}

package tribopt.studies.fit.friction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.Transient;
import tribopt.studies.fit.Figures;
import tribopt.studies.fit.LeastSquares;
import tribopt.studies.fit.LeastSquares.Solution;

/** Fits the constant, power or hyperbolic law, with or without each of the factors for speed and for running in. */
final class LawFitter {
    private static final double LARGEST_RATIO = 20;

    private record Parameter(double lower, double upper, double start, boolean isScale) {
        /** The logarithm of a pressure, speed or time over which something changes, near those of the data. */
        static Parameter scale(double[] values, double reach) {
            double lower = Math.log(FrictionData.leastAboveZero(values) / reach);
            return new Parameter(lower, Math.log(FrictionData.most(values) * reach), lower, true);
        }
    }

    private final FrictionData data;
    private final Law law;
    private final boolean hasSlow;
    private final boolean hasRunIn;
    private final double reference;
    private final List<Parameter> parameters = new ArrayList<>();

    private LawFitter(FrictionData data, Law law, boolean hasSlow, boolean hasRunIn) {
        this.data = data;
        this.law = law;
        this.hasSlow = hasSlow;
        this.hasRunIn = hasRunIn;
        reference =
                Figures.round(Math.sqrt(FrictionData.least(data.pressures()) * FrictionData.most(data.pressures())), 1);
        Parameter mu = new Parameter(0, Double.POSITIVE_INFINITY, 0.1, false);
        parameters.add(mu);
        if (law == Law.POWER) {
            parameters.add(new Parameter(0, 0.999, 0.3, false));
        } else if (law == Law.HYPERBOLIC) {
            parameters.addAll(List.of(mu, Parameter.scale(data.pressures(), 20)));
        }
        if (hasSlow) {
            parameters.addAll(List.of(new Parameter(0, LARGEST_RATIO, 1, false), Parameter.scale(data.speeds(), 3)));
        }
        if (hasRunIn) {
            parameters.addAll(List.of(
                    new Parameter(1 / LARGEST_RATIO, LARGEST_RATIO, 1, false), Parameter.scale(data.times(), 3)));
        }
    }

    /** With the factors that the data supports; empty where it has too few pressures for the law. */
    static Optional<LawFit> fit(FrictionData data, Law law) {
        List<LawFit> fits = new ArrayList<>();
        int slowChoices = FrictionData.levels(data.speeds()) >= 3 ? 2 : 1;
        int runInChoices = FrictionData.levels(data.times()) >= 3 ? 2 : 1;
        for (int slow = 0; slow < slowChoices; slow++) {
            for (int runIn = 0; runIn < runInChoices; runIn++) {
                LawFitter fitter = new LawFitter(data, law, slow == 1, runIn == 1);
                if (fitter.parameters.size() < data.size() + (slow + runIn == 0 ? 1 : 0)) {
                    fits.add(fitter.fit());
                }
            }
        }
        int pressuresNeeded = law == Law.CONSTANT ? 1 : law == Law.POWER ? 2 : 3;
        return FrictionData.levels(data.pressures()) < pressuresNeeded
                ? Optional.empty()
                : fits.stream().min(Comparator.comparingDouble(LawFit::criterion));
    }

    private LawFit fit() {
        LeastSquares problem = LeastSquares.of(
                this::residuals,
                law == Law.HYPERBOLIC ? 2 : 1,
                parameters.stream().mapToDouble(Parameter::lower).toArray(),
                parameters.stream().mapToDouble(Parameter::upper).toArray());
        double[] best = Arrays.stream(new double[] {0.3, 0.5, 0.75})
                .mapToObj(share -> problem.minimize(parameters.stream()
                        .mapToDouble(each -> each.start + (each.isScale ? share * (each.upper - each.lower) : 0))
                        .toArray()))
                .min(Comparator.comparingDouble(Solution::squares))
                .orElseThrow()
                .parameters();
        Friction friction = friction(best, value -> Figures.round(value, Figures.USUAL));
        return new LawFit(law, friction, best.length, data.misfit(friction));
    }

    private double[] residuals(double[] point) {
        Friction friction = friction(point, DoubleUnaryOperator.identity());
        double[] residuals = new double[data.size()];
        Arrays.setAll(residuals, row -> data.mu(friction, row) / data.mus()[row] - 1);
        return residuals;
    }

    private Friction friction(double[] point, DoubleUnaryOperator rounding) {
        double[] values = new double[point.length];
        Arrays.setAll(
                values,
                index -> rounding.applyAsDouble(parameters.get(index).isScale ? Math.exp(point[index]) : point[index]));
        FrictionLaw pressureLaw =
                switch (law) {
                    case POWER -> new FrictionLaw.Power(values[0], reference, values[1]);
                    case HYPERBOLIC -> new FrictionLaw.Hyperbolic(values[0], values[1], values[2]);
                    default -> new FrictionLaw.Constant(values[0]);
                };
        int runIn = values.length - 2;
        int slow = hasRunIn ? runIn - 2 : runIn;
        return new Friction(
                pressureLaw,
                hasSlow ? values[slow] : 1,
                hasSlow ? values[slow + 1] : 1,
                hasRunIn ? new Transient(values[runIn], values[runIn + 1]) : Transient.NONE);
    }
}

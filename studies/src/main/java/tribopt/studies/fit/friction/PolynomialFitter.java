package tribopt.studies.fit.friction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.FrictionLaw.Term;
import tribopt.studies.fit.Figures;
import tribopt.studies.fit.Misfit;

/** Fits the polynomial law: starts from all terms up to a degree, and drops those that explain only noise. */
final class PolynomialFitter {
    private static final int HIGHEST_DEGREE = 4;
    private static final int FIGURES = 7;

    private record Subset(List<Integer> terms, DMatrixRMaj coefficients, double criterion) {}

    private final FrictionData data;
    private final double pressure;
    private final double speed;
    private final double time;
    private final List<Term> terms = new ArrayList<>();
    /** The normal equations of all terms, of which each subset takes its part. */
    private final DMatrixRMaj products;

    private final DMatrixRMaj sums;

    PolynomialFitter(FrictionData data) {
        this.data = data;
        pressure = reference(data.pressures());
        speed = reference(data.speeds());
        time = reference(data.times());
        int[] levels = {
            FrictionData.levels(data.pressures()), FrictionData.levels(data.speeds()), FrictionData.levels(data.times())
        };
        for (int ofTime = 0; ofTime < levels[2]; ofTime++) {
            for (int ofSpeed = 0; ofSpeed < levels[1]; ofSpeed++) {
                for (int ofPressure = 0; ofPressure < levels[0]; ofPressure++) {
                    terms.add(new Term(1, ofPressure, ofSpeed, ofTime));
                }
            }
        }
        terms.removeIf(term -> degree(term) > HIGHEST_DEGREE);
        terms.sort(Comparator.comparingInt(PolynomialFitter::degree));
        DMatrixRMaj shapes = new DMatrixRMaj(terms.size(), data.size());
        for (int index = 0; index < terms.size(); index++) {
            Friction alone = friction(List.of(terms.get(index)));
            for (int row = 0; row < data.size(); row++) {
                shapes.set(index, row, data.mu(alone, row) / data.mus()[row]);
            }
        }
        products = CommonOps_DDRM.multTransB(shapes, shapes, null);
        sums = CommonOps_DDRM.sumRows(shapes, null);
    }

    LawFit fit() {
        Subset best = solve(List.of(0)).orElseThrow();
        for (int highest = 1; highest <= HIGHEST_DEGREE; highest++) {
            int limit = highest;
            List<Integer> all = IntStream.range(0, terms.size())
                    .filter(index -> degree(terms.get(index)) <= limit)
                    .boxed()
                    .toList();
            // With few rows to spare, a polynomial passes through the noise.
            Optional<Subset> subset = all.size() <= 0.75 * data.size() ? solve(all) : Optional.empty();
            while (subset.isPresent()) {
                best = subset.get().criterion < best.criterion - 1e-6 ? subset.get() : best;
                subset = withOneLess(subset.get().terms);
            }
        }
        List<Term> fitted = new ArrayList<>();
        for (int index = 0; index < best.terms.size(); index++) {
            Term term = terms.get(best.terms.get(index));
            fitted.add(new Term(
                    Figures.round(best.coefficients.get(index), FIGURES),
                    term.pressurePower(),
                    term.speedPower(),
                    term.timePower()));
        }
        Friction friction = friction(fitted);
        return new LawFit(Law.POLYNOMIAL, friction, fitted.size(), data.misfit(friction));
    }

    /** The constant term always stays. */
    private Optional<Subset> withOneLess(List<Integer> kept) {
        return kept.stream()
                .skip(1)
                .flatMap(dropped -> solve(
                        kept.stream().filter(term -> !term.equals(dropped)).toList())
                        .stream())
                .min(Comparator.comparingDouble(Subset::criterion));
    }

    private Optional<Subset> solve(List<Integer> kept) {
        int[] indices = kept.stream().mapToInt(Integer::intValue).toArray();
        DMatrixRMaj matrix = CommonOps_DDRM.extract(products, indices, indices.length, indices, indices.length, null);
        DMatrixRMaj right = CommonOps_DDRM.extract(sums, indices, indices.length, new int[] {0}, 1, null);
        for (int index = 0; index < indices.length; index++) {
            // A test plan may tie pressure to speed, so that some terms cannot be told apart.
            matrix.add(index, index, 1e-12 * matrix.get(index, index));
        }
        DMatrixRMaj coefficients = new DMatrixRMaj(indices.length, 1);
        if (!CommonOps_DDRM.solveSPD(matrix, right.copy(), coefficients)) {
            return Optional.empty();
        }
        double squares = Math.max(0, data.size() - CommonOps_DDRM.dot(coefficients, right));
        Misfit misfit = new Misfit(Math.sqrt(squares / data.size()), Double.NaN, data.size());
        // Among exact fits, which tie, the closer is kept.
        return Optional.of(new Subset(
                kept,
                coefficients,
                misfit.criterion(indices.length, LawFit.NEGLIGIBLE)
                        + 1e-4 * Math.min(1, misfit.rms() / LawFit.NEGLIGIBLE)));
    }

    private Friction friction(List<Term> chosen) {
        return Friction.of(new FrictionLaw.Polynomial(pressure, speed, time, chosen));
    }

    private static int degree(Term term) {
        return term.pressurePower() + term.speedPower() + term.timePower();
    }

    private static double reference(double[] values) {
        double most = FrictionData.most(values);
        return most > 0 ? Figures.round(most, 2) : 1;
    }
}

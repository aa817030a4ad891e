package tribopt.engine.lune;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/**
 * The shape of Hertz's ellipse, and its complete elliptic integrals of parameter k² = 1 − (b/a)². With
 * s = (K − E) / (k² K), Hertz's condition reads B/A = (1 − s) / (s (b/a)²), in which nothing cancels as k → 0.
 */
final class ContactEllipse {
    private static final int MOST_MEANS = 40;

    /** b/a. */
    double aspect;
    /** K. */
    double firstKind;
    /** (K − E) / (k² K). */
    double share;

    private final DoubleUnaryOperator mismatch = this::mismatchAt;
    private double logGapRatio;

    /** For a gap A x² + B y² with B/A of 1 or more. */
    void fit(double gapRatio) {
        logGapRatio = Math.log(gapRatio);
        // b/a lies between (A/B)^(3/4), its limit for a circle, and (A/B)^(1/2), its limit for a line.
        double from = -logGapRatio - 0.1;
        mismatchAt(Brackets.root(mismatch, from, mismatchAt(from), 0, mismatchAt(0), 1e-14));
    }

    private double mismatchAt(double logAspect) {
        aspect = Math.exp(logAspect);
        integrate();
        return Math.log((1 - share) / share) - 2 * logAspect - logGapRatio;
    }

    /** The arithmetic-geometric mean, with K − E = K Σ 2ⁿ⁻¹ cₙ² and cₙ₊₁ = cₙ² / 4aₙ₊₁. */
    private void integrate() {
        double parameter = (1 - aspect) * (1 + aspect);
        double arithmetic = 1;
        double geometric = aspect;
        double gapOverParameter = 1;
        double weight = 0.5;
        share = weight;
        for (int mean = 0; mean < MOST_MEANS && gapOverParameter > 1e-18; mean++) {
            double next = (arithmetic + geometric) / 2;
            geometric = Math.sqrt(arithmetic * geometric);
            arithmetic = next;
            gapOverParameter *= gapOverParameter * parameter / (16 * next * next);
            weight *= 2;
            share += weight * gapOverParameter;
        }
        firstKind = Math.PI / (arithmetic + geometric);
    }
}

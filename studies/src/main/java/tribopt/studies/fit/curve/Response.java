package tribopt.studies.fit.curve;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.Gamma;
import tribopt.engine.joint.CreepKernel;

/** The curve that a material gives in a test. */
final class Response {
    /** Nodes of Talbot's contour. Each is worth 0.6 digits, until rounding takes over. */
    private static final int NODES = 16;

    private static final Complex[] POINTS = new Complex[NODES];
    private static final Complex[] WEIGHTS = new Complex[NODES];

    static {
        // The fixed contour of Abate and Valkó: s t = r θ (cot θ + i), with r = 2 · NODES / 5.
        double radius = 0.4 * NODES;
        for (int node = 0; node < NODES; node++) {
            double angle = Math.PI * node / NODES;
            double cotangent = 1 / Math.tan(angle);
            POINTS[node] = node == 0 ? new Complex(radius) : new Complex(radius * angle * cotangent, radius * angle);
            Complex direction =
                    node == 0 ? new Complex(0.5) : new Complex(1, angle + (angle * cotangent - 1) * cotangent);
            WEIGHTS[node] =
                    POINTS[node].exp().multiply(direction).divide(POINTS[node]).multiply(0.4);
        }
    }

    private Response() {}

    /** The compliance or the modulus against time. */
    static DoubleUnaryOperator of(Loading loading, double modulus, CreepKernel kernel) {
        if (kernel instanceof CreepKernel.Rzhanitsyn singular) {
            double share = singular.relaxingShare();
            double scale = loading == Loading.CREEP ? 1 / modulus : modulus;
            return time -> scale * rzhanitsyn(loading, share, singular.alpha(), singular.beta() * time);
        }
        List<CreepKernel.Term> terms = ((CreepKernel.Prony) kernel)
                .terms().stream()
                        .sorted(Comparator.comparingDouble(CreepKernel.Term::time))
                        .toList();
        Exponentials relaxation = new Exponentials(
                modulus,
                terms.stream().mapToDouble(term -> -modulus * term.weight()).toArray(),
                terms.stream().mapToDouble(CreepKernel.Term::time).toArray());
        return (loading == Loading.CREEP ? relaxation.converted() : relaxation)::at;
    }

    /**
     * The curve over its initial value, at the time βt. The modulus is 1 − share · P(α, βt). The compliance is the
     * inverse transform of 1 / (s (1 − share (1 + s/β)^−α)).
     */
    static double rzhanitsyn(Loading loading, double share, double alpha, double scaledTime) {
        if (scaledTime == 0) {
            return 1;
        }
        if (loading == Loading.RELAXATION) {
            return 1 - share * (scaledTime > 40 ? 1 : Gamma.regularizedGammaP(alpha, scaledTime));
        }
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            double real = 1 + POINTS[node].getReal() / scaledTime;
            double imaginary = POINTS[node].getImaginary() / scaledTime;
            double size = share * Math.exp(-alpha / 2 * Math.log(real * real + imaginary * imaginary));
            double phase = alpha * Math.atan2(imaginary, real);
            double belowReal = 1 - size * Math.cos(phase);
            double belowImaginary = size * Math.sin(phase);
            sum += (WEIGHTS[node].getReal() * belowReal + WEIGHTS[node].getImaginary() * belowImaginary)
                    / (belowReal * belowReal + belowImaginary * belowImaginary);
        }
        return sum;
    }
}

package tribopt.engine.joint;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import tribopt.engine.Require;

/** The layer's memory Γ(s). */
public sealed interface CreepKernel {
    /** No memory. */
    CreepKernel ELASTIC = new Prony(List.of());

    /** ∫₀^∞ Γ: the share of the stress that relaxes in the end. A usable layer has less than 1. */
    double relaxingShare();

    /** Γ(s) = a · s^(alpha − 1) · e^(−beta · s), with s in seconds. */
    record Rzhanitsyn(double a, double alpha, double beta) implements CreepKernel {
        public Rzhanitsyn {
            Require.notNegative("a", a);
            Require.positive("alpha", alpha);
            Require.between("alpha", alpha, 0, 1);
            Require.notNegative("beta", beta);
        }

        @Override
        public double relaxingShare() {
            return a == 0 ? 0 : a * Gamma.gamma(alpha) / Math.pow(beta, alpha);
        }
    }

    /** Γ(s) = Σ (weight / time) · e^(−s / time). */
    record Prony(List<Term> terms) implements CreepKernel {
        public Prony {
            terms = List.copyOf(terms);
        }

        @Override
        public double relaxingShare() {
            double share = 0;
            for (int index = 0; index < terms.size(); index++) {
                share += terms.get(index).weight;
            }
            return share;
        }
    }

    /** One term of a {@link Prony} series. */
    record Term(double weight, double time) {
        public Term {
            Require.notNegative("weight", weight);
            Require.positive("time", time);
        }
    }
}

package tribopt.engine;

import java.util.Optional;

/** Which twin of the inner loops a solver runs: the Vector API one or the scalar one. */
public final class Kernel {
    private static final Kernel SCALAR = new Kernel(0, Optional.empty());

    private final int vectorBits;
    private final Optional<String> fallbackReason;

    private Kernel(int vectorBits, Optional<String> fallbackReason) {
        this.vectorBits = vectorBits;
        this.fallbackReason = fallbackReason;
    }

    /** The fastest kernel that this machine and JVM can run. */
    public static Kernel best() {
        return Detected.BEST;
    }

    /** The scalar twin, which runs anywhere. */
    public static Kernel scalar() {
        return SCALAR;
    }

    public boolean isVector() {
        return vectorBits > 0;
    }

    /** {@code scalar}, or {@code vector-} and the width in bits. */
    public String name() {
        return isVector() ? "vector-" + vectorBits : "scalar";
    }

    /** One line on why {@link #best()} is the scalar twin; empty for any other kernel. */
    public Optional<String> fallbackReason() {
        return fallbackReason;
    }

    @Override
    public String toString() {
        return name();
    }

    private static final class Detected {
        static final Kernel BEST = VectorProbe.obstacle()
                .map(reason -> new Kernel(0, Optional.of(reason)))
                .orElseGet(() -> new Kernel(VectorProbe.bits(), Optional.empty()));
    }
}

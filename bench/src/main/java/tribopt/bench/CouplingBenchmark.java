package tribopt.bench;

import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingCurve;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingResult;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.engine.coupling.Kinematics;
import tribopt.engine.coupling.Vibration;

/** A coupling with its plateau at 8°: a curve of 1,024 twists under each twin, and a whole design with and without vibration. */
public class CouplingBenchmark extends ModelBenchmark {
    @Param
    public Kinematics kinematics = Kinematics.EXACT;

    private final CouplingSolver vector = new CouplingSolver(Kernel.best());
    private final CouplingSolver scalar = new CouplingSolver(Kernel.scalar());
    private final CouplingCurve curve = new CouplingCurve(1024);
    private final CouplingResult result = new CouplingResult();
    private CouplingDesign design = new CouplingDesign(
            new CouplingDesign.MainSprings(100e3, 60e-3, 30e-3, 7.2e-3),
            new CouplingDesign.Corrector(300e3, 90e-3, 120e-3, 6.2e-3, Math.toRadians(8)),
            3,
            Kinematics.EXACT,
            Math.toRadians(11),
            0.2,
            OptionalDouble.of(0.5));

    @Setup
    public void prepare() {
        design = design.with(kinematics);
        curve.spread(design.leastTwist(), design.greatestTwist());
    }

    @Benchmark
    public CouplingCurve vectorCurve() {
        vector.trace(design, curve);
        return curve;
    }

    @Benchmark
    public CouplingCurve scalarCurve() {
        scalar.trace(design, curve);
        return curve;
    }

    /** C2 vectorises most loops of the scalar twin by itself, which a machine that needs that twin may not do. */
    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
    public CouplingCurve scalarCurveOneLane() {
        return scalarCurve();
    }

    @Benchmark
    public CouplingResult vibration(Rippled rippled) {
        vector.solve(rippled.design, result);
        return result;
    }

    @Benchmark
    public CouplingResult design() {
        vector.solve(design, result);
        return result;
    }

    /** The coupling of the reference cases at 300 N·m. */
    @State(Scope.Thread)
    public static class Rippled {
        @Param
        public Ripple ripple = Ripple.SMALL;

        CouplingDesign design = at(ripple);

        @Setup
        public void prepare() {
            design = at(ripple);
        }

        private static CouplingDesign at(Ripple ripple) {
            Vibration vibration =
                    switch (ripple) {
                        case SMALL -> new Vibration(8, 40, 0.5, 1.5);
                        case LARGE -> new Vibration(4, 40, 12, 3);
                        case THROUGH_SUPERHARMONICS -> new Vibration(1, 40, 12, 3);
                    };
            return new CouplingDesign(
                            new CouplingDesign.MainSprings(100e3, 60e-3, 30e-3, 7.2e-3),
                            new CouplingDesign.Corrector(300e3, 90e-3, 120e-3, 5.2e-3, Math.toRadians(8)),
                            3,
                            Kinematics.EXACT,
                            0,
                            0.2,
                            OptionalDouble.of(0.5))
                    .withLoad(300)
                    .withVibration(vibration);
        }
    }

    public enum Ripple {
        SMALL,
        /** It leaves the plateau, and the curve folds. */
        LARGE,
        /** The same, with a band that reaches down to a quarter of the natural frequency. */
        THROUGH_SUPERHARMONICS
    }
}

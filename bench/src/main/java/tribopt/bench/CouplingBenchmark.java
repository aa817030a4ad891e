package tribopt.bench;

import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingCurve;
import tribopt.engine.coupling.CouplingDesign;
import tribopt.engine.coupling.CouplingResult;
import tribopt.engine.coupling.CouplingSolver;
import tribopt.engine.coupling.Kinematics;

/** A coupling with its plateau at 8°: a curve of 1,024 twists under each twin, and a whole design. */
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
    public CouplingResult design() {
        vector.solve(design, result);
        return result;
    }
}

package tribopt.bench;

import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import tribopt.engine.needle.NeedleDesign;
import tribopt.engine.needle.NeedleResult;
import tribopt.engine.needle.NeedleSolver;

/** The published sock machine at 750 rpm, where the needle bounces. */
public class NeedleBenchmark extends ModelBenchmark {
    private final NeedleDesign design = new NeedleDesign(
            0.6e-3, 53100, 0.352, 0.43, 4.8, Math.toRadians(47.5), 95.25e-3, 25 * Math.PI, OptionalDouble.empty());
    private final NeedleSolver solver = new NeedleSolver();
    private final NeedleResult result = new NeedleResult();

    @Benchmark
    public NeedleResult design() {
        solver.solve(design, result);
        return result;
    }
}

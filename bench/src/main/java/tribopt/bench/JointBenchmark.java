package tribopt.bench;

import org.openjdk.jmh.annotations.Benchmark;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointResult;

/** The eight-pad joint, meshed and solved, under each twin. */
public class JointBenchmark extends ModelBenchmark {
    private final JointRounds vector = new JointRounds(new EightPads(), Kernel.best());
    private final JointRounds scalar = new JointRounds(new EightPads(), Kernel.scalar());

    @Benchmark
    public JointResult vector() {
        return vector.solveNext(Accuracy.STANDARD);
    }

    @Benchmark
    public JointResult scalar() {
        return scalar.solveNext(Accuracy.STANDARD);
    }

    @Benchmark
    public JointResult vectorFine() {
        return vector.solveNext(Accuracy.FINE);
    }
}

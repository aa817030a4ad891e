package tribopt.bench;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.JointSolver;

/** The engine's memory of a few exponentials against the plain sum over the past, on the same nodes and rows. */
public class HistoryBenchmark extends ModelBenchmark {
    @Param({"120", "1200", "6000"})
    public int steps;

    private final JointSolver solver = new JointSolver(Kernel.best());
    private final JointResult result = new JointResult();
    private JointDesign design = design(12);
    private PlainHistory plain = plainTwin();

    @Setup
    public void prepare() {
        design = design(steps);
        plain = plainTwin();
        if (!(Math.abs(plainSum() / fastHistory() - 1) < 5e-3)) {
            throw new IllegalStateException("the two histories disagree: " + plainSum() + " and " + fastHistory());
        }
    }

    @Benchmark
    public double fastHistory() {
        solver.solve(design, Accuracy.STANDARD, result);
        return result.finalApproach();
    }

    @Benchmark
    public double plainSum() {
        return plain.finalApproach();
    }

    private static JointDesign design(int steps) {
        EightPads joint = new EightPads();
        joint.duties = List.of(EightPads.recording(steps));
        return joint.design(EightPads.CLEARANCE);
    }

    private PlainHistory plainTwin() {
        List<JointNode> nodes = solver.map(design, Accuracy.STANDARD, result, (step, pressures) -> {});
        return new PlainHistory(design, nodes, result.insertArea());
    }
}

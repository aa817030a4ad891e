package tribopt.bench;

import java.util.List;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.JointResult;

/** The eight-pad joint with ten and a hundred times the cycles, the nodes, or the rows of a table. */
public class ScalingBenchmark extends ModelBenchmark {
    @Param
    public Size size = Size.CYCLES_8;

    private JointRounds rounds = new JointRounds(new EightPads(), Kernel.best());

    @Setup
    public void prepare() {
        EightPads joint = new EightPads();
        size.change.accept(joint);
        rounds = new JointRounds(joint, Kernel.best());
    }

    @Benchmark
    public JointResult design() {
        return rounds.solveNext(Accuracy.STANDARD);
    }

    @SuppressWarnings("ImmutableEnumChecker") // The changes hold no state.
    public enum Size {
        CYCLES_8(joint -> joint.duties = EightPads.duties(8)),
        CYCLES_80(joint -> joint.duties = EightPads.duties(80)),
        CYCLES_800(joint -> joint.duties = EightPads.duties(800)),
        NODES_240(joint -> joint.layout = EightPads.pads(10)),
        NODES_2400(joint -> joint.layout = EightPads.pads(100)),
        NODES_24000(joint -> joint.layout = EightPads.pads(1000)),
        ROWS_10000(joint -> joint.duties = List.of(EightPads.recording(10_000))),
        ROWS_100000(joint -> joint.duties = List.of(EightPads.recording(100_000))),
        ROWS_1000000(joint -> joint.duties = List.of(EightPads.recording(1_000_000)));

        private final Consumer<EightPads> change;

        Size(Consumer<EightPads> change) {
            this.change = change;
        }
    }
}

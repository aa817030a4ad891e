package tribopt.bench;

import static java.lang.Math.toRadians;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointResult;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Transient;

/** The eight-pad joint with each other friction law, kernel, layout and effect: the time of a design, and of a node's step. */
public class VariantBenchmark extends ModelBenchmark {
    @Param
    public Variant variant = Variant.EIGHT_PADS;

    private JointRounds rounds = new JointRounds(new EightPads(), Kernel.best());

    @Setup
    public void prepare() {
        EightPads joint = new EightPads();
        variant.change.accept(joint);
        rounds = new JointRounds(joint, Kernel.best());
    }

    @Benchmark
    public JointResult design(Work work) {
        JointResult result = rounds.solveNext(Accuracy.STANDARD);
        work.thousandNodeSteps += result.nodes() * result.steps() / 1e3;
        return result;
    }

    /** Microseconds for a thousand are nanoseconds for one. A first try on a coarser mesh counts as time, not as work. */
    @AuxCounters(AuxCounters.Type.OPERATIONS)
    @State(Scope.Thread)
    public static class Work {
        public double thousandNodeSteps;
    }

    @SuppressWarnings("ImmutableEnumChecker") // The changes hold no state.
    public enum Variant {
        EIGHT_PADS(joint -> {}),
        CONSTANT(joint -> joint.friction = Friction.of(new FrictionLaw.Constant(0.06))),
        POWER(joint -> joint.friction = Friction.of(new FrictionLaw.Power(0.08, 10e6, 0.4))),
        POLYNOMIAL(joint -> joint.friction = Friction.of(polynomial())),
        SLOW_RUN_IN(joint -> joint.friction = new Friction(EightPads.LAW, 0.5, 5e-3, new Transient(0.8, 10))),
        ELASTIC(joint -> joint.material = Material.linear(EightPads.MODULUS, CreepKernel.ELASTIC)),
        PRONY_3(joint -> joint.material = Material.linear(EightPads.MODULUS, prony(3))),
        PRONY_12(joint -> joint.material = Material.linear(EightPads.MODULUS, prony(12))),
        STIFFENING(joint -> joint.material = new Material(2.4e9, 1.4, EightPads.KERNEL, Transient.NONE, null)),
        BILATERAL(joint -> joint.contact = Contact.BILATERAL),
        CAP(joint -> joint.layout = new Layout.Cap(toRadians(70))),
        RING(joint -> joint.layout = new Layout.Ring(toRadians(25), toRadians(70))),
        PETALS(joint -> joint.layout = new Layout.Petals(4, toRadians(80), 1200e-6, 0.1)),
        STAGGERED(joint ->
                joint.layout = new Layout.Staggered(4, toRadians(20), toRadians(50), toRadians(78), 1200e-6, 1.5, 0.1)),
        PATCHES(joint -> joint.layout = patches()),
        GRID(joint -> joint.layout = grid()),
        OUTLINE(joint -> joint.layout = lobes()),
        EDGES(joint -> joint.effects = List.of(new Effect.BulgingEdges(0.4))),
        BALANCE(joint -> joint.effects = List.of(new Effect.FrictionInBalance())),
        IN_SERVICE(EightPads::putInService),
        OUTLINE_IN_SERVICE(joint -> {
            joint.layout = lobes();
            joint.putInService();
        });

        private final Consumer<EightPads> change;

        Variant(Consumer<EightPads> change) {
            this.change = change;
        }
    }

    /** A full quadratic in pressure and speed, and a term in time. */
    private static FrictionLaw polynomial() {
        return new FrictionLaw.Polynomial(
                100e6,
                20e-3,
                30,
                List.of(
                        new FrictionLaw.Term(0.1, 0, 0, 0),
                        new FrictionLaw.Term(-0.12, 1, 0, 0),
                        new FrictionLaw.Term(0.06, 2, 0, 0),
                        new FrictionLaw.Term(0.02, 0, 1, 0),
                        new FrictionLaw.Term(-0.004, 0, 2, 0),
                        new FrictionLaw.Term(-0.005, 1, 1, 0),
                        new FrictionLaw.Term(-0.01, 0, 0, 1)));
    }

    /** Equal weights, with times spread over six decades. */
    private static CreepKernel prony(int terms) {
        return new CreepKernel.Prony(IntStream.range(0, terms)
                .mapToObj(term -> new CreepKernel.Term(0.3 / terms, Math.pow(10, 6 * (term + 0.5) / terms - 3)))
                .toList());
    }

    private static Layout patches() {
        return new Layout.Patches(IntStream.range(0, 3)
                .mapToObj(patch ->
                        new Layout.Patch(toRadians(20), toRadians(75), toRadians(120.0 * patch), toRadians(80), 0))
                .toList());
    }

    /** One piece with four lobes, and 96 corners. */
    private static Layout lobes() {
        return new Layout.Outline(List.of(new Layout.Loop(IntStream.range(0, 96)
                .mapToDouble(corner -> 2 * Math.PI * corner / 96)
                .mapToObj(azimuth -> new Layout.Corner(toRadians(48 + 14 * Math.cos(4 * azimuth)), azimuth))
                .toList())));
    }

    /** Twelve bands of 24 cells, no two neighbours alike. */
    private static Layout grid() {
        String band = "####..####..####..####..";
        return new Layout.Grid(
                0,
                toRadians(84),
                IntStream.range(0, 12)
                        .mapToObj(shift -> band.substring(shift) + band.substring(0, shift))
                        .toList());
    }
}

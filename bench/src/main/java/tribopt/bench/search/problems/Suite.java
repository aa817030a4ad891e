package tribopt.bench.search.problems;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets of test problems, and when two errors on them count as equal. */
public enum Suite {
    /** In 10 variables, with the final target of that suite. */
    BBOB(1e-8, 1.5),
    /** With that competition's tolerance for success. */
    CEC(1e-4, 1.5),
    FRONTS(0, 1.05),
    /** Two common variants that the suites lack. */
    OTHER(1e-8, 1.5);

    private final double solved;
    private final double tieRatio;

    Suite(double solved, double tieRatio) {
        this.solved = solved;
        this.tieRatio = tieRatio;
    }

    /** Each problem with the shifts, rotations or order of variables that the seed gives. */
    public List<TestProblem> instances(long seed) {
        Stream<? extends TestProblem> problems =
                switch (this) {
                    case BBOB ->
                        IntStream.rangeClosed(1, Bbob.NAMES.size()).mapToObj(number -> Bbob.instance(number, 10, seed));
                    case CEC ->
                        Cec2006.all().stream()
                                .map(known -> new KnownOptimum(
                                        known.name(),
                                        known.optimum(),
                                        known.problem().shuffled(seed)));
                    case FRONTS ->
                        Stream.concat(
                                IntStream.rangeClosed(1, Dtlz.COUNT).mapToObj(number -> Dtlz.instance(number, seed)),
                                IntStream.rangeClosed(1, Wfg.COUNT).mapToObj(number -> Wfg.instance(number, seed)));
                    case OTHER -> {
                        KnownOptimum large = Bbob.instance(10, 20, seed);
                        yield Stream.of(
                                new KnownOptimum(large.name() + "-20", large.optimum(), large.problem()),
                                Bbob.shiftedRastrigin(10, seed));
                    }
                };
        return problems.map(TestProblem.class::cast).toList();
    }

    /** Negative where the first error is clearly the smaller, positive where the second is, and zero for a tie. */
    public int compare(double first, double second) {
        double ours = Math.max(first, solved);
        double theirs = Math.max(second, solved);
        return ours * tieRatio < theirs ? -1 : theirs * tieRatio < ours ? 1 : 0;
    }
}

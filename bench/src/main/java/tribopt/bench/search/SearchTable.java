package tribopt.bench.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.LongToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import tribopt.bench.search.problems.Formula;
import tribopt.bench.search.problems.KnownOptimum;
import tribopt.bench.search.problems.Suite;
import tribopt.bench.search.problems.TestProblem;
import tribopt.engine.Kernel;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.optimize.PoolRunner;
import tribopt.optimize.Problem;
import tribopt.optimize.Recorder;
import tribopt.optimize.Round;
import tribopt.optimize.Runner;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Trial;
import tribopt.optimize.methods.Searches;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySearch;

/** Prints the table of docs/search.md. Run it from the project's root, with any rows' names and seeds such as 1-10. */
public final class SearchTable {
    private static final long BUDGET = 100_000;
    private static final long FRONT_BUDGET = 25_000;
    private static final long HARD_BUDGET = 20_000;
    static final Map<String, Double> HARD_BARS = new TreeMap<>(Map.of(
            "rotated-ellipsoid-20", 1e-6, "sharp-ridge", 1e-4, "shifted-rastrigin", 1.0, "g02", 0.05, "dtlz2", 0.04));
    private static final double NEAR = 0.005;
    private static final double[] ISHIGAMI_INDICES = {0.3139, 0.4424, 0, 0.5576, 0.4424, 0.2437};

    private static final List<Method> OTHER_METHODS = List.of(Method.GENETIC, Method.CMAES, Method.BOBYQA);

    /** A figure for each seed and the bar for it. On a known optimum, other methods and the stock engine run too. */
    private record Row(String bar, DoublePredicate passes, LongToDoubleFunction ours, Optional<Formula> shared) {}

    private SearchTable() {}

    public static void main(String[] arguments) {
        Map<String, Row> rows = rows();
        List<String> chosen = new ArrayList<>();
        long[] seeds = LongStream.rangeClosed(1, 10).toArray();
        for (String argument : arguments) {
            if (argument.matches("\\d{1,6}(-\\d{1,6})?")) {
                long[] ends = Pattern.compile("-")
                        .splitAsStream(argument)
                        .mapToLong(Long::parseLong)
                        .sorted()
                        .toArray();
                seeds = LongStream.rangeClosed(ends[0], ends[ends.length - 1]).toArray();
            } else if (rows.containsKey(argument)) {
                chosen.add(argument);
            } else {
                System.err.println(argument + " is neither seeds, such as 3 or 1-10, nor one of " + rows.keySet());
                System.exit(2);
            }
        }
        System.out.println(
                "| problem | bar | pass | median | range | genetic | cmaes | bobyqa | stock | stock's median |");
        System.out.println("|---".repeat(10) + "|");
        for (String name : chosen.isEmpty() ? rows.keySet() : chosen) {
            print(name, Objects.requireNonNull(rows.get(name)), seeds);
        }
    }

    private static Map<String, Row> rows() {
        Map<String, Row> rows = new LinkedHashMap<>();
        rows.put("lowest-friction", joint("lowest-friction", 50.95));
        rows.put("free-form", joint("free-form", 49.5));
        rows.put("free-form-8-pieces", joint("free-form-8-pieces", 49.5));
        for (KnownOptimum known : KnownOptimum.classics()) {
            rows.put(
                    known.name(),
                    new Row(
                            known.optimum() + " + 0.5%",
                            value -> value <= known.optimum() + NEAR * Math.abs(known.optimum()),
                            seed -> minimum(solve(known.problem(), Settings.of(Method.AUTO, seed, BUDGET))),
                            Optional.of(known.problem())));
        }
        rows.put("zdt1", new Row("above 0.655", area -> area > 0.655, seed -> zdt1(seed, 0), Optional.empty()));
        rows.put(
                "zdt1-shifted",
                new Row("above 0.655", area -> area > 0.655, seed -> zdt1(seed, 0.35), Optional.empty()));
        rows.put(
                "ishigami",
                new Row("error below 0.01", error -> error < 0.01, SearchTable::ishigami, Optional.empty()));
        HARD_BARS.forEach((name, bar) -> rows.put(
                name, new Row("error below " + bar, error -> error < bar, seed -> hard(name, seed), Optional.empty())));
        return rows;
    }

    static double hard(String name, long seed) {
        TestProblem test = Arrays.stream(Suite.values())
                .flatMap(suite -> suite.instances(seed).stream())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow();
        return PeerTable.error(test, seed, HARD_BUDGET);
    }

    private static void print(String name, Row row, long[] seeds) {
        double[] ours = figures(row.ours, seeds);
        String range = number(ours[0]) + " to " + number(ours[ours.length - 1]);
        List<String> cells = new ArrayList<>(List.of(name, row.bar, passes(row, ours), median(ours), range));
        row.shared.ifPresentOrElse(
                problem -> {
                    for (Method method : OTHER_METHODS) {
                        cells.add(passes(
                                row,
                                figures(seed -> minimum(solve(problem, Settings.of(method, seed, BUDGET))), seeds)));
                    }
                    double[] stock = figures(seed -> StockEngine.minimum(problem, seed, BUDGET), seeds);
                    cells.addAll(List.of(passes(row, stock), median(stock)));
                },
                () -> cells.addAll(Collections.nCopies(OTHER_METHODS.size() + 2, "")));
        System.out.println("| " + String.join(" | ", cells) + " |");
    }

    private static double[] figures(LongToDoubleFunction figure, long[] seeds) {
        return Arrays.stream(seeds).mapToDouble(figure).sorted().toArray();
    }

    private static String passes(Row row, double[] figures) {
        return Long.toString(Arrays.stream(figures).filter(row.passes).count());
    }

    private static String median(double[] sorted) {
        return number((sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2);
    }

    private static String number(double value) {
        return Double.isFinite(value)
                ? String.format(
                        Locale.ROOT, Math.abs(value) < 1e-3 ? "%.0e" : Math.abs(value) < 1 ? "%.4f" : "%.6g", value)
                : "none feasible";
    }

    private static Row joint(String example, double most) {
        LongToDoubleFunction torque = seed -> {
            Study study = Study.read(Path.of("studies", "examples", example + ".toml"), List.of("search.seed=" + seed));
            StudySearch search = StudySearch.of(study, Kernel.best());
            return minimum(solve(search.problem(), search.settings()));
        };
        return new Row(most + " N·m", value -> value <= most, torque, Optional.empty());
    }

    /** The area that the front dominates below (1, 1), of which 2/3 is possible. The optimum has x₂… at {@code shift}. */
    private static double zdt1(long seed, double shift) {
        Formula problem = new Formula(Collections.nCopies(30, Formula.Range.real(0, 1)), 2, x -> {
            double distance = 1
                    + 9
                            * Arrays.stream(x)
                                    .skip(1)
                                    .map(value -> Math.abs(value - shift))
                                    .sum()
                            / 29;
            return new double[] {x[0], distance - Math.sqrt(x[0] * distance)};
        });
        double area = 0;
        double ceiling = 1;
        for (Trial trial :
                solve(problem, Settings.of(Method.AUTO, seed, FRONT_BUDGET)).front()) {
            double[] objectives = trial.score().objectives();
            area += (1 - objectives[0]) * Math.max(0, ceiling - objectives[1]);
            ceiling = Math.min(ceiling, objectives[1]);
        }
        return area;
    }

    /** The largest error among the six indices. */
    private static double ishigami(long seed) {
        Formula problem = new Formula(Collections.nCopies(3, Formula.Range.real(-Math.PI, Math.PI)), 1, x ->
                new double[] {Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2)});
        Conclusion.Indices indices = solve(problem, Settings.of(Method.SENSITIVITY, seed, BUDGET))
                .sensitivity()
                .orElseThrow()
                .outputs()
                .get(0);
        double[] values = Stream.concat(indices.firstOrder().stream(), indices.total().stream())
                .mapToDouble(Conclusion.Share::value)
                .toArray();
        double error = 0;
        for (int index = 0; index < values.length; index++) {
            error = Math.max(error, Math.abs(values[index] - ISHIGAMI_INDICES[index]));
        }
        return error;
    }

    private static double minimum(Conclusion conclusion) {
        return conclusion
                .best()
                .map(Trial::score)
                .filter(score -> score.isFeasible())
                .map(score -> score.objectives()[0])
                .orElse(Double.POSITIVE_INFINITY);
    }

    static Conclusion solve(Problem problem, Settings settings) {
        Search search = Searches.start(problem, settings);
        int threads = Runtime.getRuntime().availableProcessors();
        try (Runner runner = new PoolRunner(problem, threads, () -> Recorder.NONE, () -> false)) {
            for (Optional<Round> round = search.nextRound(); round.isPresent(); round = search.nextRound()) {
                search.merge(runner.run(round.get()));
            }
        }
        return search.conclude(false);
    }
}

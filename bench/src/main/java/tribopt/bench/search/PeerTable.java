package tribopt.bench.search;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import tribopt.bench.search.problems.Suite;
import tribopt.bench.search.problems.TestProblem;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.optimize.Settings;
import tribopt.optimize.Trial;

/** Prints the comparison with other optimizers in docs/search.md, on the seeds that {@code bench/peers.csv} holds. */
public final class PeerTable {
    private static final long[] BUDGETS = {1000, 5000, 20_000};
    private static final List<String> VERDICTS = List.of("win", "tie", "**loss**");

    private PeerTable() {}

    /** Run it from the project's root. */
    public static void main(String[] arguments) throws IOException {
        List<String[]> peers = Files.readAllLines(Path.of("bench", "peers.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
        long[] seeds = peers.stream()
                .mapToLong(row -> Long.parseLong(row[2]))
                .distinct()
                .toArray();
        List<String> summary = new ArrayList<>();
        System.out.println("| problem | 1,000 | 5,000 | 20,000 |\n|---|---|---|---|");
        for (Suite suite : Suite.values()) {
            List<List<TestProblem>> instances =
                    Arrays.stream(seeds).mapToObj(suite::instances).toList();
            int[][] counts = new int[BUDGETS.length][VERDICTS.size()];
            for (int problem = 0; problem < instances.get(0).size(); problem++) {
                List<String> cells =
                        new ArrayList<>(List.of(instances.get(0).get(problem).name()));
                for (int budget = 0; budget < BUDGETS.length; budget++) {
                    double[] errors = new double[seeds.length];
                    for (int run = 0; run < seeds.length; run++) {
                        errors[run] = error(instances.get(run).get(problem), seeds[run], BUDGETS[budget]);
                    }
                    double ours = median(Arrays.stream(errors));
                    double theirs = bestPeer(peers, cells.get(0), budget);
                    int verdict = 1 + suite.compare(ours, theirs);
                    counts[budget][verdict]++;
                    cells.add(VERDICTS.get(verdict) + " " + number(ours) + " : " + number(theirs));
                }
                System.out.println("| " + String.join(" | ", cells) + " |");
            }
            summary.add(Arrays.stream(counts)
                    .map(count -> count[0] + ", " + count[1] + ", " + count[2])
                    .collect(Collectors.joining(" | ", "| " + suite + " | ", " |")));
        }
        System.out.println("\nWins, ties and losses:\n" + String.join("\n", summary));
    }

    static double error(TestProblem test, long seed, long budget) {
        Conclusion conclusion = SearchTable.solve(test.problem(), Settings.of(Method.AUTO, seed, budget));
        return test.error(Stream.concat(conclusion.best().stream(), conclusion.front().stream())
                .map(Trial::score)
                .filter(score -> score.isFeasible())
                .map(score -> score.objectives())
                .toList());
    }

    private static double bestPeer(List<String[]> peers, String problem, int budget) {
        Map<String, List<String[]>> runs = peers.stream()
                .filter(row -> row[0].equals(problem))
                .collect(Collectors.groupingBy(row -> row[1], TreeMap::new, Collectors.toList()));
        return runs.values().stream()
                .map(rows -> median(rows.stream().mapToDouble(row -> Double.parseDouble(row[3 + budget]))))
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private static double median(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static String number(double error) {
        if (!Double.isFinite(error)) {
            return "none";
        }
        return error < 1e-8 ? "0" : String.format(Locale.ROOT, error < 1e-3 || error >= 1e3 ? "%.1e" : "%.3g", error);
    }
}

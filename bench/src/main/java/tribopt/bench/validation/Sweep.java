package tribopt.bench.validation;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import tribopt.studies.cli.Main;

/** The feasible designs of an example study, as {@code tribopt run} and {@code tribopt export} give them. */
record Sweep(List<CSVRecord> designs) {
    static Sweep of(Path study) throws IOException {
        Path folder = Files.createTempDirectory("tribopt-validation");
        try {
            command("run", study.toString(), "--out", folder.toString());
            CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
            try (CSVParser parser = CSVParser.parse(command("export", folder.toString()), format)) {
                return new Sweep(parser.getRecords()).where("status [-]", "feasible");
            }
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    Sweep where(String heading, String word) {
        return keep(design -> design.get(heading).startsWith(word));
    }

    /** To within the rounding of an area. */
    Sweep where(String heading, double value) {
        return keep(design -> !design.get(heading).isEmpty()
                && Math.abs(Double.parseDouble(design.get(heading)) - value) <= 1e-4 * value);
    }

    List<Double> distinct(String heading) {
        return designs.stream()
                .map(design -> Double.valueOf(design.get(heading)))
                .distinct()
                .sorted()
                .toList();
    }

    DoubleSummaryStatistics torques() {
        if (designs.isEmpty()) {
            throw new IllegalStateException("the study holds no such design");
        }
        return designs.stream()
                .mapToDouble(design -> Double.parseDouble(design.get("mean_torque [N m]")))
                .summaryStatistics();
    }

    private Sweep keep(Predicate<CSVRecord> test) {
        return new Sweep(designs.stream().filter(test).toList());
    }

    private static String command(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        if (Main.execute(new PrintWriter(out), new PrintWriter(err), arguments) != 0) {
            throw new IllegalStateException(err.toString());
        }
        return out.toString();
    }
}

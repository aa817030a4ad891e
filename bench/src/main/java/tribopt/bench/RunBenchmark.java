package tribopt.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import tribopt.studies.run.LocalWorkers;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.StopSignal;
import tribopt.studies.run.StudyRun;
import tribopt.studies.run.Watcher;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.Study;

/** A whole search of the lowest-friction example, store included, for each design. Run it from the project's root. */
public class RunBenchmark extends ModelBenchmark {
    private static final int EVALUATIONS = 20_000;

    @Param({"1", "2"})
    public int threads;

    private final Study study =
            Study.read(Path.of("studies/examples/lowest-friction.toml"), List.of("search.evaluations=" + EVALUATIONS));

    @Benchmark
    @OperationsPerInvocation(EVALUATIONS)
    public RunResult search() throws IOException {
        Path scratch = Files.createTempDirectory("tribopt-bench");
        try {
            return new StudyRun(LocalWorkers.of(threads), new Silence(), new StopSignal())
                    .execute(study, RunFolder.at(scratch.resolve("run")), false);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static final class Silence implements Watcher {
        @Override
        public void note(String message) {}

        @Override
        public Runnable watch(Study watched, Supplier<Snapshot> run) {
            return () -> {};
        }
    }
}

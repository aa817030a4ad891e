package tribopt.bench.night;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import tribopt.studies.run.LocalWorkers;
import tribopt.studies.run.RunResult;
import tribopt.studies.run.StopSignal;
import tribopt.studies.run.StudyRun;
import tribopt.studies.run.Watcher;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.Study;

/** Runs a study on all cores, and prints the rate and the heap in use for each tenth of its budget. */
public final class LongRun implements Watcher {
    private static final int PARTS = 10;
    private static final double MEGABYTE = 1 << 20;

    private final List<Double> rates = new ArrayList<>();
    private long evaluationsBefore;
    private double secondsBefore;

    private LongRun() {}

    /** Takes the study, a folder for its run, and any number of {@code PATH=VALUE}. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2) {
            System.err.println("usage: LongRun STUDY FOLDER [PATH=VALUE...]");
            System.exit(2);
        }
        Study study = Study.read(Path.of(arguments[0]), List.of(arguments).subList(2, arguments.length));
        RunFolder folder = new RunFolder(Path.of(arguments[1]));
        LongRun watcher = new LongRun();
        int threads = Runtime.getRuntime().availableProcessors();
        RunResult result =
                new StudyRun(LocalWorkers.of(threads), watcher, new StopSignal()).execute(study, folder, true);
        System.out.printf(
                "last tenth over first: %.2f; %,d designs stored with keep = %,d, in %.0f MB; heap limit %.0f MB%n",
                watcher.rates.get(watcher.rates.size() - 1) / watcher.rates.get(0),
                result.progress().stored(),
                study.plan().keep(),
                (double) Files.size(folder.store()) / MEGABYTE,
                (double) Runtime.getRuntime().maxMemory() / MEGABYTE);
    }

    @Override
    public void note(String message) {
        System.err.println(message);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // It ends with its timer.
    public Runnable watch(Study study, Supplier<Snapshot> run) {
        ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
        timer.scheduleAtFixedRate(() -> look(run.get()), 0, 20, TimeUnit.MILLISECONDS);
        return () -> {
            timer.shutdown();
            look(run.get());
        };
    }

    private synchronized void look(Snapshot now) {
        if (now.evaluations() >= now.planned() / PARTS * (rates.size() + 1) && rates.size() < PARTS) {
            double rate = (double) (now.evaluations() - evaluationsBefore) / (now.seconds() - secondsBefore);
            rates.add(rate);
            evaluationsBefore = now.evaluations();
            secondsBefore = now.seconds();
            System.out.printf(
                    "tenth %2d: %,9.0f designs a second, %5.1f MB of heap after a collection%n",
                    rates.size(), rate, heapAfterCollection() / MEGABYTE);
        }
    }

    /** The old generation has seldom been collected, so all of it counts. */
    private static double heapAfterCollection() {
        double bytes = 0;
        for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
            MemoryUsage usage = pool.getName().contains("Eden") ? pool.getCollectionUsage() : pool.getUsage();
            bytes += pool.getType() == MemoryType.HEAP ? (double) usage.getUsed() : 0;
        }
        return bytes;
    }
}

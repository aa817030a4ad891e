package tribopt.studies.cluster;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.package$;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;
import tribopt.engine.Kernel;
import tribopt.optimize.Recorder;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;
import tribopt.studies.run.Workers;
import tribopt.studies.store.Origin;
import tribopt.studies.study.StudySearch;
import tribopt.studies.text.FailureException;

/** Makes each round one Spark job, and each task one partition. */
public final class SparkWorkers implements Workers {
    private static final long POLL_MILLISECONDS = 20;
    private static final String EXECUTOR_OPTIONS = "spark.executor.extraJavaOptions";

    private record Arrival(int index, RemoteTask.Result result) {}

    private final StudySearch search;
    private final JavaSparkContext spark;
    private final Broadcast<Shipment> shipment;
    private final Set<String> kernels = new TreeSet<>();
    private final AtomicLong underWay = new AtomicLong();

    private SparkWorkers(String master, StudySearch search) {
        this.search = search;
        try {
            spark = new JavaSparkContext(configuration(master, search));
            shipment = spark.broadcast(new Shipment(search.study().source()));
        } catch (Exception | LinkageError failure) {
            // Scala throws checked exceptions without declaring them.
            String cause = SparkRelease.remedy(
                            package$.MODULE$.SPARK_VERSION(), Runtime.version().feature())
                    .orElseGet(() -> firstLine(failure));
            throw new FailureException("cannot start Spark on " + master + ": " + cause, failure);
        }
    }

    public static Workers.Factory of(String master) {
        return search -> new SparkWorkers(master, search);
    }

    @Override
    public List<Task.Outcome> run(Assignment assignment) {
        List<Task> tasks = assignment.round().tasks();
        Task.Outcome[] outcomes = new Task.Outcome[tasks.size()];
        try {
            collect(assignment, outcomes);
        } catch (Exception failure) {
            // On Ctrl-C, Spark's own shutdown hook fails the job.
            if (!assignment.stopping().getAsBoolean()) {
                throw new FailureException(
                        "the Spark job failed: " + firstLine(failure)
                                + ". The rounds before are safe; run the same command to go on",
                        failure);
            }
        }
        underWay.set(0);
        // After a stop, a task that did not come back counts as one that was stopped at once.
        Workbench stopped = Workbench.serial(search.problem(), Recorder.NONE, () -> true);
        return IntStream.range(0, outcomes.length)
                .mapToObj(index -> outcomes[index] == null ? tasks.get(index).run(stopped) : outcomes[index])
                .toList();
    }

    @Override
    public long underWay() {
        return underWay.get();
    }

    /** The kernel is that of the executors, once any has answered. */
    @Override
    public Origin origin() {
        return Origin.here(
                kernels.isEmpty() ? Kernel.best().name() : String.join(", ", kernels), "Spark on " + spark.master());
    }

    @Override
    public void close() {
        spark.close();
    }

    /** Results are stored as they arrive, while other tasks still run. */
    private void collect(Assignment assignment, Task.Outcome[] outcomes) throws InterruptedException {
        BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
        List<Object> partitions =
                new ArrayList<>(IntStream.range(0, outcomes.length).boxed().toList());
        SimpleFutureAction<BoxedUnit> job = spark.sc()
                .submitJob(
                        spark.parallelize(assignment.round().tasks(), outcomes.length)
                                .rdd(),
                        new RemoteTask(shipment, assignment.storeBelow()),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (index, result) -> {
                            arrivals.add(new Arrival((Integer) index, result));
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
        for (int missing = outcomes.length; missing > 0; ) {
            boolean wasOver = job.isCompleted();
            Arrival arrival = arrivals.poll(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            if (arrival != null) {
                arrival.result.rows().forEach(assignment.sink());
                assignment.totals().add(arrival.result.totals());
                underWay.set(assignment.totals().evaluations());
                kernels.add(arrival.result.kernel());
                outcomes[arrival.index] = arrival.result.outcome();
                missing--;
            } else if (wasOver) {
                throw new IllegalStateException(job.value().get().failed().get());
            }
            if (missing > 0 && assignment.stopping().getAsBoolean()) {
                job.cancel();
                return;
            }
        }
    }

    private static SparkConf configuration(String master, StudySearch search) {
        SparkConf configuration = new SparkConf()
                .setMaster(master)
                .setAppName("tribopt: " + search.study().title())
                .setIfMissing("spark.jars", SparkHome.ownJar().toUri().toString())
                .setIfMissing("spark.ui.enabled", "false")
                .setIfMissing("spark.ui.showConsoleProgress", "false")
                // The driver would otherwise remember a thousand rounds of tasks.
                .setIfMissing("spark.ui.retainedJobs", "10")
                .setIfMissing("spark.ui.retainedStages", "10")
                .setIfMissing("spark.driver.maxResultSize", "0")
                // Tasks and outcomes are records, which Kryo's default serializer cannot rebuild.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer");
        configuration.set(
                EXECUTOR_OPTIONS,
                (configuration.get(EXECUTOR_OPTIONS, "") + " --add-modules=jdk.incubator.vector").strip());
        if (master.startsWith("local")) {
            configuration
                    .setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.executorEnv.JAVA_HOME", System.getProperty("java.home"));
        }
        return configuration;
    }

    private static String firstLine(Throwable failure) {
        Throwable cause =
                failure instanceof IllegalStateException && failure.getCause() != null ? failure.getCause() : failure;
        return String.valueOf(cause.getMessage()).lines().findFirst().orElse(cause.toString());
    }
}

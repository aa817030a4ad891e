package tribopt.studies.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Kernel;
import tribopt.studies.present.Json;
import tribopt.studies.present.Latencies;
import tribopt.studies.run.Speed;
import tribopt.studies.store.Origin;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.TextTable;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

@Command(
        name = "bench",
        description = "Measures this machine's designs a second, on 1, 2, 4 … threads.",
        footer = {"  tribopt bench", "  tribopt bench joint.toml --threads 8 --json"})
final class BenchCommand extends Subcommand {
    /** The JIT compiler needs some seconds before the figures settle. */
    private static final int WARM_UP_FACTOR = 3;

    @Parameters(
            paramLabel = "STUDY",
            arity = "0..1",
            description =
                    "Default: a ball joint on eight pads, and then on one thread the joint in service, free outlines and a vibrating coupling.")
    private @Nullable Path file;

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    @Option(names = "--seconds", paramLabel = "S", description = "How long to measure each thread count. Default: 1.5.")
    private double seconds = 1.5;

    @Option(names = "--json", description = "Prints one object, with times in seconds.")
    private boolean json;

    @Mixin
    private SetOption set = new SetOption();

    @Override
    int execute(Terminal terminal) {
        if (!(seconds > 0 && seconds <= 3600)) {
            throw new BadInputException("--seconds must be above 0 and at most 3600, not " + seconds);
        }
        int most = threads.count();
        Study study = file == null ? BenchStudies.usual(set.overrides()) : Study.read(file, set.overrides());
        terminal.noteKernel();
        Speed speed = new Speed(study, seconds);
        speed.measure(1, WARM_UP_FACTOR * seconds);
        List<Speed.Measurement> measurements = new ArrayList<>();
        for (int count = 1; count < 2 * most; count *= 2) {
            measurements.add(speed.measure(Math.min(count, most), seconds));
        }
        Origin origin = Origin.here(Kernel.best().name(), "");
        if (!json) {
            terminal.print(text(study, origin, measurements));
        }
        List<Json> others = new ArrayList<>();
        for (Study other : file == null && set.overrides().isEmpty() ? BenchStudies.others() : List.<Study>of()) {
            Speed ofOther = new Speed(other, seconds);
            ofOther.measure(1, seconds);
            Speed.Measurement row = ofOther.measure(1, seconds);
            others.add(json(row).put("study", other.title()));
            if (!json) {
                terminal.print("\n" + other.title() + "\n  " + Wording.whole(Math.round(row.designsASecond()))
                        + " designs a second on one thread, " + Wording.whole(Math.round(row.bytesADesign()))
                        + " bytes a design; " + Latencies.text(row.latencies()) + "\n");
            }
        }
        if (json) {
            terminal.print(json(study, origin, measurements).put("others", others) + "\n");
        }
        return ExitStatus.DONE;
    }

    private static Json json(Study study, Origin origin, List<Speed.Measurement> measurements) {
        List<Json> rows = measurements.stream().map(BenchCommand::json).toList();
        return new Json()
                .put("study", study.title())
                .put("kernel", origin.kernel())
                .put("java", origin.java())
                .put("machine", origin.machine())
                .put("runs", rows);
    }

    private static Json json(Speed.Measurement row) {
        return new Json()
                .put("threads", row.threads())
                .put("designs_per_second", row.designsASecond())
                .put("bytes_per_design", row.bytesADesign())
                .put("latency", Latencies.json(row.latencies()));
    }

    private static String text(Study study, Origin origin, List<Speed.Measurement> measurements) {
        TextTable table = new TextTable();
        table.add("threads", "designs a second", "speed-up", "bytes a design", "latency");
        for (Speed.Measurement row : measurements) {
            table.add(
                    Integer.toString(row.threads()),
                    Wording.whole(Math.round(row.designsASecond())),
                    Numbers.rounded(row.designsASecond() / measurements.get(0).designsASecond(), 3),
                    Wording.whole(Math.round(row.bytesADesign())),
                    Latencies.text(row.latencies()));
        }
        return Wording.printable(study.title()) + "\n" + origin.kernel() + " kernel, Java " + origin.java() + ", "
                + origin.machine() + "\n" + table
                + "The bytes include the small record that describes each design to the engine.\n";
    }
}

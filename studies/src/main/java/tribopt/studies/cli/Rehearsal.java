package tribopt.studies.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import tribopt.studies.text.OutputFiles;

/** Goes through the usual commands once, while the launcher has Java archive the classes that they load. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes a scratch folder. */
    public static void run(Path folder) {
        String study = folder.resolve("study.toml").toString();
        String run = folder.resolve("run").toString();
        OutputFiles.write(Path.of(study), output("new", "spherical-joint"));
        output("eval", study, "--json");
        // The ideal joint loads nearly the same classes as one in service, in a fraction of the time.
        OutputFiles.write(Path.of(study), BenchStudies.usual(List.of()).source().text());
        output(
                "run",
                study,
                "--set=goal.minimize=mean_torque",
                "--set=duty.0.cycles=1",
                "--set=duty.1.cycles=1",
                "--evaluations=2",
                "--out",
                run + "-joint");
        OutputFiles.write(Path.of(study), output("new", "ball-lune"));
        output("run", study, "--evaluations=300", "--out", run);
    }

    private static String output(String... arguments) {
        StringWriter out = new StringWriter();
        Main.execute(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), arguments);
        return out.toString();
    }
}

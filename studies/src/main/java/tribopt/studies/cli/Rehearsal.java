package tribopt.studies.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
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
        OutputFiles.write(Path.of(study), output("new", "ball-lune"));
        output("run", study, "--evaluations=300", "--out", run);
    }

    private static String output(String... arguments) {
        StringWriter out = new StringWriter();
        Main.execute(new PrintWriter(out), new PrintWriter(Writer.nullWriter()), arguments);
        return out.toString();
    }
}

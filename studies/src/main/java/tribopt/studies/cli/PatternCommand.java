package tribopt.studies.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.engine.Accuracy;
import tribopt.studies.bindings.joint.JointModel;
import tribopt.studies.pattern.Pattern;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "pattern",
        description = "Lays a joint's inserts flat for cutting, at 1:1 in mm, or exports them as solids.",
        footer = {
            "  tribopt pattern results/joint/best.toml --to inserts.dxf --placement placement.svg",
            "  tribopt pattern results/joint --to inserts.stl",
            "  tribopt pattern joint.toml --to inserts.svg --stretch 5%%"
        })
final class PatternCommand extends Subcommand {
    private static final double LEAST_PERCENT = 0.1;
    private static final double MOST_PERCENT = 50;

    @Parameters(
            paramLabel = "STUDY",
            description = "The study file, in which a range counts as its start; or a run's folder.")
    private @Nullable Path file;

    @Option(
            names = "--to",
            required = true,
            paramLabel = "FILE",
            description = "The outlines to cut, as FILE.dxf or FILE.svg; or the inserts on the sphere, as FILE.stl.")
    private @Nullable Path target;

    @Option(
            names = "--placement",
            paramLabel = "FILE",
            description = "Also draws where each outline is glued, as FILE.dxf or FILE.svg.")
    private @Nullable Path placement;

    @Option(names = "--no-notches", description = "Cuts a piece into gores where it would otherwise be notched.")
    private boolean withoutNotches;

    @Option(
            names = "--on-ball",
            description = "Puts an STL's inserts outside the radius. Default: inside, in a socket.")
    private boolean isOnBall;

    @Option(
            names = "--stretch",
            paramLabel = "PERCENT",
            description = "Notches or cuts a piece where it would stretch by more than this. Default: 3%%.")
    private String stretch = "3";

    @Mixin
    private SetOption set = new SetOption();

    @Override
    int execute(Terminal terminal) {
        Path drawing = Objects.requireNonNull(target);
        String format = format("--to", drawing, List.of(".dxf", ".svg", ".stl"));
        String placementFormat = placement == null ? "" : format("--placement", placement, List.of(".dxf", ".svg"));
        if (placement != null
                && placement
                        .toAbsolutePath()
                        .normalize()
                        .equals(drawing.toAbsolutePath().normalize())) {
            throw new BadInputException("--placement " + placement + ": --to names the same file; name another");
        }
        double mostStretch = mostStretch();
        Path source = Files.isDirectory(Objects.requireNonNull(file)) ? new RunFolder(file).best() : file;
        Study study = Study.read(source, set.overrides());
        Destination.require(drawing, Destination.readBy(study, source));
        if (placement != null) {
            Destination.require(placement, Destination.readBy(study, source));
        }
        if (!(study.model() instanceof JointModel)) {
            throw new BadInputException(study.place("model", "") + "a "
                    + study.model().name() + " has no inserts to cut; a pattern is for a spherical-joint");
        }
        terminal.warn(study.warnings());
        double[] point = study.onlyDesign();
        terminal.warn(
                Evaluation.of(study, point, Accuracy.STANDARD).requireValid().faults());
        Pattern pattern =
                new Pattern(study.title(), JointModel.designOf(study.design().at(point)), mostStretch, !withoutNotches);
        if (format.equals(".stl")) {
            OutputFiles.writeBytes(drawing, stream -> stream.write(pattern.stl(isOnBall)));
        } else {
            OutputFiles.write(drawing, format.equals(".dxf") ? pattern.dxf() : pattern.svg());
        }
        if (placement != null) {
            OutputFiles.write(
                    placement, placementFormat.equals(".dxf") ? pattern.placementDxf() : pattern.placementSvg());
        }
        terminal.print(drawing + ": " + pattern.summary() + "\n" + pattern.table());
        return ExitStatus.DONE;
    }

    private static String format(String option, Path file, List<String> endings) {
        return endings.stream()
                .filter(file.toString().toLowerCase(Locale.ROOT)::endsWith)
                .findFirst()
                .orElseThrow(() -> new BadInputException(option + " " + file + ": the name must end in "
                        + Wording.either(endings) + ", which sets the format"));
    }

    private double mostStretch() {
        String number = stretch.replace("%", "").replace(',', '.').strip();
        double percent = number.matches("\\d*\\.?\\d+") ? Double.parseDouble(number) : 0;
        if (percent < LEAST_PERCENT || percent > MOST_PERCENT) {
            throw new BadInputException(
                    "--stretch: give a percentage from 0.1 to 50, such as 3%, not " + Wording.quote(stretch));
        }
        return percent / 100;
    }
}

package tribopt.studies.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tribopt.studies.cli.fit.CurveFlags;
import tribopt.studies.cli.fit.Flags;
import tribopt.studies.cli.fit.TableFlags;
import tribopt.studies.cli.fit.WearFlags;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.curve.Loading;
import tribopt.studies.fit.curve.MaterialFit;
import tribopt.studies.fit.friction.FrictionFit;
import tribopt.studies.fit.friction.Law;
import tribopt.studies.fit.shift.ShiftFit;
import tribopt.studies.fit.wear.WearFit;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.InputFiles;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;

@Command(
        name = "fit",
        description = "Fits material, friction or wear constants to test data, and prints them as TOML.",
        footer = {
            "  tribopt fit creep creep.csv --stress \"5 MPa\" --plot creep.svg",
            "  tribopt fit creep bare.txt --units s,1/Pa --kernel rzhanitsyn",
            "  tribopt fit relaxation master.xlsx --error 0.5%%",
            "  tribopt fit shift cold.csv warm.csv --temperatures 23degC,60degC",
            "  tribopt fit friction mu.csv --law power >> joint.toml",
            "  tribopt fit wear pin.csv --load \"50 N\" --allowance \"0.2 mm\""
        })
final class FitCommand extends Subcommand {
    @Spec
    private @Nullable CommandSpec command;

    @Parameters(index = "0", paramLabel = "TEST", description = "creep, relaxation, shift, friction or wear.")
    private String test = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "FILE",
            description = "The table: CSV, TSV, spaced text or xlsx. A shift may take several.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "Prints the constants and the diagnostics as JSON, in SI.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draws the data and the fit, as SVG.")
    private @Nullable Path plot;

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "constant, power, hyperbolic or polynomial; for a shift, wlf or arrhenius. "
                    + "By default, the best supported.")
    private @Nullable String law;

    @Mixin
    private TableFlags table = new TableFlags();

    @Mixin
    private CurveFlags curves = new CurveFlags();

    @Mixin
    private WearFlags wear = new WearFlags();

    @Override
    int execute(Terminal terminal) {
        String kind = Flags.word("TEST", test, "creep", "relaxation", "shift", "friction", "wear");
        refuseStrayFlags(kind);
        if (files.size() > 1 && !kind.equals("shift")) {
            throw new BadInputException(
                    "fit " + kind + " takes one file; fit shift takes curves at several temperatures");
        }
        if (plot != null) {
            Destination.require(plot, files);
            if (plot.toString().matches("(?i).*\\.(png|jpe?g|gif|bmp|pdf|csv|txt|toml|xlsx)")) {
                throw new BadInputException(
                        "--plot: the plot is an SVG, which any browser shows; name it like fit.svg");
            }
        }
        Fit fit = fit(kind, table.hints());
        terminal.warn(fit.warnings());
        terminal.print(json ? fit.json() + "\n" : fit.toml());
        if (plot != null) {
            OutputFiles.write(plot, fit.plot());
        }
        return ExitStatus.DONE;
    }

    private Fit fit(String kind, Hints hints) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        for (Path file : files) {
            if (contents.put(file.toString(), InputFiles.read(file, Table.MOST_MEGABYTES)) != null) {
                throw new BadInputException(file + ": the file is given twice");
            }
        }
        String name = files.get(0).toString();
        byte[] content = Objects.requireNonNull(contents.get(name));
        return switch (kind) {
            case "friction" -> new FrictionFit(name, content, hints, frictionLaw());
            case "wear" -> new WearFit(name, content, hints, wear.options());
            case "shift" ->
                new ShiftFit(
                        contents,
                        hints,
                        curves.shiftOptions(
                                files.size(), law == null ? "" : Flags.word("--law", law, "wlf", "arrhenius")));
            default ->
                new MaterialFit(
                        name,
                        content,
                        hints,
                        curves.options(kind.equals("creep") ? Loading.CREEP : Loading.RELAXATION));
        };
    }

    private @Nullable Law frictionLaw() {
        String[] names = Arrays.stream(Law.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        return law == null ? null : Law.valueOf(Flags.word("--law", law, names).toUpperCase(Locale.ROOT));
    }

    private void refuseStrayFlags(String kind) {
        for (OptionSpec option :
                Objects.requireNonNull(command).commandLine().getParseResult().matchedOptions()) {
            List<String> users =
                    switch (option.longestName()) {
                        case "--law" -> List.of("friction", "shift");
                        case "--stress" -> List.of("creep", "shift");
                        case "--strain" -> List.of("relaxation", "shift");
                        case "--temperatures", "--reference" -> List.of("shift");
                        case "--kernel", "--start", "--from", "--to", "--error", "--terms", "--poisson", "--axial" ->
                            List.of("creep", "relaxation", "shift");
                        case "--load",
                                "--pressure",
                                "--diameter",
                                "--area",
                                "--density",
                                "--speed",
                                "--stroke",
                                "--allowance" -> List.of("wear");
                        default -> List.of(kind);
                    };
            if (!users.contains(kind)) {
                throw new BadInputException(option.longestName() + " is only for "
                        + Wording.all(users.stream().map(user -> "fit " + user).toList()));
            }
        }
    }
}

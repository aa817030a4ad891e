package tribopt.studies.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tribopt.studies.fit.CurveOptions;
import tribopt.studies.fit.Fit;
import tribopt.studies.fit.FrictionFit;
import tribopt.studies.fit.Law;
import tribopt.studies.fit.Loading;
import tribopt.studies.fit.MaterialFit;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.InputFiles;
import tribopt.studies.text.OutputFiles;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

@Command(
        name = "fit",
        description = "Fits material or friction constants to test data, and prints them as TOML.",
        footer = {
            "  tribopt fit creep creep.csv --stress \"5 MPa\" --plot creep.svg",
            "  tribopt fit creep bare.txt --units s,1/Pa --kernel rzhanitsyn",
            "  tribopt fit relaxation master.xlsx --error 0.5%%",
            "  tribopt fit friction mu.csv --law power >> joint.toml"
        })
final class FitCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "TEST", description = "creep, relaxation or friction.")
    private String test = "";

    @Parameters(index = "1", paramLabel = "FILE", description = "The table: CSV, TSV, spaced text or xlsx.")
    private @Nullable Path file;

    @Option(names = "--json", description = "Prints the constants and the diagnostics as JSON, in SI.")
    private boolean json;

    @Option(names = "--plot", paramLabel = "FILE", description = "Also draws the data and the fit, as SVG.")
    private @Nullable Path plot;

    @Option(
            names = "--columns",
            paramLabel = "LIST",
            description = "Names in the file's order (time,strain), or by heading (strain=Gauge 2).")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--units",
            paramLabel = "LIST",
            description = "Units in the file's order (s,1/Pa), or by name (time=min).")
    private List<String> units = new ArrayList<>();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The workbook's sheet.")
    private String sheet = "";

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where the file leaves it open.")
    private @Nullable String decimal;

    @Option(names = "--kernel", paramLabel = "KIND", description = "prony (the default) or rzhanitsyn.")
    private @Nullable String kernel;

    @Option(names = "--stress", paramLabel = "STRESS", description = "Of a creep test whose table holds the strain.")
    private @Nullable String stress;

    @Option(
            names = "--strain",
            paramLabel = "STRAIN",
            description = "Of a relaxation test whose table holds the stress.")
    private @Nullable String strain;

    @Option(names = "--start", paramLabel = "TIME", description = "When loading began, by the file's clock.")
    private @Nullable String start;

    @Option(names = "--from", paramLabel = "TIME", description = "The first time to fit; by default, past the ramp.")
    private @Nullable String from;

    @Option(names = "--to", paramLabel = "TIME", description = "The last time to fit.")
    private @Nullable String to;

    @Option(
            names = "--error",
            paramLabel = "SHARE",
            description = "The rms error at which no more Prony terms are added (0.2%%).")
    private @Nullable String error;

    @Option(names = "--terms", paramLabel = "N", description = "The most Prony terms.")
    private @Nullable Integer terms;

    @Option(
            names = "--law",
            paramLabel = "LAW",
            description = "constant, power, hyperbolic or polynomial; by default, the best supported.")
    private @Nullable String law;

    @Override
    int execute(Terminal terminal) {
        Path input = Objects.requireNonNull(file);
        String kind = word("TEST", test, "creep", "relaxation", "friction");
        refuseStrayFlags(kind);
        if (plot != null) {
            Destination.require(plot, List.of(input));
            if (plot.toString().matches("(?i).*\\.(png|jpe?g|gif|bmp|pdf|csv|txt|toml|xlsx)")) {
                throw new BadInputException(
                        "--plot: the plot is an SVG, which any browser shows; name it like fit.svg");
            }
        }
        Hints hints = new Hints(
                entries(columns),
                entries(units),
                sheet,
                decimal == null ? "" : word("--decimal", decimal, "point", "comma"),
                true,
                false);
        byte[] content = InputFiles.read(input, Table.MOST_MEGABYTES);
        Fit fit = kind.equals("friction")
                ? new FrictionFit(input.toString(), content, hints, law())
                : new MaterialFit(input.toString(), content, hints, curveOptions(kind.equals("creep")));
        terminal.warn(fit.warnings());
        terminal.print(json ? fit.json() + "\n" : fit.toml());
        if (plot != null) {
            OutputFiles.write(plot, fit.plot());
        }
        return ExitStatus.DONE;
    }

    private @Nullable Law law() {
        String[] names = Arrays.stream(Law.values())
                .map(each -> each.name().toLowerCase(Locale.ROOT))
                .toArray(String[]::new);
        return law == null ? null : Law.valueOf(word("--law", law, names).toUpperCase(Locale.ROOT));
    }

    private CurveOptions curveOptions(boolean isCreep) {
        double held =
                isCreep ? quantity("--stress", stress, Measure.PRESSURE) : quantity("--strain", strain, Measure.NUMBER);
        if (held == 0 || (!isCreep && Math.abs(held) >= 1)) {
            throw new BadInputException(
                    isCreep ? "--stress: must not be zero" : "--strain: expected a small strain, such as 1% or 0.01");
        }
        double enough = error == null ? CurveOptions.USUAL_ERROR : quantity("--error", error, Measure.NUMBER);
        if (enough < 0 || enough > 0.2) {
            throw new BadInputException("--error: expected a share from 0 to 20%, such as 0.5%");
        }
        if (terms != null && (terms < 1 || terms > CurveOptions.MOST_TERMS)) {
            throw new BadInputException("--terms: expected 1 to " + CurveOptions.MOST_TERMS);
        }
        return new CurveOptions(
                isCreep ? Loading.CREEP : Loading.RELAXATION,
                held,
                quantity("--start", start, Measure.TIME),
                quantity("--from", from, Measure.TIME),
                quantity("--to", to, Measure.TIME),
                isRzhanitsyn(),
                enough,
                terms == null ? CurveOptions.MOST_TERMS : terms);
    }

    private boolean isRzhanitsyn() {
        return kernel != null && word("--kernel", kernel, "prony", "rzhanitsyn").equals("rzhanitsyn");
    }

    private void refuseStrayFlags(String kind) {
        boolean isCurve = !kind.equals("friction");
        String curves = "fit creep and fit relaxation";
        requireUse("--law", law, !isCurve, "fit friction");
        requireUse("--stress", stress, kind.equals("creep"), "fit creep");
        requireUse("--strain", strain, kind.equals("relaxation"), "fit relaxation");
        requireUse("--kernel", kernel, isCurve, curves);
        requireUse("--start", start, isCurve, curves);
        requireUse("--from", from, isCurve, curves);
        requireUse("--to", to, isCurve, curves);
        requireUse("--error", error, isCurve && !isRzhanitsyn(), "a Prony kernel");
        requireUse("--terms", terms, isCurve && !isRzhanitsyn(), "a Prony kernel");
    }

    private static void requireUse(String flag, @Nullable Object value, boolean isUsed, String user) {
        if (value != null && !isUsed) {
            throw new BadInputException(flag + " is only for " + user);
        }
    }

    private static List<String> entries(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Arrays.stream(list.split("[,;]", -1)))
                .toList();
    }

    private static String word(String flag, String given, String... options) {
        String word = given.strip().toLowerCase(Locale.ROOT);
        if (!List.of(options).contains(word)) {
            throw new BadInputException(flag + ": " + Wording.quote(given) + " is not known here; "
                    + Wording.suggest(given, List.of(options)));
        }
        return word;
    }

    /** NaN where the flag is not given. */
    private static double quantity(String flag, @Nullable String text, Measure measure) {
        try {
            return text == null ? Double.NaN : Quantity.parse(text, measure).si();
        } catch (BadInputException refusal) {
            throw new BadInputException(flag + ": " + refusal.getMessage());
        }
    }
}

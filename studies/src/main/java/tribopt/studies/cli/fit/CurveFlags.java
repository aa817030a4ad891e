package tribopt.studies.cli.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tribopt.studies.fit.curve.CurveOptions;
import tribopt.studies.fit.curve.Loading;
import tribopt.studies.fit.shift.ShiftOptions;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;

/** For creep and relaxation curves. */
public final class CurveFlags {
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

    @Option(names = "--poisson", paramLabel = "RATIO", description = "Of a test in shear, to give Young's modulus.")
    private @Nullable String poisson;

    @Option(names = "--axial", description = "The test was along the load, whatever its headings say.")
    private boolean axial;

    @Option(
            names = "--temperatures",
            paramLabel = "LIST",
            description = "For a shift: one for each file, in their order.")
    private List<String> temperatures = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "TEMPERATURE",
            description = "Of a shift; by default, the test's that is nearest to 23 degC.")
    private @Nullable String reference;

    public CurveOptions options(Loading loading) {
        double enough = error == null ? CurveOptions.USUAL_ERROR : Flags.quantity("--error", error, Measure.NUMBER);
        if (enough < 0 || enough > 0.2) {
            throw new BadInputException("--error: expected a share from 0 to 20%, such as 0.5%");
        }
        if (terms != null && (terms < 1 || terms > CurveOptions.MOST_TERMS)) {
            throw new BadInputException("--terms: expected 1 to " + CurveOptions.MOST_TERMS);
        }
        boolean isRzhanitsyn = kernel != null
                && Flags.word("--kernel", kernel, "prony", "rzhanitsyn").equals("rzhanitsyn");
        if (isRzhanitsyn && (error != null || terms != null)) {
            throw new BadInputException((error != null ? "--error" : "--terms") + " is only for a Prony kernel");
        }
        double ratio = Flags.quantity("--poisson", poisson, Measure.NUMBER);
        if (ratio < 0 || ratio > 0.5 || (axial && poisson != null)) {
            throw new BadInputException(
                    axial
                            ? "--poisson is for a test in shear, and --axial for one that is not; give one"
                            : "--poisson: expected 0 to 0.5");
        }
        return new CurveOptions(
                loading,
                held(loading),
                Flags.quantity("--start", start, Measure.TIME),
                Flags.quantity("--from", from, Measure.TIME),
                Flags.quantity("--to", to, Measure.TIME),
                ratio,
                axial,
                isRzhanitsyn,
                enough,
                terms == null ? CurveOptions.MOST_TERMS : terms);
    }

    /** {@code law} is empty where the data is to choose. */
    public ShiftOptions shiftOptions(int files, String law) {
        List<Double> given = Flags.entries(temperatures).stream()
                .map(text -> Flags.positive("--temperatures", text, Measure.TEMPERATURE))
                .toList();
        if (!given.isEmpty() && given.size() != files) {
            throw new BadInputException("--temperatures: has " + Wording.count(given.size(), "value") + " for "
                    + Wording.count(files, "file") + "; give one for each");
        }
        if (stress != null && strain != null) {
            throw new BadInputException("--stress is for creep, and --strain for relaxation; give one");
        }
        return new ShiftOptions(
                options(stress != null ? Loading.CREEP : Loading.RELAXATION),
                given,
                Flags.positive("--reference", reference, Measure.TEMPERATURE),
                law);
    }

    private double held(Loading loading) {
        boolean isCreep = loading == Loading.CREEP;
        double held = isCreep
                ? Flags.quantity("--stress", stress, Measure.PRESSURE)
                : Flags.quantity("--strain", strain, Measure.NUMBER);
        if (held == 0 || (!isCreep && Math.abs(held) >= 1)) {
            throw new BadInputException(
                    isCreep ? "--stress: must not be zero" : "--strain: expected a small strain, such as 1% or 0.01");
        }
        return held;
    }
}

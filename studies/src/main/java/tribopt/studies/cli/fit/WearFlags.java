package tribopt.studies.cli.fit;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tribopt.studies.fit.wear.WearOptions;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** For wear tests. */
public final class WearFlags {
    @Option(names = "--load", paramLabel = "FORCE", description = "Of a wear test whose table lacks it.")
    private @Nullable String load;

    @Option(names = "--pressure", paramLabel = "PRESSURE", description = "Of a wear test whose table lacks it.")
    private @Nullable String pressure;

    @Option(
            names = "--diameter",
            paramLabel = "LENGTH",
            description = "Of a round, flat pin, to turn load into pressure.")
    private @Nullable String diameter;

    @Option(names = "--area", paramLabel = "AREA", description = "Of the face of any flat pin.")
    private @Nullable String area;

    @Option(names = "--density", paramLabel = "DENSITY", description = "To turn a loss of mass into a volume.")
    private @Nullable String density;

    @Option(names = "--speed", paramLabel = "SPEED", description = "To turn time into distance.")
    private @Nullable String speed;

    @Option(names = "--stroke", paramLabel = "LENGTH", description = "The distance slid in one cycle or turn.")
    private @Nullable String stroke;

    @Option(
            names = "--allowance",
            paramLabel = "LENGTH",
            description = "The depth that may wear away; it is printed with the factor.")
    private @Nullable String allowance;

    public WearOptions options() {
        if ((diameter != null && area != null) || (load != null && pressure != null)) {
            throw new BadInputException(
                    "give " + (load != null && pressure != null ? "--load or --pressure" : "--diameter or --area")
                            + ", not both");
        }
        double across = Flags.positive("--diameter", diameter, Measure.LENGTH);
        return new WearOptions(
                Flags.positive("--load", load, Measure.FORCE),
                Flags.positive("--pressure", pressure, Measure.PRESSURE),
                diameter != null ? Math.PI / 4 * across * across : Flags.positive("--area", area, Measure.AREA),
                Flags.positive("--density", density, Measure.DENSITY),
                Flags.positive("--speed", speed, Measure.SPEED),
                Flags.positive("--stroke", stroke, Measure.LENGTH),
                Flags.positive("--allowance", allowance, Measure.LENGTH));
    }
}

package tribopt.studies.cli.fit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tribopt.studies.table.Hints;

/** What a file does not say of itself. */
public final class TableFlags {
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

    public Hints hints() {
        return new Hints(
                Flags.entries(columns),
                Flags.entries(units),
                sheet,
                decimal == null ? "" : Flags.word("--decimal", decimal, "point", "comma"),
                true,
                false);
    }
}

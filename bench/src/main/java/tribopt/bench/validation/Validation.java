package tribopt.bench.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rewrites the tables of docs/validation.md. Each stands under a comment that names it; the text is left alone. */
public final class Validation {
    static final Path PAGE = Path.of("docs", "validation.md");

    private static final Pattern TABLE = Pattern.compile("<!-- table: (.+?) -->\\R(?:\\|.*\\R)*+");

    private Validation() {}

    /** To be run in the project's root. */
    public static void main(String[] arguments) throws IOException {
        Files.writeString(PAGE, refreshed(Path.of("")));
        System.out.println("Wrote " + PAGE);
    }

    static String refreshed(Path root) throws IOException {
        Path examples = root.resolve("studies/examples");
        Wedging wedging = new Wedging();
        Map<String, Markdown> tables = new LinkedHashMap<>();
        tables.put("approach", Approach.measurements());
        tables.put("approach models", Approach.models());
        tables.put("wedging errors", wedging.errors());
        tables.put("wedging", wedging.predictions());
        tables.put("wedging ratios", wedging.ratios());
        tables.put("wedging in balance", wedging.inBalance());
        tables.put("edges", EdgeStiffness.table());
        tables.put("petals", Claims.petals(Sweep.of(examples.resolve("claim-petals.toml"))));
        tables.put("staggered", Claims.staggered(Sweep.of(examples.resolve("claim-staggered.toml"))));
        tables.put("coupling", ClosedModels.coupling());
        tables.put("plateau", ClosedModels.plateau());
        tables.put("needle", ClosedModels.needle());
        tables.put("hertz", ClosedModels.hertz());
        tables.put("bearing", RaimondiBoyd.table());

        String page = TABLE.matcher(Files.readString(root.resolve(PAGE))).replaceAll(found -> {
            Markdown table = tables.remove(found.group(1));
            if (table == null) {
                throw new IllegalStateException(PAGE + " asks for an unknown table, or twice: " + found.group(1));
            }
            return Matcher.quoteReplacement("<!-- table: " + found.group(1) + " -->\n" + table);
        });
        if (!tables.isEmpty()) {
            throw new IllegalStateException(PAGE + " has no place for " + tables.keySet());
        }
        return page;
    }
}

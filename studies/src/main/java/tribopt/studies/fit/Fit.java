package tribopt.studies.fit;

import java.util.List;
import tribopt.studies.table.Readings;

/** Constants that were fitted to a table. */
public interface Fit {
    /** One section of a study, with the diagnostics as comments. */
    String toml();

    /** The same keys in SI, and the diagnostics. */
    String json();

    /** The data and the fit, as a self-contained SVG. */
    String plot();

    /** Whole messages on what the user should look into. */
    List<String> warnings();

    /** The comment that names the columns which a fit did not read, if there are any. */
    static List<String> unread(Readings readings) {
        return readings.unread().map(columns -> "Not needed, and left out: " + columns + ".").stream()
                .toList();
    }
}

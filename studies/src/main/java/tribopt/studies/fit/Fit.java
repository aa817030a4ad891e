package tribopt.studies.fit;

import java.util.List;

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
}

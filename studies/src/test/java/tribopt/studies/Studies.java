package tribopt.studies;

import java.nio.file.Path;

/** Small studies of a model that costs microseconds, for tests of everything around the models. */
public final class Studies {
    public static final String LUNE =
            """
            title = "A lune"
            model = "ball-lune"

            [goal]
            minimize = ["peak_pressure"]

            [goal.limits]
            rim_diameter = { max = "14 mm" }
            edge_margin = { min = "1 mm" }

            [search]
            evaluations = 3000
            seed = 1

            [design]
            shape = "cone"
            force = { value = "400 N", tolerance = "20 N" }
            modulus = "210 GPa"
            poisson = 0.3
            ball_radius = { min = "3 mm", max = "10 mm", start = "5 mm" }
            cone_angle = { min = "10 deg", max = "70 deg", start = "45 deg" }
            offset = { min = "0.5 mm", max = "4 mm", start = "1 mm" }
            """;

    private Studies() {}

    public static Path lune(Path folder) {
        return Cli.write(folder.resolve("lune.toml"), LUNE);
    }

    /** @param method a search method, or "front" for two objectives */
    public static Path lune(Path folder, String method, int evaluations) {
        String search = "evaluations = " + evaluations + "\n";
        String text = LUNE;
        if (method.equals("front")) {
            text = text.replace("[\"peak_pressure\"]", "[\"peak_pressure\", \"rim_diameter\"]");
        } else {
            search += "method = \"" + method + "\"\n";
        }
        if (method.equals("sweep")) {
            search += "levels = " + (int) Math.cbrt(evaluations) + "\n";
        }
        return Cli.write(folder.resolve(method + ".toml"), text.replace("evaluations = 3000\n", search));
    }
}

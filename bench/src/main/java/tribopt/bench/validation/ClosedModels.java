package tribopt.bench.validation;

/** The coupling, the needle and the lune, whose solutions are exact. */
final class ClosedModels {
    /** 2 C₁ r² of the published coupling, in N·m/rad. */
    private static final double MAIN_STIFFNESS = 2 * 100e3 * 0.06 * 0.06;

    private ClosedModels() {}

    static Markdown coupling() {
        Markdown table = new Markdown(
                "twist", "published", "exact [N·m]", "approximate [N·m]", "main springs alone, 2 C₁ r² φ [N·m]");
        addTwist(table, 5, "the curve still looks flat");
        addTwist(table, 10, "exact above approximate");
        addTwist(table, 20, "exact below approximate");
        return table;
    }

    static Markdown plateau() {
        Solved exact = Solved.of("coupling.toml");
        Markdown table = new Markdown("", "published", "ours");
        table.add(
                "centre stiffness",
                "slightly negative",
                Markdown.fixed(100 * exact.get("centre_stiffness") / MAIN_STIFFNESS, 1) + "% of the main springs'");
        table.add(
                "flat range",
                "±5°, by eye",
                "±" + Markdown.fixed(Math.toDegrees(exact.get("plateau_width")) / 2, 1)
                        + "°, within 10% of the main springs' stiffness");
        return table;
    }

    static Markdown needle() {
        Solved published = Solved.of("needle.toml");
        Solved tested = Solved.of("needle.toml", "resistance=3N");
        Markdown table = new Markdown("", "published", "ours: closed form", "simulated");
        table.add(
                "separation speed, P = 4.8 N",
                "1.64 m/s",
                speed(published, "separation_speed"),
                speed(published, "simulated_separation_speed"));
        table.add(
                "the same, of the cylinder",
                "328.5 rpm",
                Markdown.fixed(published.get("separation_shaft_speed") * 30 / Math.PI, 1) + " rpm",
                "");
        table.add(
                "separation speed, P = 3.0 N",
                "1.026 m/s; tested: on the cam at 0.9 m/s, off it at 1.1 m/s",
                speed(tested, "separation_speed"),
                speed(tested, "simulated_separation_speed"));
        // The peak comes at a quarter of the damped period, and h = δ ω_d / 2π.
        table.add(
                "damping h, from δ = 0.43",
                "565.1 1/s",
                Markdown.fixed(0.43 / (4 * published.get("peak_time")), 0) + " 1/s",
                "");
        return table;
    }

    static Markdown hertz() {
        Markdown table = new Markdown("auxiliary angle", "m, published", "ours", "n, published", "ours");
        addHertz(table, 30, "2.731", "0.493");
        addHertz(table, 60, "1.486", "0.717");
        addHertz(table, 80, "1.128", "0.893");
        return table;
    }

    private static void addTwist(Markdown table, int degrees, String published) {
        String twist = "twist=" + degrees + "deg";
        table.add(
                degrees + "°",
                published,
                Markdown.threeFigures(Solved.of("coupling.toml", twist).get("torque")),
                Markdown.threeFigures(Solved.of("coupling.toml", twist, "kinematics=approximate")
                        .get("torque")),
                Markdown.threeFigures(MAIN_STIFFNESS * Math.toRadians(degrees)));
    }

    private static String speed(Solved needle, String output) {
        return Markdown.fixed(needle.get(output), 3) + " m/s";
    }

    /** With cos τ = (B − A)/(B + A), the semi-axes are m and n times ∛(3P / (4 E* (A + B))). */
    private static void addHertz(Markdown table, int degrees, String major, String minor) {
        double ball = 0.006;
        double force = 10;
        double modulus = 210e9;
        double flatness = Math.pow(Math.tan(Math.toRadians(degrees) / 2), 2);
        Solved groove = Solved.of(
                "lune.toml",
                "ball_radius=" + ball + "m",
                "lune_radius=" + ball / (1 - flatness) + "m",
                "force=" + force + "N",
                "modulus=" + modulus + "Pa",
                "poisson=0");
        double scale = Math.cbrt(3 * force / (4 * (modulus / 2) * (1 + flatness) / (2 * ball)));
        table.add(
                degrees + "°",
                major,
                Markdown.fixed(groove.get("semi_major") / scale, 3),
                minor,
                Markdown.fixed(groove.get("semi_minor") / scale, 3));
    }
}

package tribopt.bench.validation;

import tribopt.engine.joint.Effect;

/** The stiffness of a strip and of a disc with bulging edges, over that without, beside finite elements. */
final class EdgeStiffness {
    /** The ball is so large beside the layer's 0.5 mm that the pieces are as good as flat. */
    private static final double RADIUS_OVER_THICKNESS = 500;

    private EdgeStiffness() {}

    static Markdown table() {
        Markdown table = new Markdown(
                "ν", "width over thickness", "width over ℓ", "strip", "too stiff by", "disc", "too stiff by");
        for (Resources.Figures row : Resources.figures("edge-stiffness.csv")) {
            double strip = strip(row.value(0), row.value(1));
            double disc = disc(row.value(0), row.value(1));
            table.add(
                    row.text(0),
                    row.text(1),
                    Markdown.fixed(row.value(1) / new Effect.BulgingEdges(row.value(0)).length(1), 1),
                    pair(row.value(2), strip),
                    Markdown.percent(strip / row.value(2) - 1),
                    pair(row.value(4), disc),
                    Markdown.percent(disc / row.value(4) - 1));
        }
        return table;
    }

    static double strip(double poisson, double width) {
        double half = width / RADIUS_OVER_THICKNESS / 2;
        return ratio(
                poisson, "{ kind = \"ring\", from = \"" + (0.8 - half) + " rad\", to = \"" + (0.8 + half) + " rad\" }");
    }

    static double disc(double poisson, double diameter) {
        return ratio(poisson, "{ kind = \"cap\", to = \"" + diameter / RADIUS_OVER_THICKNESS / 2 + " rad\" }");
    }

    private static double ratio(double poisson, String layout) {
        return approach(0, layout) / approach(poisson, layout);
    }

    private static double approach(double poisson, String layout) {
        return Solved.of(
                        "joint.toml",
                        "radius=250mm",
                        "layout=" + layout,
                        "material.poisson=" + poisson,
                        "duty.0.swing=0",
                        "duty.0.load=[0, 0, \"10 N\"]")
                .get("peak_approach");
    }

    private static String pair(double elements, double ours) {
        return Markdown.fixed(elements, 3) + " / " + Markdown.fixed(ours, 3);
    }
}

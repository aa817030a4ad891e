package tribopt.studies.outline;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * The kinds of shape that a free outline can take: the regular layouts, and a level set of any shape. A regular layout's
 * coordinates each run from 0 to 1, and no combination of them overlaps.
 */
public enum Family {
    /** Its reach. */
    CAP(1),
    /** Its reach and start. */
    RING(2),
    /** Their reach, start, width and phase. */
    PADS(4),
    /** Their reach, width and phase. */
    PETALS(3),
    /** Their reach, start, split, first and last width, and phase. */
    STAGGERED(6),
    FREE(0);

    static final int FEWEST_INSERTS = 2;

    /** Beside the count. */
    final int coordinates;

    Family(int coordinates) {
        this.coordinates = coordinates;
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static List<String> labels() {
        return Stream.of(values()).map(Family::label).toList();
    }

    boolean hasCount() {
        return this == PADS || this == PETALS || this == STAGGERED;
    }

    /** For a regular layout: at each node, about its distance within the edge. */
    double[] level(Raster raster, CuttingRules rules, int wantedCount, double[] shape) {
        double to = shape[0] * (this == PETALS ? Math.min(rules.to(), Math.PI / 2) : rules.to());
        double from = this == CAP || this == PETALS ? -1 : shape[1] * to;
        int count = wantedCount + (rules.mirrorX() && rules.mirrorY() ? wantedCount % 2 : 0);
        double halfPitch = Math.PI / count;
        double phase = phase(rules, shape[coordinates - 1], halfPitch);
        double split = this == STAGGERED ? from + shape[2] * (to - from) : to;
        double firstArc = hasCount() ? shape[this == STAGGERED ? 3 : 2] * halfPitch * Math.sin(from) : 0;
        double lastArc = this == STAGGERED ? shape[4] * halfPitch * Math.sin(to) : firstArc;
        double[] level = new double[Raster.NODES];
        for (int node = 0; node < level.length; node++) {
            double polar = raster.polar[node];
            level[node] = Math.min(polar - from, to - polar);
            if (hasCount()) {
                double pitches = (raster.azimuth[node] - phase) / (2 * halfPitch);
                double aside = Math.abs(pitches - Math.rint(pitches)) * 2 * halfPitch * raster.sine[node];
                double halfArc = this == PETALS
                        ? shape[1] * halfPitch * raster.cosine[node] * raster.sine[node]
                        : firstArc + (lastArc - firstArc) * (polar - from) / Math.max(to - from, 1e-9);
                double inner = Math.min(split - polar, halfArc - aside);
                double outer = Math.min(polar - split, halfArc - (halfPitch * raster.sine[node] - aside));
                level[node] = Math.min(level[node], this == STAGGERED ? Math.max(inner, outer) : inner);
            }
        }
        return level;
    }

    /** A mirror runs through an insert, or between two. */
    private static double phase(CuttingRules rules, double share, double halfPitch) {
        if (!rules.mirrorX() && !rules.mirrorY()) {
            return 2 * halfPitch * share;
        }
        return (rules.mirrorY() ? 0 : Math.PI / 2) + (share < 0.5 ? 0 : halfPitch);
    }
}

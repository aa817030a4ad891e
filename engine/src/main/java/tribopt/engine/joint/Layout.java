package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/**
 * The shape and place of the inserts. {@code from}, {@code split} and {@code to} are polar angles. In the regular
 * layouts insert j of {@code count} is centred at azimuth {@code phase} + 2πj/count.
 */
public sealed interface Layout {
    /** Angles this close, in radians, count as equal: edges typed in degrees meet only to within rounding. */
    double TOUCHING = 1e-9;

    /** Everything from the pole to {@code to}. */
    record Cap(double to) implements Layout {
        public Cap {
            polar("to", to);
        }
    }

    /** Everything between two polar angles. */
    record Ring(double from, double to) implements Layout {
        public Ring {
            polar("from", from);
            polar("to", to);
        }
    }

    /** Strips of constant {@code width} along meridians. */
    record Pads(int count, double from, double to, double width, double phase) implements Layout {
        public Pads {
            regular(count, to, phase);
            polar("from", from);
            Require.positive("width", width);
        }
    }

    /** Petals that meet at the pole, with an angular width proportional to cos θ and a total of {@code area}. */
    record Petals(int count, double to, double area, double phase) implements Layout {
        public Petals {
            regular(count, to, phase);
            Require.between("to", to, 0, Math.PI / 2 + TOUCHING);
            Require.positive("area", area);
        }
    }

    /**
     * Strips whose part beyond {@code split} is turned by half a pitch.
     *
     * @param taper the width at {@code to} over the width at {@code from}
     */
    record Staggered(int count, double from, double split, double to, double area, double taper, double phase)
            implements Layout {
        public Staggered {
            regular(count, to, phase);
            polar("from", from);
            polar("split", split);
            Require.positive("area", area);
            Require.notNegative("taper", taper);
        }
    }

    /** Any number of patches bounded by parallels and meridians. */
    record Patches(List<Patch> patches) implements Layout {
        public Patches {
            patches = List.copyOf(patches);
        }
    }

    /** Spans {@code azimuth} ± span/2, and is thicker than the rest by {@code offset}. */
    record Patch(double from, double to, double azimuth, double span, double offset) {
        public Patch {
            polar("from", from);
            polar("to", to);
            Require.finite("azimuth", azimuth);
            Require.positive("span", span);
            Require.between("span", span, 0, 2 * Math.PI + TOUCHING);
            Require.finite("offset", offset);
        }
    }

    /**
     * Inserts drawn as text.
     *
     * @param cells one string a band, the first nearest the pole; character j of m covers azimuths from 2πj/m to
     *     2π(j+1)/m, and is {@code #} for insert or {@code .} for empty
     */
    record Grid(double from, double to, List<String> cells) implements Layout {
        public Grid {
            polar("from", from);
            polar("to", to);
            cells = List.copyOf(cells);
            for (String band : cells) {
                Require.that(
                        !band.isEmpty() && band.chars().allMatch(cell -> cell == '#' || cell == '.'),
                        "a band of cells holds # and . and nothing else");
            }
        }
    }

    /**
     * Inserts bounded by closed loops, whose sides are straight on the map (θ cos φ, θ sin φ). A point inside an odd
     * number of loops is insert. A loop may run either way round, but must not cross or touch itself or another.
     */
    record Outline(List<Loop> loops) implements Layout {
        public Outline {
            loops = List.copyOf(loops);
        }
    }

    /** The last corner is joined to the first. A corner that repeats the one before it is ignored. */
    record Loop(List<Corner> corners) {
        public Loop {
            corners = List.copyOf(corners);
        }
    }

    /** A corner of a {@link Loop}. */
    record Corner(double polar, double azimuth) {
        public Corner {
            Layout.polar("polar", polar);
            Require.finite("azimuth", azimuth);
        }

        /** θ cos φ. */
        public double x() {
            return polar * Math.cos(azimuth);
        }

        /** θ sin φ. */
        public double y() {
            return polar * Math.sin(azimuth);
        }
    }

    private static void polar(String name, double angle) {
        Require.between(name, angle, 0, Math.PI + TOUCHING);
    }

    private static void regular(int count, double to, double phase) {
        Require.positive("count", count);
        polar("to", to);
        Require.finite("phase", phase);
    }
}

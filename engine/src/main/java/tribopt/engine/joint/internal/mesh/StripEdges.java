package tribopt.engine.joint.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.joint.Layout;

/** The free edges of a layout of strips, which leave out the seams between strips, and the distance to the nearest. */
final class StripEdges {
    private static final int MOST_PROJECTIONS = 4;

    /** A stretch of a strip's boundary: an arc of a parallel, or a part of one of its two sides. */
    private static final class Edge {
        int strip;
        /** 0 for an arc; −1 and 1 for the sides at lower and higher azimuth. */
        int side;
        /** Its range of polar angles, which is one angle for an arc. */
        double from;

        double to;
        /** Of an arc. */
        double sin;

        double centre;
        double halfSpan;
    }

    private final StripLayout strips;
    private final EdgeRule rule;
    private final List<Edge> edges = new ArrayList<>();
    private int size;
    /** Where each strip's edges begin. */
    private int[] firstEdges = new int[0];
    /** The ranges of one boundary that other strips cover, as pairs of ends. */
    private double[] seams = new double[8];

    private int seamEnds;
    /** The edges within reach of the selected strip. */
    private int[] near = new int[0];

    private int nearCount;
    private int selected;

    StripEdges(StripLayout strips, EdgeRule rule) {
        this.strips = strips;
        this.rule = rule;
    }

    void trace() {
        size = 0;
        selected = -1;
        if (firstEdges.length <= strips.size()) {
            firstEdges = new int[2 * strips.size() + 1];
        }
        for (int index = 0; index < strips.size(); index++) {
            firstEdges[index] = size;
            Strip strip = strips.strip(index);
            traceArc(index, strip.from);
            traceArc(index, strip.to);
            if (!strip.isFullTurn()) {
                traceSide(index, -1);
                traceSide(index, 1);
            }
        }
        firstEdges[strips.size()] = size;
        if (near.length < size) {
            near = new int[2 * size];
        }
    }

    /** Whether a parallel of the strip lies so near one of the arcs about it that the mesh must be graded there. */
    boolean isNearArc(int index, double polar) {
        select(index);
        for (int place = 0; place < nearCount; place++) {
            Edge edge = edges.get(near[place]);
            if (edge.side == 0 && Math.abs(edge.from - polar) < 3 * rule.length) {
                return true;
            }
        }
        return false;
    }

    /** Whether the strip has a seam that ends in an edge, or is close to the edge of a strip that it is joined to. */
    boolean hasInnerCorners(int index) {
        select(index);
        return !strips.isWhollyFree() && nearCount > 0;
    }

    /** From a point of a strip to the nearest edge; the rule's reach if there is none within that. */
    double distance(int index, double polar, double sin, double cos, double azimuth) {
        select(index);
        double nearest = rule.reach();
        for (int place = 0; place < nearCount; place++) {
            Edge edge = edges.get(near[place]);
            if (edge.from - polar < nearest && polar - edge.to < nearest) {
                double distance = edge.side == 0
                        ? toArc(edge, polar, sin, azimuth)
                        : toSide(edge, polar, sin, cos, azimuth, nearest);
                nearest = distance < nearest ? distance : nearest;
            }
        }
        return nearest;
    }

    private double toArc(Edge arc, double polar, double sin, double azimuth) {
        double beyond = Math.abs(strips.strip(arc.strip).wrap(azimuth - arc.centre)) - arc.halfSpan;
        return beyond <= 0 ? Math.abs(polar - arc.from) : Angles.between(polar - arc.from, beyond, sin * arc.sin);
    }

    /** Projects the point on the side's tangent, until the foot stays put. Any value above {@code bound} will do. */
    private double toSide(Edge edge, double polar, double sin, double cos, double azimuth, double bound) {
        Strip strip = strips.strip(edge.strip);
        double foot = polar < edge.from ? edge.from : polar > edge.to ? edge.to : polar;
        for (int projection = 1; ; projection++) {
            double footSin = foot == polar ? sin : Angles.sin(foot);
            double footCos = foot == polar ? cos : Angles.cos(foot);
            double turn = strip.wrap(azimuth - strip.azimuth - edge.side * strip.halfWidth(foot, footSin, footCos));
            double slope = edge.side * footSin * strip.slope(foot, footSin, footCos);
            double stretch = 1 + slope * slope;
            // 2 / π is the least that a chord can be of its arc.
            if (0.4 * turn * turn * sin * footSin > bound * bound * stretch) {
                return bound;
            }
            double east = sin * Angles.sin(turn);
            double south = sin * Angles.cos(turn) * footCos - cos * footSin;
            double across = Math.abs(east - south * slope) / Math.sqrt(stretch);

            double step = (south + east * slope) / stretch;
            double next = foot + step < edge.from ? edge.from : foot + step > edge.to ? edge.to : foot + step;
            if (next == foot + step && Math.abs(step) <= 0.3 * across && Math.abs(turn) < Math.PI / 2) {
                return Angles.asin(across);
            }
            if (next == foot || projection == MOST_PROJECTIONS) {
                return Angles.between(polar - foot, turn, sin * footSin);
            }
            foot = next;
        }
    }

    private void select(int index) {
        if (index == selected) {
            return;
        }
        selected = index;
        nearCount = 0;
        Strip strip = strips.strip(index);
        int end = strips.endNear(index, rule.reach());
        for (int other = strips.firstNear(index, rule.reach()); other < end; other++) {
            // The way to another piece crosses an edge of this one.
            if (other == index || (!strips.isWhollyFree() && isWithinReach(strip, strips.strip(other)))) {
                for (int edge = firstEdges[other]; edge < firstEdges[other + 1]; edge++) {
                    near[nearCount++] = edge;
                }
            }
        }
    }

    private boolean isWithinReach(Strip one, Strip other) {
        if (Math.max(one.from, other.from) - Math.min(one.to, other.to) > rule.reach()) {
            return false;
        }
        double apart = Math.abs(one.turnTo(other.azimuth)) - one.constant - other.constant;
        double leastSin = Math.min(Angles.sin(one.from), Angles.sin(one.to));
        return !one.hasConstantSpan()
                || apart <= 0
                || leastSin * Angles.sin(Math.min(apart, Math.PI / 2)) < rule.reach();
    }

    private void traceArc(int index, double polar) {
        if (polar < Layout.TOUCHING || polar > Math.PI - Layout.TOUCHING) {
            return;
        }
        Strip strip = strips.strip(index);
        seamEnds = 0;
        int end = strips.endNear(index, Layout.TOUCHING);
        for (int place = strips.firstNear(index, Layout.TOUCHING); place < end; place++) {
            Strip other = strips.strip(place);
            if (place != index && Math.abs((polar == strip.from ? other.to : other.from) - polar) < Layout.TOUCHING) {
                double half = other.halfWidth(polar);
                for (int copy = -1; copy <= 1; copy++) {
                    double centre = strip.turnTo(other.azimuth) + copy * 2 * Math.PI / strip.copies;
                    addSeam(centre - half, centre + half);
                }
            }
        }
        double halfWidth = strip.halfWidth(polar);
        addFreeParts(index, 0, polar, -halfWidth, halfWidth);
    }

    private void traceSide(int index, int side) {
        Strip strip = strips.strip(index);
        seamEnds = 0;
        int end = strip.hasConstantSpan() ? strips.endNear(index, 0) : 0;
        for (int place = strips.firstNear(index, 0); place < end; place++) {
            Strip other = strips.strip(place);
            double gap = strip.turnTo(other.azimuth - side * (other.constant + strip.constant));
            if (place != index && !other.isFullTurn() && Math.abs(gap) < Layout.TOUCHING) {
                addSeam(other.from, other.to);
            }
        }
        addFreeParts(index, side, 0, strip.from, strip.to);
    }

    private void addSeam(double from, double to) {
        if (seamEnds == seams.length) {
            seams = Arrays.copyOf(seams, 2 * seamEnds);
        }
        seams[seamEnds++] = from;
        seams[seamEnds++] = to;
    }

    /** Adds what the seams, which do not overlap, leave of a range. */
    private void addFreeParts(int index, int side, double polar, double from, double to) {
        double start = from;
        while (start < to - Layout.TOUCHING) {
            double seamFrom = to;
            double seamTo = to;
            for (int seam = 0; seam < seamEnds; seam += 2) {
                if (seams[seam + 1] > start + Layout.TOUCHING && seams[seam] < seamFrom) {
                    seamFrom = seams[seam];
                    seamTo = seams[seam + 1];
                }
            }
            if (seamFrom > start + Layout.TOUCHING) {
                add(index, side, polar, start, seamFrom);
            }
            start = seamTo;
        }
    }

    private void add(int index, int side, double polar, double from, double to) {
        if (size == edges.size()) {
            edges.add(new Edge());
        }
        Edge edge = edges.get(size++);
        edge.strip = index;
        edge.side = side;
        edge.from = side == 0 ? polar : from;
        edge.to = side == 0 ? polar : to;
        edge.sin = Angles.sin(polar);
        edge.centre = strips.strip(index).azimuth + (from + to) / 2;
        edge.halfSpan = (to - from) / 2;
    }
}

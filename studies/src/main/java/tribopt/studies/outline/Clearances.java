package tribopt.studies.outline;

import java.util.List;

/**
 * Finds the necks and gaps of an outline that are too narrow: places where two edges face each other, across the insert
 * or across the space beside it.
 *
 * @param width the least across the insert, as a chord of the unit sphere
 * @param gap the least across the space
 */
record Clearances(double width, double gap) {
    /** The least cosine between each edge's normal and the line that joins them. */
    private static final double FACING = 0.5;

    /** Edges this many widths apart along their loop are the two sides of a round end, which its curvature governs. */
    private static final double ROUND_END = 1.5;

    /**
     * Sets how far each corner of one curve must move into the insert, if the edge that it faces moves as far.
     *
     * @return the largest share by which a width or a gap falls short
     */
    double shortfall(Curve curve, List<Curve> all, double[] moves) {
        double worst = 0;
        for (int corner = 0; corner < curve.size; corner++) {
            moves[corner] = 0;
            for (Curve other : all) {
                double reach = Math.max(width, gap) + other.longestSide;
                int from = 0;
                while (from < other.size) {
                    double distance = Math.sqrt(Math.max(0, 2 - 2 * dot(curve.points, corner, other.points, from)));
                    if (distance < reach) {
                        double move = move(curve, corner, other, from);
                        moves[corner] = Math.abs(move) > Math.abs(moves[corner]) ? move : moves[corner];
                    }
                    from += Math.max(1, (int) ((distance - reach) / other.longestSide));
                }
            }
            worst = Math.max(worst, 2 * (moves[corner] > 0 ? moves[corner] / gap : -moves[corner] / width));
        }
        return worst;
    }

    @SuppressWarnings("ReferenceEquality") // Whether it is the same loop.
    private double move(Curve curve, int corner, Curve other, int from) {
        int to = other.after(from);
        double side = other.arcs[from + 1] - other.arcs[from];
        double around = Math.abs(other.arcs[from] + side / 2 - curve.arcs[corner]);
        around = curve == other ? Math.min(around, curve.length - around) : Double.POSITIVE_INFINITY;
        if (around < ROUND_END * Math.min(width, gap)) {
            return 0;
        }
        double[] points = other.points;
        double along = dot(curve.points, corner, points, to) - dot(curve.points, corner, points, from);
        double share = Math.max(0, Math.min(1, 0.5 + along / (side * side)));
        double squared = 0;
        double facing = 0;
        double faced = 0;
        for (int axis = 0; axis < 3; axis++) {
            double line = (1 - share) * points[3 * from + axis]
                    + share * points[3 * to + axis]
                    - curve.points[3 * corner + axis];
            squared += line * line;
            facing += line * curve.normals[3 * corner + axis];
            faced -= line * ((1 - share) * other.normals[3 * from + axis] + share * other.normals[3 * to + axis]);
        }
        double distance = Math.sqrt(squared);
        double least = facing > 0 ? width : gap;
        boolean isNarrow = distance < least
                && around >= ROUND_END * least
                && facing * faced > 0
                && Math.min(Math.abs(facing), Math.abs(faced)) > FACING * distance;
        return isNarrow ? Math.copySign((least - distance) / 2, -facing) : 0;
    }

    private static double dot(double[] one, int index, double[] other, int otherIndex) {
        return one[3 * index] * other[3 * otherIndex]
                + one[3 * index + 1] * other[3 * otherIndex + 1]
                + one[3 * index + 2] * other[3 * otherIndex + 2];
    }
}

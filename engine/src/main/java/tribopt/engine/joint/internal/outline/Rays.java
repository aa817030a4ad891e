package tribopt.engine.joint.internal.outline;

import java.util.Arrays;

/**
 * Rays from the edges of a piece into it. They start at each sharp corner and at even steps between, and end at a given
 * depth or at the medial axis, whichever comes first. So neighbouring rays bound the cells of a band along the edges.
 */
final class Rays {
    /** A corner is sharp where its turn, times the shorter of its sides, is above this share of the spacing. */
    private static final double SHARP = 0.12;

    /** A ray has reached the medial axis where another edge is nearer than this share of the distance to its own. */
    private static final double MEDIAL = 0.88;

    /** Past the equator the map is far wider than the sphere, and a segment counts as at least this share of it. */
    private static final double LEAST_MAP_SHARE = 0.6;

    private static final double LEAST_CORNER_SINE = 0.3;
    private static final int BISECTIONS = 9;

    int size;

    /** Loop k has the rays from first[k] up to first[k + 1], excluded. */
    int[] first = new int[1];

    int[] next = new int[0];
    boolean[] isSharp = new boolean[0];

    /** On the map: the start, and the step from there to the end. */
    double[] startX = new double[0];

    double[] startY = new double[0];
    double[] stepX = new double[0];
    double[] stepY = new double[0];

    /** The ray's length on the sphere. */
    double[] length = new double[0];

    /** The area on the map between the edge and the chord to the next ray's start; negative where the edge is concave. */
    double[] bulge = new double[0];

    private final Boundary boundary;
    private final Place before = new Place();
    private final Place start = new Place();
    private final Place after = new Place();
    private final Place end = new Place();

    /** By segment: the turn at its start (NaN at a sharp corner), and how many steps between rays it is worth. */
    private double[] turn = new double[0];

    private double[] steps = new double[0];
    private double inwardX;
    private double inwardY;
    private double inwardZ;

    Rays(Boundary boundary) {
        this.boundary = boundary;
    }

    /** From one ray to the next, the edge runs for at most {@code spacing} and turns by at most {@code mostTurn}. */
    void cast(double spacing, double mostTurn, double depth) {
        size = 0;
        if (turn.length < boundary.size) {
            turn = new double[2 * boundary.size];
            steps = new double[2 * boundary.size];
        }
        if (first.length < boundary.first.length) {
            first = new int[boundary.first.length];
        }
        weigh(spacing, mostTurn);
        for (int loop = 0; loop < boundary.loopCount; loop++) {
            placeStarts(loop);
            next[size - 1] = first[loop];
            first[loop + 1] = size;
            for (int ray = first[loop]; ray < size; ray++) {
                aim(ray == first[loop] ? size - 1 : ray - 1, ray, depth);
            }
        }
    }

    private void weigh(double spacing, double mostTurn) {
        for (int from = 0; from < boundary.size; from++) {
            int to = boundary.next[from];
            double angle = Math.abs(boundary.turnAfter(from));
            double side = Math.min(spacing, Math.min(boundary.sideLength[from], boundary.sideLength[to]));
            boolean isCorner = angle * side > SHARP * spacing || (angle > Math.PI / 4 && side > SHARP * spacing / 8);
            turn[to] = isCorner ? Double.NaN : angle;
        }
        for (int from = 0; from < boundary.size; from++) {
            int to = boundary.next[from];
            double onMap =
                    Place.length(boundary.mapX[to] - boundary.mapX[from], boundary.mapY[to] - boundary.mapY[from]);
            double bend = (Double.isNaN(turn[from]) ? 0 : turn[from]) + (Double.isNaN(turn[to]) ? 0 : turn[to]);
            steps[from] = Place.length(
                    Math.max(boundary.length[from], LEAST_MAP_SHARE * onMap) / spacing, bend / 2 / mostTurn);
        }
    }

    private void placeStarts(int loop) {
        int origin = boundary.first[loop];
        for (int from = boundary.first[loop + 1] - 1; from >= boundary.first[loop]; from--) {
            origin = Double.isNaN(turn[from]) ? from : origin;
        }
        int from = origin;
        do {
            double total = 0;
            int to = from;
            do {
                total += steps[to];
                to = boundary.next[to];
            } while (to != origin && !Double.isNaN(turn[to]));
            placeRun(from, to, total, Math.max(from == to ? 8 : 2, (int) Math.ceil(total)));
            from = to;
        } while (from != origin);
    }

    /** Even steps from one sharp corner to the next, or all round a smooth loop. */
    private void placeRun(int from, int to, double total, int count) {
        int segment = from;
        double passed = 0;
        add(boundary.mapX[from], boundary.mapY[from], Double.isNaN(turn[from]));
        double lastX = boundary.mapX[from];
        double lastY = boundary.mapY[from];
        int placed = 1;
        do {
            int following = boundary.next[segment];
            double endX = boundary.mapX[following];
            double endY = boundary.mapY[following];
            while (placed < count && total * placed / count <= passed + steps[segment]) {
                double share = (total * placed / count - passed) / steps[segment];
                double x = boundary.mapX[segment] + share * (endX - boundary.mapX[segment]);
                double y = boundary.mapY[segment] + share * (endY - boundary.mapY[segment]);
                sweep(lastX, lastY, x, y);
                add(x, y, false);
                lastX = x;
                lastY = y;
                placed++;
            }
            sweep(lastX, lastY, endX, endY);
            lastX = endX;
            lastY = endY;
            passed += steps[segment];
            segment = following;
        } while (segment != to);
    }

    private void sweep(double fromX, double fromY, double toX, double toY) {
        int ray = size - 1;
        bulge[ray] += ((fromX - startX[ray]) * (toY - startY[ray]) - (fromY - startY[ray]) * (toX - startX[ray])) / 2;
    }

    private void aim(int previous, int ray, double depth) {
        before.onMap(startX[previous], startY[previous]);
        start.onMap(startX[ray], startY[ray]);
        after.onMap(startX[next[ray]], startY[next[ray]]);
        double cornerSine = bisect();
        // On the bisector of a sharp corner, the distance from the edges grows more slowly than the ray's length.
        double rise = isSharp[ray] ? cornerSine : 1;
        double shortening = (1 + MEDIAL) / 2;
        double longest = Math.min(1, depth / Math.max(rise, LEAST_CORNER_SINE) / shortening);
        boundary.focus(start, 2 * longest);
        reach(longest);
        double inside =
                longest * boundary.freeShare(start.mapX, start.mapY, end.mapX - start.mapX, end.mapY - start.mapY);
        if (inside < longest || !isNearestToItsOwnEdge(inside, rise)) {
            double outside = inside;
            inside = 0;
            for (int step = 0; step < BISECTIONS; step++) {
                double middle = (inside + outside) / 2;
                if (isNearestToItsOwnEdge(middle, rise)) {
                    inside = middle;
                } else {
                    outside = middle;
                }
            }
            inside = (inside + outside) / 2;
        }
        length[ray] = shortening * inside;
        reach(length[ray]);
        stepX[ray] = end.mapX - start.mapX;
        stepY[ray] = end.mapY - start.mapY;
    }

    /** Sets the inward direction between the two chords, and returns the sine of half a convex angle, or else 1. */
    private double bisect() {
        double inX = before.y * start.z - before.z * start.y;
        double inY = before.z * start.x - before.x * start.z;
        double inZ = before.x * start.y - before.y * start.x;
        double outX = start.y * after.z - start.z * after.y;
        double outY = start.z * after.x - start.x * after.z;
        double outZ = start.x * after.y - start.y * after.x;
        double in = Place.length(inX, inY, inZ) + Double.MIN_NORMAL;
        double out = Place.length(outX, outY, outZ) + Double.MIN_NORMAL;
        inwardX = inX / in + outX / out;
        inwardY = inY / in + outY / out;
        inwardZ = inZ / in + outZ / out;
        double sum = Place.length(inwardX, inwardY, inwardZ) + Double.MIN_NORMAL;
        inwardX /= sum;
        inwardY /= sum;
        inwardZ /= sum;
        return inX * after.x + inY * after.y + inZ * after.z > 0 ? sum / 2 : 1;
    }

    private boolean isNearestToItsOwnEdge(double angle, double rise) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double distance = boundary.distance(
                cos * start.x + sin * inwardX, cos * start.y + sin * inwardY, cos * start.z + sin * inwardZ);
        return distance >= MEDIAL * rise * angle;
    }

    private void reach(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        end.towards(cos * start.x + sin * inwardX, cos * start.y + sin * inwardY, cos * start.z + sin * inwardZ);
    }

    private void add(double x, double y, boolean sharp) {
        if (size == next.length) {
            int capacity = 2 * size + 64;
            next = Arrays.copyOf(next, capacity);
            isSharp = Arrays.copyOf(isSharp, capacity);
            startX = Arrays.copyOf(startX, capacity);
            startY = Arrays.copyOf(startY, capacity);
            stepX = Arrays.copyOf(stepX, capacity);
            stepY = Arrays.copyOf(stepY, capacity);
            length = Arrays.copyOf(length, capacity);
            bulge = Arrays.copyOf(bulge, capacity);
        }
        startX[size] = x;
        startY[size] = y;
        isSharp[size] = sharp;
        bulge[size] = 0;
        next[size] = size + 1;
        size++;
    }
}

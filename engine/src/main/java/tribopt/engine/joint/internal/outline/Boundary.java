package tribopt.engine.joint.internal.outline;

import java.util.Arrays;

/** The edges of one piece, in segments short enough to be straight both on the map and on the sphere. */
final class Boundary {
    static final int ALL_PIECES = -1;

    /** In radians; such a segment strays from its great circle by about 10⁻⁴ at most. */
    private static final double LONGEST_SEGMENT = 0.04;

    /** Gauss's three points on [0, 1], and their weights. */
    static final double[] GAUSS_NODES = {0.5 - Math.sqrt(0.15), 0.5, 0.5 + Math.sqrt(0.15)};

    static final double[] GAUSS_WEIGHTS = {5.0 / 18, 8.0 / 18, 5.0 / 18};

    int size;
    int loopCount;

    /** Loop k has the segments from first[k] up to first[k + 1], excluded. Each array is by a segment's start. */
    int[] first = new int[1];

    int[] next = new int[0];
    double[] mapX = new double[0];
    double[] mapY = new double[0];

    /** The segment's length, and that of the side which it is a part of, on the sphere. */
    double[] length = new double[0];

    double[] sideLength = new double[0];

    private double[] x = new double[0];
    private double[] y = new double[0];
    private double[] z = new double[0];
    private int[] near = new int[0];
    private int nearCount;
    private final Place place = new Place();

    /** Takes up the piece whose outside is that loop, or {@link #ALL_PIECES}. */
    void trace(Polygons polygons, int shell) {
        size = 0;
        loopCount = 0;
        if (first.length <= polygons.loopCount) {
            first = new int[2 * polygons.loopCount + 1];
        }
        for (int loop = 0; loop < polygons.loopCount; loop++) {
            if (shell == ALL_PIECES || polygons.shell[loop] == shell) {
                for (int from = polygons.first[loop]; from < polygons.first[loop + 1]; from++) {
                    addSide(polygons, from, polygons.next(loop, from));
                }
                next[size - 1] = first[loopCount];
                loopCount++;
                first[loopCount] = size;
            }
        }
        for (int from = 0; from < size; from++) {
            int to = next[from];
            length[from] = Place.length(x[to] - x[from], y[to] - y[from], z[to] - z[from]);
            sideLength[from] *= length[from];
        }
    }

    /** The angle by which the edge turns to the left on the sphere, from one segment to the next. */
    double turnAfter(int from) {
        int at = next[from];
        int to = next[at];
        double inX = x[at] - x[from];
        double inY = y[at] - y[from];
        double inZ = z[at] - z[from];
        double outX = x[to] - x[at];
        double outY = y[to] - y[at];
        double outZ = z[to] - z[at];
        double cross = x[at] * (inY * outZ - inZ * outY)
                + y[at] * (inZ * outX - inX * outZ)
                + z[at] * (inX * outY - inY * outX);
        return Math.atan2(cross, inX * outX + inY * outY + inZ * outZ);
    }

    /** Chooses the segments that come within {@code reach} of a place. The two methods below see no others. */
    void focus(Place centre, double reach) {
        double leastCosine = Math.cos(Math.min(Math.PI, reach + LONGEST_SEGMENT));
        nearCount = 0;
        for (int from = 0; from < size; from++) {
            if (x[from] * centre.x + y[from] * centre.y + z[from] * centre.z >= leastCosine) {
                near[nearCount++] = from;
            }
        }
    }

    /** The angle from a direction to the nearest edge; π if there is none. */
    double distance(double pointX, double pointY, double pointZ) {
        double least = 4;
        for (int index = 0; index < nearCount; index++) {
            int from = near[index];
            int to = next[from];
            double sideX = x[to] - x[from];
            double sideY = y[to] - y[from];
            double sideZ = z[to] - z[from];
            double offX = pointX - x[from];
            double offY = pointY - y[from];
            double offZ = pointZ - z[from];
            double along = offX * sideX + offY * sideY + offZ * sideZ;
            double side = length[from] * length[from];
            double squared = offX * offX + offY * offY + offZ * offZ;
            if (along > 0) {
                squared -= along >= side ? 2 * along - side : along * along / side;
            }
            least = squared < least ? squared : least;
        }
        double chord = Math.sqrt(Math.max(0, least));
        return chord < 0.3 ? chord * (1 + least / 24) : 2 * Math.asin(chord / 2);
    }

    /** The share of a step on the map, from a point of the edge, after which it meets an edge; 1 if it does not. */
    double freeShare(double startX, double startY, double stepX, double stepY) {
        double free = 1;
        for (int index = 0; index < nearCount; index++) {
            int from = near[index];
            double sideX = mapX[next[from]] - mapX[from];
            double sideY = mapY[next[from]] - mapY[from];
            // Only a side that the step leaves the insert through, which rules out the one that it starts on.
            double cross = stepX * sideY - stepY * sideX;
            double onStep = (mapX[from] - startX) * sideY - (mapY[from] - startY) * sideX;
            double onSide = (mapX[from] - startX) * stepY - (mapY[from] - startY) * stepX;
            if (cross > 0 && onStep > 1e-9 * cross && onSide >= 0 && onSide <= cross) {
                free = Math.min(free, onStep / cross);
            }
        }
        return free;
    }

    /** ∮ (1 − cos θ) dφ. */
    double solidAngle() {
        double sum = 0;
        for (int from = 0; from < size; from++) {
            double sideX = mapX[next[from]] - mapX[from];
            double sideY = mapY[next[from]] - mapY[from];
            for (int point = 0; point < GAUSS_NODES.length; point++) {
                double half =
                        Place.length(mapX[from] + GAUSS_NODES[point] * sideX, mapY[from] + GAUSS_NODES[point] * sideY)
                                / 2;
                double sinc = half == 0 ? 1 : Math.sin(half) / half;
                sum += GAUSS_WEIGHTS[point] * sinc * sinc / 2 * (mapX[from] * sideY - mapY[from] * sideX);
            }
        }
        return sum;
    }

    private void addSide(Polygons polygons, int from, int to) {
        double sideX = polygons.x[to] - polygons.x[from];
        double sideY = polygons.y[to] - polygons.y[from];
        int segments = (int) Math.ceil(Place.length(sideX, sideY) / LONGEST_SEGMENT);
        if (size + segments > x.length) {
            grow(2 * (size + segments));
        }
        for (int segment = 0; segment < segments; segment++) {
            place.onMap(polygons.x[from] + sideX * segment / segments, polygons.y[from] + sideY * segment / segments);
            mapX[size] = place.mapX;
            mapY[size] = place.mapY;
            x[size] = place.x;
            y[size] = place.y;
            z[size] = place.z;
            sideLength[size] = segments;
            next[size] = size + 1;
            size++;
        }
    }

    private void grow(int capacity) {
        next = Arrays.copyOf(next, capacity);
        mapX = Arrays.copyOf(mapX, capacity);
        mapY = Arrays.copyOf(mapY, capacity);
        x = Arrays.copyOf(x, capacity);
        y = Arrays.copyOf(y, capacity);
        z = Arrays.copyOf(z, capacity);
        sideLength = Arrays.copyOf(sideLength, capacity);
        length = new double[capacity];
        near = new int[capacity];
    }
}

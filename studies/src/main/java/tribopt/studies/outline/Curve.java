package tribopt.studies.outline;

/** A loop as directions on the unit sphere, while it is being rounded. Corner i has the numbers from 3i on. */
final class Curve {
    int size;
    double[] points;

    /** After {@link #survey}: at each corner the unit normal into the insert, and the length of loop before it. */
    double[] normals = new double[0];

    double[] arcs = new double[0];
    double length;
    double shortestSide;
    double longestSide;

    final boolean isHole;

    /** Beginning at that corner. */
    Curve(Loop loop, int first) {
        size = loop.size();
        isHole = loop.area() < 0;
        points = new double[3 * size];
        for (int corner = 0; corner < size; corner++) {
            double x = loop.x()[(first + corner) % size];
            double y = loop.y()[(first + corner) % size];
            double polar = Math.sqrt(x * x + y * y);
            double scale = polar == 0 ? 1 : Math.sin(polar) / polar;
            points[3 * corner] = x * scale;
            points[3 * corner + 1] = y * scale;
            points[3 * corner + 2] = Math.cos(polar);
        }
        survey();
    }

    /** Past the equator a chord of the rim lies beyond it, and is drawn back. */
    Loop onMap(double rim) {
        Loop loop = new Loop(new double[size], new double[size]);
        for (int corner = 0; corner < size; corner++) {
            double x = points[3 * corner];
            double y = points[3 * corner + 1];
            double sine = Math.sqrt(x * x + y * y);
            double scale = sine == 0 ? 1 : Math.min(rim, Math.atan2(sine, points[3 * corner + 2])) / sine;
            loop.x()[corner] = x * scale;
            loop.y()[corner] = y * scale;
        }
        return loop;
    }

    int after(int corner) {
        return corner + 1 == size ? 0 : corner + 1;
    }

    int before(int corner) {
        return (corner == 0 ? size : corner) - 1;
    }

    void survey() {
        if (arcs.length != size + 1) {
            normals = new double[3 * size];
            arcs = new double[size + 1];
        }
        shortestSide = Double.POSITIVE_INFINITY;
        longestSide = 0;
        for (int corner = 0; corner < size; corner++) {
            double side = Math.sqrt(dot(corner, after(corner), corner, after(corner)));
            arcs[corner + 1] = arcs[corner] + side;
            shortestSide = side < shortestSide ? side : shortestSide;
            longestSide = side > longestSide ? side : longestSide;
            setNormal(corner);
        }
        length = arcs[size];
    }

    /** Even sides of about that length. An even number of them, from the first corner, keeps the loop's symmetry. */
    void resample(double side) {
        int count = 2 * Math.max(3, (int) Math.round(length / side / 2));
        double[] even = new double[3 * count];
        int from = 0;
        for (int corner = 0; corner < count; corner++) {
            double arc = length * corner / count;
            while (arcs[from + 1] <= arc) {
                from++;
            }
            double share = (arc - arcs[from]) / (arcs[from + 1] - arcs[from]);
            for (int axis = 0; axis < 3; axis++) {
                even[3 * corner + axis] =
                        (1 - share) * points[3 * from + axis] + share * points[3 * after(from) + axis];
            }
            normalise(even, corner);
        }
        points = even;
        size = count;
        survey();
    }

    /**
     * Sets how far each corner must move into the insert for the loop to bend no more tightly than two radii allow.
     *
     * @return the largest curvature, over the one allowed
     */
    double excessBending(double convexRadius, double concaveRadius, double[] moves) {
        double worst = 0;
        for (int corner = 0; corner < size; corner++) {
            int before = before(corner);
            int after = after(corner);
            double height = 0;
            for (int axis = 0; axis < 3; axis++) {
                height += (points[3 * before + axis] - points[3 * corner + axis]) * normals[3 * corner + axis];
            }
            // A circle of radius r stands a b / 2r above its chord, at a from one end of that and b from the other.
            double product = dot(before, corner, before, after)
                    * dot(corner, after, before, after)
                    / dot(before, after, before, after);
            double allowed = Math.max(product, 1e-12) / (2 * (height > 0 ? convexRadius : concaveRadius));
            double size = Math.abs(height);
            moves[corner] = size > allowed ? Math.copySign(size - allowed, height) : 0;
            worst = size > worst * allowed ? size / allowed : worst;
        }
        return worst;
    }

    /** Moves each corner into the insert by a share of its move, but not past the rim. */
    void move(double[] moves, double share, double rimCosine) {
        for (int corner = 0; corner < size; corner++) {
            if (moves[corner] != 0) {
                for (int axis = 0; axis < 3; axis++) {
                    points[3 * corner + axis] += share * moves[corner] * normals[3 * corner + axis];
                }
                normalise(points, corner);
                double z = points[3 * corner + 2];
                if (z < rimCosine) {
                    double scale = Math.sqrt((1 - rimCosine * rimCosine) / (1 - z * z));
                    points[3 * corner] *= scale;
                    points[3 * corner + 1] *= scale;
                    points[3 * corner + 2] = rimCosine;
                }
            }
        }
        for (int corner = 0; corner < size; corner++) {
            if (moves[before(corner)] != 0 || moves[after(corner)] != 0) {
                setNormal(corner);
            }
        }
    }

    private void setNormal(int corner) {
        int at = 3 * corner;
        int before = 3 * before(corner);
        int after = 3 * after(corner);
        double alongX = points[after] - points[before];
        double alongY = points[after + 1] - points[before + 1];
        double alongZ = points[after + 2] - points[before + 2];
        normals[at] = points[at + 1] * alongZ - points[at + 2] * alongY;
        normals[at + 1] = points[at + 2] * alongX - points[at] * alongZ;
        normals[at + 2] = points[at] * alongY - points[at + 1] * alongX;
        normalise(normals, corner);
    }

    /** Of two chords, each from one corner to another. */
    private double dot(int from, int to, int otherFrom, int otherTo) {
        double sum = 0;
        for (int axis = 0; axis < 3; axis++) {
            sum += (points[3 * to + axis] - points[3 * from + axis])
                    * (points[3 * otherTo + axis] - points[3 * otherFrom + axis]);
        }
        return sum;
    }

    private static void normalise(double[] vectors, int index) {
        int at = 3 * index;
        double squared =
                vectors[at] * vectors[at] + vectors[at + 1] * vectors[at + 1] + vectors[at + 2] * vectors[at + 2];
        double scale = 1 / Math.sqrt(squared + Double.MIN_NORMAL);
        for (int axis = 0; axis < 3; axis++) {
            vectors[at + axis] *= scale;
        }
    }
}

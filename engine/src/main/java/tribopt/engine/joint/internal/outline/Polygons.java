package tribopt.engine.joint.internal.outline;

import java.util.Arrays;
import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Layout;

/**
 * An outline's loops on the map (θ cos φ, θ sin φ): checked, sorted into pieces, and each turned so that the insert lies
 * to its left. Reused from design to design.
 */
final class Polygons {
    double[] x = new double[0];
    double[] y = new double[0];

    /** Loop k has the corners from first[k] up to first[k + 1], excluded. */
    int[] first = new int[1];

    /** For each loop, the loop that is the outside of its piece. */
    int[] shell = new int[0];

    int loopCount;
    int pieceCount;

    private int[] depth = new int[0];

    /** Whether the loops are sound. */
    boolean trace(Layout.Outline outline, Faults<JointFault> faults) {
        copy(outline.loops());
        boolean enclose = loopCount > 0;
        for (int loop = 0; loop < loopCount; loop++) {
            enclose &= first[loop + 1] - first[loop] >= 3;
        }
        if (!enclose) {
            faults.add(JointFault.NO_INSERTS, 1);
        } else if (areApart(faults)) {
            nest();
            return true;
        }
        return false;
    }

    int next(int loop, int corner) {
        return corner + 1 == first[loop + 1] ? first[loop] : corner + 1;
    }

    /** Whether a point of the map lies on an insert. */
    boolean covers(double pointX, double pointY) {
        boolean isCovered = false;
        for (int loop = 0; loop < loopCount; loop++) {
            isCovered ^= encloses(loop, pointX, pointY);
        }
        return isCovered;
    }

    /** Leaves out a corner that repeats the one before it, as the last of a closed loop does the first. */
    private void copy(List<Layout.Loop> loops) {
        loopCount = loops.size();
        if (shell.length < loopCount) {
            first = new int[2 * loopCount + 1];
            shell = new int[2 * loopCount];
            depth = new int[2 * loopCount];
        }
        int size = 0;
        for (int loop = 0; loop < loopCount; loop++) {
            List<Layout.Corner> corners = loops.get(loop).corners();
            if (x.length < size + corners.size()) {
                x = Arrays.copyOf(x, 2 * (size + corners.size()));
                y = Arrays.copyOf(y, x.length);
            }
            for (int index = 0; index < corners.size(); index++) {
                x[size] = corners.get(index).x();
                y[size] = corners.get(index).y();
                if (size == first[loop] || !coincide(size, size - 1)) {
                    size++;
                }
            }
            while (size > first[loop] + 1 && coincide(size - 1, first[loop])) {
                size--;
            }
            first[loop + 1] = size;
        }
    }

    private boolean coincide(int one, int other) {
        return Math.abs(x[one] - x[other]) + Math.abs(y[one] - y[other]) <= 2 * Layout.TOUCHING;
    }

    private boolean areApart(Faults<JointFault> faults) {
        for (int loop = 0; loop < loopCount; loop++) {
            for (int start = first[loop]; start < first[loop + 1]; start++) {
                checkSide(loop, start, faults);
            }
        }
        return !faults.has(JointFault.INSERTS_OVERLAP);
    }

    /** Against all later sides. The severity is how far an end would have to move to undo a crossing. */
    private void checkSide(int loop, int start, Faults<JointFault> faults) {
        int end = next(loop, start);
        double west = Math.min(x[start], x[end]) - Layout.TOUCHING;
        double east = Math.max(x[start], x[end]) + Layout.TOUCHING;
        double south = Math.min(y[start], y[end]) - Layout.TOUCHING;
        double north = Math.max(y[start], y[end]) + Layout.TOUCHING;
        for (int otherLoop = loop; otherLoop < loopCount; otherLoop++) {
            for (int from = Math.max(start + 1, first[otherLoop]); from < first[otherLoop + 1]; from++) {
                int to = next(otherLoop, from);
                boolean isClear = (x[from] < west && x[to] < west)
                        || (x[from] > east && x[to] > east)
                        || (y[from] < south && y[to] < south)
                        || (y[from] > north && y[to] > north);
                if (!isClear) {
                    double gap = Math.min(
                            Math.min(gap(start, from, to), gap(end, from, to)),
                            Math.min(gap(from, start, end), gap(to, start, end)));
                    if (gap <= Layout.TOUCHING
                            || (straddles(start, end, from, to) && straddles(from, to, start, end))) {
                        faults.add(JointFault.INSERTS_OVERLAP, gap / Math.PI);
                    }
                }
            }
        }
    }

    /** From a corner to a side of which it is no end. */
    private double gap(int corner, int from, int to) {
        return corner == from || corner == to ? Double.POSITIVE_INFINITY : distance(x[corner], y[corner], from, to);
    }

    private double distance(double pointX, double pointY, int from, int to) {
        double sideX = x[to] - x[from];
        double sideY = y[to] - y[from];
        double share = ((pointX - x[from]) * sideX + (pointY - y[from]) * sideY) / (sideX * sideX + sideY * sideY);
        share = Math.max(0, Math.min(1, share));
        return Place.length(pointX - x[from] - share * sideX, pointY - y[from] - share * sideY);
    }

    /** Whether two corners lie clearly on opposite sides of a line. */
    private boolean straddles(int from, int to, int one, int other) {
        double sideX = x[to] - x[from];
        double sideY = y[to] - y[from];
        double left = sideX * (y[one] - y[from]) - sideY * (x[one] - x[from]);
        double right = sideX * (y[other] - y[from]) - sideY * (x[other] - x[from]);
        double noise = Layout.TOUCHING * Place.length(sideX, sideY) / 2;
        return left * right < 0 && Math.min(Math.abs(left), Math.abs(right)) > noise;
    }

    private void nest() {
        pieceCount = 0;
        for (int loop = 0; loop < loopCount; loop++) {
            depth[loop] = 0;
            for (int other = 0; other < loopCount; other++) {
                depth[loop] += isWithin(loop, other) ? 1 : 0;
            }
        }
        for (int loop = 0; loop < loopCount; loop++) {
            boolean isHole = depth[loop] % 2 == 1;
            shell[loop] = loop;
            for (int other = 0; isHole && other < loopCount; other++) {
                if (depth[other] == depth[loop] - 1 && isWithin(loop, other)) {
                    shell[loop] = other;
                }
            }
            pieceCount += isHole ? 0 : 1;
            if (runsAnticlockwise(loop) == isHole) {
                reverse(loop);
            }
        }
    }

    private boolean isWithin(int loop, int other) {
        return loop != other && encloses(other, x[first[loop]], y[first[loop]]);
    }

    private boolean encloses(int loop, double pointX, double pointY) {
        boolean isInside = false;
        for (int from = first[loop]; from < first[loop + 1]; from++) {
            int to = next(loop, from);
            if ((y[from] > pointY) != (y[to] > pointY)) {
                isInside ^= pointX < x[from] + (pointY - y[from]) / (y[to] - y[from]) * (x[to] - x[from]);
            }
        }
        return isInside;
    }

    private boolean runsAnticlockwise(int loop) {
        double twiceArea = 0;
        for (int from = first[loop]; from < first[loop + 1]; from++) {
            int to = next(loop, from);
            twiceArea += (x[from] + x[to] - 2 * x[first[loop]]) * (y[to] - y[from]);
        }
        return twiceArea > 0;
    }

    /** The first corner stays first, so that a loop gives the same mesh whichever way it runs. */
    private void reverse(int loop) {
        int high = first[loop + 1] - 1;
        for (int low = first[loop] + 1; low < high; low++) {
            double keptX = x[low];
            double keptY = y[low];
            x[low] = x[high];
            y[low] = y[high];
            x[high] = keptX;
            y[high] = keptY;
            high--;
        }
    }

    /** The least polar angle in the piece whose outside is that loop. */
    double nearestPolar(int outside) {
        boolean coversPole = false;
        double nearest = Math.PI;
        for (int loop = 0; loop < loopCount; loop++) {
            if (shell[loop] == outside) {
                coversPole ^= encloses(loop, 0, 0);
                for (int from = first[loop]; from < first[loop + 1]; from++) {
                    nearest = Math.min(nearest, distance(0, 0, from, next(loop, from)));
                }
            }
        }
        return coversPole ? 0 : nearest;
    }

    double farthestPolar(int outside) {
        double farthest = 0;
        for (int corner = first[outside]; corner < first[outside + 1]; corner++) {
            farthest = Math.max(farthest, Place.length(x[corner], y[corner]));
        }
        return farthest;
    }
}

package tribopt.studies.outline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A square grid on the map, symmetric about both axes, and the loops on which a function sampled there is zero. */
final class Raster {
    /** Steps from the pole to the rim. */
    private static final int STEPS = 32;

    /** Nodes each way; the outermost lie beyond the rim. */
    static final int SIDE = 2 * STEPS + 3;

    static final int NODES = SIDE * SIDE;

    /** Keeps a loop off the nodes themselves, where rounding could break its symmetry. */
    private static final double ZERO = 1e-10;

    final double rim;
    final double[] polar = new double[NODES];
    final double[] azimuth = new double[NODES];
    final double[] sine = new double[NODES];
    final double[] cosine = new double[NODES];

    Raster(double rim) {
        this.rim = rim;
        for (int node = 0; node < NODES; node++) {
            polar[node] = Math.hypot(x(node), y(node));
            azimuth[node] = Math.atan2(y(node), x(node));
            sine[node] = Math.sin(polar[node]);
            cosine[node] = Math.cos(polar[node]);
        }
    }

    double place(int index) {
        return (index - STEPS - 1) * rim / STEPS;
    }

    double x(int node) {
        return place(node % SIDE);
    }

    double y(int node) {
        return place(node / SIDE);
    }

    /** By marching squares: the edges of where {@code level} is positive, within the rim. It overwrites the levels. */
    List<Loop> contours(double[] level) {
        for (int node = 0; node < NODES; node++) {
            level[node] = Math.min(level[node], rim - polar[node]) - ZERO;
        }
        // Side 2n runs east from node n, and side 2n + 1 north. Each crossed side names the next along its loop.
        int[] next = new int[2 * NODES];
        Arrays.fill(next, -1);
        for (int row = 0; row < SIDE - 1; row++) {
            for (int node = row * SIDE; node < (row + 1) * SIDE - 1; node++) {
                boolean isInside = level[node] > 0;
                if (level[node + 1] > 0 != isInside
                        || level[node + SIDE] > 0 != isInside
                        || level[node + SIDE + 1] > 0 != isInside) {
                    link(level, node, next);
                }
            }
        }
        List<Loop> loops = new ArrayList<>();
        for (int side = 0; side < next.length; side++) {
            if (next[side] >= 0) {
                loops.add(follow(level, side, next));
            }
        }
        return loops;
    }

    private static void link(double[] level, int node, int[] next) {
        int[] corners = {node, node + 1, node + SIDE + 1, node + SIDE};
        int[] sides = {2 * node, 2 * node + 3, 2 * (node + SIDE), 2 * node + 1};
        // In a saddle, the middle of the cell decides which corners are joined.
        double middle = level[corners[0]] + level[corners[1]] + level[corners[2]] + level[corners[3]];
        for (int from = 0; from < 4; from++) {
            if (level[corners[from]] > 0 && level[corners[(from + 1) % 4]] <= 0) {
                int to = from;
                do {
                    to = (to + (middle > 0 ? 1 : 3)) % 4;
                } while (level[corners[to]] > 0 || level[corners[(to + 1) % 4]] <= 0);
                next[sides[from]] = sides[to];
            }
        }
    }

    private Loop follow(double[] level, int first, int[] next) {
        int count = 1;
        for (int side = next[first]; side != first; side = next[side]) {
            count++;
        }
        Loop loop = new Loop(new double[count], new double[count]);
        int side = first;
        for (int corner = 0; corner < count; corner++) {
            int from = side / 2;
            int to = from + (side % 2 == 0 ? 1 : SIDE);
            double share = level[from] / (level[from] - level[to]);
            loop.x()[corner] = x(from) + share * (x(to) - x(from));
            loop.y()[corner] = y(from) + share * (y(to) - y(from));
            int following = next[side];
            next[side] = -1;
            side = following;
        }
        return loop;
    }
}

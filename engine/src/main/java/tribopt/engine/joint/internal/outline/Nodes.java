package tribopt.engine.joint.internal.outline;

import java.util.Arrays;

/** The mesh's nodes on the map, by the same indices, while their weights are still being worked out. */
final class Nodes {
    double[] x = new double[0];
    double[] y = new double[0];

    /** An area of the map. */
    double[] weight = new double[0];

    /** The angle to the nearest edge, where that matters. */
    double[] distance = new double[0];

    void set(int node, double mapX, double mapY, double area, double edgeDistance) {
        if (node >= x.length) {
            x = Arrays.copyOf(x, 2 * node + 64);
            y = Arrays.copyOf(y, x.length);
            weight = Arrays.copyOf(weight, x.length);
            distance = Arrays.copyOf(distance, x.length);
        }
        x[node] = mapX;
        y[node] = mapY;
        weight[node] = area;
        distance[node] = edgeDistance;
    }
}

package tribopt.engine.joint.internal.outline;

import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.QuadratureRule;

/**
 * Lays the nodes along a piece's edges: Gauss-Lobatto nodes on each ray, in one block from each sharp corner to the next.
 * A block's first row lies on the edge, and its columns are the rays.
 */
final class Band {
    private final Mesh mesh;
    private final Nodes nodes;
    private final Boundary boundary;
    private final Rays rays;
    private final QuadratureRule rows = new QuadratureRule();
    private final Place place = new Place();
    private double windowFrom;
    private double windowTo;

    /** For each ray, a node at its end; −1 where the ray is left out. */
    private int[] endNodes = new int[0];

    Band(Mesh mesh, Nodes nodes, Boundary boundary, Rays rays) {
        this.mesh = mesh;
        this.nodes = nodes;
        this.boundary = boundary;
        this.rays = rays;
    }

    /** Leaves out what lies wholly beyond two polar angles. */
    void lay(double spacing, double depth, double from, double to) {
        windowFrom = from - depth - 2 * spacing;
        windowTo = to + depth + 2 * spacing;
        rows.graded((int) Math.ceil(depth / spacing), depth, mesh.edges.isOn(), false, mesh.edges);
        endNodes = endNodes.length < rays.size ? new int[2 * rays.size] : endNodes;
        for (int ray = 0; ray < rays.size; ray++) {
            endNodes[ray] = -1;
        }
        for (int loop = 0; loop < boundary.loopCount; loop++) {
            boolean isUnbroken = true;
            for (int ray = rays.first[loop]; ray < rays.first[loop + 1]; ray++) {
                isUnbroken &= !isBreak(ray);
                int count = 2;
                for (int last = rays.next[ray]; isBreak(ray) && !isBreak(last); last = rays.next[last]) {
                    count++;
                }
                if (count > 2) {
                    addBlock(ray, count, false);
                }
            }
            if (isUnbroken) {
                addBlock(rays.first[loop], rays.first[loop + 1] - rays.first[loop], true);
            }
        }
    }

    /** Gives an area, which may be negative, to the end of the nearest ray. */
    void absorb(double mapX, double mapY, double area) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int ray = 0; ray < rays.size; ray++) {
            double offX = rays.startX[ray] + rays.stepX[ray] - mapX;
            double offY = rays.startY[ray] + rays.stepY[ray] - mapY;
            if (offX * offX + offY * offY < least) {
                least = offX * offX + offY * offY;
                nearest = endNodes[ray];
            }
        }
        if (nearest >= 0) {
            nodes.weight[nearest] += area;
        }
    }

    /** Passes each negative weight on towards the edge, in the blocks from that one on. */
    void keepWeightsPositive(int firstBlock) {
        for (int index = firstBlock; index < mesh.blockCount; index++) {
            Mesh.Block block = mesh.block(index);
            for (int node = block.first + block.rows * block.columns - 1; node >= block.first; node--) {
                if (nodes.weight[node] < 0 && node - block.columns >= block.first) {
                    nodes.weight[node - block.columns] += nodes.weight[node];
                }
                nodes.weight[node] = Math.max(0, nodes.weight[node]);
            }
        }
    }

    private boolean isBreak(int ray) {
        double polar = Place.length(rays.startX[ray], rays.startY[ray]);
        return rays.isSharp[ray] || polar < windowFrom || polar > windowTo;
    }

    private void addBlock(int firstRay, int columns, boolean periodic) {
        int first = mesh.addBlock(rows.size, columns, periodic);
        int cells = periodic ? columns : columns - 1;
        int ray = firstRay;
        for (int column = 0; column < columns; column++) {
            addRay(ray, first + column, columns, (double) column / cells);
            ray = rays.next[ray];
        }
        ray = firstRay;
        for (int column = 0; column < cells; column++) {
            addCell(ray, first + column, first + (column + 1) % columns, columns);
            ray = rays.next[ray];
        }
    }

    private void addRay(int ray, int edgeNode, int stride, double across) {
        if (mesh.edges.isOn()) {
            boundary.focus(place.onMap(rays.startX[ray], rays.startY[ray]), 2 * rays.length[ray]);
        }
        for (int row = 0; row < rows.size; row++) {
            int node = edgeNode + row * stride;
            double mapX = rays.startX[ray] + rows.nodes[row] * rays.stepX[ray];
            double mapY = rays.startY[ray] + rows.nodes[row] * rays.stepY[ray];
            double distance = 0;
            if (row > 0 && mesh.edges.isOn()) {
                place.onMap(mapX, mapY);
                distance = boundary.distance(place.x, place.y, place.z);
            }
            nodes.set(node, mapX, mapY, 0, distance);
            mesh.along[node] = rows.nodes[row];
            mesh.across[node] = across;
            endNodes[ray] = node;
        }
    }

    /** Shares out the quadrilateral between a ray and the next, by the integrals of their linear shape functions. */
    private void addCell(int ray, int edgeNode, int nextEdgeNode, int stride) {
        int next = rays.next[ray];
        for (int row = 0; row < rows.size; row++) {
            int node = edgeNode + row * stride;
            int nextNode = nextEdgeNode + row * stride;
            double chordX = nodes.x[nextNode] - nodes.x[node];
            double chordY = nodes.y[nextNode] - nodes.y[node];
            double own = rows.weights[row] * (chordX * rays.stepY[ray] - chordY * rays.stepX[ray]);
            double other = rows.weights[row] * (chordX * rays.stepY[next] - chordY * rays.stepX[next]);
            // A curved edge shifts every row alike, so what it adds to the area lies at the band's inner side.
            double curved = row == rows.size - 1 ? rays.bulge[ray] / 2 : 0;
            nodes.weight[node] += own / 3 + other / 6 + curved;
            nodes.weight[nextNode] += own / 6 + other / 3 + curved;
        }
    }
}

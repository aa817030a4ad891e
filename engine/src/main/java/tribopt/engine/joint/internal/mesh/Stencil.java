package tribopt.engine.joint.internal.mesh;

/** The three rows and three columns of a block about one of its nodes, for biquadratic interpolation. */
public final class Stencil {
    /** The nine nodes, row by row. */
    public final int[] nodes = new int[9];
    /** The places of the rows and the columns in the block. */
    public final double[] rows = new double[3];

    public final double[] columns = new double[3];
    /** The node's own row and column among the three; 1 unless it lies on the block's border. */
    public int row;

    public int column;

    private final Mesh mesh;

    public Stencil(Mesh mesh) {
        this.mesh = mesh;
    }

    public void centreOn(Mesh.Block block, int node) {
        int ownRow = (node - block.first) / block.columns;
        int ownColumn = node - block.first - ownRow * block.columns;
        int firstRow = Math.max(0, Math.min(block.rows - 3, ownRow - 1));
        int firstColumn = block.periodic ? ownColumn - 1 : Math.max(0, Math.min(block.columns - 3, ownColumn - 1));
        row = ownRow - firstRow;
        column = ownColumn - firstColumn;
        for (int place = 0; place < 3; place++) {
            int turns = firstColumn + place < 0 ? -1 : firstColumn + place < block.columns ? 0 : 1;
            int top = block.first + firstRow * block.columns + firstColumn + place - turns * block.columns;
            nodes[place] = top;
            nodes[3 + place] = top + block.columns;
            nodes[6 + place] = top + 2 * block.columns;
            columns[place] = mesh.across[top] + turns;
        }
        for (int place = 0; place < 3; place++) {
            rows[place] = mesh.along[nodes[3 * place + column]];
        }
    }

    /** Where the steps to the node's neighbours begin and end, along and across. */
    public double alongFrom() {
        return rows[Math.max(0, row - 1)];
    }

    public double alongTo() {
        return rows[Math.min(2, row + 1)];
    }

    /** Of a property of the mesh's nodes. */
    double interpolate(double[] values, double along, double across) {
        return Parabola.at(columns, across, down(values, 0, along), down(values, 1, along), down(values, 2, along));
    }

    private double down(double[] values, int place, double along) {
        return Parabola.at(rows, along, values[nodes[place]], values[nodes[3 + place]], values[nodes[6 + place]]);
    }
}

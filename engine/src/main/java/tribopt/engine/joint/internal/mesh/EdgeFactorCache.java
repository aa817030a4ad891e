package tribopt.engine.joint.internal.mesh;

/**
 * The edge factor at places between the nodes of one mesh. The searches for peaks come back to the same places at every
 * instant, duty and stage of wear, and a distance to the edges costs as much as a step of a hundred columns.
 */
public final class EdgeFactorCache {
    private static final int BITS = 11;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private final Mesh mesh;
    /** For each slot: the mesh and block that it was filled for, and then the place and its factor. */
    private final long[] owners = new long[1 << BITS];

    private final double[] entries = new double[3 << BITS];

    public EdgeFactorCache(Mesh mesh) {
        this.mesh = mesh;
    }

    public double at(Mesher mesher, int block, double along, double across) {
        long owner = mesh.serial << 24 | mesh.block(block).original;
        long hash =
                ((Double.doubleToRawLongBits(along) + owner) * GOLDEN + Double.doubleToRawLongBits(across)) * GOLDEN;
        int slot = (int) (hash >>> (Long.SIZE - BITS));
        if (owners[slot] != owner || entries[3 * slot] != along || entries[3 * slot + 1] != across) {
            owners[slot] = owner;
            entries[3 * slot] = along;
            entries[3 * slot + 1] = across;
            entries[3 * slot + 2] = mesh.edges.factor(mesher.edgeDistance(mesh.block(block).original, along, across));
        }
        return entries[3 * slot + 2];
    }
}

package tribopt.engine.joint;

/** The inserts as the ball feels them: the force for a trial displacement, and the pressure for the final one. */
final class Layer {
    /** Keeps the tangent of a softening law finite at zero strain. */
    private static final double LEAST_STRAIN = 1e-12;

    final Columns columns = new Columns();

    private final ColumnLoops loops;
    private final Mesh mesh;
    private final Memory memory;
    private double stiffening;
    private double[] strain = new double[0];
    private double[] tangent = new double[0];
    private double[] intercept = new double[0];

    Layer(ColumnLoops loops, Mesh mesh, Relaxation relaxation) {
        this.loops = loops;
        this.mesh = mesh;
        this.memory = new Memory(loops, relaxation);
    }

    /** Leaves the layer undisturbed. */
    void clear(JointDesign design, int refinement) {
        if (strain.length < mesh.paddedSize) {
            int capacity = 2 * mesh.paddedSize;
            strain = new double[capacity];
            tangent = new double[capacity];
            intercept = new double[capacity];
            columns.pressure = new double[capacity];
            columns.stress = new double[capacity];
        }
        memory.clear(mesh.paddedSize, refinement);
        stiffening = design.material().stiffening();
        columns.instant = 1;
        columns.liftOff = design.contact() == Contact.UNILATERAL ? 0 : Double.NEGATIVE_INFINITY;
        columns.slope = stiffening == 1 ? mesh.inverseThickness : tangent;
        columns.history = stiffening == 1 ? memory.known : intercept;
    }

    void advance(Instant instant) {
        memory.advance(instant.step, instant.shortestAhead, columns.stress);
        columns.instant = memory.instant;
    }

    void balance(double x, double y, double z, Balance sums) {
        if (stiffening != 1) {
            linearise(x, y, z);
        }
        loops.balance(mesh, columns, x, y, z, sums);
    }

    /** A stiffening layer settles along the tangent of the latest balance, which keeps the forces in equilibrium. */
    void settle(double x, double y, double z) {
        loops.settle(mesh, columns, memory.known, x, y, z);
    }

    double signedPressure(int node) {
        return Math.copySign(columns.pressure[node], columns.instant * columns.stress[node] - memory.known[node]);
    }

    /** Replaces e = secant · ε, with secant = |ε|^(m − 1), by its tangent, so that the linear loops serve. */
    private void linearise(double x, double y, double z) {
        int count = mesh.paddedSize;
        for (int node = 0; node < count; node++) {
            double penetration = mesh.x[node] * x + mesh.y[node] * y + mesh.z[node] * z - mesh.clearance[node];
            strain[node] = penetration * mesh.inverseThickness[node];
        }
        loops.log(strain, LEAST_STRAIN, tangent, count);
        loops.exp(tangent, stiffening - 1, tangent, count);
        double excess = columns.instant * (stiffening - 1);
        double[] known = memory.known;
        for (int node = 0; node < count; node++) {
            intercept[node] = known[node] + excess * tangent[node] * strain[node];
        }
        for (int node = 0; node < count; node++) {
            tangent[node] *= stiffening * mesh.inverseThickness[node];
        }
    }
}

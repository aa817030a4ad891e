package tribopt.engine.joint.internal.simd;

import tribopt.engine.joint.internal.mesh.Mesh;

/**
 * The columns' {@link Field}s, and the loops over them that the time goes into. The twins give the same numbers to within
 * their {@link #precision()}.
 */
public abstract class ColumnLoops {
    /** The exponentials that {@link #endStep} advances. */
    public static final int FUSED_MODES = 4;

    /** Fed to the modes at every step, so that a column out of contact never decays into slow subnormal numbers. */
    static final double SUBNORMAL_GUARD = 1e-20;

    /** Where the data starts in its array. It begins a cache line if the array does, after a header of 16 bytes. */
    static final int START_BYTES = 48;

    public final int lanes;
    private final int laneBits;
    private final int start;

    /** The index past the first page of the last vector of columns. */
    public int end;

    /** The pressure below which a column lifts off: 0, or −∞ under bilateral contact. */
    public double liftOff;
    /** The field that turns the loops' stress into the column's own: INVERSE_EDGE, or ONE. */
    int stressScale = Field.ONE;

    ColumnLoops(int lanes, int start) {
        this.lanes = lanes;
        this.start = start;
        laneBits = Integer.numberOfTrailingZeros(lanes);
    }

    /**
     * Takes a mesh's shape into the five fields from {@code shape} on, and leaves the others undefined. The last vector is
     * filled up with weightless copies of the last node.
     */
    public final void load(Mesh mesh, int shape, int fields) {
        int vectors = (mesh.size + lanes - 1) / lanes;
        end = start + vectors * lanes * Field.PAGE;
        reserve(length(fields), start);
        int first = offset(shape);
        boolean bulges = mesh.edges.isOn();
        int edge = offset(Field.EDGE);
        stressScale = bulges ? Field.INVERSE_EDGE : Field.ONE;
        for (int node = 0; node < vectors * lanes; node++) {
            int source = Math.min(node, mesh.size - 1);
            int at = place(node);
            double inverse = mesh.inverseThickness[source];
            if (bulges) {
                write(at + edge, mesh.edgeFactor[source]);
                write(at + edge + lanes, 1 / mesh.edgeFactor[source]);
                // A stiffening layer needs its bare strain, and takes the factor into its tangent.
                inverse *= shape == Field.X ? mesh.edgeFactor[source] : 1;
            }
            double area = node < mesh.size ? mesh.area[source] : 0;
            write(at + first, mesh.x[source] * inverse);
            write(at + first + lanes, mesh.y[source] * inverse);
            write(at + first + 2 * lanes, mesh.z[source] * inverse);
            write(at + first + 3 * lanes, area / inverse);
            write(at + first + 4 * lanes, mesh.clearance[source] * inverse);
            write(at + Field.AREA * lanes, area);
        }
        fill(Field.ONE, 1);
    }

    /** Keeps the fields that are there. */
    public final void makeRoom(int fields) {
        reserve(length(fields), Integer.MAX_VALUE);
    }

    private int length(int fields) {
        return start + (end - start) * ((fields + Field.PAGE - 1) / Field.PAGE);
    }

    /** With room to grow, though not so much that the finest mesh needs half as much memory again. */
    static int capacity(int length) {
        return length + Math.min(length / 2, 1 << 20);
    }

    public final double get(int field, int node) {
        return read(place(node) + offset(field));
    }

    /** From a column's first field to another of its fields. */
    public final int offset(int field) {
        return field / Field.PAGE * (end - start) + field % Field.PAGE * lanes;
    }

    /** The index of a column's first field. */
    public final int place(int node) {
        return start + (node >> laneBits << laneBits) * Field.PAGE + (node & (lanes - 1));
    }

    public final void copy(int target, int source) {
        combine(target, 1, source, Field.ONE, 0, Field.ONE);
    }

    /** target += scale · source. */
    public final void add(int target, double scale, int source) {
        combine(target, scale, source, Field.ONE, 1, target);
    }

    /** The relative rounding error of a sum over the columns. */
    public abstract double precision();

    /** Keeps the first {@code kept} numbers, and lets go of the others before it takes new memory. */
    abstract void reserve(int length, int kept);

    public abstract double read(int index);

    abstract void write(int index, double value);

    /** Sums force and stiffness, both times the compliance, with the ball's centre at (x, y, z). */
    public abstract void balance(double x, double y, double z, ForceSums sums);

    /** Sums the shear, with the ball's centre and the friction law of {@code step}. */
    public abstract void shear(StepUpdate step, ShearSums shear);

    /** TRIAL = compliance · |pressure| with the ball's centre at (x, y, z). */
    public abstract void trial(double x, double y, double z);

    /** Adds an angle to CONTACT_TURN, and that times LEVER to CONTACT_SLIDE, where a field is above zero. */
    public abstract void addContact(int field, double angle);

    /** Ends a step in one pass: finds the pressure, sums friction and wear, and advances the first modes. */
    public abstract void endStep(StepUpdate step);

    /** Advances one of the modes that {@link #endStep} leaves, and adds it to KNOWN. SIGNED holds the pressure. */
    public abstract void advanceMode(int mode, double decay, double gain);

    /** The largest |stress| that {@link #endStep} has met since {@link #clearStress}. */
    public abstract double highestStress();

    public abstract void clearStress();

    /** Writes LEVER about a unit axis, given where the mesh's shape lies. */
    public abstract void turn(int shape, double x, double y, double z);

    /** SCRATCH = the strain of a stiffening layer with the ball's centre at (x, y, z). */
    public abstract void strain(double x, double y, double z);

    /** Writes X to GAP, and KNOWN, as the tangent of e = secant · strain, with the secant in SHEAR. */
    public abstract void linearise(double stiffening);

    public abstract void fill(int field, double value);

    /** target = scale · first · second + weight · third. */
    public abstract void combine(int target, double scale, int first, int second, double weight, int third);

    /** Σ first · second · third. */
    public abstract double sum(int first, int second, int third);

    /** The largest value, or 0 if that is larger. */
    public abstract double largest(int field);

    /** From a vector's first node, that of the next vector with a value above the bound; past the mesh if none has. */
    public abstract int vectorAbove(int field, double bound, int node);

    /** target = 1 / (source + floor). */
    public abstract void invert(int target, int source, double floor);

    /** target = e^(scale · source), with the exponent held within ±80. */
    public abstract void exp(int target, double scale, int source);

    /** target = ln(|source| + floor). */
    public abstract void log(int target, int source, double floor);

    /** Sets a field at the nodes that the array has, and to zero at the rest. */
    public final void set(int field, double[] values, int size) {
        fill(field, 0);
        int shift = offset(field);
        for (int node = 0; node < size; node++) {
            write(place(node) + shift, values[node]);
        }
    }

    /** Adds a field, times a scale, to the array. */
    public final void addTo(double[] values, int size, double scale, int field) {
        int shift = offset(field);
        for (int node = 0; node < size; node++) {
            values[node] += scale * read(place(node) + shift);
        }
    }
}

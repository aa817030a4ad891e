package tribopt.engine.joint.internal.service;

import java.util.Arrays;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ColumnLoops;
import tribopt.engine.joint.internal.simd.Field;
import tribopt.engine.joint.internal.stepping.TimeIntegrator;

/** The mesh's thickness and clearance under a depth of wear at each node, and the measures of such a depth. */
final class WornShape {
    /** A column's stiffness grows without bound as it wears through, so the last of it is extrapolated. */
    static final double THROUGH = 0.95;

    /** After {@link #nearness}: the node that comes nearest a limit, and whether that limit is the allowance. */
    int critical;

    boolean meetsAllowance;

    private final Mesh mesh;
    private final TimeIntegrator integrator;
    private double[] thickness = new double[0];
    private double[] clearance = new double[0];
    private double allowance;
    /** {@link Mesh#depthSlope} at the latest accepted stage. */
    private double[] acceptedSlope = new double[0];

    WornShape(Mesh mesh, TimeIntegrator integrator) {
        this.mesh = mesh;
        this.integrator = integrator;
    }

    /** Notes the mesh as the new joint's. */
    void start(double newAllowance) {
        allowance = newAllowance;
        if (thickness.length < mesh.size) {
            thickness = new double[2 * mesh.size];
            clearance = new double[2 * mesh.size];
            acceptedSlope = new double[2 * mesh.size];
            mesh.depthSlope = new double[2 * mesh.size];
            mesh.depth = new double[2 * mesh.size];
        }
        Arrays.fill(acceptedSlope, 0, mesh.size, 0);
        for (int node = 0; node < mesh.size; node++) {
            thickness[node] = 1 / mesh.inverseThickness[node];
            clearance[node] = mesh.clearance[node];
        }
    }

    void wear(double[] depths) {
        for (int node = 0; node < mesh.size; node++) {
            mesh.inverseThickness[node] = 1 / (thickness[node] - depths[node]);
            mesh.clearance[node] = clearance[node] + depths[node];
        }
        System.arraycopy(depths, 0, mesh.depth, 0, mesh.size);
        mesh.isWorn = true;
        mesh.summarise();
    }

    /** The slope s of the depth against ln f obeys s′ = rate − relaxation · s; this is one step of that from the accepted stage. */
    void followEdges(double[] change, double[] relaxation, double step) {
        double[] slopes = mesh.depthSlope;
        for (int node = 0; node < mesh.size; node++) {
            double decay = relaxation[node] * step;
            slopes[node] = (acceptedSlope[node] + change[node] * (1 + decay / 2)) / (1 + decay * (1 + decay / 2));
        }
    }

    void accept() {
        System.arraycopy(mesh.depthSlope, 0, acceptedSlope, 0, mesh.size);
    }

    /** The largest depth, between the nodes too. If the depths are the last, an uncertain peak is noted. */
    double deepest(double[] depths, boolean areLast) {
        ColumnLoops loops = integrator.layer.loops;
        loops.set(Field.SCRATCH, depths, mesh.size);
        return integrator.meshPeak.ofWear(Field.SCRATCH, loops.largest(Field.SCRATCH), areLast);
    }

    double volume(double[] depths) {
        double volume = 0;
        for (int node = 0; node < mesh.size; node++) {
            volume += mesh.area[node] * depths[node];
        }
        return volume;
    }

    /** 1 where the wear reaches the allowance, or {@link #THROUGH} of the thickness. */
    double nearness(double[] depths) {
        double ofThickness = 0;
        int thinnest = 0;
        int deepest = 0;
        for (int node = 0; node < mesh.size; node++) {
            if (depths[node] > ofThickness * thickness[node]) {
                ofThickness = depths[node] / thickness[node];
                thinnest = node;
            }
            deepest = depths[node] > depths[deepest] ? node : deepest;
        }
        double ofAllowance = depths[deepest] / allowance;
        double through = ofThickness / THROUGH;
        double gain = Math.max(ofAllowance, through) > 0.8 ? deepest(depths, false) / depths[deepest] : 1;
        // An allowance within the last of the thickness is still what ends the service.
        meetsAllowance = ofAllowance >= ofThickness * (1 - 1e-9);
        critical = meetsAllowance ? deepest : thinnest;
        return gain * Math.max(ofAllowance, through);
    }

    /** After {@link #nearness}: the factor by which the depths may still grow until the limit itself is reached. */
    double growthLeft(double[] depths) {
        double depth = depths[critical] * deepest(depths, false) / largest(depths);
        return (meetsAllowance ? allowance : thickness[critical]) / depth;
    }

    double largest(double[] values) {
        double largest = 0;
        for (int node = 0; node < mesh.size; node++) {
            largest = values[node] > largest ? values[node] : largest;
        }
        return largest;
    }
}

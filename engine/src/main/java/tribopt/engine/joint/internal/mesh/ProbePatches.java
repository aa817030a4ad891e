package tribopt.engine.joint.internal.mesh;

import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;

/**
 * Local refinement for peaks. Columns are independent, so a fine block of nodes without area shows the pressure and the wear
 * about a node, and changes no integral.
 */
public final class ProbePatches {
    /** A patch has this many rows and columns, between the node's neighbours. */
    private static final int SIDE = 9;

    private final Mesh mesh;
    private final Stencil stencil;

    public ProbePatches(Mesh mesh) {
        this.mesh = mesh;
        stencil = new Stencil(mesh);
    }

    /** Adds a patch about a node of the unworn mesh. */
    public void add(JointDesign design, Mesher mesher, int centre) {
        Mesh.Block parent = mesh.blockOf(centre);
        stencil.centreOn(parent, centre);
        double ownOffset = design.clearance() - mesh.clearance[centre] - profileAt(design, centre);
        int first = mesh.addBlock(SIDE, SIDE, false);
        Mesh.Block patch = mesh.block(mesh.blockCount - 1);
        patch.original = parent.original;
        patch.patchedNode = centre;
        for (int node = first; node < mesh.size; node++) {
            double along = between(stencil.alongFrom(), stencil.alongTo(), (node - first) / SIDE);
            double across = between(stencil.columns[0], stencil.columns[2], (node - first) % SIDE);
            double x = stencil.interpolate(mesh.x, along, across);
            double y = stencil.interpolate(mesh.y, along, across);
            double z = stencil.interpolate(mesh.z, along, across);
            double length = Vector3.length(x, y, z);
            mesh.x[node] = x / length;
            mesh.y[node] = y / length;
            mesh.z[node] = z / length;
            mesh.along[node] = along;
            mesh.across[node] = across;
            double distance = mesh.edges.isOn() ? mesher.edgeDistance(patch.original, along, across) : 0;
            mesh.makeProbe(design, node, ownOffset + profileAt(design, node), distance);
        }
    }

    private double profileAt(JointDesign design, int node) {
        return design.profile().offsetAt(Math.atan2(Math.hypot(mesh.x[node], mesh.y[node]), mesh.z[node]));
    }

    private static double between(double from, double to, int place) {
        return from + (to - from) * place / (SIDE - 1);
    }
}

package tribopt.engine.joint.internal.mesh;

import tribopt.engine.Faults;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Profile;

/** Fills a {@link Mesh} for one family of layouts. Reused from design to design. */
public interface Mesher {
    /** Takes up a design's layout, and reports what is wrong with it. The other methods speak of that layout. */
    void trace(JointDesign design, Faults<JointFault> faults);

    /** Of all inserts. */
    double solidAngle();

    int pieceCount();

    /** The least extra thickness under the inserts, from the profile and the layout's own offsets. */
    double leastOffset(Profile profile);

    /**
     * Meshes at least what lies between two polar angles, with nodes about {@code spacing} radians apart, and closer towards
     * the edges where {@link Mesh#edges} is on.
     */
    void build(JointDesign design, double spacing, double windowFrom, double windowTo);

    /** The nodes that {@link #build} would lay between two polar angles, times the square of their spacing. */
    double coverage(double windowFrom, double windowTo);

    /** Adds a node without area to the mesh, if that unit vector points at an insert. */
    void addProbe(JointDesign design, double x, double y, double z);

    /**
     * The angle from a place in a block of the latest mesh to the nearest edge, or any angle beyond {@link EdgeRule#reach}.
     * In a periodic block, {@code across} may pass 0 and 1.
     */
    double edgeDistance(int block, double along, double across);

    /** With bulging edges: the least, over the pieces, of the largest angle from one of its nodes to an edge. */
    double leastInradius();
}

package tribopt.engine.joint.internal.contact;

import tribopt.engine.joint.internal.mesh.Mesh;

/**
 * How a column's pressure or depth of wear would change with its edge factor f, all else being equal: as
 * f · (plain + proud · (1 − f) / (1 + saturation · f)), where plain and proud are smooth over the insert.
 *
 * <p>In a new joint, proud is 0. A soft column wears more slowly and so is left standing proud, until it wears as fast as
 * the ball sinks. Its depth goes as f / (1 + saturation · f), which has the right limits at both ends.
 */
final class EdgeResponse {
    private final Mesh mesh;
    private boolean isDepth;
    private double stiffening = 1;
    /** What turns the loops' pressure into the stress that, held from the start, would give the column's strain. */
    private double creep = 1;

    private double saturation;
    /** Proud, over the depth at f = 1. */
    private double proudPerDepth;

    EdgeResponse(Mesh mesh) {
        this.mesh = mesh;
    }

    void describeLayer(double newStiffening, double newCreep) {
        stiffening = newStiffening;
        creep = newCreep;
    }

    void choose(boolean depthOfWear) {
        isDepth = depthOfWear;
    }

    /** Takes the constants from the node that a search starts at, where the field has that value. */
    void centreOn(int node, double value) {
        saturation = 0;
        proudPerDepth = 0;
        if (mesh.isWorn && mesh.edges.isOn() && mesh.depthSlope[node] > 0) {
            double factor = mesh.edgeFactor[node];
            saturation = Math.max(0, mesh.depth[node] / mesh.depthSlope[node] - 1) / factor;
            double stress = value * creep / factor;
            double strain = stiffening == 1 ? stress : Math.pow(stress, 1 / stiffening);
            proudPerDepth = isDepth ? saturation : stiffening * value * mesh.inverseThickness[node] / (factor * strain);
        }
    }

    double proud(int node, double value) {
        if (proudPerDepth == 0 || value == 0) {
            return 0;
        }
        double factor = mesh.edgeFactor[node];
        double depth = isDepth ? value : mesh.depth[node];
        return proudPerDepth * depth * (1 + saturation * factor) / (factor * (1 + saturation));
    }

    double plain(int node, double value, double proud) {
        double factor = mesh.edgeFactor[node];
        return value / factor - proud * (1 - factor) / (1 + saturation * factor);
    }

    double at(double factor, double plain, double proud) {
        return factor * (plain + proud * (1 - factor) / (1 + saturation * factor));
    }
}

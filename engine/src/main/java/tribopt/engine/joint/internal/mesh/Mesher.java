package tribopt.engine.joint.internal.mesh;

import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Profile;

/** Lays Gauss-Lobatto nodes on each strip, so that edges are exact and the peaks on them are seen. */
public final class Mesher {
    /** Near the pole a short arc spans a wide azimuth, so no parallel counts as shorter than this share of the equator. */
    private static final double LEAST_PARALLEL = 0.22;

    private final Mesh mesh;
    private final QuadratureRule rows = new QuadratureRule();
    private final QuadratureRule columns = new QuadratureRule();
    private double[] cosAzimuth = new double[0];
    private double[] sinAzimuth = new double[0];

    public Mesher(Mesh mesh) {
        this.mesh = mesh;
    }

    /** Meshes what lies between two polar angles, with nodes about {@code spacing} radians apart. */
    public void build(JointDesign design, StripLayout strips, double spacing, double windowFrom, double windowTo) {
        mesh.clear();
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            double end = Math.min(strip.to, windowTo);
            double from = Math.max(strip.from, windowFrom);
            while (from < end) {
                double to = design.profile().nextKink(from, end);
                chooseRules(strip, from, to, spacing, leastParallel(windowTo));
                int first = addBlock(design, strip, from, to);
                addCopies(strip, first);
                from = to;
            }
        }
    }

    /** The nodes that {@link #build} would lay between two polar angles, times the square of their spacing. */
    public double coverage(StripLayout strips, double windowFrom, double windowTo) {
        double sum = 0;
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            double from = Math.max(strip.from, windowFrom);
            double to = Math.min(strip.to, windowTo);
            sum += from < to ? strip.copies * (to - from) * width(strip, from, to, leastParallel(windowTo)) : 0;
        }
        return sum;
    }

    private void chooseRules(Strip strip, double from, double to, double spacing, double leastParallel) {
        rows.lobatto((int) Math.ceil((to - from) / spacing - Layout.TOUCHING));
        int intervals = (int) Math.ceil(width(strip, from, to, leastParallel) / spacing - Layout.TOUCHING);
        if (strip.isFullTurn()) {
            // A multiple of four keeps the mesh symmetric in x and in y.
            columns.periodic(Math.max(12, (intervals + 3) / 4 * 4));
        } else {
            columns.lobatto(intervals);
        }
        double columnSpacing = width(strip, from, to, 0) / (strip.isFullTurn() ? columns.size : columns.size - 1);
        mesh.spacing = Math.max(mesh.spacing, Math.max((to - from) / (rows.size - 1), columnSpacing));
    }

    /** About the strip's greatest width, as an arc of the unit sphere. */
    private static double width(Strip strip, double from, double to, double leastParallel) {
        double width = 0;
        for (int sample = 0; sample <= 2; sample++) {
            double angle = from + (to - from) * sample / 2;
            double sin = Math.sin(angle);
            width = Math.max(width, 2 * strip.halfWidth(angle, sin, Math.cos(angle)) * Math.max(sin, leastParallel));
        }
        return width;
    }

    private static double leastParallel(double windowTo) {
        return Math.min(LEAST_PARALLEL, windowTo / 2);
    }

    private int addBlock(JointDesign design, Strip strip, double from, double to) {
        int first = mesh.addBlock(rows.size, columns.size, strip.isFullTurn());
        Profile profile = design.profile();
        double offsetFrom = strip.offset + profile.offsetAt(from);
        double rise = strip.offset + profile.offsetAt(to) - offsetFrom;
        mesh.steepestProfile = Math.max(mesh.steepestProfile, Math.abs(rise) / (to - from));
        for (int row = 0; row < rows.size; row++) {
            double angle = from + (to - from) * rows.nodes[row];
            double sin = Math.sin(angle);
            double cos = Math.cos(angle);
            double halfWidth = strip.halfWidth(angle, sin, cos);
            if (row == 0 || !strip.hasConstantSpan()) {
                placeColumns(strip.azimuth, halfWidth);
            }
            double offset = offsetFrom + rise * rows.nodes[row];
            double inverseThickness = 1 / (design.thickness() + offset);
            double clearance = design.clearance() - offset;
            double rowArea = design.radius() * design.radius() * rows.weights[row] * (to - from) * 2 * halfWidth * sin;
            for (int column = 0; column < columns.size; column++) {
                int node = first + row * columns.size + column;
                mesh.x[node] = sin * cosAzimuth[column];
                mesh.y[node] = sin * sinAzimuth[column];
                mesh.z[node] = cos;
                mesh.area[node] = rowArea * columns.weights[column];
                mesh.clearance[node] = clearance;
                mesh.inverseThickness[node] = inverseThickness;
                mesh.along[node] = rows.nodes[row];
                mesh.across[node] = columns.nodes[column];
            }
            mesh.totalArea += strip.copies * rowArea;
            mesh.totalStiffness += strip.copies * rowArea * inverseThickness;
            mesh.greatestInverseThickness = Math.max(mesh.greatestInverseThickness, inverseThickness);
            mesh.leastClearance = Math.min(mesh.leastClearance, clearance);
            mesh.greatestClearance = Math.max(mesh.greatestClearance, clearance);
        }
        return first;
    }

    private void placeColumns(double centre, double halfWidth) {
        if (cosAzimuth.length < columns.size) {
            cosAzimuth = new double[2 * columns.size];
            sinAzimuth = new double[2 * columns.size];
        }
        for (int column = 0; column < columns.size; column++) {
            double azimuth = centre + halfWidth * (2 * columns.nodes[column] - 1);
            cosAzimuth[column] = Math.cos(azimuth);
            sinAzimuth[column] = Math.sin(azimuth);
        }
    }

    private void addCopies(Strip strip, int original) {
        int count = rows.size * columns.size;
        for (int copy = 1; copy < strip.copies; copy++) {
            int first = mesh.addBlock(rows.size, columns.size, false);
            double turn = 2 * Math.PI * copy / strip.copies;
            double cos = Math.cos(turn);
            double sin = Math.sin(turn);
            for (int node = 0; node < count; node++) {
                mesh.copyNode(original + node, first + node, cos, sin);
            }
        }
    }
}

package tribopt.engine.joint.internal.mesh;

import java.util.Arrays;
import tribopt.engine.Faults;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Profile;

/** Lays Gauss-Lobatto nodes on each strip, so that edges are exact and the peaks on them are seen. */
public final class StripMesher implements Mesher {
    /** Near the pole a short arc spans a wide azimuth, so no parallel counts as shorter than this share of the equator. */
    private static final double LEAST_PARALLEL = 0.22;
    /** In a strip this many decay lengths wide, the graded rules alone give the stiffness to about 0.1%. */
    private static final double WIDE = 8;

    private final Mesh mesh;
    private final StripLayout strips = new StripLayout();
    private final StripEdges edges;
    private final EdgeWeights edgeWeights;
    private final QuadratureRule rows = new QuadratureRule();
    private final QuadratureRule columns = new QuadratureRule();
    private final SineCache sines = new SineCache();
    private double[] cosAzimuth = new double[0];
    private double[] sinAzimuth = new double[0];
    /** For each strip that stands for a piece, the largest angle from a node of that piece to an edge; −1 for the others. */
    private double[] inradii = new double[0];

    public StripMesher(Mesh mesh) {
        this.mesh = mesh;
        edges = new StripEdges(strips, mesh.edges);
        edgeWeights = new EdgeWeights(mesh, strips, edges);
    }

    @Override
    public void trace(JointDesign design, Faults<JointFault> faults) {
        strips.trace(design.layout(), design.radius(), faults);
    }

    @Override
    public double solidAngle() {
        return strips.solidAngle();
    }

    @Override
    public int pieceCount() {
        return strips.pieceCount();
    }

    @Override
    public double leastOffset(Profile profile) {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            least = Math.min(least, strip.offset + profile.leastOffset(strip.from, strip.to));
        }
        return least;
    }

    @Override
    public void build(JointDesign design, double spacing, double windowFrom, double windowTo) {
        mesh.clear(this);
        if (mesh.edges.isOn()) {
            edges.trace();
            inradii = inradii.length < strips.size() ? new double[2 * strips.size()] : inradii;
            Arrays.fill(inradii, 0, strips.size(), -1);
        }
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            double end = Math.min(strip.to, windowTo);
            double from = Math.max(strip.from, windowFrom);
            while (from < end) {
                double to = design.profile().nextKink(from, end);
                chooseRules(index, from, to, spacingFor(design, index, spacing), leastParallel(windowTo));
                int first = addBlock(design, strip, from, to);
                place(index, from, to);
                if (mesh.edges.isOn()) {
                    addEdgeFactors(index, first, from, to);
                }
                addCopies(index, first, from, to);
                from = to;
            }
        }
    }

    @Override
    public double coverage(double windowFrom, double windowTo) {
        double sum = 0;
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            double from = Math.max(strip.from, windowFrom);
            double to = Math.min(strip.to, windowTo);
            sum += from < to ? strip.copies * (to - from) * width(strip, from, to, leastParallel(windowTo)) : 0;
        }
        return sum;
    }

    @Override
    public void addProbe(JointDesign design, double x, double y, double z) {
        double polar = Math.atan2(Math.hypot(x, y), z);
        double azimuth = Math.atan2(y, x);
        for (int index = 0; index < strips.size(); index++) {
            Strip strip = strips.strip(index);
            if (polar > strip.from && polar < strip.to && Math.abs(strip.turnTo(azimuth)) <= strip.halfWidth(polar)) {
                double distance = mesh.edges.isOn() ? edges.distance(index, polar, Math.sin(polar), z, azimuth) : 0;
                mesh.addProbe(design, x, y, z, strip.offset + design.profile().offsetAt(polar), distance);
                return;
            }
        }
    }

    @Override
    public double edgeDistance(int block, double along, double across) {
        Mesh.Block place = mesh.block(block);
        Strip strip = strips.strip(place.part);
        double polar = place.from + (place.to - place.from) * along;
        double sin = Angles.sin(polar);
        double cos = Angles.cos(polar);
        double halfWidth = strip.halfWidth(polar, sin, cos);
        return edges.distance(place.part, polar, sin, cos, strip.azimuth + halfWidth * (2 * across - 1));
    }

    @Override
    public double leastInradius() {
        double least = Double.POSITIVE_INFINITY;
        for (int index = 0; index < strips.size(); index++) {
            least = inradii[index] < 0 ? least : Math.min(least, inradii[index]);
        }
        return least;
    }

    /** Wear raises peaks where a seam ends in an edge, which the grading of a cell's sides does not reach. */
    private double spacingFor(JointDesign design, int index, double spacing) {
        boolean cornered = mesh.edges.isOn()
                && design.has(Effect.Service.class)
                && strips.strip(index).hasConstantSpan()
                && edges.hasInnerCorners(index);
        return cornered ? Math.min(spacing, Math.max(spacing / 2, 2 * mesh.edges.firstGap)) : spacing;
    }

    private void chooseRules(int index, double from, double to, double spacing, double leastParallel) {
        Strip strip = strips.strip(index);
        boolean bulges = mesh.edges.isOn();
        int rowIntervals = (int) Math.ceil((to - from) / spacing - Layout.TOUCHING);
        rows.graded(
                rowIntervals,
                to - from,
                bulges && edges.isNearArc(index, from),
                bulges && edges.isNearArc(index, to),
                mesh.edges);
        int intervals = (int) Math.ceil(width(strip, from, to, leastParallel) / spacing - Layout.TOUCHING);
        if (strip.isFullTurn()) {
            // A multiple of four keeps the mesh symmetric in x and in y.
            columns.periodic(Math.max(12, (intervals + 3) / 4 * 4));
        } else {
            columns.graded(intervals, width(strip, from, to, 0), bulges, bulges, mesh.edges);
        }
        double columnSpacing = width(strip, from, to, 0) / columns.evenIntervals;
        double widest = Math.max((to - from) / rows.evenIntervals, columnSpacing);
        mesh.spacing = Math.max(mesh.spacing, widest);
    }

    /** About the strip's greatest width, as an arc of the unit sphere. */
    private double width(Strip strip, double from, double to, double leastParallel) {
        double width = 0;
        for (int sample = 0; sample <= 2; sample++) {
            double angle = from + (to - from) * sample / 2;
            double sin = sines.sin(angle);
            width = Math.max(width, 2 * strip.halfWidth(angle, sin, sines.cos(angle)) * Math.max(sin, leastParallel));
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
            double sin = sines.sin(angle);
            double cos = sines.cos(angle);
            double halfWidth = strip.halfWidth(angle, sin, cos);
            if (row == 0 || !strip.hasConstantSpan()) {
                placeColumns(strip.azimuth, halfWidth, strip.isFullTurn());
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

    private void placeColumns(double centre, double halfWidth, boolean isFullTurn) {
        if (cosAzimuth.length <= columns.size) {
            cosAzimuth = new double[2 * columns.size];
            sinAzimuth = new double[2 * columns.size];
        }
        double cosCentre = sines.cos(centre);
        double sinCentre = sines.sin(centre);
        // The rules are symmetric about the centre line, but for the first node of a periodic one.
        int last = isFullTurn ? columns.size : columns.size - 1;
        for (int column = 0; 2 * column <= last; column++) {
            double turn = halfWidth * (2 * columns.nodes[column] - 1);
            double cos = sines.cos(turn);
            double sin = sines.sin(turn);
            cosAzimuth[last - column] = cosCentre * cos + sinCentre * sin;
            sinAzimuth[last - column] = sinCentre * cos - cosCentre * sin;
            cosAzimuth[column] = cosCentre * cos - sinCentre * sin;
            sinAzimuth[column] = sinCentre * cos + cosCentre * sin;
        }
    }

    private void place(int index, double from, double to) {
        Mesh.Block block = mesh.block(mesh.blockCount - 1);
        block.part = index;
        block.from = from;
        block.to = to;
    }

    private void addEdgeFactors(int index, int first, double from, double to) {
        Strip strip = strips.strip(index);
        int piece = strips.pieceLabel(index, 0) / strip.copies;
        // Such a strip has the same edges on both sides of its centre line.
        boolean mirrored = !strip.isFullTurn() && (strips.isWhollyFree() || !strip.hasConstantSpan());
        boolean round = strip.isFullTurn() && strips.isWhollyFree();
        for (int row = 0; row < rows.size; row++) {
            int start = first + row * columns.size;
            for (int column = 0; column < columns.size; column++) {
                int twin = round ? 0 : mirrored ? columns.size - 1 - column : column;
                if (twin < column) {
                    mesh.edgeFactor[start + column] = mesh.edgeFactor[start + twin];
                } else {
                    double distance = edgeDistance(mesh.blockCount - 1, rows.nodes[row], columns.nodes[column]);
                    inradii[piece] = distance > inradii[piece] ? distance : inradii[piece];
                    mesh.edgeFactor[start + column] = mesh.edges.factor(distance);
                }
            }
        }
        double narrowest = Math.min(to - from, width(strip, from, to, 0));
        if (narrowest < WIDE * mesh.edges.length || edges.hasInnerCorners(index)) {
            edgeWeights.correct(rows, columns, mirrored, round);
        }
    }

    private void addCopies(int index, int original, double from, double to) {
        Strip strip = strips.strip(index);
        int count = rows.size * columns.size;
        int originalBlock = mesh.blockCount - 1;
        for (int copy = 1; copy < strip.copies; copy++) {
            int first = mesh.addBlock(rows.size, columns.size, false);
            mesh.block(mesh.blockCount - 1).original = originalBlock;
            place(index, from, to);
            double turn = 2 * Math.PI * copy / strip.copies;
            mesh.copyNodes(original, first, count, sines.cos(turn), sines.sin(turn));
        }
    }
}

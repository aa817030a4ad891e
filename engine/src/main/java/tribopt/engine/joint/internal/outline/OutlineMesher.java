package tribopt.engine.joint.internal.outline;

import java.util.List;
import tribopt.engine.Faults;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointFault;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Profile;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.mesh.Mesher;

/**
 * Meshes {@link Layout.Outline}. Each piece gets a {@link Band} of nodes along its edges, where peaks lie and the layer
 * bulges, and within that a node at the centroid of each of its {@link CutCells}. The number of nodes follows from the
 * shape, not from the number of corners that describe it.
 */
public final class OutlineMesher implements Mesher {
    /** The band's depth in decay lengths, where edges bulge; otherwise it is one spacing. */
    private static final double BAND_DECAY_LENGTHS = 5.5;

    /** In radians: the most that an edge turns from one ray to the next, at the usual spacing and at any. */
    private static final double USUAL_TURN = 0.6;

    private static final double USUAL_SPACING = 0.135;
    private static final double LEAST_TURN = 0.15;

    /** A cut cell with less than this share of its area gets no node. */
    private static final double LEAST_SHARE = 0.2;

    /** A ridge of the profile gets nodes if it can stand above the others by this share of the thickness. */
    private static final double LEAST_RIDGE = 1e-4;

    private final Mesh mesh;
    private final Polygons polygons = new Polygons();
    private final Boundary boundary = new Boundary();
    private final Rays rays = new Rays(boundary);
    private final CutCells cells = new CutCells(rays);
    private final Nodes nodes = new Nodes();
    private final MomentFit momentFit = new MomentFit();
    private final Place place = new Place();
    private final Band band;
    private double solidAngle;
    private double leastInradius;

    public OutlineMesher(Mesh mesh) {
        this.mesh = mesh;
        band = new Band(mesh, nodes, boundary, rays);
    }

    @Override
    public void trace(JointDesign design, Faults<JointFault> faults) {
        solidAngle = 0;
        if (polygons.trace((Layout.Outline) design.layout(), faults)) {
            boundary.trace(polygons, Boundary.ALL_PIECES);
            solidAngle = boundary.solidAngle();
        }
    }

    @Override
    public double solidAngle() {
        return solidAngle;
    }

    @Override
    public int pieceCount() {
        return polygons.pieceCount;
    }

    @Override
    public double leastOffset(Profile profile) {
        double least = Double.POSITIVE_INFINITY;
        for (int loop = 0; solidAngle > 0 && loop < polygons.loopCount; loop++) {
            if (polygons.shell[loop] == loop) {
                least = Math.min(least, profile.leastOffset(polygons.nearestPolar(loop), polygons.farthestPolar(loop)));
            }
        }
        return least;
    }

    @Override
    public void build(JointDesign design, double spacing, double windowFrom, double windowTo) {
        mesh.clear(this);
        mesh.spacing = spacing;
        leastInradius = Double.POSITIVE_INFINITY;
        for (int loop = 0; loop < polygons.loopCount; loop++) {
            if (polygons.shell[loop] == loop) {
                addPiece(design, loop, spacing, windowFrom, windowTo);
            }
        }
        boundary.trace(polygons, Boundary.ALL_PIECES);
        followProfile(design, spacing, windowFrom, windowTo);
        mesh.summarise();
    }

    @Override
    public double coverage(double windowFrom, double windowTo) {
        // A lattice on the map is denser on the sphere, and the band doubles its nodes.
        return 1.5 * Math.min(solidAngle, Math.PI * (windowTo * windowTo - windowFrom * windowFrom));
    }

    @Override
    public void addProbe(JointDesign design, double x, double y, double z) {
        place.towards(x, y, z);
        if (polygons.covers(place.mapX, place.mapY)) {
            addProbe(design);
        }
    }

    /** Between the nodes' own distances, which grow evenly along a ray. */
    @Override
    public double edgeDistance(int block, double along, double across) {
        Mesh.Block nodeBlock = mesh.block(block);
        int columns = nodeBlock.columns;
        if (nodeBlock.rows == 1) {
            return nodes.distance[nodeBlock.first];
        }
        double position = nodeBlock.periodic ? (across - Math.floor(across)) * columns : across * (columns - 1);
        int column = Math.max(0, Math.min((int) position, columns - (nodeBlock.periodic ? 1 : 2)));
        int node = nodeBlock.first + column;
        for (int row = 1; row < nodeBlock.rows - 1 && mesh.along[node + columns] < along; row++) {
            node += columns;
        }
        int beside = node - column + (column + 1) % columns;
        double depth = (along - mesh.along[node]) / (mesh.along[node + columns] - mesh.along[node]);
        double own = nodes.distance[node] + depth * (nodes.distance[node + columns] - nodes.distance[node]);
        double other = nodes.distance[beside] + depth * (nodes.distance[beside + columns] - nodes.distance[beside]);
        return own + (position - column) * (other - own);
    }

    @Override
    public double leastInradius() {
        return leastInradius;
    }

    private void addPiece(JointDesign design, int shell, double spacing, double windowFrom, double windowTo) {
        int firstNode = mesh.size;
        int firstBlock = mesh.blockCount;
        double depth = mesh.edges.isOn() ? Math.min(1, BAND_DECAY_LENGTHS * mesh.edges.length) : spacing;
        boundary.trace(polygons, shell);
        rays.cast(spacing, Math.max(LEAST_TURN, USUAL_TURN * Math.min(1, spacing / USUAL_SPACING)), depth);
        band.lay(spacing, depth, windowFrom, windowTo);
        addCells(spacing, windowFrom - spacing, windowTo + spacing);
        band.keepWeightsPositive(firstBlock);
        boolean isWhole = windowFrom <= polygons.nearestPolar(shell) && windowTo >= polygons.farthestPolar(shell);
        if (isWhole) {
            momentFit.apply(boundary, nodes, firstNode, mesh.size);
        }
        double sum = 0;
        double inradius = 0;
        for (int node = firstNode; node < mesh.size; node++) {
            setNode(design, node);
            sum += mesh.area[node];
            inradius = Math.max(inradius, nodes.distance[node]);
        }
        double scale = design.radius() * design.radius() * (isWhole && sum > 0 ? boundary.solidAngle() / sum : 1);
        for (int node = firstNode; node < mesh.size; node++) {
            mesh.area[node] *= scale;
        }
        mesh.totalArea += scale * sum;
        leastInradius = isWhole ? Math.min(leastInradius, inradius) : leastInradius;
    }

    private void addCells(double spacing, double from, double to) {
        cells.span(spacing, to);
        for (int row = cells.firstRow; row < cells.endRow; row++) {
            cells.cut(row);
            for (int column = 0; column < cells.columns; column++) {
                double share = cells.share[column];
                if (Math.abs(share) > 1e-9) {
                    double mapX = cells.centroidX(column);
                    double mapY = cells.centroidY(column);
                    double polar = Place.length(mapX, mapY);
                    if (polar >= from && polar <= to) {
                        addCell(mapX, mapY, share, share * spacing * spacing);
                    }
                }
            }
        }
    }

    private void addCell(double mapX, double mapY, double share, double area) {
        // The centroid of a cell that is cut in two may lie between its parts, off the insert.
        if (share < LEAST_SHARE || (share < 1 - 1e-9 && !polygons.covers(mapX, mapY))) {
            band.absorb(mapX, mapY, area);
        } else {
            place.onMap(mapX, mapY);
            nodes.set(mesh.addBlock(1, 1, false), mapX, mapY, area, distanceOfPlace());
        }
    }

    private double distanceOfPlace() {
        if (!mesh.edges.isOn()) {
            return 0;
        }
        boundary.focus(place, mesh.edges.reach());
        return boundary.distance(place.x, place.y, place.z);
    }

    /** With its area on the unit sphere. */
    private void setNode(JointDesign design, int node) {
        place.onMap(nodes.x[node], nodes.y[node]);
        double offset = design.profile().offsetAt(place.polar);
        mesh.x[node] = place.x;
        mesh.y[node] = place.y;
        mesh.z[node] = place.z;
        mesh.area[node] = nodes.weight[node] * place.areaScale;
        mesh.clearance[node] = design.clearance() - offset;
        mesh.inverseThickness[node] = 1 / (design.thickness() + offset);
        mesh.edgeFactor[node] = mesh.edges.factor(nodes.distance[node]);
    }

    /** Notes the profile's steepest slope, and puts nodes without area on its ridges, where the pressure peaks. */
    private void followProfile(JointDesign design, double spacing, double windowFrom, double windowTo) {
        List<Profile.Point> points = design.profile().points();
        double slopeBefore = 0;
        for (int index = 0; index < points.size(); index++) {
            Profile.Point point = points.get(index);
            Profile.Point next = points.get(Math.min(index + 1, points.size() - 1));
            double slope =
                    index + 1 < points.size() ? (next.offset() - point.offset()) / (next.angle() - point.angle()) : 0;
            if (next.angle() > windowFrom && point.angle() < windowTo) {
                mesh.steepestProfile = Math.max(mesh.steepestProfile, Math.abs(slope));
            }
            boolean isRidge = (slopeBefore - slope) * spacing / 4 > LEAST_RIDGE * design.thickness();
            if (isRidge && point.angle() >= windowFrom && point.angle() <= windowTo) {
                probeParallel(design, point.angle(), spacing / 2);
            }
            slopeBefore = slope;
        }
    }

    private void probeParallel(JointDesign design, double polar, double spacing) {
        int count = 4 * (int) Math.ceil(Math.PI / 2 * Math.sin(polar) / spacing);
        for (int step = 0; step < Math.max(1, count); step++) {
            double azimuth = 2 * Math.PI * step / Math.max(1, count);
            place.onMap(polar * Math.cos(azimuth), polar * Math.sin(azimuth));
            if (polygons.covers(place.mapX, place.mapY)) {
                addProbe(design);
            }
        }
        for (int from = 0; from < boundary.size; from++) {
            int to = boundary.next[from];
            double inner = Place.length(boundary.mapX[from], boundary.mapY[from]) - polar;
            double outer = Place.length(boundary.mapX[to], boundary.mapY[to]) - polar;
            if (inner * outer < 0) {
                double share = inner / (inner - outer);
                place.onMap(
                        boundary.mapX[from] + share * (boundary.mapX[to] - boundary.mapX[from]),
                        boundary.mapY[from] + share * (boundary.mapY[to] - boundary.mapY[from]));
                addProbe(design);
            }
        }
    }

    private void addProbe(JointDesign design) {
        double distance = distanceOfPlace();
        nodes.set(mesh.size, place.mapX, place.mapY, 0, distance);
        mesh.addProbe(design, place.x, place.y, place.z, design.profile().offsetAt(place.polar), distance);
    }
}

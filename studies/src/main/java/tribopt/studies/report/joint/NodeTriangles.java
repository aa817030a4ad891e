package tribopt.studies.report.joint;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.triangulate.DelaunayTriangulationBuilder;
import tribopt.engine.joint.JointNode;

/** Interpolates linearly among the nodes of any mesh, by their Delaunay triangulation on the map. */
final class NodeTriangles {
    /** Nodes are moved to a grid this fine, in radians, so that no two nearly coincide. */
    private static final double GRAIN = 1.0 / 4096;

    private final Map<Coordinate, Integer> numbers = new LinkedHashMap<>();
    private final STRtree triangles = new STRtree();
    private final STRtree points = new STRtree();

    NodeTriangles(List<JointNode> nodes) {
        for (int node = 0; node < nodes.size(); node++) {
            Coordinate place =
                    place(nodes.get(node).polarAngle(), nodes.get(node).azimuth());
            numbers.putIfAbsent(
                    new Coordinate(Math.rint(place.x / GRAIN) * GRAIN + 0.0, Math.rint(place.y / GRAIN) * GRAIN + 0.0),
                    node);
        }
        numbers.keySet().forEach(place -> points.insert(new Envelope(place), place));
        if (numbers.size() >= 3) {
            DelaunayTriangulationBuilder builder = new DelaunayTriangulationBuilder();
            builder.setSites(numbers.keySet());
            for (Object each : builder.getSubdivision().getTriangleCoordinates(false)) {
                Coordinate[] corners = (Coordinate[]) each;
                Envelope box = new Envelope(corners[0], corners[1]);
                box.expandToInclude(corners[2]);
                triangles.insert(box, new Triangle(corners[0], corners[1], corners[2]));
            }
        }
    }

    /** Outside all triangles, the nearest node. */
    Socket.Sample at(double polarAngle, double azimuth) {
        Coordinate place = place(polarAngle, azimuth);
        for (Object each : triangles.query(new Envelope(place))) {
            Triangle triangle = (Triangle) each;
            double area = triangle.signedArea();
            double second = Triangle.signedArea(triangle.p0, place, triangle.p2) / area;
            double third = Triangle.signedArea(triangle.p0, triangle.p1, place) / area;
            if (second >= 0 && third >= 0 && second + third <= 1) {
                return new Socket.Sample(number(triangle.p0), number(triangle.p1), second, number(triangle.p2), third);
            }
        }
        int nearest = number((Coordinate)
                points.nearestNeighbour(new Envelope(place), place, (one, other) -> ((Coordinate) one.getItem())
                        .distance((Coordinate) other.getItem())));
        return new Socket.Sample(nearest, nearest, 0, nearest, 0);
    }

    private int number(Coordinate place) {
        return Objects.requireNonNull(numbers.get(place));
    }

    private static Coordinate place(double polarAngle, double azimuth) {
        return new Coordinate(polarAngle * Math.cos(azimuth), polarAngle * Math.sin(azimuth));
    }
}

package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/** Areas of the sphere on its plan: the map (θ cos φ, θ sin φ). */
final class Plans {
    /** In radians: wider than a notch on the sphere, and than the crack between two tracings of one parallel. */
    private static final double CRACK = 5e-5;

    private Plans() {}

    /** For a point of {@link Regions}. */
    static Coordinate place(Coordinate point) {
        return new Coordinate(point.y * Math.cos(point.x), point.y * Math.sin(point.x));
    }

    /** For a region without holes. It is mapped in halves, as its ends may meet. */
    static List<Polygon> of(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        List<Polygon> halves = new ArrayList<>(Regions.between(region, bounds.getMinX() - 1, bounds.centre().x));
        halves.addAll(Regions.between(region, bounds.centre().x, bounds.getMaxX() + 1));
        List<Geometry> mapped = halves.stream()
                .map(half -> GeometryFixer.fix(Regions.FACTORY.createPolygon(
                        Arrays.stream(Flat.edge(half)).map(Plans::place).toArray(Coordinate[]::new))))
                .toList();
        return Regions.polygons(UnaryUnionNG.union(mapped, Regions.FACTORY, Regions.GRID));
    }

    static Geometry closeSlits(Geometry shape) {
        BufferParameters sharp = new BufferParameters(1, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 10);
        return BufferOp.bufferOp(BufferOp.bufferOp(shape, CRACK, sharp), -CRACK, sharp);
    }
}

package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.PrecisionReducer;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;

/** Lays regions of the unit sphere flat, and cuts them along meridians until each is one outline that stretches little. */
final class Flattener {
    /**
     * One outline.
     *
     * @param region where it lies on the sphere
     * @param stretch the largest change of length in it, as a share
     */
    record Flat(Envelope region, Polygon shape, double stretch) {}

    /** In radians; a chord of this angle strays by 10⁻⁵ of the radius. */
    private static final double LONGEST_CHORD = 0.009;

    /** Corners are dropped where that moves the edge by less than this share of the outline's mean width. */
    private static final double SIMPLIFICATION = 1e-4;

    private final double mostStretch;

    Flattener(double mostStretch) {
        this.mostStretch = mostStretch;
    }

    List<Flat> flatten(Polygon region) {
        Optional<Flat> whole = region.getNumInteriorRing() == 0 ? inOnePiece(region) : Optional.empty();
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        List<Double> cuts = cuts(region);
        List<Flat> flats = new ArrayList<>();
        for (int index = 1; index < cuts.size(); index++) {
            Regions.between(region, cuts.get(index - 1), cuts.get(index)).forEach(gore -> flats.addAll(flatten(gore)));
        }
        return flats;
    }

    private Optional<Flat> inOnePiece(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        Coordinate[] edge =
                Densifier.densify(region.getExteriorRing(), LONGEST_CHORD).getCoordinates();
        return Projection.around(bounds).stream()
                .map(projection -> new Candidate(projection, stretch(projection, edge)))
                .filter(candidate -> candidate.stretch() <= mostStretch + Regions.TOUCHING)
                .sorted(Comparator.comparingDouble(Candidate::stretch))
                .flatMap(candidate -> outline(candidate.projection(), edge).stream()
                        .map(shape -> new Flat(bounds, shape, candidate.stretch())))
                .findFirst();
    }

    private record Candidate(Projection projection, double stretch) {}

    private static double stretch(Projection projection, Coordinate[] edge) {
        return Arrays.stream(edge).mapToDouble(projection::scale).max().orElseThrow() - 1;
    }

    /** Empty where the edges close up around a hole, as those of a ring do on a map centred at the pole. */
    private static Optional<Polygon> outline(Projection projection, Coordinate[] edge) {
        Coordinate[] mapped = Arrays.stream(edge).map(projection::map).toArray(Coordinate[]::new);
        // Snapping closes the seam of a cap, and merges the corners that meet at the pole.
        List<Polygon> shapes =
                Regions.polygons(PrecisionReducer.reducePrecision(Regions.FACTORY.createPolygon(mapped), Regions.GRID));
        if (shapes.size() != 1 || shapes.get(0).getNumInteriorRing() > 0) {
            return Optional.empty();
        }
        Polygon shape = shapes.get(0);
        return Optional.of((Polygon)
                TopologyPreservingSimplifier.simplify(shape, SIMPLIFICATION * shape.getArea() / shape.getLength()));
    }

    /** Meridians from the region's western end to its eastern, with at least one between. */
    private List<Double> cuts(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        double widest = widestGore(bounds);
        if (bounds.getWidth() <= widest + Regions.TOUCHING) {
            return List.of(bounds.getMinX(), throughAHole(region), bounds.getMaxX());
        }
        NavigableSet<Double> edges = meridianEdges(region);
        List<Double> cuts = new ArrayList<>(List.of(bounds.getMinX()));
        double west = bounds.getMinX();
        while (bounds.getMaxX() - west > widest + Regions.TOUCHING) {
            double left = bounds.getMaxX() - west;
            double even = west + left / Math.ceil(left / (widest + Regions.TOUCHING));
            // A cut along an edge that is there already leaves no sliver beside it.
            west = edges.subSet(west + widest / 2, true, west + widest, true).stream()
                    .min(Comparator.comparingDouble(edge -> Math.abs(edge - even)))
                    .orElse(even);
            cuts.add(west);
        }
        cuts.add(bounds.getMaxX());
        return cuts;
    }

    /** The azimuth that a gore may span: it stretches by 1 / cos d at an angle d from its middle meridian. */
    private double widestGore(Envelope bounds) {
        double nearestEquator = Math.max(bounds.getMinY(), Math.min(Math.PI / 2, bounds.getMaxY()));
        double reach = Math.sin(Math.acos(1 / (1 + mostStretch)));
        return 2 * Math.asin(Math.min(1, reach / Math.sin(nearestEquator)));
    }

    /** The western edge of the middle hole, which opens it; without a hole, the region's middle. */
    private static double throughAHole(Polygon region) {
        double[] edges = new double[region.getNumInteriorRing()];
        Arrays.setAll(
                edges,
                hole -> region.getInteriorRingN(hole).getEnvelopeInternal().getMinX());
        Arrays.sort(edges);
        Envelope bounds = region.getEnvelopeInternal();
        return edges.length > 0 && edges[edges.length / 2] > bounds.getMinX() + Regions.TOUCHING
                ? edges[edges.length / 2]
                : bounds.centre().x;
    }

    private static NavigableSet<Double> meridianEdges(Polygon region) {
        NavigableSet<Double> edges = new TreeSet<>();
        Coordinate[] corners = region.getCoordinates();
        for (int index = 1; index < corners.length; index++) {
            if (corners[index].x == corners[index - 1].x) {
                edges.add(corners[index].x);
            }
        }
        return edges;
    }
}

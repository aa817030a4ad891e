package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Lays regions of the unit sphere flat, so that no outline stretches much: whole, or else notched, or else cut along
 * meridians into the fewest gores.
 */
final class Flattener {
    private static final double WIDTH_TOLERANCE = 1e-4;

    private final double mostStretch;
    private final @Nullable Notcher notcher;

    /** Without a {@code notcher}, nothing is notched. */
    Flattener(double mostStretch, @Nullable Notcher notcher) {
        this.mostStretch = mostStretch;
        this.notcher = notcher;
    }

    List<Flat> flatten(Polygon region) {
        Polygon opened = notcher == null ? region : Regions.opened(region);
        Optional<Flat> whole = inOnePiece(opened);
        if (whole.isPresent()) {
            return List.of(whole.get());
        }
        Optional<Notcher.Notched> notched =
                notcher == null || opened.getNumInteriorRing() > 0 ? Optional.empty() : notcher.flatten(opened);
        if (notched.isEmpty()) {
            return gores(region);
        }
        List<Flat> flats = new ArrayList<>(List.of(notched.get().flat()));
        notched.get().loose().forEach(part -> flats.addAll(withoutNotches(part)));
        if (flats.size() == 1) {
            return flats;
        }
        List<Flat> gores = gores(region);
        return gores.size() < flats.size() ? gores : flats;
    }

    private List<Flat> withoutNotches(Polygon region) {
        return inOnePiece(region).map(List::of).orElseGet(() -> gores(region));
    }

    private List<Flat> gores(Polygon region) {
        List<Double> cuts = cuts(region);
        List<Flat> flats = new ArrayList<>();
        for (int index = 1; index < cuts.size(); index++) {
            for (Polygon gore : Regions.between(region, cuts.get(index - 1), cuts.get(index))) {
                flats.addAll(withoutNotches(gore));
            }
        }
        return flats;
    }

    private Optional<Flat> inOnePiece(Polygon region) {
        if (region.getNumInteriorRing() > 0) {
            return Optional.empty();
        }
        Coordinate[] edge = Flat.edge(region);
        List<Candidate> candidates = Projection.around(region.getEnvelopeInternal()).stream()
                .map(projection -> new Candidate(projection, stretch(projection, edge)))
                .filter(candidate -> candidate.stretch() <= mostStretch + Regions.TOUCHING)
                .sorted(Comparator.comparingDouble(Candidate::stretch))
                .toList();
        return candidates.stream()
                .flatMap(candidate -> Flat.of(region, candidate.projection()::map, candidate.stretch(), 0).stream())
                .findFirst();
    }

    private record Candidate(Projection projection, double stretch) {}

    private static double stretch(Projection projection, Coordinate[] edge) {
        return Arrays.stream(edge).mapToDouble(projection::scale).max().orElseThrow() - 1;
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

    /** The azimuth that a gore may span, on the better of two maps. The cylindrical stretches by 1 / cos d at an angle d from its meridian. */
    private double widestGore(Envelope bounds) {
        double nearestEquator = Math.max(bounds.getMinY(), Math.min(Math.PI / 2, bounds.getMaxY()));
        double reach = Math.sin(Math.acos(1 / (1 + mostStretch)));
        double fits = 2 * Math.asin(Math.min(1, reach / Math.sin(nearestEquator)));
        double tooWide = Math.PI;
        while (tooWide - fits > WIDTH_TOLERANCE) {
            Envelope gore = new Envelope(0, (fits + tooWide) / 2, bounds.getMinY(), bounds.getMaxY());
            if (Projection.Disc.enclosing(gore).cornerScale(gore) <= 1 + mostStretch) {
                fits = gore.getWidth();
            } else {
                tooWide = gore.getWidth();
            }
        }
        return fits;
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

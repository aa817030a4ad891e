package tribopt.studies.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;

/**
 * Lays a region flat in one piece, with the fewest notches. An unbroken web runs along its middle parallel, or lies
 * around a pole. Beyond the web, notches along meridians part it into tabs, and close as it is pressed onto the sphere.
 */
final class Notcher {
    private static final double SLIT = Regions.SLIT;

    /** The shares of the allowed stretch that the web may take up. A narrow web leaves more for the tabs. */
    private static final double[] WEB_SHARES = {0.6, 0.3};

    private static final double[] BLENDS = {0.25, 0.6, 0.1};
    private static final double SAMPLE_STEP = 0.03;
    private static final int MOST_TABS = 48;
    private static final int SPARE_TABS = 3;

    /** The least area of a loose part, in squares of a root's width. */
    private static final double LEAST_LOOSE = 4;

    private final double mostStretch;
    private final double leastRoot;

    /** {@code leastRoot} is the width, in radians, that a tab needs where it leaves the web. */
    Notcher(double mostStretch, double leastRoot) {
        this.mostStretch = mostStretch;
        this.leastRoot = leastRoot;
    }

    private record Part(Polygon region, Tab tab, double stretch) {}

    /** {@code loose} are the parts that no web holds, as a hole or a notch lies between. */
    record Notched(Flat flat, List<Polygon> loose) {}

    private record Tabs(List<Part> held, List<Polygon> loose) {}

    private record Plan(
            Projection.Band web,
            double from,
            double to,
            List<Part> parts,
            List<Polygon> loose,
            Polygon slit,
            int notches) {
        Coordinate map(Coordinate point) {
            if (point.y >= from - Regions.TOUCHING && point.y <= to + Regions.TOUCHING) {
                return web.map(point);
            }
            Point place = Regions.FACTORY.createPoint(point);
            Envelope near = new Envelope(point);
            near.expandBy(SLIT / 2);
            List<Part> candidates = parts.stream()
                    .filter(part -> part.region().getEnvelopeInternal().intersects(near))
                    .toList();
            return candidates.stream()
                    .min(Comparator.comparingDouble(part -> part.region().distance(place)))
                    .orElseThrow()
                    .tab()
                    .map(point);
        }

        double stretch() {
            double tabs = parts.stream().mapToDouble(Part::stretch).max().orElse(0);
            return Math.max(tabs, Math.max(webStretch(web, from), webStretch(web, to)));
        }
    }

    /** Empty where tabs would be too narrow, or the web would not hold together. */
    Optional<Notched> flatten(Polygon region) {
        Envelope bounds = region.getEnvelopeInternal();
        List<Notched> found = new ArrayList<>();
        for (double spine : spines(bounds)) {
            // Around the pole, azimuth 0 then points to the right, as on the placement drawing.
            Projection.Band web =
                    new Projection.Band(new Coordinate(spine == 0 ? -Math.PI / 2 : bounds.centre().x, spine));
            List<Plan> plans = Arrays.stream(WEB_SHARES)
                    .mapToObj(share -> plan(region, web, share))
                    .flatMap(Optional::stream)
                    .sorted(Comparator.comparingInt((Plan plan) -> plan.loose().size())
                            .thenComparingInt(Plan::notches))
                    .toList();
            for (Plan plan : plans) {
                Optional<Notched> notched = Flat.of(plan.slit(), plan::map, plan.stretch(), plan.notches())
                        .map(flat -> new Notched(flat, plan.loose()));
                if (notched.isPresent() && plan.loose().isEmpty()) {
                    return notched;
                }
                notched.ifPresent(found::add);
            }
        }
        return found.stream()
                .min(Comparator.comparingInt(notched -> notched.loose().size()));
    }

    /** The parallels along which the web may run, the best first. */
    private static double[] spines(Envelope bounds) {
        if (bounds.getMinY() < Regions.TOUCHING || bounds.getMaxY() > Math.PI - Regions.TOUCHING) {
            return new double[] {bounds.getMinY() < Regions.TOUCHING ? 0 : Math.PI};
        }
        return DoubleStream.of(0.5, 0.3, 0.7)
                .map(share -> bounds.getMinY() + share * bounds.getHeight())
                .toArray();
    }

    private Optional<Plan> plan(Polygon region, Projection.Band web, double share) {
        Envelope bounds = region.getEnvelopeInternal();
        double from = webEdge(web, bounds.getMinY(), share);
        double to = webEdge(web, bounds.getMaxY(), share);
        List<Polygon> middle = Regions.zone(region, from, to);
        if (middle.size() != 1) {
            return Optional.empty();
        }
        List<Polygon> wings = new ArrayList<>(Regions.zone(region, -1, from));
        wings.addAll(Regions.zone(region, to, Math.PI + 1));
        List<Part> parts = new ArrayList<>();
        List<Polygon> loose = new ArrayList<>();
        int notches = 0;
        for (Polygon wing : wings) {
            Optional<Tabs> fewest =
                    fewestTabs(wing, web, wing.getEnvelopeInternal().centre().y < from ? from : to);
            if (fewest.isEmpty()) {
                return Optional.empty();
            }
            List<Part> tabs = fewest.get().held();
            parts.addAll(tabs);
            loose.addAll(fewest.get().loose());
            boolean opensAtTheSeam =
                    Math.abs(web.cone()) == 1 && wing.getEnvelopeInternal().getWidth() > 2 * Math.PI - SLIT;
            notches += Math.max(0, tabs.size() - (opensAtTheSeam ? 0 : 1));
        }
        List<Geometry> all = new ArrayList<>(middle);
        parts.forEach(part -> all.add(part.region()));
        List<Polygon> slit = Regions.polygons(UnaryUnionNG.union(all, Regions.FACTORY, Regions.GRID));
        return slit.size() == 1 && slit.get(0).getNumInteriorRing() == 0
                ? Optional.of(new Plan(web, from, to, parts, loose, slit.get(0), notches))
                : Optional.empty();
    }

    /** How far towards {@code end} the web can reach. */
    private double webEdge(Projection.Band web, double end, double share) {
        double near = web.centre().y;
        double far = end;
        if (Math.abs(far - near) < Regions.TOUCHING || (Math.sin(end) > SLIT && webStretch(web, end) <= mostStretch)) {
            return end;
        }
        while (Math.abs(far - near) > SLIT) {
            double middle = (near + far) / 2;
            if (webStretch(web, middle) <= share * mostStretch) {
                near = middle;
            } else {
                far = middle;
            }
        }
        return Regions.GRID.makePrecise(near);
    }

    private static double webStretch(Projection.Band web, double polarAngle) {
        return Math.abs(polarAngle - web.centre().y) < Regions.TOUCHING
                ? 0
                : web.scale(new Coordinate(0, polarAngle)) - 1;
    }

    /** With a few more tabs, if fewer parts then come loose. */
    private Optional<Tabs> fewestTabs(Polygon wing, Projection.Band web, double root) {
        double width = wing.getEnvelopeInternal().getWidth() * Math.sin(root);
        int most = (int) Math.max(1, Math.min(MOST_TABS, width / leastRoot));
        List<Tabs> found = new ArrayList<>();
        for (int count = 1; count <= most; count++) {
            Optional<Tabs> tabs = tabs(wing, web, root, count);
            if (tabs.isPresent()) {
                found.add(tabs.get());
                most = Math.min(most, count + (tabs.get().loose().isEmpty() ? 0 : SPARE_TABS));
            }
        }
        return found.stream().min(Comparator.comparingInt(tabs -> tabs.loose().size()));
    }

    /** Empty where one of them stretches too much, or a loose part is too small to handle. */
    private Optional<Tabs> tabs(Polygon wing, Projection.Band web, double root, int count) {
        Envelope bounds = wing.getEnvelopeInternal();
        double pitch = bounds.getWidth() / count;
        Tabs tabs = new Tabs(new ArrayList<>(), new ArrayList<>());
        for (int index = 0; index < count; index++) {
            double west = bounds.getMinX() + index * pitch;
            double east = west + pitch + (index == count - 1 ? SLIT : -SLIT);
            for (Polygon region : Regions.between(wing, west + (index == 0 ? -SLIT : SLIT), east)) {
                boolean isHeld = count == 1 || rootWidth(region, root) >= leastRoot / 2;
                Optional<Part> part = isHeld ? part(region, web, root) : Optional.empty();
                double area = region.getArea() * Math.sin(region.getCentroid().getY());
                if (part.isPresent()) {
                    tabs.held().add(part.get());
                } else if (!isHeld && area >= LEAST_LOOSE * leastRoot * leastRoot) {
                    tabs.loose().add(region);
                } else {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(tabs);
    }

    private Optional<Part> part(Polygon region, Projection.Band web, double root) {
        Coordinate[] edge =
                Densifier.densify(region.getExteriorRing(), SAMPLE_STEP).getCoordinates();
        for (double blend : BLENDS) {
            Tab tab = new Tab(web, region.getEnvelopeInternal().centre().x, root, blend);
            if (Arrays.stream(edge).allMatch(point -> tab.scale(point) <= 1 + mostStretch)) {
                double stretch =
                        Arrays.stream(edge).mapToDouble(tab::scale).max().orElseThrow() - 1;
                return Optional.of(new Part(region, tab, stretch));
            }
        }
        return Optional.empty();
    }

    private static double rootWidth(Polygon region, double root) {
        Coordinate[] corners = region.getExteriorRing().getCoordinates();
        double span = 0;
        for (int index = 1; index < corners.length; index++) {
            if (Math.abs(corners[index].y - root) + Math.abs(corners[index - 1].y - root) < Regions.TOUCHING) {
                span += Math.abs(corners[index].x - corners[index - 1].x);
            }
        }
        return span * Math.sin(root);
    }
}

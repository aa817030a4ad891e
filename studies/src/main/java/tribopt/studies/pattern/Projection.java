package tribopt.studies.pattern;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * A map of the unit sphere, seen from outside with the pole upwards, that keeps every area. Where it lengthens one
 * direction by a factor, it shortens the other by the same. Points are those of {@link Regions}.
 */
interface Projection {
    Coordinate map(Coordinate point);

    /** That factor: 1 or more, and largest on a region's edge. */
    double scale(Coordinate point);

    /** The maps that may suit a region. */
    static List<Projection> around(Envelope region) {
        Coordinate centre = region.centre();
        return List.of(
                new Gore(centre),
                new Band(centre),
                new Disc(centre),
                Disc.enclosing(region),
                new Disc(centre.y < Math.PI / 2 ? new Coordinate(-Math.PI / 2, 0) : new Coordinate(centre.x, Math.PI)));
    }

    /** The point's direction along the centre's east (x), its north (y) and the centre itself (z). */
    private static Coordinate seenFrom(Coordinate centre, Coordinate point) {
        double outwards = Math.sin(point.y) * Math.cos(point.x - centre.x);
        return new Coordinate(
                Math.sin(point.y) * Math.sin(point.x - centre.x),
                Math.cos(point.y) * Math.sin(centre.y) - outwards * Math.cos(centre.y),
                Math.cos(point.y) * Math.cos(centre.y) + outwards * Math.sin(centre.y));
    }

    /** Lambert's cylindrical map, turned to be true along a meridian. */
    record Gore(Coordinate centre) implements Projection {
        @Override
        public Coordinate map(Coordinate point) {
            Coordinate seen = seenFrom(centre, point);
            return new Coordinate(seen.x, Math.atan2(seen.y, seen.getZ()));
        }

        @Override
        public double scale(Coordinate point) {
            double turn = Math.abs(point.x - centre.x);
            Coordinate seen = seenFrom(centre, point);
            // Past a quarter turn a region could hold the map's own singular point.
            return turn > Math.PI / 2 ? Double.POSITIVE_INFINITY : 1 / Math.hypot(seen.y, seen.getZ());
        }
    }

    /** Albers's conical map, true along a parallel. */
    record Band(Coordinate centre) implements Projection {
        /** At the equator the cone opens into a cylinder, and its apex is out of reach. */
        private static final double LEAST_CONE = 1e-4;

        @Override
        public Coordinate map(Coordinate point) {
            double radius = parallel(point.y) / cone();
            double turn = cone() * (point.x - centre.x);
            return new Coordinate(radius * Math.sin(turn), parallel(centre.y) / cone() - radius * Math.cos(turn));
        }

        @Override
        public double scale(Coordinate point) {
            return parallel(point.y) / Math.abs(Math.sin(point.y));
        }

        double cone() {
            double cosine = Math.cos(centre.y);
            return Math.abs(cosine) < LEAST_CONE ? LEAST_CONE : cosine;
        }

        /** The mapped length of one radian of a parallel. */
        private double parallel(double polarAngle) {
            return Math.hypot(cone() - Math.cos(polarAngle), Math.sin(polarAngle));
        }
    }

    /** Lambert's azimuthal map, true at one point. */
    record Disc(Coordinate centre) implements Projection {
        /** Centred on the middle meridian, where the farthest corner of the bounds is nearest. */
        static Disc enclosing(Envelope bounds) {
            double from = bounds.getMinY();
            double to = bounds.getMaxY();
            while (to - from > Regions.TOUCHING) {
                double third = (to - from) / 3;
                if (onMiddleMeridian(bounds, from + third).cornerScale(bounds)
                        < onMiddleMeridian(bounds, to - third).cornerScale(bounds)) {
                    to -= third;
                } else {
                    from += third;
                }
            }
            return onMiddleMeridian(bounds, from);
        }

        private static Disc onMiddleMeridian(Envelope bounds, double polarAngle) {
            return new Disc(new Coordinate(bounds.centre().x, polarAngle));
        }

        double cornerScale(Envelope bounds) {
            return Math.max(
                    scale(new Coordinate(bounds.getMinX(), bounds.getMinY())),
                    scale(new Coordinate(bounds.getMinX(), bounds.getMaxY())));
        }

        @Override
        public Coordinate map(Coordinate point) {
            Coordinate seen = seenFrom(centre, point);
            double scale = scale(point);
            return new Coordinate(scale * seen.x, scale * seen.y);
        }

        @Override
        public double scale(Coordinate point) {
            return Math.sqrt(2 / Math.max(0, 1 + seenFrom(centre, point).getZ()));
        }
    }
}

package tribopt.studies.pattern;

import org.locationtech.jts.geom.Coordinate;

/**
 * The map of one tab of a notched strip: an equal-area polyconic map. At the root it continues the map of the web, and
 * further out each parallel takes the curvature that it has on the sphere, which leaves the tab without shear.
 *
 * @param meridian the azimuth of the tab's middle
 * @param root the polar angle at which the tab leaves the web
 * @param blend the angle over which the one curvature passes into the other
 */
record Tab(Projection.Band web, double meridian, double root, double blend) implements Projection {
    private static final double DIFFERENCE_STEP = 1e-5;
    private static final int NEWTON_STEPS = 5;

    /** Nearer a pole than this, cot θ is held finite. */
    private static final double LEAST_SINE = 1e-3;

    @Override
    public Coordinate map(Coordinate point) {
        double curvature = curvature(point.y);
        double arc = arc(point, curvature);
        double east = arc * sinc(curvature * arc);
        double south = (point.y - root) / rootScale() - curvature * Math.pow(arc * sinc(curvature * arc / 2), 2) / 2;
        Coordinate origin = web.map(new Coordinate(meridian, root));
        double turn = web.cone() * (meridian - web.centre().x);
        return new Coordinate(
                origin.x + east * Math.cos(turn) + south * Math.sin(turn),
                origin.y + east * Math.sin(turn) - south * Math.cos(turn));
    }

    /** From the Jacobian J by differences: with area kept, λ² + 1/λ² is the sum of its squares. */
    @Override
    public double scale(Coordinate point) {
        double sine = Math.sin(point.y);
        if (sine < 10 * LEAST_SINE) {
            return 1;
        }
        Coordinate here = map(point);
        double along = here.distance(map(new Coordinate(point.x + DIFFERENCE_STEP, point.y))) / sine;
        double across = here.distance(map(new Coordinate(point.x, point.y + DIFFERENCE_STEP)));
        double half = Math.max(1, (along * along + across * across) / (2 * DIFFERENCE_STEP * DIFFERENCE_STEP));
        return Math.sqrt(half + Math.sqrt(half * half - 1));
    }

    private double rootScale() {
        return web.scale(new Coordinate(meridian, root));
    }

    private double curvature(double polarAngle) {
        double length = polarAngle - root;
        double scale = rootScale();
        double concentric = web.cone() / (scale * Math.sin(root) + web.cone() * length / scale);
        double natural = scale * Math.cos(polarAngle) / Math.max(LEAST_SINE, Math.sin(polarAngle));
        return concentric + (natural - concentric) * length * length / (length * length + blend * blend);
    }

    /** The length s along the parallel that keeps the area: y′ sin κs / κ − κ′ (κs − sin κs) / κ³ = Δφ sin θ. */
    private double arc(Coordinate point, double curvature) {
        double bending =
                (curvature(point.y + DIFFERENCE_STEP) - curvature(point.y - DIFFERENCE_STEP)) / (2 * DIFFERENCE_STEP);
        double rise = 1 / rootScale();
        double area = (point.x - meridian) * Math.sin(point.y);
        double arc = area / rise;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            double turn = curvature * arc;
            double remainder = Math.abs(turn) < 1e-3 ? 1.0 / 6 : (turn - Math.sin(turn)) / (turn * turn * turn);
            double swept = rise * arc * sinc(turn) - bending * arc * arc * arc * remainder;
            arc -= (swept - area) / (rise * Math.cos(turn) - bending * Math.pow(arc * sinc(turn / 2), 2) / 2);
        }
        return arc;
    }

    private static double sinc(double angle) {
        return angle == 0 ? 1 : Math.sin(angle) / angle;
    }
}

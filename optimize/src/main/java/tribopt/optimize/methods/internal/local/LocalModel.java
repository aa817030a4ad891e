package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.numeric.Vectors;

/**
 * What a {@link TrustRegionSqp} knows near its point: the linearization there, a BFGS estimate of the Lagrangian's
 * Hessian, and a bundle of linearizations from near by. Those show the other side of a kink, as a peak over places has
 * where it moves to another. Value 0 is the objective, and the rest are the limits.
 */
final class LocalModel {
    private static final int BUNDLE_SIZE = 4;
    /** In radii of the trust region. */
    private static final double NEIGHBOURHOOD = 4;

    /** How far a step stays from the edge of the valid designs, in radii, as the edge may be curved. */
    private static final double BOUNDARY_MARGIN = 0.05;

    private static final double LEAST_SCALING = 0.5;

    private static final double LIMIT_PENALTY = 1e3;
    private static final double BOX_PENALTY = 1e6;
    /** A step that ends this near the end of a range, in radii, ends on it. */
    private static final double SNAP = 1e-7;

    /** A point to try, the values that the planes give there, the Hessian's term, and the multiplier of each value. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    record Step(double[] coordinates, double[] values, double secondOrder, double[] multipliers) {}

    /** A linear bound on one value, or with value −1 on where designs are valid. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    private record Plane(int value, double height, double[] slope, double scale) {}

    private final int size;
    private final double[][] hessian;
    private final QuadraticProgram program;
    private final List<Plane> planes = new ArrayList<>();
    private final List<Linearization> bundle = new ArrayList<>();
    private final List<Linearization> boundaries = new ArrayList<>();
    private Linearization centre;

    LocalModel(Linearization centre) {
        this.centre = centre;
        size = centre.at().length;
        hessian = new double[size][size];
        program = new QuadraticProgram(size + 1);
        program.gradient[size] = 1;
        for (int axis = 0; axis < size; axis++) {
            hessian[axis][axis] = objectiveScale();
        }
    }

    static LocalModel read(StateReader in) {
        LocalModel model = new LocalModel(Linearization.read(in));
        Arrays.stream(model.hessian).forEach(in::getDoubles);
        model.bundle.addAll(in.getList(Linearization::read));
        model.boundaries.addAll(in.getList(Linearization::read));
        return model;
    }

    void write(StateWriter out) {
        centre.write(out);
        Arrays.stream(hessian).forEach(out::putDoubles);
        out.putList(bundle, Linearization::write).putList(boundaries, Linearization::write);
    }

    Linearization centre() {
        return centre;
    }

    double objectiveScale() {
        double norm = centre.gradientNorm(0);
        return norm > 0 ? norm : 1;
    }

    /** The difference step that balances rounding against the largest curvature (Gill, Murray and Wright, 8.6). */
    double finestDifference() {
        return 2 * Math.sqrt(Math.ulp(Math.abs(centre.values()[0]) + centre.gradientNorm(0)) / largestCurvature());
    }

    private double largestCurvature() {
        double largest = 0;
        for (int axis = 0; axis < size; axis++) {
            largest = Math.max(largest, hessian[axis][axis]);
        }
        return largest;
    }

    void moveTo(Linearization next, double[] multipliers) {
        update(next, multipliers);
        // A smooth problem has no bundle, whose planes would only shorten its steps.
        if (hasBundle()) {
            remember(bundle, centre);
        }
        centre = next;
    }

    boolean hasBundle() {
        return !bundle.isEmpty();
    }

    /** A null step: the centre stays, and a rejected design's gradients join the bundle and update the Hessian. */
    void learnFrom(Linearization rejected, double[] multipliers) {
        update(rejected, multipliers);
        remember(bundle, rejected);
    }

    /** Takes the linearization of the severity at a design that has no values; where it falls to zero, they begin. */
    void addBoundary(Linearization severity) {
        remember(boundaries, severity);
    }

    /**
     * The best point within {@code radius} of the centre.
     *
     * @param raised what to add to each limit
     * @param objectiveWeight 1 to lower the objective, or 0 for the nearest point that meets the limits
     */
    Step solve(double radius, double[] raised, double objectiveWeight) {
        // The variables are the step in radii and, last, the objective's change in what a radius can give.
        double scale = objectiveScale();
        for (int axis = 0; axis < size; axis++) {
            Arrays.fill(program.hessian[axis], 0);
            Vectors.addScaled(program.hessian[axis], objectiveWeight * radius / scale, hessian[axis]);
            program.hessian[axis][axis] += 1 - objectiveWeight;
        }
        collectPlanes(radius);
        program.clearRows();
        for (Plane plane : planes) {
            if (plane.value == 0) {
                double height = (plane.height - centre.values()[0]) / scale / radius;
                double[] normal = program.add(objectiveWeight * height, BOX_PENALTY);
                Vectors.addScaled(normal, objectiveWeight / scale, plane.slope);
                normal[size] = -1;
            } else {
                double height =
                        plane.height + (plane.value < 0 ? BOUNDARY_MARGIN * plane.scale * radius : raised[plane.value]);
                // No step in the box gains more than its diagonal.
                double reachable = Vectors.clamp(height / plane.scale / radius, -2.0 * size, size);
                Vectors.addScaled(
                        program.add(reachable, plane.value < 0 ? BOX_PENALTY / 10 : LIMIT_PENALTY),
                        1 / plane.scale,
                        plane.slope);
            }
        }
        return stepTo(solveInBox(radius));
    }

    private Step stepTo(double[] coordinates) {
        double[] step = Vectors.minus(coordinates, centre.at());
        double[] values = new double[centre.values().length];
        double[] multipliers = new double[values.length];
        for (int value = 0; value < values.length; value++) {
            values[value] = centre.predict(value, coordinates);
        }
        for (int index = 0; index < planes.size(); index++) {
            Plane plane = planes.get(index);
            if (plane.value >= 0) {
                values[plane.value] = Math.max(values[plane.value], plane.height + Vectors.dot(plane.slope, step));
                multipliers[plane.value] += program.multiplier(index) * objectiveScale() / plane.scale;
            }
        }
        return new Step(coordinates, values, Vectors.dot(step, Vectors.times(hessian, step)) / 2, multipliers);
    }

    private double[] solveInBox(double radius) {
        double[] coordinates = centre.at().clone();
        for (int axis = 0; axis < size; axis++) {
            program.bound(axis, 1, Math.min(1, (1 - coordinates[axis]) / radius), BOX_PENALTY);
            program.bound(axis, -1, Math.min(1, coordinates[axis] / radius), BOX_PENALTY);
        }
        double[] step = program.solve();
        for (int axis = 0; axis < size; axis++) {
            double end = coordinates[axis] + (Double.isNaN(step[axis]) ? 0 : radius * step[axis]);
            coordinates[axis] = end < SNAP * radius ? 0 : end > 1 - SNAP * radius ? 1 : end;
        }
        return coordinates;
    }

    private void collectPlanes(double radius) {
        planes.clear();
        for (int value = 0; value < centre.values().length; value++) {
            double own = centre.values()[value];
            addPlane(value, own, centre.gradients()[value], radius);
            for (Linearization neighbour : bundle) {
                if (Vectors.reach(neighbour.at(), centre.at()) <= NEIGHBOURHOOD * radius) {
                    // A plane that passes above the centre is lowered as far below it (Kiwiel 1985).
                    double miss = Math.abs(own - neighbour.predict(value, centre.at()));
                    addPlane(value, own - miss, neighbour.gradients()[value], radius);
                }
            }
        }
        for (Linearization boundary : boundaries) {
            double height = boundary.predict(0, centre.at());
            // The centre is valid, so a plane that says otherwise is moved to pass through it, while it is near.
            if (height < 0 || Vectors.reach(boundary.at(), centre.at()) <= NEIGHBOURHOOD * radius) {
                addPlane(-1, Math.min(0, height), boundary.gradients()[0], radius);
            }
        }
    }

    /** A limit that is flat, or beyond the reach of any step, is left out. */
    private void addPlane(int value, double height, double[] slope, double radius) {
        double scale = value == 0 ? objectiveScale() : Math.sqrt(Vectors.dot(slope, slope));
        if (value == 0 || (scale > 0 && height > -2 * size * radius * scale)) {
            planes.add(new Plane(value, height, slope, scale));
        }
    }

    /** The BFGS update with Powell's damping, which keeps the Hessian positive. */
    private void update(Linearization next, double[] multipliers) {
        double[] step = Vectors.minus(next.at(), centre.at());
        double[] change = new double[size];
        // While the limits are out of one step's reach, their multipliers are penalties, and would swell the Hessian.
        double largest = 0;
        for (int limit = 1; limit < multipliers.length; limit++) {
            largest = Math.max(largest, multipliers[limit] * centre.gradientNorm(limit) / objectiveScale());
        }
        double share = largest > LIMIT_PENALTY / 2 ? 1 / largest : 1;
        for (int value = 0; value < multipliers.length; value++) {
            double weight = multipliers[value] * (value == 0 ? 1 : share);
            for (int axis = 0; axis < size; axis++) {
                change[axis] += weight * (next.gradients()[value][axis] - centre.gradients()[value][axis]);
            }
        }
        double[] expected = Vectors.times(hessian, step);
        double predicted = Vectors.dot(step, expected);
        double seen = Vectors.dot(step, change);
        // Scaling down first (Al-Baali 1998) mends a Hessian that is too large, which BFGS alone does only slowly.
        double scaling = seen > 0 && seen < predicted ? Math.max(LEAST_SCALING, seen / predicted) : 1;
        double least = (seen > 0 && multipliers.length == 1 ? 1e-4 : 0.2) * scaling * predicted;
        if (seen < least) {
            double damping = (least - seen) / (scaling * predicted - seen);
            for (int axis = 0; axis < size; axis++) {
                change[axis] += damping * (scaling * expected[axis] - change[axis]);
            }
            seen = Vectors.dot(step, change);
        }
        for (int axis = 0; axis < size && predicted > 0 && seen > 0 && Double.isFinite(seen); axis++) {
            for (int other = 0; other < size; other++) {
                hessian[axis][other] = scaling * (hessian[axis][other] - expected[axis] * expected[other] / predicted)
                        + change[axis] * change[other] / seen;
            }
        }
    }

    private static void remember(List<Linearization> linearizations, Linearization linearization) {
        linearizations.add(linearization);
        if (linearizations.size() > BUNDLE_SIZE) {
            linearizations.remove(0);
        }
    }
}

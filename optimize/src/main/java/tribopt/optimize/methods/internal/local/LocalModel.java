package tribopt.optimize.methods.internal.local;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.methods.internal.numeric.Vectors;

/**
 * What a {@link TrustRegionSqp} knows near its point: the linearization there, a BFGS estimate of the Lagrangian's curvature, and
 * linearizations from near by. Those show the other side of a kink, as a peak over places has where it moves to another.
 * Value 0 is the objective, and the rest are the limits.
 */
final class LocalModel {
    private static final int MOST_NEIGHBOURS = 4;
    /** In radii of the trust region. */
    private static final double NEIGHBOURHOOD = 4;

    private static final double LIMIT_PENALTY = 1e3;
    private static final double BOX_PENALTY = 1e6;
    /** An aim this near the end of a range is the end. */
    private static final double SNAP = 1e-7;

    /** A point to try, the values expected there, and the multiplier of each. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    record Step(double[] coordinates, double[] values, double[] multipliers) {}

    /** A linear bound on one value, or with value −1 on where designs are valid. */
    @SuppressWarnings("ArrayRecordComponent") // Never changed, and never compared by equals.
    private record Plane(int value, double height, double[] slope) {}

    private final int size;
    private final double[][] curvature;
    private final List<Linearization> neighbours = new ArrayList<>();
    private final List<Linearization> boundaries = new ArrayList<>();
    private Linearization centre;

    LocalModel(Linearization centre) {
        this.centre = centre;
        size = centre.at().length;
        curvature = Vectors.identity(size);
        for (int axis = 0; axis < size; axis++) {
            curvature[axis][axis] = objectiveScale();
        }
    }

    Linearization centre() {
        return centre;
    }

    double objectiveScale() {
        return centre.gradientNorm(0) > 0 ? centre.gradientNorm(0) : 1;
    }

    void moveTo(Linearization next, double[] multipliers) {
        learn(next, multipliers);
        addNeighbour(centre);
        centre = next;
    }

    void addNeighbour(Linearization linearization) {
        remember(neighbours, linearization);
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
    Step aim(double radius, double[] raised, double objectiveWeight) {
        // The variables are the step in radii and, last, the objective's change in what a radius can give.
        double unit = objectiveScale() * radius;
        double[] gradient = new double[size + 1];
        gradient[size] = 1;
        QuadraticProgram program = new QuadraticProgram(hessian(radius * radius / unit, objectiveWeight), gradient);
        List<Plane> planes = planes(radius);
        List<QuadraticProgram.Row> rows = new ArrayList<>();
        for (Plane plane : planes) {
            double[] normal = new double[size + 1];
            double gradientNorm = scale(plane);
            if (plane.value == 0) {
                Vectors.addScaled(normal, objectiveWeight / gradientNorm, plane.slope);
                normal[size] = -1;
                rows.add(
                        program.add(normal, objectiveWeight * (plane.height - centre.values()[0]) / unit, BOX_PENALTY));
            } else {
                Vectors.addScaled(normal, 1 / gradientNorm, plane.slope);
                double height = plane.height + (plane.value < 0 ? 1e-3 * gradientNorm * radius : raised[plane.value]);
                // No step in the box gains more than its diagonal.
                rows.add(program.add(
                        normal, Vectors.clamp(height / gradientNorm / radius, -2.0 * size, size), LIMIT_PENALTY));
            }
        }
        double[] coordinates = solveInBox(program, radius);
        double[] step = Vectors.minus(coordinates, centre.at());
        double[] values = centre.values().clone();
        double[] multipliers = new double[values.length];
        boolean[] modelled = new boolean[values.length];
        for (int index = 0; index < planes.size(); index++) {
            Plane plane = planes.get(index);
            if (plane.value >= 0) {
                double height = plane.height + Vectors.dot(plane.slope, step);
                values[plane.value] = modelled[plane.value] ? Math.max(values[plane.value], height) : height;
                modelled[plane.value] = true;
                multipliers[plane.value] += rows.get(index).multiplier() * objectiveScale() / scale(plane);
            }
        }
        values[0] += Vectors.dot(step, Vectors.times(curvature, step)) / 2;
        return new Step(coordinates, values, multipliers);
    }

    private double scale(Plane plane) {
        return plane.value == 0 ? objectiveScale() : Math.sqrt(Vectors.dot(plane.slope, plane.slope));
    }

    private double[][] hessian(double factor, double objectiveWeight) {
        double[][] hessian = new double[size + 1][size + 1];
        for (int axis = 0; axis < size; axis++) {
            Vectors.addScaled(hessian[axis], objectiveWeight * factor, curvature[axis]);
            hessian[axis][axis] += 1 - objectiveWeight;
        }
        return hessian;
    }

    private double[] solveInBox(QuadraticProgram program, double radius) {
        double[] coordinates = centre.at().clone();
        for (int axis = 0; axis < size; axis++) {
            double[] normal = new double[axis + 1];
            normal[axis] = 1;
            program.add(normal, -Math.min(1, (1 - coordinates[axis]) / radius), BOX_PENALTY);
            normal[axis] = -1;
            program.add(normal, -Math.min(1, coordinates[axis] / radius), BOX_PENALTY);
        }
        double[] step = program.solve();
        for (int axis = 0; axis < size; axis++) {
            double aim = coordinates[axis] + (Double.isNaN(step[axis]) ? 0 : radius * step[axis]);
            coordinates[axis] = aim < SNAP * radius ? 0 : aim > 1 - SNAP * radius ? 1 : aim;
        }
        return coordinates;
    }

    private List<Plane> planes(double radius) {
        List<Plane> planes = new ArrayList<>();
        for (int value = 0; value < centre.values().length; value++) {
            double own = centre.values()[value];
            planes.add(new Plane(value, own, centre.gradients()[value]));
            for (Linearization neighbour : neighbours) {
                if (Vectors.reach(neighbour.at(), centre.at()) <= NEIGHBOURHOOD * radius) {
                    // A plane that passes above the centre is lowered as far below it (Kiwiel 1985).
                    double miss = Math.abs(own - neighbour.predict(value, centre.at()));
                    planes.add(new Plane(value, own - miss, neighbour.gradients()[value]));
                }
            }
        }
        for (Linearization boundary : boundaries) {
            double height = boundary.predict(0, centre.at());
            if (height < 0) {
                planes.add(new Plane(-1, height, boundary.gradients()[0]));
            }
        }
        // A limit that is flat, or beyond the reach of any step, has no say.
        planes.removeIf(
                plane -> plane.value != 0 && !(scale(plane) > 0 && plane.height > -2 * size * radius * scale(plane)));
        return planes;
    }

    /** The BFGS update with Powell's damping, which keeps the curvature positive. */
    private void learn(Linearization next, double[] multipliers) {
        double[] step = Vectors.minus(next.at(), centre.at());
        double[] change = new double[size];
        for (int value = 0; value < multipliers.length; value++) {
            Vectors.addScaled(
                    change, multipliers[value], Vectors.minus(next.gradients()[value], centre.gradients()[value]));
        }
        double[] expected = Vectors.times(curvature, step);
        double bend = Vectors.dot(step, expected);
        double seen = Vectors.dot(step, change);
        if (seen < 0.2 * bend) {
            Vectors.addScaled(change, 1 - 0.8 * bend / (bend - seen), Vectors.minus(expected, change));
            seen = Vectors.dot(step, change);
        }
        for (int axis = 0; axis < size && bend > 0 && seen > 0 && Double.isFinite(seen); axis++) {
            Vectors.addScaled(curvature[axis], change[axis] / seen, change);
            Vectors.addScaled(curvature[axis], -expected[axis] / bend, expected);
        }
    }

    private static void remember(List<Linearization> linearizations, Linearization linearization) {
        linearizations.add(linearization);
        if (linearizations.size() > MOST_NEIGHBOURS) {
            linearizations.remove(0);
        }
    }
}

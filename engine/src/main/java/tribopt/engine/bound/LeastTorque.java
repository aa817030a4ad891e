package tribopt.engine.bound;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import tribopt.engine.joint.Contact;

/**
 * One instant's linear programme, through its dual: the largest price · load − ∫ (price · n − cost)₊ dS, with the limit
 * as the unit of pressure. Every price gives a lower bound, so stopping early is safe. The kink is rounded off for
 * Newton's method, less at each stage, while the cells are refined along it.
 */
final class LeastTorque {
    private static final int STAGES = 8;
    private static final int MOST_NEWTON_STEPS = 40;
    private static final int MOST_HALVINGS = 40;
    private static final int ARM_STEPS = 128;

    private final TorqueBound problem;
    private final LimitFriction limit;
    private final Cells cells;
    private Vector3D load = Vector3D.ZERO;

    LeastTorque(TorqueBound problem, LimitFriction limit) {
        this.problem = problem;
        this.limit = limit;
        cells = new Cells(problem.from(), problem.to());
    }

    /** In N·m; infinite where no pressure within the limit balances the load. */
    double solve(State state) {
        double radius = problem.radius();
        double forceUnit = problem.pressureLimit() * radius * radius;
        double[] mus = new double[ARM_STEPS + 2];
        Arrays.setAll(mus, step -> limit.mu(radius * state.spin() * step / ARM_STEPS, state.time()));
        double muUnit = Arrays.stream(mus).max().orElseThrow();
        load = state.load().scalarMultiply(1 / forceUnit);
        if (muUnit <= 0 || load.getNorm() == 0) {
            return 0;
        }
        cells.start(state.axis(), costOfArm(mus, muUnit));
        Vector3D price = Vector3D.ZERO;
        double rounding = 0.1 * Math.sqrt(load.getNorm());
        for (int stage = 0; stage < STAGES; stage++) {
            if (stage >= 2) {
                cells.refine(price);
            }
            price = climb(price, rounding);
            rounding /= 3;
        }
        double least = dual(price, 0).value();
        // No pressure field costs more than a whole sphere at the limit.
        return least > 4 * Math.PI ? Double.POSITIVE_INFINITY : Math.max(0, least) * muUnit * forceUnit * radius;
    }

    private static DoubleUnaryOperator costOfArm(double[] mus, double muUnit) {
        return arm -> {
            int step = (int) (arm * ARM_STEPS);
            return arm * (mus[step] + (arm * ARM_STEPS - step) * (mus[step + 1] - mus[step])) / muUnit;
        };
    }

    private Vector3D climb(Vector3D start, double rounding) {
        Vector3D price = start;
        Dual here = dual(price, rounding);
        for (int step = 0; step < MOST_NEWTON_STEPS && here.value() <= 4 * Math.PI; step++) {
            Vector3D move = here.newtonStep();
            if (!(move.dotProduct(here.gradient()) > 1e-4 * rounding * load.getNorm())) {
                break;
            }
            // Far from every kink the curvature all but vanishes, and a full step would be huge.
            double share = Math.min(1, (1 + price.getNorm()) / move.getNorm());
            Dual there = dual(price.add(share, move), rounding);
            for (int halving = 0; !(there.value() > here.value()); halving++) {
                if (halving == MOST_HALVINGS) {
                    return price;
                }
                share /= 2;
                there = dual(price.add(share, move), rounding);
            }
            price = price.add(share, move);
            here = there;
        }
        return price;
    }

    /** With g₊ rounded to (g + √(g² + rounding²)) / 2. Bilateral contact may also pull, at the same cost. */
    private Dual dual(Vector3D price, double rounding) {
        DMatrix3x3 bend = new DMatrix3x3();
        DMatrix3 force = new DMatrix3();
        double value = price.dotProduct(load) - addCells(price, 1, rounding, force, bend);
        if (problem.contact() == Contact.BILATERAL) {
            value -= addCells(price, -1, rounding, force, bend);
        }
        bend.a21 = bend.a12;
        bend.a31 = bend.a13;
        bend.a32 = bend.a23;
        return new Dual(value, load.subtract(new Vector3D(force.a1, force.a2, force.a3)), bend);
    }

    private double addCells(Vector3D price, int sign, double rounding, DMatrix3 force, DMatrix3x3 bend) {
        double square = rounding * rounding + Double.MIN_NORMAL;
        double sum = 0;
        for (int cell = 0; cell < cells.count; cell++) {
            double x = sign * cells.x[cell];
            double y = sign * cells.y[cell];
            double z = sign * cells.z[cell];
            double gain = price.getX() * x + price.getY() * y + price.getZ() * z - cells.cost[cell];
            double root = Math.sqrt(gain * gain + square);
            double inverse = 1 / root;
            double rounded = cells.area[cell] * (gain + root) / 2;
            double pressed = rounded * inverse;
            double curved = cells.area[cell] / 2 * square * inverse * inverse * inverse;
            sum += rounded;
            force.a1 += pressed * x;
            force.a2 += pressed * y;
            force.a3 += pressed * z;
            bend.a11 += curved * x * x;
            bend.a12 += curved * x * y;
            bend.a13 += curved * x * z;
            bend.a22 += curved * y * y;
            bend.a23 += curved * y * z;
            bend.a33 += curved * z * z;
        }
        return sum;
    }

    /** @param bend the Hessian, negated */
    private record Dual(double value, Vector3D gradient, DMatrix3x3 bend) {
        Vector3D newtonStep() {
            DMatrix3x3 inverse = new DMatrix3x3();
            DMatrix3 step = new DMatrix3();
            if (CommonOps_DDF3.invert(bend, inverse)) {
                CommonOps_DDF3.mult(inverse, new DMatrix3(gradient.getX(), gradient.getY(), gradient.getZ()), step);
            }
            return new Vector3D(step.a1, step.a2, step.a3);
        }
    }
}

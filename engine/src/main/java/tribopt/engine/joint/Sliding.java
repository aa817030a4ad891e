package tribopt.engine.joint;

import java.util.Arrays;

/** Friction torque and the product pv, from the pressure of a settled layer. */
final class Sliding {
    /** At each node, the weighted time mean of |p| v so far. */
    double[] pv = new double[0];
    /** The least μ in contact at the latest instant; only a polynomial law can make it negative. */
    double leastMu;

    private final ColumnLoops loops;
    private final Mesh mesh;
    private final Columns columns;
    private final Instant axis = new Instant();
    /** |u × n|, and that times the node's area. */
    private double[] lever = new double[0];

    private double[] arm = new double[0];
    private double[] slowArm = new double[0];
    private double[] mu = new double[0];
    private double[] term = new double[0];

    Sliding(ColumnLoops loops, Mesh mesh, Columns columns) {
        this.loops = loops;
        this.mesh = mesh;
        this.columns = columns;
    }

    /** Starts on a new mesh. */
    void clear() {
        if (pv.length < mesh.paddedSize) {
            int capacity = 2 * mesh.paddedSize;
            pv = new double[capacity];
            lever = new double[capacity];
            arm = new double[capacity];
            slowArm = new double[capacity];
            mu = new double[capacity];
            term = new double[capacity];
        }
        Arrays.fill(pv, 0, mesh.paddedSize, 0);
        axis.spin(0, 0, 0);
        leastMu = 0;
    }

    /**
     * The resisting torque, R ∫ μ |p| |u × n| dS.
     *
     * @param modulus what turns the columns' pressure into pascals
     */
    double torque(JointDesign design, Instant instant, double elapsed, double modulus) {
        if (!axis.sharesAxis(instant)) {
            turnTo(instant);
        }
        Friction friction = design.friction();
        double equatorSpeed = design.radius() * instant.speed;
        double[] weights = friction.slowRatio() == 1 ? arm : slowed(friction, equatorSpeed);
        int count = mesh.paddedSize;
        double sum;
        if (friction.law() instanceof FrictionLaw.Hyperbolic law) {
            double knee = law.pressure() / modulus;
            sum = loops.hyperbolicSum(
                    weights, columns.pressure, law.muHigh(), (law.muLow() - law.muHigh()) * knee, knee, count);
        } else if (friction.law() instanceof FrictionLaw.Constant law) {
            sum = loops.hyperbolicSum(weights, columns.pressure, law.mu(), 0, 1, count);
        } else if (friction.law() instanceof FrictionLaw.Power law) {
            loops.log(columns.pressure, 1e-100, mu, count);
            loops.exp(mu, -law.exponent(), mu, count);
            sum = law.mu()
                    * Math.pow(law.pressure() / modulus, law.exponent())
                    * loops.productSum(weights, columns.pressure, mu, count);
        } else {
            evaluate((FrictionLaw.Polynomial) friction.law(), modulus, equatorSpeed, elapsed);
            sum = loops.productSum(weights, columns.pressure, mu, count);
        }
        return design.radius() * modulus * friction.runIn().factorAt(elapsed) * sum;
    }

    /** Adds scale · |p| · |u × n| to {@link #pv}, about the axis of the latest torque. */
    void addWear(double scale) {
        loops.addProduct(pv, scale, lever, columns.pressure, mesh.paddedSize);
    }

    /** The whole torque vector, −R ∫ μ |p| (u − n (n·u)) / |u × n| dS. Only a history needs it. */
    Vector3 moment(JointDesign design, Instant instant, double elapsed, double modulus) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int node = 0; node < mesh.size; node++) {
            // On the axis itself the shear points every way at once, and cancels.
            if (lever[node] > 1e-6) {
                double speed = design.radius() * instant.speed * lever[node];
                double shear = design.friction().shear(modulus * columns.pressure[node], speed, elapsed);
                double size = design.radius() * shear * mesh.area[node] / lever[node];
                double along = alongAxis(instant, node);
                x -= size * (instant.axisX - along * mesh.x[node]);
                y -= size * (instant.axisY - along * mesh.y[node]);
                z -= size * (instant.axisZ - along * mesh.z[node]);
            }
        }
        return new Vector3(x, y, z);
    }

    private void turnTo(Instant instant) {
        axis.copyAxis(instant);
        for (int node = 0; node < mesh.paddedSize; node++) {
            double along = alongAxis(instant, node);
            lever[node] = Math.sqrt(Math.abs(1 - along * along));
            arm[node] = lever[node] * mesh.area[node];
        }
    }

    private double alongAxis(Instant instant, int node) {
        return mesh.x[node] * instant.axisX + mesh.y[node] * instant.axisY + mesh.z[node] * instant.axisZ;
    }

    private double[] slowed(Friction friction, double equatorSpeed) {
        loops.exp(lever, -equatorSpeed / friction.slowSpeed(), slowArm, mesh.paddedSize);
        double drop = 1 - friction.slowRatio();
        for (int node = 0; node < mesh.paddedSize; node++) {
            slowArm[node] = arm[node] * (1 - drop * slowArm[node]);
        }
        return slowArm;
    }

    private void evaluate(FrictionLaw.Polynomial law, double modulus, double equatorSpeed, double elapsed) {
        int count = mesh.paddedSize;
        Arrays.fill(mu, 0, count, 0);
        for (int index = 0; index < law.terms().size(); index++) {
            FrictionLaw.Term powers = law.terms().get(index);
            Arrays.fill(term, 0, count, law.valueOf(powers, modulus, equatorSpeed, elapsed));
            multiplyTerm(columns.pressure, powers.pressurePower());
            multiplyTerm(lever, powers.speedPower());
            for (int node = 0; node < count; node++) {
                mu[node] += term[node];
            }
        }
        leastMu = 0;
        for (int node = 0; node < count; node++) {
            if (mu[node] < leastMu && columns.pressure[node] > 0) {
                leastMu = mu[node];
            }
        }
    }

    private void multiplyTerm(double[] factor, int times) {
        for (int power = 0; power < times; power++) {
            for (int node = 0; node < mesh.paddedSize; node++) {
                term[node] *= factor[node];
            }
        }
    }
}

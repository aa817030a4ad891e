package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Contact;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Vector3;
import tribopt.engine.joint.internal.contact.Equilibrium;
import tribopt.engine.joint.internal.mesh.Mesh;
import tribopt.engine.joint.internal.simd.ForceSums;

/**
 * Watches a solve and says whether its mesh was fine enough. Lobatto rules are all but exact on a smooth pressure; the
 * error comes from the kink where contact ends. With ℓ the angle over which pressure rises from there to its mean, the
 * error is about (spacing / ℓ)² / 24. The factors are calibrated against much finer meshes on random designs.
 */
public final class MeshErrorEstimator {
    private static final double MEAN_ERROR = 4e-3;
    private static final double PEAK_ERROR = 1.2e-2;
    private static final double APPROACH_ERROR = 8e-3;
    /** The share of the error that is left where all nodes touch, and where an edge sweeps over many. */
    private static final double SMOOTH = 0.2;

    private static final double FLOOR = 0.2;
    private static final double REVERSING = 2;
    /** The nodes that are graded towards bulging edges count in the mean spacing, but do little for the edge of contact. */
    private static final double BULGING = 1.5;

    private static final double BULGING_IN_APPROACH = 3;
    /** Shares of a duty's largest load: one that can hold a peak, one that counts little, and a mere touch. */
    private static final double HEAVY = 0.5;

    private static final double LIGHT = 0.05;
    private static final double TOUCH = 1e-3;

    private final Mesh mesh;
    private final Extreme highest = new Extreme();
    private final Extreme lowest = new Extreme();
    private final Extreme lowestOfAll = new Extreme();
    private double lightForce;
    private boolean bilateral;
    private double stiffening;

    /** Over the current duty: Σ of each step's force times its duration, and that times 1/ℓ², mean pressure and area. */
    private double impulse;

    private double steepnessImpulse;
    private double pressureImpulse;
    private double contactImpulse;
    private final double[] leastDirection = new double[3];
    private final double[] greatestDirection = new double[3];

    /** Over all duties: the error, over its allowance, on a mesh of unit spacing. */
    private double demand;

    private double meanDemand;
    private double farthest;
    private double leastCosine;
    private double greatestCosine;

    MeshErrorEstimator(Mesh mesh) {
        this.mesh = mesh;
    }

    public void clear(JointDesign design) {
        stiffening = Math.max(1, design.material().stiffening());
        bilateral = design.contact() == Contact.BILATERAL;
        demand = 0;
        meanDemand = 0;
        highest.clear(Double.NEGATIVE_INFINITY);
        lowestOfAll.clear(Double.POSITIVE_INFINITY);
        farthest = 0;
        leastCosine = 1;
        greatestCosine = -1;
    }

    /** {@code peakForce} is the duty's largest load over the modulus. */
    void openDuty(double peakForce) {
        lightForce = LIGHT * peakForce;
        clearDuty();
    }

    void openCycle() {
        lowest.approach = Double.POSITIVE_INFINITY;
    }

    /** {@code loadShare} is the load over the duty's largest. */
    void observe(Equilibrium ball, double duration, double loadShare, double approach) {
        ForceSums balance = ball.balance;
        double distance = Vector3.length(ball.x, ball.y, ball.z);
        if (ball.clear || balance.totalForce == 0 || distance == 0) {
            return;
        }
        double gap = Math.max(0, mesh.leastClearance);
        double gradientSquared = Math.max(0, distance * distance - gap * gap);
        if (mesh.steepestProfile > 0) {
            gradientSquared += mesh.steepestProfile * (mesh.steepestProfile + Math.sqrt(gradientSquared));
        }
        double steepness = gradientSquared * square(balance.trace() / (stiffening * balance.totalForce));
        if (bilateral) {
            // Where the pressure changes sign, the kink in its size is twice that at an edge of contact.
            steepness *= REVERSING;
        } else if (balance.contactArea > (1 - 1e-5) * mesh.totalArea) {
            steepness *= SMOOTH;
        }
        farthest = Math.max(farthest, distance);
        if (approach > highest.approach) {
            highest.note(ball, approach, steepness, gradientSquared, loadShare);
        }
        if (approach < lowest.approach) {
            lowest.note(ball, approach, steepness, gradientSquared, loadShare);
        }
        // Under a light load the ball lies in the hollow that it has crept, so its displacement overstates the slope.
        double lightness = balance.totalForce < lightForce ? square(balance.totalForce / lightForce) : 1;
        impulse += duration * balance.totalForce;
        contactImpulse += duration * balance.totalForce * balance.contactArea;
        steepnessImpulse += duration * balance.totalForce * steepness * lightness;
        pressureImpulse += duration * square(balance.totalForce) / balance.contactArea;
        if (loadShare >= HEAVY) {
            demand = Math.max(demand, steepness / 24 / PEAK_ERROR);
        }
        track(0, ball.x / distance);
        track(1, ball.y / distance);
        track(2, ball.z / distance);
    }

    /** {@code share} is the duty's weight in the mean torque; {@code alone} tells that it has a mean of its own too. */
    void closeDuty(JointDesign design, double share, boolean alone) {
        if (impulse > 0) {
            double steepness = steepnessImpulse / impulse * sparseness(contactImpulse / impulse / mesh.totalArea);
            steepness *= mesh.edges.isOn() ? BULGING : 1;
            double sweep = 0;
            for (int axis = 0; axis < 3; axis++) {
                sweep = Math.max(sweep, greatestDirection[axis] - leastDirection[axis]);
            }
            // An edge that sweeps over many nodes averages its error away.
            double coherence = Math.max(FLOOR, Math.min(1, mesh.spacing / sweep));
            double meanPressure = design.material().modulus() * pressureImpulse / impulse;
            double edgePressure = meanPressure * Math.min(1, mesh.spacing * Math.sqrt(steepness) / 4);
            double gain = edgeGain(design.friction().law(), edgePressure, meanPressure);
            meanDemand += share * steepness / 24 * gain * coherence / MEAN_ERROR;
            demand = Math.max(demand, alone ? steepness / 24 * gain * coherence / MEAN_ERROR : 0);
            demand = Math.max(demand, steepness / 24 * gain / 2 / PEAK_ERROR);
            leastCosine = Math.min(leastCosine, leastDirection[2]);
            greatestCosine = Math.max(greatestCosine, greatestDirection[2]);
        }
        lowestOfAll.keepWorse(lowest);
    }

    /** {@code approachScale} is the length that errors in the approach are shares of. */
    void close(double approachScale) {
        // A preload can leave the approach next to zero, however far the load has pushed the ball.
        double allowed = APPROACH_ERROR * Math.max(approachScale, highest.give / 2);
        allowed /= mesh.edges.isOn() ? BULGING_IN_APPROACH : 1;
        if (allowed > 0 && allowed < Double.POSITIVE_INFINITY) {
            demand = Math.max(demand, Math.max(highest.demand(allowed), lowestOfAll.demand(allowed)));
        }
    }

    /** The widest spacing, in radians, that meets the standard tolerances. */
    public double spacing() {
        return 1 / Math.sqrt(Math.max(demand, meanDemand));
    }

    /** No column nearer the pole than this touches the ball, even once it has sunk in by {@code wear}. */
    public double windowFrom(double wear) {
        return Math.acos(Math.min(1, greatestCosine)) - contactAngle(farthest + wear);
    }

    public double windowTo(double wear) {
        return Math.acos(Math.max(-1, leastCosine)) + contactAngle(farthest + wear);
    }

    private double contactAngle(double distance) {
        boolean bounded = mesh.leastClearance > 0 && distance > mesh.leastClearance;
        return bounded ? Math.acos(mesh.leastClearance / distance) + mesh.spacing : Math.PI;
    }

    /**
     * Lobatto nodes lie π / 2 times further apart in mid-panel than on average. The edge of contact stays there when about half of
     * the area touches, and a search finds the designs in which it lies worst.
     */
    private static double sparseness(double touchingShare) {
        double depth = Math.min(touchingShare, 1 - touchingShare);
        return 1 + 2 * Math.max(0, Math.min(1, (depth - 0.08) / 0.1));
    }

    /** How much more the edge of contact counts in torque than in force: μ is often highest at low pressure. */
    private static double edgeGain(FrictionLaw law, double edgePressure, double meanPressure) {
        double ratio = law.shear(edgePressure, 0, 0) / edgePressure / (law.shear(meanPressure, 0, 0) / meanPressure);
        return ratio > 1.5 ? Math.min(ratio - 0.5, 100) : 1;
    }

    private void track(int axis, double component) {
        leastDirection[axis] = Math.min(leastDirection[axis], component);
        greatestDirection[axis] = Math.max(greatestDirection[axis], component);
    }

    private void clearDuty() {
        lowest.clear(Double.POSITIVE_INFINITY);
        impulse = 0;
        steepnessImpulse = 0;
        pressureImpulse = 0;
        contactImpulse = 0;
        for (int axis = 0; axis < 3; axis++) {
            leastDirection[axis] = 1;
            greatestDirection[axis] = -1;
        }
    }

    private static double square(double value) {
        return value * value;
    }

    /** An instant at which the approach is extreme, and the mesh's error in it. */
    private final class Extreme {
        double approach;
        double give;
        /** The error is at most this times the squared spacing. */
        private double error;
        /** Nor can it be more than the pressure's slope makes over a part of the spacing. */
        private double gradientSquared;

        void clear(double start) {
            approach = start;
            give = 0;
            error = 0;
            gradientSquared = 0;
        }

        void note(Equilibrium ball, double newApproach, double steepness, double newGradientSquared, double loadShare) {
            approach = newApproach;
            // A ball that merely touches sinks in between the nodes, of a hollow about as deep as it has ever been.
            boolean touches = loadShare < TOUCH;
            give = touches ? 0 : ball.give();
            error = touches ? 1.5 * farthest : give * steepness / 24;
            gradientSquared = touches ? Double.POSITIVE_INFINITY : newGradientSquared;
        }

        void keepWorse(Extreme other) {
            if (other.error > error) {
                error = other.error;
                gradientSquared = other.gradientSquared;
            }
        }

        double demand(double allowed) {
            return Math.min(error / allowed, gradientSquared / square(allowed));
        }
    }
}

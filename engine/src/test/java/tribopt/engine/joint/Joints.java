package tribopt.engine.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;

/** A 50 mm joint whose parts a test replaces one by one. */
final class Joints {
    static final double RADIUS = 25e-3;
    static final double THICKNESS = 0.5e-3;
    static final double MODULUS = 800e6;
    static final Vector3 X_AXIS = new Vector3(1, 0, 0);
    static final CreepKernel SINGULAR = new CreepKernel.Rzhanitsyn(0.04, 0.3, 0.05);
    static final FrictionLaw HYPERBOLIC = new FrictionLaw.Hyperbolic(0.15, 0.03, 15e6);
    static final Layout EIGHT_PADS = new Layout.Pads(8, deg(25), deg(75), 7e-3, 0);

    double clearance;
    Profile profile = Profile.EVEN;
    Contact contact = Contact.UNILATERAL;
    Layout layout = new Layout.Cap(deg(90));
    Material material = Material.linear(MODULUS, CreepKernel.ELASTIC);
    Friction friction = Friction.of(new FrictionLaw.Constant(0.06));
    List<Duty> duties = List.of(rocking(axial(30e3), Vector3.ZERO, 1));
    List<Effect> effects = List.of();

    /** Eight creeping pads under two duties. */
    static Joints eightPads() {
        Joints joint = new Joints();
        joint.clearance = 20e-6;
        joint.layout = EIGHT_PADS;
        joint.material = Material.linear(MODULUS, SINGULAR);
        joint.friction = Friction.of(HYPERBOLIC);
        joint.duties = List.of(
                new HarmonicDuty(0.7, axial(30e3), new Vector3(12e3, 0, 0), 0, X_AXIS, deg(15), 0.5, 8),
                new HarmonicDuty(0.3, axial(24e3), new Vector3(0, 8e3, 6e3), 0, X_AXIS, deg(15), 0.5, 8));
        return joint;
    }

    /** The eight pads with bulging edges, friction in the balance and 100 hours of wear. */
    static Joints eightPadsInService() {
        Joints joint = eightPads();
        joint.wears(2e-16, Double.POSITIVE_INFINITY);
        joint.effects =
                List.of(new Effect.BulgingEdges(0.4), new Effect.FrictionInBalance(), new Effect.Service(360e3));
        return joint;
    }

    void wears(double factor, double allowance) {
        material = new Material(
                material.modulus(),
                material.stiffening(),
                material.kernel(),
                material.ageing(),
                new Material.Wear(factor, allowance));
    }

    /** From pairs of degrees Celsius and factors. */
    static TemperatureFactor factor(double... pairs) {
        List<TemperatureFactor.Point> points = new ArrayList<>();
        for (int index = 0; index < pairs.length; index += 2) {
            points.add(new TemperatureFactor.Point(pairs[index] + 273.15, pairs[index + 1]));
        }
        return new TemperatureFactor(points);
    }

    static final List<String> SERVICE_OUTPUTS = List.of(
            "mean_torque",
            "peak_torque",
            "peak_pressure",
            "peak_approach",
            "final_approach",
            "approach_ripple",
            "peak_pv",
            "peak_temperature",
            "service_life",
            "service_mean_torque",
            "service_peak_torque",
            "service_peak_pressure",
            "service_peak_approach",
            "wear_depth",
            "wear_volume");

    /** As {@link #sharesOfTolerance}, in the order of {@link #SERVICE_OUTPUTS}; 0 where neither has the output. */
    static double[] serviceShares(JointResult result, JointResult exact) {
        double[] shares = Arrays.copyOf(sharesOfTolerance(result, exact), SERVICE_OUTPUTS.size());
        double[] got = serviceOutputs(result);
        double[] expected = serviceOutputs(exact);
        double[] allowed = {0.3 / expected[0], 2e-2, 5e-3, 1e-2, 1e-2, 1e-2, 2e-2, 1e-2};
        for (int index = 0; index < got.length; index++) {
            boolean same = Double.compare(got[index], expected[index]) == 0;
            shares[7 + index] = same ? 0 : Math.abs(got[index] / expected[index] - 1) / allowed[index];
        }
        return shares;
    }

    static double[] serviceOutputs(JointResult result) {
        return new double[] {
            result.peakTemperature(),
            result.serviceLife(),
            result.serviceMeanTorque(),
            result.servicePeakTorque(),
            result.servicePeakPressure(),
            result.servicePeakApproach(),
            result.wearDepth(),
            result.wearVolume()
        };
    }

    static double dot(Vector3 one, Vector3 other) {
        return one.x() * other.x() + one.y() * other.y() + one.z() * other.z();
    }

    /** From values in the order of {@link #outputs}. */
    static JointResult result(double... outputs) {
        JointResult result = new JointResult();
        result.outputs.meanTorque = outputs[0];
        result.outputs.peakTorque = outputs[1];
        result.outputs.peakPressure = outputs[2];
        result.outputs.peakApproach = outputs[3];
        result.outputs.finalApproach = outputs[4];
        result.outputs.approachRipple = outputs[5];
        result.outputs.peakPv = outputs[6];
        return result;
    }

    static double worstShare(JointResult result, JointResult exact) {
        return Arrays.stream(sharesOfTolerance(result, exact)).max().orElseThrow();
    }

    static double deg(double degrees) {
        return Math.toRadians(degrees);
    }

    static Vector3 axial(double force) {
        return new Vector3(0, 0, force);
    }

    static HarmonicDuty rocking(Vector3 load, Vector3 amplitude, int cycles) {
        return new HarmonicDuty(1, load, amplitude, 0, X_AXIS, deg(15), 0.5, cycles);
    }

    static JointResult solve(JointDesign design, Accuracy accuracy) {
        JointResult result = new JointResult();
        new JointSolver(Kernel.best()).solve(design, accuracy, result);
        return result;
    }

    static List<JointStep> history(JointDesign design, Accuracy accuracy) {
        List<JointStep> steps = new ArrayList<>();
        new JointSolver(Kernel.best()).solve(design, accuracy, new JointResult(), steps::add);
        return steps;
    }

    static double[] outputs(JointResult result) {
        return new double[] {
            result.meanTorque(),
            result.peakTorque(),
            result.peakPressure(),
            result.peakApproach(),
            result.finalApproach(),
            result.approachRipple(),
            result.peakPv()
        };
    }

    /** Each output's error over what the manual allows it, in the order of {@link #outputs}. */
    static double[] sharesOfTolerance(JointResult result, JointResult exact) {
        double[] got = outputs(result);
        double[] expected = outputs(exact);
        double approach = 5e-3 * Math.max(Math.abs(expected[3]), Math.abs(expected[5]));
        double[] allowed = {
            3e-3 * expected[0], 1e-2 * expected[1], 1e-2 * expected[2], approach, approach, approach, 2e-2 * expected[6]
        };
        double[] shares = new double[got.length];
        for (int index = 0; index < got.length; index++) {
            shares[index] = got[index] == expected[index] ? 0 : Math.abs(got[index] - expected[index]) / allowed[index];
        }
        return shares;
    }

    JointDesign design() {
        return new JointDesign(
                RADIUS, THICKNESS, clearance, profile, contact, layout, material, friction, duties, effects);
    }

    JointResult solve() {
        return solve(design(), Accuracy.STANDARD);
    }
}

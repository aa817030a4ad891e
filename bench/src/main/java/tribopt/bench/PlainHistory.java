package tribopt.bench;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.ejml.data.DMatrix3;
import org.ejml.data.DMatrix3x3;
import org.ejml.dense.fixed.CommonOps_DDF3;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.JointNode;
import tribopt.engine.joint.TableDuty;
import tribopt.engine.joint.Vector3;

/**
 * The textbook solution of a linear, unilateral layer under an evenly spaced table: p = e − ∫ Γ e, summed over the whole
 * past at every step, with e linear over each. It shares only its nodes with the engine, and finds only the approach.
 */
final class PlainHistory {
    private final JointDesign design;
    private final List<TableDuty.Row> rows;
    private final double[][] normals;
    private final double[] areas;
    /** The weights of a step's newer and older end, by the number of steps since. */
    private final double[] newer;

    private final double[] older;
    private final double[][] stresses;
    private final double[] past;
    private final DMatrix3 centre = new DMatrix3();
    private final DMatrix3 rest = new DMatrix3();
    private final DMatrix3 move = new DMatrix3();
    private final DMatrix3x3 stiffness = new DMatrix3x3();

    PlainHistory(JointDesign design, List<JointNode> nodes, double insertArea) {
        this.design = design;
        rows = List.copyOf(((TableDuty) design.duties().get(0)).rows());
        normals = nodes.stream().map(PlainHistory::normal).toArray(double[][]::new);
        areas = nodes.stream()
                .mapToDouble(node -> node.areaShare() * insertArea)
                .toArray();
        stresses = new double[rows.size()][areas.length];
        past = new double[areas.length];
        newer = new double[rows.size()];
        older = new double[rows.size()];
        CreepKernel.Rzhanitsyn kernel =
                (CreepKernel.Rzhanitsyn) design.material().kernel();
        double step = rows.get(1).time();
        for (int lag = 0; lag < rows.size(); lag++) {
            double whole = moment(kernel, 0, (lag + 1) * step) - moment(kernel, 0, lag * step);
            older[lag] = (moment(kernel, 1, (lag + 1) * step) - moment(kernel, 1, lag * step)) / step - lag * whole;
            newer[lag] = whole - older[lag];
        }
    }

    double finalApproach() {
        centre.setTo(0, 0, 3 * design.clearance());
        for (int now = 0; now < rows.size(); now++) {
            sumThePast(now);
            double share = now == 0 ? 1 : 1 - newer[0];
            for (int iteration = 0; iteration < 20 && correct(rows.get(now).load(), share) > 1e-8; iteration++) {
                CommonOps_DDF3.addEquals(centre, move);
            }
            for (int node = 0; node < past.length; node++) {
                stresses[now][node] = Math.max(stress(node), past[node] / share);
            }
        }
        Vector3 load = rows.get(rows.size() - 1).load();
        return (centre.a1 * load.x() + centre.a2 * load.y() + centre.a3 * load.z()) / load.length();
    }

    private void sumThePast(int now) {
        Arrays.fill(past, 0);
        for (int then = 0; then < now; then++) {
            double weight = older[now - then - 1] + (then > 0 ? newer[now - then] : 0);
            double[] stress = stresses[then];
            for (int node = 0; node < past.length; node++) {
                past[node] += weight * stress[node];
            }
        }
    }

    /** Finds Newton's move, and returns its length. */
    private double correct(Vector3 load, double share) {
        rest.setTo(load.x(), load.y(), load.z());
        stiffness.zero();
        for (int node = 0; node < past.length; node++) {
            double force = areas[node] * (share * stress(node) - past[node]);
            if (force > 0) {
                double[] normal = normals[node];
                rest.setTo(rest.a1 - force * normal[0], rest.a2 - force * normal[1], rest.a3 - force * normal[2]);
                double spring = areas[node] * share * design.material().modulus() / design.thickness();
                stiffness.a11 += spring * normal[0] * normal[0];
                stiffness.a12 += spring * normal[0] * normal[1];
                stiffness.a13 += spring * normal[0] * normal[2];
                stiffness.a22 += spring * normal[1] * normal[1];
                stiffness.a23 += spring * normal[1] * normal[2];
                stiffness.a33 += spring * normal[2] * normal[2];
            }
        }
        stiffness.a21 = stiffness.a12;
        stiffness.a31 = stiffness.a13;
        stiffness.a32 = stiffness.a23;
        CommonOps_DDF3.invert(stiffness, stiffness);
        CommonOps_DDF3.mult(stiffness, rest, move);
        return Math.sqrt(CommonOps_DDF3.dot(move, move));
    }

    private double stress(int node) {
        double[] normal = normals[node];
        double reach = normal[0] * centre.a1 + normal[1] * centre.a2 + normal[2] * centre.a3;
        return design.material().modulus() * (reach - design.clearance()) / design.thickness();
    }

    /** ∫ s^power Γ(s) ds from 0 to a time. */
    private static double moment(CreepKernel.Rzhanitsyn kernel, int power, double time) {
        double order = kernel.alpha() + power;
        return kernel.a()
                * Gamma.gamma(order)
                * Math.pow(kernel.beta(), -order)
                * Gamma.regularizedGammaP(order, kernel.beta() * time);
    }

    private static double[] normal(JointNode node) {
        double sin = Math.sin(node.polarAngle());
        return new double[] {sin * Math.cos(node.azimuth()), sin * Math.sin(node.azimuth()), Math.cos(node.polarAngle())
        };
    }
}

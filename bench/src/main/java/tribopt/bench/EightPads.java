package tribopt.bench;

import java.util.ArrayList;
import java.util.List;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.FrictionLaw;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Layout;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.Profile;
import tribopt.engine.joint.TableDuty;
import tribopt.engine.joint.Transient;
import tribopt.engine.joint.Vector3;

/** A 50 mm ball on eight creeping pads, under two duties of eight cycles. A benchmark replaces one part at a time. */
final class EightPads {
    static final double MODULUS = 800e6;
    static final CreepKernel.Rzhanitsyn KERNEL = new CreepKernel.Rzhanitsyn(0.04, 0.3, 0.05);
    static final FrictionLaw LAW = new FrictionLaw.Hyperbolic(0.15, 0.03, 15e6);
    static final double CLEARANCE = 20e-6;
    /** The time between the rows of {@link #recording}: twelve to a cycle. */
    static final double ROW_TIME = 2.0 / 12;

    Layout layout = pads(8);
    Contact contact = Contact.UNILATERAL;
    Material material = Material.linear(MODULUS, KERNEL);
    Friction friction = Friction.of(LAW);
    List<Duty> duties = duties(8);
    List<Effect> effects = List.of();

    JointDesign design(double clearance) {
        return new JointDesign(
                25e-3, 0.5e-3, clearance, Profile.EVEN, contact, layout, material, friction, duties, effects);
    }

    /** Bulging edges, friction in the balance, and 100 hours of wear. */
    void putInService() {
        material = new Material(MODULUS, 1, KERNEL, Transient.NONE, new Material.Wear(2e-16, Double.POSITIVE_INFINITY));
        effects = List.of(new Effect.BulgingEdges(0.4), new Effect.FrictionInBalance(), new Effect.Service(360e3));
    }

    /** Any count has the same area. */
    static Layout pads(int count) {
        return new Layout.Pads(count, Math.toRadians(25), Math.toRadians(75), 56e-3 / count, 0.1);
    }

    static List<Duty> duties(int cycles) {
        Vector3 axis = new Vector3(1, 0, 0);
        double swing = Math.toRadians(15);
        return List.of(
                new HarmonicDuty(0.7, new Vector3(0, 0, 30e3), new Vector3(12e3, 0, 0), 0, axis, swing, 0.5, cycles),
                new HarmonicDuty(0.3, new Vector3(0, 0, 24e3), new Vector3(0, 8e3, 6e3), 0, axis, swing, 0.5, cycles));
    }

    /** The first duty written out as one long table, in which the solver sees no cycle to jump over. */
    static TableDuty recording(int steps) {
        List<TableDuty.Row> rows = new ArrayList<>();
        for (int row = 0; row <= steps; row++) {
            double phase = Math.PI * row * ROW_TIME;
            Vector3 spin = new Vector3(Math.PI * Math.toRadians(15) * Math.cos(phase), 0, 0);
            rows.add(new TableDuty.Row(row * ROW_TIME, new Vector3(12e3 * Math.sin(phase), 0, 30e3), spin));
        }
        return new TableDuty(1, rows, 1);
    }
}

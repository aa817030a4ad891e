package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.Material;
import tribopt.engine.joint.internal.contact.Conditions;
import tribopt.engine.joint.internal.contact.Layer;
import tribopt.engine.joint.internal.contact.MeshPeak;
import tribopt.engine.joint.internal.simd.Field;

/** Sums pv over the duties, and gives the outputs that come from it: its peak, and Archard's life on the unworn shape. */
public final class WearOutputs {
    private final Layer layer;
    private final MeshPeak meshPeak;

    WearOutputs(Layer layer, MeshPeak meshPeak) {
        this.layer = layer;
        this.meshPeak = meshPeak;
    }

    void clear(JointDesign design) {
        layer.loops.fill(Field.PV, 0);
        if (design.has(Effect.Temperature.class)) {
            layer.loops.fill(Field.WEAR_RATE, 0);
        }
    }

    /** Adds DUTY_PV; {@code share} is the duty's part of all weights. */
    void addDuty(double share, Conditions conditions) {
        layer.loops.add(Field.PV, share, Field.DUTY_PV);
        if (!Double.isNaN(conditions.temperature)) {
            layer.loops.add(Field.WEAR_RATE, share * conditions.wearFactor, Field.DUTY_PV);
        }
    }

    void reportDuty(JointDesign design, Conditions conditions, DutyOutputs own) {
        own.peakPv = peakOf(Field.DUTY_PV);
        own.wearLife = wearLife(design, own.peakPv * conditions.wearFactor);
    }

    /** After the last duty. */
    public void report(JointDesign design, Outputs result) {
        result.peakPv = peakOf(Field.PV);
        result.wearLife =
                wearLife(design, design.has(Effect.Temperature.class) ? peakOf(Field.WEAR_RATE) : result.peakPv);
    }

    private double peakOf(int field) {
        return meshPeak.of(field, layer.loops.largest(field));
    }

    private static double wearLife(JointDesign design, double peakPv) {
        Material.Wear wear = design.material().wear();
        return wear == null ? Double.NaN : wear.allowance() / (wear.factor() * peakPv);
    }
}

package tribopt.studies.bindings.joint;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tribopt.engine.bound.TorqueBound;
import tribopt.engine.joint.JointDesign;
import tribopt.studies.model.Scope;
import tribopt.studies.model.Values;
import tribopt.studies.units.Measure;

/** The mean torque that no layout within a study's reach can beat under its pressure limit. */
final class JointBound {
    /** The bound keeps samples of every segment in memory. */
    private static final int MOST_SEGMENTS = 200_000;

    private JointBound() {}

    static Optional<Scope.Bound> of(Scope scope) {
        boolean overLife = scope.upperLimit(JointModel.SERVICE_PEAK_PRESSURE) > 0;
        double limit = scope.upperLimit(overLife ? JointModel.SERVICE_PEAK_PRESSURE : JointModel.PEAK_PRESSURE);
        double reach = reach(scope);
        if (!(limit > 0 && reach > 0)
                || whyNone(scope).isPresent()
                || !Stream.of("radius", "contact", "friction", "duty").allMatch(scope::isFixed)) {
            return Optional.empty();
        }
        JointDesign joint = JointModel.designOf(scope.someDesign());

        OptionalDouble torque = new TorqueBound(
                        joint.radius(), 0, reach, joint.contact(), joint.friction(), joint.duties(), limit)
                .meanTorque();
        String premise = "no layout up to " + Measure.ANGLE.usualUnit().show(reach) + " that keeps within "
                + Measure.PRESSURE.usualUnit().show(limit);
        return torque.stream()
                .mapToObj(value -> new Scope.Bound(
                        overLife ? JointModel.SERVICE_MEAN_TORQUE : JointModel.MEAN_TORQUE, value, premise))
                .findFirst();
    }

    /** The bound leaves the pressure field free, so edges and wear do not touch it; these two effects do. */
    static Optional<String> whyNone(Scope scope) {
        if (!(scope.upperLimit(JointModel.PEAK_PRESSURE) > 0
                || scope.upperLimit(JointModel.SERVICE_PEAK_PRESSURE) > 0)) {
            return Optional.empty();
        }
        Values design = scope.someDesign();
        Values friction = design.table(FrictionKeys.FRICTION);
        if (FrictionKeys.isInBalance(friction)) {
            return Optional.of(
                    "its proof has the pressure carry the whole load; with friction in the balance, friction carries a part, and the torque can be lower");
        }
        if (friction.has(TemperatureKeys.ON_FRICTION)
                && design.tableAt(DutyKeys.DUTY, 0).has(TemperatureKeys.AMBIENT)) {
            return Optional.of(
                    "its proof needs one friction law for all designs, and here the law changes with temperature");
        }
        if (DutyKeys.segments(design) > MOST_SEGMENTS) {
            return Optional.of("the duties' tables are too long for it");
        }
        return Optional.empty();
    }

    private static double reach(Scope scope) {
        double reach = scope.greatest("layout.to");
        reach = Double.isNaN(reach) ? 0 : reach;
        for (int patch = 0; !Double.isNaN(scope.greatest("layout.patches." + patch + ".to")); patch++) {
            reach = Math.max(reach, scope.greatest("layout.patches." + patch + ".to"));
        }
        reach = scope.greatest("layout.loops") > reach ? scope.greatest("layout.loops") : reach;
        for (int loop = 0; !Double.isNaN(scope.greatest("layout.loops." + loop + ".polar.0")); loop++) {
            String corners = "layout.loops." + loop + ".polar.";
            for (int corner = 0; !Double.isNaN(scope.greatest(corners + corner)); corner++) {
                reach = Math.max(reach, scope.greatest(corners + corner));
            }
        }
        return reach;
    }
}

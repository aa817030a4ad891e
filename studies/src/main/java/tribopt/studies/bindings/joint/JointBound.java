package tribopt.studies.bindings.joint;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import tribopt.engine.bound.TorqueBound;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.JointDesign;
import tribopt.studies.model.Scope;
import tribopt.studies.units.Measure;

/** The mean torque that no layout within a study's reach can beat under its pressure limit. */
final class JointBound {
    /** The bound keeps samples of every segment in memory. */
    private static final int MOST_SEGMENTS = 200_000;

    private JointBound() {}

    static Optional<Scope.Bound> of(Scope scope) {
        double limit = scope.upperLimit(JointModel.PEAK_PRESSURE);
        double reach = reach(scope);
        if (!(limit > 0 && reach > 0)
                || !Stream.of("radius", "contact", "friction", "duty").allMatch(scope::isFixed)) {
            return Optional.empty();
        }
        JointDesign joint = JointModel.designOf(scope.someDesign());
        if (joint.duties().stream().mapToLong(Duty::segments).sum() > MOST_SEGMENTS) {
            return Optional.empty();
        }
        OptionalDouble torque = new TorqueBound(
                        joint.radius(), 0, reach, joint.contact(), joint.friction(), joint.duties(), limit)
                .meanTorque();
        String premise = "no layout up to " + Measure.ANGLE.usualUnit().show(reach) + " that keeps within "
                + Measure.PRESSURE.usualUnit().show(limit);
        return torque.stream()
                .mapToObj(value -> new Scope.Bound(JointModel.MEAN_TORQUE, value, premise))
                .findFirst();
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

package tribopt.engine.joint.internal.stepping;

import java.util.List;
import tribopt.engine.joint.CreepKernel;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Effect;
import tribopt.engine.joint.Friction;
import tribopt.engine.joint.JointDesign;
import tribopt.engine.joint.TableDuty;

/** Whether two designs can share a {@link DutyPlan}. Lists are compared by index, as their iterators would allocate. */
public final class PlanEquivalence {
    private PlanEquivalence() {}

    static boolean ofDuties(Duty one, Duty other) {
        if (one instanceof TableDuty table && other instanceof TableDuty otherTable) {
            return table.cycles() == otherTable.cycles() && ofLists(table.rows(), otherTable.rows());
        }
        return same(one, other);
    }

    /** Whether all that changes with time or speed is the same. */
    static boolean inTime(JointDesign one, JointDesign other) {
        Friction friction = one.friction();
        Friction otherFriction = other.friction();
        return ofKernels(one.material().kernel(), other.material().kernel())
                && same(one.material().ageing(), other.material().ageing())
                && same(friction.runIn(), otherFriction.runIn())
                && FrictionTrend.of(one) == FrictionTrend.of(other)
                && one.has(Effect.FrictionInBalance.class) == other.has(Effect.FrictionInBalance.class)
                && friction.lawDependsOnSpeed() == otherFriction.lawDependsOnSpeed()
                && friction.slowRatio() == otherFriction.slowRatio()
                && (friction.slowRatio() == 1
                        || (friction.slowSpeed() == otherFriction.slowSpeed() && one.radius() == other.radius()));
    }

    static boolean ofKernels(CreepKernel one, CreepKernel other) {
        if (one instanceof CreepKernel.Prony prony && other instanceof CreepKernel.Prony otherProny) {
            return ofLists(prony.terms(), otherProny.terms());
        }
        return same(one, other);
    }

    @SuppressWarnings("ReferenceEquality") // A table has up to a million rows, and is mostly the very same list.
    private static boolean ofLists(List<?> one, List<?> other) {
        if (one == other) {
            return true;
        }
        boolean same = one.size() == other.size();
        for (int index = 0; same && index < one.size(); index++) {
            same = same(one.get(index), other.get(index));
        }
        return same;
    }

    /** The first call of a record's {@code equals} takes tens of milliseconds, which one design alone need not pay. */
    private static boolean same(Object one, Object other) {
        return one == other || one.equals(other);
    }
}

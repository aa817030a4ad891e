package tribopt.engine.bound;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import tribopt.engine.Require;
import tribopt.engine.joint.Contact;
import tribopt.engine.joint.Duty;
import tribopt.engine.joint.Friction;

/**
 * The least mean torque of any pressure field within a zone of the sphere that balances the load and stays within a
 * limit, with μ taken at that limit. The field may change freely from one instant to the next, so no real layout,
 * material or clearance does better.
 *
 * <pre>{@code
 * new TorqueBound(25e-3, 0, Math.toRadians(84), Contact.UNILATERAL, friction, duties, 60e6).meanTorque();
 * }</pre>
 *
 * @param from the least polar angle at which inserts may lie
 * @param to the greatest
 */
public record TorqueBound(
        double radius,
        double from,
        double to,
        Contact contact,
        Friction friction,
        List<Duty> duties,
        double pressureLimit) {

    /** Instants are pooled into this many groups, and one linear programme is solved for each. */
    private static final int MOST_GROUPS = 48;

    public TorqueBound {
        Require.positive("radius", radius);
        Require.between("from", from, 0, Math.PI);
        Require.between("to", to, Math.nextUp(from), Math.PI);
        Require.positive("pressureLimit", pressureLimit);
        duties = List.copyOf(duties);
    }

    /**
     * In N·m. Empty where μ is lower at some pressure below the limit than at it, or is negative; where no duty with a
     * weight moves; and where the zone is found unable to carry the load within the limit.
     */
    public OptionalDouble meanTorque() {
        LimitFriction limit = new LimitFriction(friction, pressureLimit);
        List<State> states = new ArrayList<>();
        double movingWeight = 0;
        for (Duty duty : duties) {
            List<State> own = new DutySampler(duty, limit).sample();
            states.addAll(own);
            movingWeight += own.isEmpty() ? 0 : duty.weight();
        }
        if (states.isEmpty() || !limit.isLeastAtLimit(states, radius)) {
            return OptionalDouble.empty();
        }
        LeastTorque programme = new LeastTorque(this, limit);
        double sum = 0;
        for (State group : new Grouping(states, limit).into(MOST_GROUPS)) {
            sum += group.weight() * programme.solve(group);
        }
        return Double.isFinite(sum) ? OptionalDouble.of(sum / movingWeight) : OptionalDouble.empty();
    }
}

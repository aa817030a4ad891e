package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;

/** A bounded archive of feasible designs, of which none dominates or equals another. */
final class Front {
    static final int CAPACITY = 200;

    private List<Found> members = new ArrayList<>();

    boolean wants(Rating rating) {
        if (!rating.isFeasible()) {
            return false;
        }
        for (Found member : members) {
            if (Pareto.covers(member.rating(), rating)) {
                return false;
            }
        }
        return true;
    }

    /** Adds a design that it {@link #wants}. */
    void add(Found found) {
        members.removeIf(member -> Pareto.covers(found.rating(), member.rating()));
        members.add(found);
        if (members.size() >= 2 * CAPACITY) {
            thin();
        }
    }

    /** At most {@link #CAPACITY}, in order of the first objective. */
    List<Found> members() {
        thin();
        return List.copyOf(members);
    }

    private void thin() {
        members = Thinning.keep(members, CAPACITY);
    }
}

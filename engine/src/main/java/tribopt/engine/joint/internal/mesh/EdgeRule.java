package tribopt.engine.joint.internal.mesh;

import tribopt.engine.joint.Effect;
import tribopt.engine.joint.JointDesign;

/** {@link Effect.BulgingEdges} on the unit sphere, and how finely a mesh must follow it. */
public final class EdgeRule {
    /** Beyond this many decay lengths an edge changes the modulus by less than 10⁻⁴. */
    private static final double REACH = 9;
    /** In decay lengths, at standard accuracy. A Lobatto rule then integrates the loss near the edge to about 1%. */
    private static final double FIRST_GAP = 1.4;

    /** The share of the modulus that is lost on an edge; 0 where edges do not bulge. */
    public double loss;
    /** The decay length, as an angle. */
    public double length;
    /** The most that a node on an edge may be from the next one inwards. */
    public double firstGap;

    int refinement;

    public void set(JointDesign design, int newRefinement) {
        Effect.BulgingEdges edges = design.effect(Effect.BulgingEdges.class);
        loss = edges == null ? 0 : edges.loss();
        length = edges == null ? 0 : edges.length(design.thickness()) / design.radius();
        refinement = newRefinement;
        // The softer an edge, the more sharply all that is not linear in the modulus bends beside it.
        firstGap =
                FIRST_GAP * Math.min(1, Math.sqrt((1 - loss) / 0.55)) * length / (refinement * Math.sqrt(refinement));
    }

    public boolean isOn() {
        return loss > 0;
    }

    public double reach() {
        return REACH * length;
    }

    /** The modulus at that angle from the nearest edge, over that of the endless layer. */
    public double factor(double distance) {
        return distance < reach() ? 1 - loss * Math.exp(-distance / length) : 1;
    }
}

package tribopt.studies.outline;

import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/**
 * What every free outline of a study keeps.
 *
 * @param to the greatest polar angle
 * @param pieces the most pieces
 * @param minWidth of a piece anywhere, in metres along the sphere
 * @param minGap between pieces, and across a hole or a notch
 * @param mirrorX whether the outline is symmetric under x → −x
 */
public record CuttingRules(double to, int pieces, double minWidth, double minGap, boolean mirrorX, boolean mirrorY) {
    /** Beyond this the map stretches a parallel too much for a smooth outline. */
    public static final double FARTHEST = Math.toRadians(160);

    /** The same for rules that differ only in how they were written. */
    public String describe() {
        return "a free outline to " + Numbers.rounded(to, 14) + " rad, of at most " + Wording.count(pieces, "piece")
                + ", "
                + Numbers.rounded(minWidth, 14) + " m wide and " + Numbers.rounded(minGap, 14) + " m apart"
                + (mirrorX ? ", mirrored in x" : "") + (mirrorY ? ", mirrored in y" : "");
    }
}

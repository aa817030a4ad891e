package tribopt.engine.bearing;

import java.util.Arrays;
import tribopt.engine.bearing.internal.film.FilmSums;

/**
 * How the film of a bearing with free centres answers a small motion q of the shaft: its force on the shaft changes by
 * −K q − C dq/dt. The load points along −y, and the shaft turns from +x to +y. All are NaN for fixed centres, and for a
 * centred shaft.
 */
public final class Dynamics {
    /** Of a force, or of a motion. */
    public enum Axis {
        X,
        Y
    }

    private static final int DAMPING = FilmSums.DAMPING;

    private final double[] coefficients = new double[2 * DAMPING];
    double whirlRatio;
    double criticalMass;
    double whirlSpeed;

    Dynamics() {}

    /** In N/m. */
    public double stiffness(Axis force, Axis motion) {
        return coefficients[index(force, motion)];
    }

    /** In N·s/m. */
    public double damping(Axis force, Axis motion) {
        return coefficients[DAMPING + index(force, motion)];
    }

    /** The whirl's frequency over the speed, for a rotor of the critical mass; NaN where no mass whirls. */
    public double whirlRatio() {
        return whirlRatio;
    }

    /** The mass on this bearing above which a rigid rotor whirls at the design's speed; infinite where none does. */
    public double criticalMass() {
        return criticalMass;
    }

    /**
     * The speed at which a rigid rotor starts to whirl under the same load, with the eccentricity and the oil's
     * temperature of that speed. NaN where there is no such speed within the model.
     */
    public double whirlSpeed() {
        return whirlSpeed;
    }

    void clear() {
        Arrays.fill(coefficients, Double.NaN);
        whirlRatio = Double.NaN;
        criticalMass = Double.NaN;
        whirlSpeed = Double.NaN;
    }

    /** Turns a film's coefficients from the line of centres to the load, which its force opposes. */
    void set(FilmSums sums, double stiffnessUnit, double speed) {
        double cosine = sums.radial / sums.resultant();
        double sine = sums.tangential / sums.resultant();
        for (int start = 0; start <= DAMPING; start += DAMPING) {
            double unit = start == 0 ? stiffnessUnit : stiffnessUnit / speed;
            double radialByX = sums.coefficients[start] * sine + sums.coefficients[start + 1] * cosine;
            double radialByY = sums.coefficients[start + 1] * sine - sums.coefficients[start] * cosine;
            double tangentialByX = sums.coefficients[start + 2] * sine + sums.coefficients[start + 3] * cosine;
            double tangentialByY = sums.coefficients[start + 3] * sine - sums.coefficients[start + 2] * cosine;
            coefficients[start] = unit * (sine * radialByX + cosine * tangentialByX);
            coefficients[start + 1] = unit * (sine * radialByY + cosine * tangentialByY);
            coefficients[start + 2] = unit * (sine * tangentialByX - cosine * radialByX);
            coefficients[start + 3] = unit * (sine * tangentialByY - cosine * radialByY);
        }
        double stiffness = equivalentStiffness(sums.coefficients);
        double ratioSquared = whirlRatioSquared(sums.coefficients);
        whirlRatio = Math.sqrt(ratioSquared);
        criticalMass = ratioSquared > 0
                ? Math.max(0, stiffness) * stiffnessUnit / (ratioSquared * speed * speed)
                : stiffness > 0 ? Double.POSITIVE_INFINITY : 0;
    }

    /** Lund's: the mass times the whirl's frequency squared, at the edge of stability. It holds on any axes. */
    static double equivalentStiffness(double[] film) {
        return (film[0] * film[DAMPING + 3]
                        + film[3] * film[DAMPING]
                        - film[1] * film[DAMPING + 2]
                        - film[2] * film[DAMPING + 1])
                / (film[DAMPING] + film[DAMPING + 3]);
    }

    /** Negative where the film is stable under any mass. */
    static double whirlRatioSquared(double[] film) {
        double stiffness = equivalentStiffness(film);
        return ((stiffness - film[0]) * (stiffness - film[3]) - film[1] * film[2])
                / (film[DAMPING] * film[DAMPING + 3] - film[DAMPING + 1] * film[DAMPING + 2]);
    }

    private static int index(Axis force, Axis motion) {
        return (force == Axis.X ? 0 : 2) + (motion == Axis.X ? 0 : 1);
    }
}

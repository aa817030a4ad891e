package tribopt.engine.coupling;

import java.util.Optional;
import java.util.OptionalDouble;
import tribopt.engine.Require;

/**
 * One coupling at one twist or load. Constructors refuse single values that make no sense; what is wrong only in combination
 * is a {@link CouplingFault} of the result.
 *
 * @param sets of two main springs and one corrector
 * @param plateauRatio the largest |stiffness| on the plateau, over the main springs' stiffness at zero twist
 * @param inertia of the driven side
 * @param load the mean torque; where it is given it decides the working twist, and {@code twist} is not used
 * @param vibration needs an inertia
 */
public record CouplingDesign(
        MainSprings main,
        Corrector corrector,
        int sets,
        Kinematics kinematics,
        double twist,
        double plateauRatio,
        OptionalDouble inertia,
        OptionalDouble load,
        Optional<Vibration> vibration) {

    public CouplingDesign {
        Require.positive("sets", sets);
        Require.finite("twist", twist);
        Require.positive("plateauRatio", plateauRatio);
        Require.positive("inertia", inertia.orElse(1));
        Require.finite("load", load.orElse(0));
        Require.that(vibration.isEmpty() || inertia.isPresent(), "a vibration needs an inertia");
    }

    /** At a given twist, without vibration. */
    public CouplingDesign(
            MainSprings main,
            Corrector corrector,
            int sets,
            Kinematics kinematics,
            double twist,
            double plateauRatio,
            OptionalDouble inertia) {
        this(main, corrector, sets, kinematics, twist, plateauRatio, inertia, OptionalDouble.empty(), Optional.empty());
    }

    /** The same coupling at a mean torque, in place of its twist. */
    public CouplingDesign withLoad(double torque) {
        return new CouplingDesign(
                main, corrector, sets, kinematics, twist, plateauRatio, inertia, OptionalDouble.of(torque), vibration);
    }

    /** The same coupling under a ripple of torque. */
    public CouplingDesign withVibration(Vibration added) {
        return new CouplingDesign(
                main, corrector, sets, kinematics, twist, plateauRatio, inertia, load, Optional.of(added));
    }

    /** The same coupling under other kinematics. */
    public CouplingDesign with(Kinematics other) {
        return new CouplingDesign(main, corrector, sets, other, twist, plateauRatio, inertia, load, vibration);
    }

    /** The lower end, itself excluded, of the twists that the coupling can take. */
    public double leastTwist() {
        return Math.max(-main.closingTwist(), corrector.offset() - Math.PI / 2);
    }

    /** The upper end, itself excluded. */
    public double greatestTwist() {
        return Math.min(main.closingTwist(), corrector.offset() + Math.PI / 2);
    }

    /** The largest |dT/dφ| that counts as the plateau. */
    public double plateauStiffness() {
        return plateauRatio * 2 * main.stiffness() * main.radius() * main.radius() * sets;
    }

    /** That of the main springs alone, at zero twist. */
    public double mainStiffness() {
        return 2 * main.stiffness() * main.radius() * main.radius() * sets;
    }

    /**
     * A pair of tangential springs.
     *
     * @param length of each as mounted: half the window
     * @param preload the free length less the mounted one
     */
    public record MainSprings(double stiffness, double radius, double length, double preload) {
        public MainSprings {
            Require.positive("stiffness", stiffness);
            Require.positive("radius", radius);
            Require.positive("length", length);
            Require.finite("preload", preload);
        }

        /** The twist, either way, that closes one of the two. */
        public double closingTwist() {
            return Math.atan(length / radius);
        }

        double freeLength() {
            return length + preload;
        }
    }

    /**
     * A radial spring between two radii.
     *
     * @param preload the free length less the mounted one
     * @param offset the twist at which it stands radially
     */
    public record Corrector(double stiffness, double innerRadius, double outerRadius, double preload, double offset) {
        public Corrector {
            Require.notNegative("stiffness", stiffness);
            Require.positive("innerRadius", innerRadius);
            Require.positive("outerRadius", outerRadius);
            Require.finite("preload", preload);
            Require.finite("offset", offset);
        }

        double length() {
            return outerRadius - innerRadius;
        }

        double freeLength() {
            return length() + preload;
        }
    }
}

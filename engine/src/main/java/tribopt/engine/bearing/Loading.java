package tribopt.engine.bearing;

import tribopt.engine.Require;

/** What sets the shaft's position. */
public sealed interface Loading {
    /** The model ends here: a thinner film is ruled by roughness and elasticity. */
    double MOST_ECCENTRICITY = 0.99;

    record Load(double force) implements Loading {
        public Load {
            Require.positive("force", force);
        }
    }

    record Eccentricity(double ratio) implements Loading {
        public Eccentricity {
            Require.between("ratio", ratio, 0, MOST_ECCENTRICITY);
        }
    }
}

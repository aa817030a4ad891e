package tribopt.optimize.methods;

import java.io.Serializable;
import tribopt.optimize.Method;
import tribopt.optimize.Settings;

/** The settings that every task needs. */
record Brief(Method method, long seed, double requiredYield) implements Serializable {

    static Brief of(Settings settings) {
        // A tolerance study's evaluations are parts already.
        double requiredYield = settings.method() == Method.TOLERANCE ? 0 : settings.requiredYield();
        return new Brief(settings.method(), settings.seed(), requiredYield);
    }

    boolean withYield() {
        return requiredYield > 0;
    }
}

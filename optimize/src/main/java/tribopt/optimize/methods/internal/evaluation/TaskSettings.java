package tribopt.optimize.methods.internal.evaluation;

import java.io.Serializable;
import tribopt.optimize.Method;
import tribopt.optimize.Settings;

/** The settings that every task needs. */
public record TaskSettings(Method method, long seed, double requiredYield) implements Serializable {

    public static TaskSettings of(Settings settings) {
        // A tolerance study's evaluations are parts already.
        double requiredYield = settings.method() == Method.TOLERANCE ? 0 : settings.requiredYield();
        return new TaskSettings(settings.method(), settings.seed(), requiredYield);
    }

    public boolean withYield() {
        return requiredYield > 0;
    }
}

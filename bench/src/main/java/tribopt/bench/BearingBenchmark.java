package tribopt.bench;

import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.BearingSolver;
import tribopt.engine.bearing.Cavitation;
import tribopt.engine.bearing.Centres;
import tribopt.engine.bearing.Film;
import tribopt.engine.bearing.Loading;

/** An 80 by 48 mm bearing at a given load, under Reynolds' cavitation. */
public class BearingBenchmark extends ModelBenchmark {
    @Param
    public Duty duty = Duty.FINITE;

    private final BearingSolver solver = new BearingSolver();
    private final BearingResult result = new BearingResult();

    @Benchmark
    public BearingResult design() {
        solver.solve(duty.design(), Accuracy.STANDARD, result);
        return result;
    }

    @SuppressWarnings("ImmutableEnumChecker") // A design is a record of values.
    public enum Duty {
        SHORT(Film.SHORT, 9e3, 0, OptionalDouble.empty()),
        LONG(Film.LONG, 9e3, 0, OptionalDouble.empty()),
        FINITE(Film.FINITE, 9e3, 0, OptionalDouble.empty()),
        /** Close to the largest eccentricity. */
        FINITE_HEAVY(Film.FINITE, 600e3, 0, OptionalDouble.empty()),
        /** The dearest kind: a film that forms again before the feed line, and a second root for the wear limit. */
        FINITE_SUPPLY_WEAR(Film.FINITE, 9e3, 4e5, OptionalDouble.of(8e-6));

        private final BearingDesign design;

        Duty(Film film, double load, double supply, OptionalDouble filmLimit) {
            design = new BearingDesign(
                    80e-3,
                    48e-3,
                    50e-6,
                    60 * Math.PI,
                    15e-3,
                    new Loading.Load(load),
                    Centres.FIXED,
                    film,
                    Cavitation.REYNOLDS,
                    supply,
                    24e-3,
                    filmLimit);
        }

        BearingDesign design() {
            return design;
        }
    }
}

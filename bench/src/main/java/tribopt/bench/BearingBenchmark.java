package tribopt.bench;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.BearingSolver;
import tribopt.engine.bearing.Cavitation;
import tribopt.engine.bearing.Centres;
import tribopt.engine.bearing.Film;
import tribopt.engine.bearing.Loading;
import tribopt.engine.bearing.Oil;

/** Bearings of 80 mm at a given load, under Reynolds' cavitation. As in a search, each call takes another design. */
public class BearingBenchmark extends ModelBenchmark {
    private static final Oil VG_46 = new Oil(46e-6, 6.8e-6, 860, 2000, 318.15);
    private static final double GOLDEN_SHARE = 0.6180339887;

    @Param
    public Duty duty = Duty.FINITE;

    @Param({"false", "true"})
    public boolean oil;

    private final BearingSolver solver = new BearingSolver();
    private final BearingResult result = new BearingResult();
    private final BearingDesign[] designs = new BearingDesign[64];
    private int next;

    /** Lengths from 40 to 56 mm, and clearances from 40 to 60 µm. */
    @Setup
    public void prepare() {
        Arrays.setAll(designs, index -> {
            BearingDesign design =
                    duty.design(40e-3 + 16e-3 * (index * GOLDEN_SHARE % 1), 40e-6 + 20e-6 * index / designs.length);
            return oil ? design.withOil(VG_46) : design;
        });
    }

    @Benchmark
    public BearingResult design() {
        next = (next + 1) % designs.length;
        solver.solve(designs[next], Accuracy.STANDARD, result);
        return result;
    }

    public enum Duty {
        SHORT(Film.SHORT, Centres.FIXED, 0, false),
        LONG(Film.LONG, Centres.FIXED, 0, false),
        FINITE(Film.FINITE, Centres.FIXED, 0, false),
        /** With the dynamic coefficients, and further roots for the whirl speed and the wear limit. */
        FINITE_FREE_WEAR(Film.FINITE, Centres.FREE, 0, true),
        /** A film that forms again before the feed line, and that no table holds. */
        FINITE_SUPPLY(Film.FINITE, Centres.FIXED, 4e5, false),
        FINITE_SUPPLY_WEAR(Film.FINITE, Centres.FIXED, 4e5, true),
        FINITE_SUPPLY_FREE(Film.FINITE, Centres.FREE, 4e5, false);

        private final Film film;
        private final Centres centres;
        private final double supply;
        private final boolean wears;

        Duty(Film film, Centres centres, double supply, boolean wears) {
            this.film = film;
            this.centres = centres;
            this.supply = supply;
            this.wears = wears;
        }

        BearingDesign design(double length, double clearance) {
            return new BearingDesign(
                    80e-3,
                    length,
                    clearance,
                    60 * Math.PI,
                    15e-3,
                    new Loading.Load(9e3),
                    centres,
                    film,
                    Cavitation.REYNOLDS,
                    supply,
                    length / 2,
                    wears ? OptionalDouble.of(8e-6) : OptionalDouble.empty());
        }
    }
}

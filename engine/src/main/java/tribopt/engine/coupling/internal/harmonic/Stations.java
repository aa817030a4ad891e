package tribopt.engine.coupling.internal.harmonic;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import tribopt.engine.Brackets;

/** The motions measured so far, in their order along the curve. More are put in where a quantity peaks or crosses a level. */
final class Stations {
    private static final int CAPACITY = 2 * Continuation.MOST_POINTS;
    private static final int MOST_PEAK_STEPS = 5;
    /** Of the length along the curve. The value at a peak is wrong only by the square of this. */
    private static final double PEAK_TOLERANCE = 3e-4;

    private static final double CROSSING_TOLERANCE = 1e-8;

    private final Oscillator oscillator;
    private final Continuation curve;
    private final Station[] stations = new Station[CAPACITY + 1];
    private final DoubleUnaryOperator excess = this::excessAt;
    private int count;
    private ToDoubleFunction<Station> crossing = Station::amplitude;
    private double crossingLevel;

    /** Whether period doubling is looked for outside the band too. */
    boolean judgesAll;

    Stations(Oscillator oscillator, Continuation curve) {
        this.oscillator = oscillator;
        this.curve = curve;
        Arrays.setAll(stations, index -> new Station());
    }

    void clear() {
        count = 0;
    }

    int count() {
        return count;
    }

    Station get(int index) {
        return stations[index];
    }

    /** Adds the motion at the curve's end. */
    Station append() {
        Station station = measure(curve.arc());
        judge(station);
        count++;
        return station;
    }

    /**
     * Puts stations on each peak of a quantity, by successive parabolas.
     *
     * @param least peaks below this do not matter
     * @param areFolds whether the quantity is the frequency or its negative
     */
    void refinePeaks(ToDoubleFunction<Station> quantity, double least, boolean areFolds) {
        for (int index = 1; index < count - 1; index++) {
            double here = quantity.applyAsDouble(stations[index]);
            double margin = 1e-12 * Math.abs(here);
            if (here >= least
                    && here > quantity.applyAsDouble(stations[index - 1]) + margin
                    && here >= quantity.applyAsDouble(stations[index + 1])) {
                index = climb(quantity, index);
                stations[index].isFold |= areFolds;
            }
        }
    }

    /** Puts a station wherever a quantity passes a level. */
    void refineCrossings(ToDoubleFunction<Station> quantity, double level) {
        crossing = quantity;
        crossingLevel = level;
        for (int index = 1; index < count; index++) {
            double before = Math.log(quantity.applyAsDouble(stations[index - 1]) / level);
            double after = Math.log(quantity.applyAsDouble(stations[index]) / level);
            if (before * after < 0) {
                double arc = Brackets.root(
                        excess, stations[index - 1].arc, before, stations[index].arc, after, CROSSING_TOLERANCE);
                index += insert(index, arc) ? 1 : 0;
            }
        }
    }

    /** Returns the index of the highest station. */
    private int climb(ToDoubleFunction<Station> quantity, int start) {
        int top = start;
        for (int step = 0; step < MOST_PEAK_STEPS; step++) {
            double height = quantity.applyAsDouble(stations[top]);
            double back = stations[top].arc - stations[top - 1].arc;
            double ahead = stations[top + 1].arc - stations[top].arc;
            double rise = (height - quantity.applyAsDouble(stations[top - 1])) / back;
            double drop = (height - quantity.applyAsDouble(stations[top + 1])) / ahead;
            double shift = (rise * ahead - drop * back) / (2 * (rise + drop));
            int slot = shift > 0 ? top + 1 : top;
            if (!(Math.abs(shift) > PEAK_TOLERANCE) || !insert(slot, stations[top].arc + shift)) {
                break;
            }
            top = quantity.applyAsDouble(stations[slot]) > height ? slot : shift > 0 ? top : top + 1;
        }
        return top;
    }

    private double excessAt(double arc) {
        return curve.revisit(arc) ? Math.log(crossing.applyAsDouble(measure(arc)) / crossingLevel) : 0;
    }

    private boolean insert(int slot, double arc) {
        if (count == CAPACITY || !curve.revisit(arc)) {
            return false;
        }
        Station station = measure(arc);
        judge(station);
        System.arraycopy(stations, slot, stations, slot + 1, count - slot);
        stations[slot] = station;
        count++;
        return true;
    }

    /** Into the first station that is not in use. */
    private Station measure(double arc) {
        Motion motion = curve.motion();
        Station station = stations[count];
        station.arc = arc;
        station.frequency = motion.frequency;
        station.transmissibility = motion.transmissibility();
        station.leastTwist = motion.extreme(-1);
        station.greatestTwist = motion.extreme(1);
        station.reach =
                Math.max(station.leastTwist / oscillator.leastTwist, station.greatestTwist / oscillator.greatestTwist);
        return station;
    }

    private void judge(Station station) {
        station.isFold = false;
        station.diverges = curve.diverges;
        station.truncationError = curve.truncationError;
        station.doublesItsPeriod =
                (judgesAll || isInBand(station)) && curve.motion().doublesItsPeriod();
    }

    /** With room for the stations on its ends, which are only found to a tolerance. */
    boolean isInBand(Station station) {
        return station.frequency > oscillator.from * (1 - 1e-6) && station.frequency < oscillator.to * (1 + 1e-6);
    }
}

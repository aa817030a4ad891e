package tribopt.engine.coupling.internal.harmonic;

/** An oscillator's response curve, and the worst of it within the band. It allocates nothing once it is made. */
public final class FrequencyResponse {
    /** How a solve ended. */
    public enum Outcome {
        SOLVED,
        REACHES_INVALID_TWIST,
        LOST
    }

    private static final double LONGEST_STEP = 0.6;
    private static final double DRAWING_STEP = 0.06;
    /** Of the twist in the harmonics left out, over that in the first. */
    private static final double TRUNCATION_TOLERANCE = 3e-4;
    /** The cosine of a lag that only a motion well below resonance has. */
    private static final double BELOW_RESONANCE = 0.8;
    /** The highest harmonic whose own resonance is searched for with short steps. */
    private static final int MOST_RESONANT_ORDER = 12;
    /** Along the curve: so near a fold, a motion is on the edge of stability whichever side it is computed to be on. */
    private static final double FOLD_MARGIN = 0.03;

    /** The largest in the band. */
    public double transmissibility;

    public double amplitude;
    /** In rad/s, like the next two; zero where the ratio is under 1 at every frequency. */
    public double isolationFrequency;
    /** Of the worst motion if it is unstable, or else of one in the band that doubles its period; otherwise NaN. */
    public double unstableFrequency;
    /** Where the curve ended. */
    public double lastFrequency;
    /** Of all motions on the curve. */
    public double leastTwist;

    public double greatestTwist;
    /** The share of the worst motion's twist that lies beyond the harmonics used. */
    public double truncationError;
    /** After {@link Outcome#REACHES_INVALID_TWIST}: positive, and smaller the nearer the peak is to staying valid. */
    public double overshoot;

    private final Oscillator oscillator;
    private final Continuation curve;
    private final Stations stations;

    /** Reads the oscillator anew in each solve. */
    public FrequencyResponse(Oscillator oscillator) {
        this.oscillator = oscillator;
        curve = new Continuation(oscillator);
        stations = new Stations(oscillator, curve);
    }

    /** For a drawing the stations lie closer, run further below resonance, and are all judged for stability. */
    public Outcome solve(int refinement, boolean forDrawing) {
        stations.clear();
        stations.judgesAll = forDrawing;
        lastFrequency = oscillator.to;
        if (!curve.start(TRUNCATION_TOLERANCE / (refinement * refinement * refinement))) {
            return Outcome.LOST;
        }
        Outcome outcome = follow(forDrawing ? DRAWING_STEP : LONGEST_STEP / refinement, forDrawing);
        if (outcome != Outcome.SOLVED) {
            return outcome;
        }
        stations.refinePeaks(station -> station.reach, 0.9, false);
        stations.refinePeaks(station -> station.frequency, 0, true);
        stations.refinePeaks(station -> -station.frequency, Double.NEGATIVE_INFINITY, true);
        stations.refinePeaks(station -> station.transmissibility, 0, false);
        stations.refinePeaks(Station::amplitude, 0, false);
        stations.refineCrossings(station -> station.frequency, oscillator.from);
        stations.refineCrossings(station -> station.frequency, oscillator.to);
        stations.refineCrossings(station -> station.transmissibility, 1);
        return summarize();
    }

    /** How many stations the last solve measured, from the highest frequency on. */
    public int size() {
        return stations.count();
    }

    public Station station(int index) {
        return stations.get(index);
    }

    private Outcome follow(double longestStep, boolean forDrawing) {
        double natural = Math.sqrt(Math.abs(oscillator.stiffness) / oscillator.inertia);
        // Where the stiffness is negative or the damping heavy, the lag never tells that the resonance is past.
        double floor = Math.min(oscillator.from, 0.02 * natural);
        double peak = 0;
        double peakFrequency = 0;
        boolean isPast = false;
        while (true) {
            Station station = stations.append();
            lastFrequency = station.frequency;
            if (station.reach >= 1) {
                // At the peak the lag is 90°, and the damping takes all the work that the ripple can do.
                overshoot = -Math.log(Math.max(1e-9, Math.sin(Math.max(curve.lag, Math.PI / 2)))) + 1e-6;
                return Outcome.REACHES_INVALID_TWIST;
            }
            if (station.transmissibility > peak) {
                peak = station.transmissibility;
                peakFrequency = station.frequency;
            }
            boolean isBelow = Math.cos(curve.lag) > BELOW_RESONANCE && curve.frequencySlope() < 0;
            boolean isDone = station.frequency < floor || (isBelow && station.frequency < oscillator.from);
            isPast |= isDone || (isBelow && peakFrequency < oscillator.to);
            if (isDone
                    && !(forDrawing && station.frequency > Math.max(floor, 0.4 * Math.min(natural, peakFrequency)))) {
                return Outcome.SOLVED;
            }
            // Superharmonic resonances are lower than the main one, so they decide only a band that lies below it.
            boolean isDecisive = isBelow && peakFrequency > oscillator.to && station.frequency < 1.5 * oscillator.to;
            if (!(isDecisive ? advanceAmongSuperharmonics(longestStep) : curve.advance(longestStep, 0))) {
                return isPast ? Outcome.SOLVED : Outcome.LOST;
            }
        }
    }

    /** In steps no longer than such a peak is wide, and with the harmonic that resonates. */
    private boolean advanceAmongSuperharmonics(double longestStep) {
        Motion motion = curve.motion();
        double stiffest = motion.extremeStiffness(1);
        double dampingRatio = oscillator.damping / (2 * Math.sqrt(stiffest * oscillator.inertia));
        double order = Math.sqrt(stiffest / oscillator.inertia) / motion.frequency;
        boolean isNonlinear = stiffest - motion.extremeStiffness(-1) > 0.1 * dampingRatio * stiffest;
        if (!(isNonlinear && order < MOST_RESONANT_ORDER)) {
            return curve.advance(longestStep, 0);
        }
        double width = Math.max(dampingRatio, 0.004) / Math.abs(curve.frequencySlope());
        return curve.advance(Math.min(longestStep, width), order + 1);
    }

    private Outcome summarize() {
        Station loudest = null;
        Station widest = null;
        isolationFrequency = 0;
        unstableFrequency = Double.NaN;
        leastTwist = 0;
        greatestTwist = 0;
        for (int index = 0; index < stations.count(); index++) {
            Station station = stations.get(index);
            if (station.reach >= 1) {
                lastFrequency = station.frequency;
                overshoot = 1e-6 * station.reach;
                return Outcome.REACHES_INVALID_TWIST;
            }
            leastTwist = Math.min(leastTwist, station.leastTwist);
            greatestTwist = Math.max(greatestTwist, station.greatestTwist);
            if (station.transmissibility > 1 - 1e-7 && passesOneAround(index)) {
                isolationFrequency = Math.max(isolationFrequency, station.frequency);
            }
            if (stations.isInBand(station)) {
                loudest = loudest == null || station.transmissibility > loudest.transmissibility ? station : loudest;
                widest = widest == null || station.amplitude() > widest.amplitude() ? station : widest;
                unstableFrequency = station.doublesItsPeriod ? station.frequency : unstableFrequency;
            }
        }
        if (loudest == null || widest == null) {
            return Outcome.LOST;
        }
        transmissibility = loudest.transmissibility;
        amplitude = widest.amplitude();
        truncationError = Math.max(loudest.truncationError, widest.truncationError);
        unstableFrequency =
                diverges(loudest) ? loudest.frequency : diverges(widest) ? widest.frequency : unstableFrequency;
        return Outcome.SOLVED;
    }

    /** A ratio that only tends to 1 from below, as the frequency falls, does not count. */
    private boolean passesOneAround(int index) {
        double before = stations.get(Math.max(0, index - 1)).transmissibility;
        double after = stations.get(Math.min(stations.count() - 1, index + 1)).transmissibility;
        return Math.max(stations.get(index).transmissibility, Math.max(before, after)) > 1 + 1e-12;
    }

    private boolean diverges(Station station) {
        return station.diverges
                && divergesAt(Math.max(0, station.arc - FOLD_MARGIN))
                && divergesAt(Math.min(curve.arc(), station.arc + FOLD_MARGIN));
    }

    private boolean divergesAt(double arc) {
        return !curve.revisit(arc) || curve.diverges;
    }
}

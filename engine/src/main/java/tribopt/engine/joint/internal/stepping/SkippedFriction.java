package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Transient;
import tribopt.engine.joint.internal.contact.FrictionIntegrals;
import tribopt.engine.joint.internal.stepping.CycleJumps.ComputedCycle;

/** Puts a separate {@link FrictionTrend} back into the mean and the peak of the torque, for the cycles that are left out. */
final class SkippedFriction {
    private final FrictionIntegrals friction;
    /** The instants of highest torque in the current cycle, and in the one integrated before it. */
    private Crest crest = new Crest();

    private Crest crestBefore = new Crest();
    private FrictionTrend trend = FrictionTrend.NONE;
    private Transient runIn = Transient.NONE;
    private double start;
    private double meanTrend;

    private final class Crest {
        double torque;
        /** Against the trend. */
        double slope;

        double start;
        double time;

        /** The torque at the same pressure in a cycle that starts at another time. */
        double movedTo(double otherStart) {
            return torque + slope * (trend.at(runIn, otherStart + time) - trend.at(runIn, start + time));
        }
    }

    SkippedFriction(FrictionIntegrals friction) {
        this.friction = friction;
    }

    void openCycle(FrictionTrend newTrend, Transient newRunIn, ComputedCycle computed, double newStart) {
        trend = newTrend;
        runIn = newRunIn;
        start = newStart;
        meanTrend = computed.weightedTrend / computed.weight;
        Crest spare = crestBefore;
        crestBefore = crest;
        crest = spare;
        crest.torque = Double.NaN;
    }

    /** From the latest torque, at {@code time} into the cycle, the mean at that time over the cycles that this one stands for. */
    double mean(double torque, double time) {
        if (!trend.isSeparate() || Double.isNaN(torque)) {
            return torque;
        }
        double slope = trend == FrictionTrend.LINEAR
                ? friction.torqueRate()
                : torque * (1 - runIn.ratio()) / runIn.factorAt(start + time);
        if (!(torque <= crest.torque)) {
            crest.torque = torque;
            crest.slope = slope;
            crest.start = start;
            crest.time = time;
        }
        return torque + slope * (trend.later(runIn, meanTrend, time) - trend.at(runIn, start + time));
    }

    /** After a cycle: the highest torque in those left out before it, as creep and the trend may pull different ways. */
    double peak(ComputedCycle computed) {
        double peak = Double.NEGATIVE_INFINITY;
        for (int index = 0; trend.isSeparate() && index < computed.sampleCount; index++) {
            double share = computed.sampleShares[index];
            double sampleStart = computed.sampleStarts[index];
            double torque = (1 - share) * crestBefore.movedTo(sampleStart) + share * crest.movedTo(sampleStart);
            peak = torque > peak ? torque : peak;
        }
        return peak;
    }
}

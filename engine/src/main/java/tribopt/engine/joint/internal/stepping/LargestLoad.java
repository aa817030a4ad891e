package tribopt.engine.joint.internal.stepping;

import tribopt.engine.joint.Duty;
import tribopt.engine.joint.HarmonicDuty;
import tribopt.engine.joint.SteadyDuty;
import tribopt.engine.joint.TableDuty;
import tribopt.engine.joint.internal.contact.Instant;

/** Finds a duty's largest load: its size, which tolerances are shares of, and its instant, whose direction travel is along. */
final class LargestLoad {
    /** The first of the instants that have the largest load. */
    final Instant heaviest = new Instant();

    private final Instant probe = new Instant();
    private double peakLoad;

    /** Returns the size. */
    double find(Duty duty) {
        findPeakLoad(duty);
        findHeaviest(duty);
        return peakLoad;
    }

    private void findPeakLoad(Duty duty) {
        peakLoad = 0;
        int samples = Math.max(1, 8 / duty.segments());
        double from = 0;
        for (int segment = 0; segment < duty.segments(); segment++) {
            double to = duty.segmentEnd(segment);
            for (int sample = 0; sample <= samples && to > from; sample++) {
                probe.sample(duty, segment, from + (to - from) * sample / samples);
                peakLoad = Math.max(peakLoad, probe.loadSize);
            }
            from = to;
        }
    }

    private void findHeaviest(Duty duty) {
        heaviest.sample(duty, 0, 0);
        if (duty instanceof HarmonicDuty || duty instanceof SteadyDuty) {
            // The load's size is convex in its sine, and so largest where that is ±1.
            double phase =
                    duty instanceof HarmonicDuty harmonic ? harmonic.loadPhase() : ((SteadyDuty) duty).loadPhase();
            double halves = 0.5 - phase / Math.PI;
            double crest = (halves - Math.floor(halves + 1e-9)) * duty.period() / 2;
            weigh(duty, 0, crest);
            weigh(duty, 0, crest + duty.period() / 2);
            return;
        }
        int samples = duty instanceof TableDuty ? 1 : Math.max(1, 256 / duty.segments());
        for (int segment = 0; segment < duty.segments(); segment++) {
            double from = segment == 0 ? 0 : duty.segmentEnd(segment - 1);
            double length = duty.segmentEnd(segment) - from;
            for (int sample = 0; sample <= samples && length > 0; sample++) {
                weigh(duty, segment, from + length * sample / samples);
            }
        }
    }

    private void weigh(Duty duty, int segment, double time) {
        probe.sample(duty, segment, time);
        if (probe.loadSize > heaviest.loadSize + Instant.SAME_LOAD * peakLoad) {
            heaviest.copyState(probe);
        }
    }
}

package tribopt.engine.needle;

import java.util.function.DoubleUnaryOperator;
import tribopt.engine.Brackets;

/**
 * The equation of motion in the squeeze z = ut − y, one phase after another. On the cam, z̈ + 2hż + (KC/m) z = drive,
 * with drive = 2hu + P/m; in flight the spring's term is absent. Both are linear, so each phase is exact and only its
 * end needs a root: no time step can miss a grazing contact. Times count from the phase's start.
 */
final class Motion {
    private static final int MOST_DOUBLINGS = 200;

    private final DoubleUnaryOperator squeeze = this::squeezeAt;
    private double decay;
    private double springRate;
    private double drive;
    /** KC/m − h²: the needle rings on the cam where this is positive. */
    private double ringSquared;

    private double ring;
    private double startSqueeze;
    private double startSpeed;

    boolean touching;
    /** When this phase began, since the first touch. */
    double startTime;
    /** Infinite for the last phase. */
    double duration;

    void start(NeedleDesign design) {
        decay = design.decayRate();
        springRate = design.naturalRateSquared();
        drive = 2 * decay * design.camSpeed() + design.resistance() / design.mass();
        ringSquared = springRate - decay * decay;
        ring = Math.sqrt(Math.abs(ringSquared));
        startSqueeze = design.resistance() / design.mass() / springRate;
        startSpeed = design.camSpeed();
        touching = true;
        startTime = 0;
        duration = contactDuration();
    }

    void nextPhase() {
        startSpeed = speedAt(duration);
        startSqueeze = 0;
        startTime += duration;
        touching = !touching;
        duration = touching ? contactDuration() : flightDuration();
    }

    /** The largest z of the first contact. Without ringing, z only creeps up to its steady value. */
    double peakSqueeze() {
        return ringSquared > 0 ? squeezeAt(peakTime()) : drive / springRate;
    }

    /** How far the first trough would lie below the start, were the butt held to the cam. It is proportional to u. */
    double troughDepth() {
        return ringSquared > 0 ? startSqueeze - squeezeAt(peakTime() + Math.PI / ring) : 0;
    }

    double squeezeAt(double time) {
        if (!touching) {
            return startSpeed * coast(time) + drive * fall(time);
        }
        double excess = startSqueeze - drive / springRate;
        return drive / springRate + excess * fadingCosine(time) + (startSpeed + decay * excess) * fadingSine(time);
    }

    /** ż. */
    double speedAt(double time) {
        if (!touching) {
            return startSpeed * Math.exp(-2 * decay * time) + drive * coast(time);
        }
        return startSpeed * fadingCosine(time) - braking() * fadingSine(time);
    }

    private double braking() {
        return springRate * startSqueeze - drive + decay * startSpeed;
    }

    private double peakTime() {
        return Math.atan2(Math.abs(startSpeed) * ring, braking()) / ring;
    }

    /** The first trough is the deepest, so the butt leaves before it or never. */
    private double contactDuration() {
        if (ringSquared <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double peak = peakTime();
        double trough = peak + Math.PI / ring;
        double least = squeezeAt(trough);
        return least < 0
                ? Brackets.root(squeeze, peak, squeezeAt(peak), trough, least, 1e-14 * trough)
                : Double.POSITIVE_INFINITY;
    }

    private double flightDuration() {
        if (drive <= 0) {
            return Double.POSITIVE_INFINITY;
        }
        double undampedApex = Math.abs(startSpeed) / drive;
        double apex = decay > 0 ? Math.log1p(2 * decay * undampedApex) / (2 * decay) : undampedApex;
        double back = 2 * apex;
        for (int doubling = 0; doubling < MOST_DOUBLINGS && squeezeAt(back) < 0; doubling++) {
            back *= 2;
        }
        return Brackets.root(squeeze, apex, squeezeAt(apex), back, squeezeAt(back), 1e-14 * back);
    }

    /** e^(−ht) cos Ωt, or its hyperbolic twin in a form that cannot overflow. */
    private double fadingCosine(double time) {
        return ringSquared > 0
                ? Math.exp(-decay * time) * Math.cos(ring * time)
                : slowMode(time) * (1 + Math.exp(-2 * ring * time)) / 2;
    }

    /** e^(−ht) sin Ωt / Ω, likewise. */
    private double fadingSine(double time) {
        return ringSquared > 0
                ? Math.exp(-decay * time) * Math.sin(ring * time) / ring
                : slowMode(time) * fadingIntegral(2 * ring, time);
    }

    private double slowMode(double time) {
        return Math.exp(-springRate / (decay + ring) * time);
    }

    /** The way that a unit speed coasts in flight. */
    private double coast(double time) {
        return fadingIntegral(2 * decay, time);
    }

    /** The way that a unit acceleration covers from rest; a series where the exact form cancels. */
    private double fall(double time) {
        double faded = 2 * decay * time;
        return faded < 1e-3
                ? time * time / 2 * (1 - faded / 3 * (1 - faded / 4 * (1 - faded / 5)))
                : (time - coast(time)) / (2 * decay);
    }

    private static double fadingIntegral(double rate, double time) {
        return rate > 0 ? -Math.expm1(-rate * time) / rate : time;
    }
}

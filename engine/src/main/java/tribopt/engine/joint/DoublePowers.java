package tribopt.engine.joint;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static tribopt.engine.joint.DoubleColumnLoops.SPECIES;
import static tribopt.engine.joint.DoubleColumnLoops.START;
import static tribopt.engine.joint.DoubleColumnLoops.STRIDE;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;

/**
 * exp and log from plain vector operations, good to about 10⁻¹³. The Vector API's own give different bits before and
 * after they are compiled, which would make runs unrepeatable.
 */
final class DoublePowers {
    private static final double LN2 = Math.log(2);
    /** Adding this rounds to a whole number and leaves it, biased as an exponent, in the low bits. */
    private static final double ROUNDER = 0x1.8p52 + 1023;

    private static final long TO_ROOT_HALF = Double.doubleToLongBits(1) - Double.doubleToLongBits(Math.sqrt(0.5));
    private static final long TWO_TO_52 = Double.doubleToLongBits(0x1p52);

    private DoublePowers() {}

    /** e^x = 2^k · e^r with |r| ≤ ln 2 / 2, and Taylor's series for e^r. */
    static void exp(double[] data, int end, int target, double scale, int source) {
        DoubleVector most = broadcast(SPECIES, 80.0);
        DoubleVector least = broadcast(SPECIES, -80.0);
        for (int at = START; at < end; at += STRIDE) {
            DoubleVector x = fromArray(SPECIES, data, at + source).mul(scale);
            x = x.blend(most, x.compare(VectorOperators.GT, most)).blend(least, x.compare(VectorOperators.LT, least));
            DoubleVector rounded = x.mul(1 / LN2).add(ROUNDER);
            DoubleVector rest = rounded.sub(ROUNDER).fma(broadcast(SPECIES, -LN2), x);
            DoubleVector series = rest.fma(broadcast(SPECIES, 1.0 / 39916800), broadcast(SPECIES, 1.0 / 3628800))
                    .fma(rest, broadcast(SPECIES, 1.0 / 362880))
                    .fma(rest, broadcast(SPECIES, 1.0 / 40320))
                    .fma(rest, broadcast(SPECIES, 1.0 / 5040))
                    .fma(rest, broadcast(SPECIES, 1.0 / 720))
                    .fma(rest, broadcast(SPECIES, 1.0 / 120))
                    .fma(rest, broadcast(SPECIES, 1.0 / 24))
                    .fma(rest, broadcast(SPECIES, 1.0 / 6))
                    .fma(rest, broadcast(SPECIES, 0.5))
                    .fma(rest, broadcast(SPECIES, 1.0))
                    .fma(rest, broadcast(SPECIES, 1.0));
            DoubleVector power = rounded.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, 52)
                    .reinterpretAsDoubles();
            series.mul(power).intoArray(data, at + target);
        }
    }

    /** ln x = k · ln 2 + 2 artanh((m − 1) / (m + 1)), with x = 2^k · m and m within a factor √2 of 1. */
    static void log(double[] data, int end, int target, int source, double floor) {
        for (int at = START; at < end; at += STRIDE) {
            LongVector bits =
                    fromArray(SPECIES, data, at + source).abs().add(floor).reinterpretAsLongs();
            LongVector biased = bits.add(TO_ROOT_HALF).lanewise(VectorOperators.LSHR, 52);
            DoubleVector mantissa = bits.sub(biased.sub(1023).lanewise(VectorOperators.LSHL, 52))
                    .reinterpretAsDoubles();
            DoubleVector exponent = biased.add(TWO_TO_52).reinterpretAsDoubles().sub(0x1p52 + 1023);
            DoubleVector ratio = mantissa.sub(1).div(mantissa.add(1));
            DoubleVector square = ratio.mul(ratio);
            square.fma(broadcast(SPECIES, 2.0 / 15), broadcast(SPECIES, 2.0 / 13))
                    .fma(square, broadcast(SPECIES, 2.0 / 11))
                    .fma(square, broadcast(SPECIES, 2.0 / 9))
                    .fma(square, broadcast(SPECIES, 2.0 / 7))
                    .fma(square, broadcast(SPECIES, 2.0 / 5))
                    .fma(square, broadcast(SPECIES, 2.0 / 3))
                    .fma(square, broadcast(SPECIES, 2.0))
                    .fma(ratio, exponent.mul(LN2))
                    .intoArray(data, at + target);
        }
    }
}

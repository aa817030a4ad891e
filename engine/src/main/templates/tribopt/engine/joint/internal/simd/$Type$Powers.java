package tribopt.engine.joint.internal.simd;

import static jdk.incubator.vector.$Type$Vector.broadcast;
import static jdk.incubator.vector.$Type$Vector.fromArray;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.SPECIES;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.START;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.STRIDE;

import jdk.incubator.vector.$Bits$Vector;
import jdk.incubator.vector.$Type$Vector;
import jdk.incubator.vector.VectorOperators;

/**
 * exp and log from plain vector operations, good to about 10⁻¹³ in double precision. The Vector API's own give different
 * bits before and after they are compiled, which would make runs unrepeatable.
 */
@SuppressWarnings("cast") // A cast to double is needless, but the other precision needs its own.
final class $Type$Powers {
    private static final $type$ ONE = 1;
    private static final $type$ TWO = 2;
    private static final $type$ LN2 = ($type$) Math.log(2);

    /** The power of two from which on all numbers are whole. */
    private static final $type$ WHOLE = ($type$) (1L << $mantissaBits$);

    /** Adding this rounds to a whole number and leaves it, biased as an exponent, in the low bits. */
    private static final $type$ ROUNDER = WHOLE * 3 / 2 + $exponentBias$;

    private static final $bits$ TO_ROOT_HALF = bitsOf(1) - bitsOf(($type$) Math.sqrt(0.5));
    private static final $bits$ WHOLE_BITS = bitsOf(WHOLE);

    private $Type$Powers() {}

    private static $bits$ bitsOf($type$ value) {
        return $Type$.$type$To$Bits$Bits(value);
    }

    /** e^x = 2^k · e^r with |r| ≤ ln 2 / 2, and Taylor's series for e^r. */
    static void exp($type$[] data, int end, int target, $type$ scale, int source) {
        $Type$Vector most = broadcast(SPECIES, ONE * 80);
        $Type$Vector least = broadcast(SPECIES, -ONE * 80);
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector x = fromArray(SPECIES, data, at + source).mul(scale);
            x = x.blend(most, x.compare(VectorOperators.GT, most)).blend(least, x.compare(VectorOperators.LT, least));
            $Type$Vector rounded = x.mul(1 / LN2).add(ROUNDER);
            $Type$Vector rest = rounded.sub(ROUNDER).fma(broadcast(SPECIES, -LN2), x);
            $Type$Vector series = broadcast(SPECIES, ONE / 720);
            if ($isDouble$) {
                series = rest.fma(broadcast(SPECIES, ONE / 39916800), broadcast(SPECIES, ONE / 3628800))
                        .fma(rest, broadcast(SPECIES, ONE / 362880))
                        .fma(rest, broadcast(SPECIES, ONE / 40320))
                        .fma(rest, broadcast(SPECIES, ONE / 5040))
                        .fma(rest, series);
            }
            series.fma(rest, broadcast(SPECIES, ONE / 120))
                    .fma(rest, broadcast(SPECIES, ONE / 24))
                    .fma(rest, broadcast(SPECIES, ONE / 6))
                    .fma(rest, broadcast(SPECIES, ONE / 2))
                    .fma(rest, broadcast(SPECIES, ONE))
                    .fma(rest, broadcast(SPECIES, ONE))
                    .mul(rounded.reinterpretAs$Bits$s()
                            .lanewise(VectorOperators.LSHL, $mantissaBits$)
                            .reinterpretAs$Type$s())
                    .intoArray(data, at + target);
        }
    }

    /** ln x = k · ln 2 + 2 artanh((m − 1) / (m + 1)), with x = 2^k · m and m within a factor √2 of 1. */
    static void log($type$[] data, int end, int target, int source, $type$ floor) {
        for (int at = START; at < end; at += STRIDE) {
            $Bits$Vector bits =
                    fromArray(SPECIES, data, at + source).abs().add(floor).reinterpretAs$Bits$s();
            $Bits$Vector biased = bits.add(TO_ROOT_HALF).lanewise(VectorOperators.LSHR, $mantissaBits$);
            $Type$Vector mantissa = bits.sub(biased.sub($exponentBias$).lanewise(VectorOperators.LSHL, $mantissaBits$))
                    .reinterpretAs$Type$s();
            $Type$Vector exponent =
                    biased.add(WHOLE_BITS).reinterpretAs$Type$s().sub(WHOLE + $exponentBias$);
            $Type$Vector ratio = mantissa.sub(1).div(mantissa.add(1));
            $Type$Vector square = ratio.mul(ratio);
            $Type$Vector series = broadcast(SPECIES, TWO / 7);
            if ($isDouble$) {
                series = square.fma(broadcast(SPECIES, TWO / 15), broadcast(SPECIES, TWO / 13))
                        .fma(square, broadcast(SPECIES, TWO / 11))
                        .fma(square, broadcast(SPECIES, TWO / 9))
                        .fma(square, series);
            }
            series.fma(square, broadcast(SPECIES, TWO / 5))
                    .fma(square, broadcast(SPECIES, TWO / 3))
                    .fma(square, broadcast(SPECIES, TWO))
                    .fma(ratio, exponent.mul(LN2))
                    .intoArray(data, at + target);
        }
    }
}

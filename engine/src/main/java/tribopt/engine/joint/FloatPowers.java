package tribopt.engine.joint;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static tribopt.engine.joint.FloatColumnLoops.SPECIES;
import static tribopt.engine.joint.FloatColumnLoops.START;
import static tribopt.engine.joint.FloatColumnLoops.STRIDE;

import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorOperators;

/** As {@link DoublePowers}, with the shorter series that single precision needs. */
final class FloatPowers {
    private static final float LN2 = (float) Math.log(2);
    private static final float ROUNDER = 0x1.8p23f + 127;
    private static final int TO_ROOT_HALF = Float.floatToIntBits(1) - Float.floatToIntBits((float) Math.sqrt(0.5));
    private static final int TWO_TO_23 = Float.floatToIntBits(0x1p23f);

    private FloatPowers() {}

    static void exp(float[] data, int end, int target, float scale, int source) {
        FloatVector most = broadcast(SPECIES, 80f);
        FloatVector least = broadcast(SPECIES, -80f);
        for (int at = START; at < end; at += STRIDE) {
            FloatVector x = fromArray(SPECIES, data, at + source).mul(scale);
            x = x.blend(most, x.compare(VectorOperators.GT, most)).blend(least, x.compare(VectorOperators.LT, least));
            FloatVector rounded = x.mul(1 / LN2).add(ROUNDER);
            FloatVector rest = rounded.sub(ROUNDER).fma(broadcast(SPECIES, -LN2), x);
            rest.fma(broadcast(SPECIES, 1f / 720), broadcast(SPECIES, 1f / 120))
                    .fma(rest, broadcast(SPECIES, 1f / 24))
                    .fma(rest, broadcast(SPECIES, 1f / 6))
                    .fma(rest, broadcast(SPECIES, 0.5f))
                    .fma(rest, broadcast(SPECIES, 1f))
                    .fma(rest, broadcast(SPECIES, 1f))
                    .mul(rounded.reinterpretAsInts()
                            .lanewise(VectorOperators.LSHL, 23)
                            .reinterpretAsFloats())
                    .intoArray(data, at + target);
        }
    }

    static void log(float[] data, int end, int target, int source, float floor) {
        for (int at = START; at < end; at += STRIDE) {
            IntVector bits =
                    fromArray(SPECIES, data, at + source).abs().add(floor).reinterpretAsInts();
            IntVector biased = bits.add(TO_ROOT_HALF).lanewise(VectorOperators.LSHR, 23);
            FloatVector mantissa =
                    bits.sub(biased.sub(127).lanewise(VectorOperators.LSHL, 23)).reinterpretAsFloats();
            FloatVector exponent = biased.add(TWO_TO_23).reinterpretAsFloats().sub(0x1p23f + 127);
            FloatVector ratio = mantissa.sub(1).div(mantissa.add(1));
            FloatVector square = ratio.mul(ratio);
            square.fma(broadcast(SPECIES, 2f / 7), broadcast(SPECIES, 2f / 5))
                    .fma(square, broadcast(SPECIES, 2f / 3))
                    .fma(square, broadcast(SPECIES, 2f))
                    .fma(ratio, exponent.mul(LN2))
                    .intoArray(data, at + target);
        }
    }
}

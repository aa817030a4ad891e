package tribopt.engine.joint.internal.simd;

import static jdk.incubator.vector.$Type$Vector.broadcast;
import static jdk.incubator.vector.$Type$Vector.fromArray;
import static jdk.incubator.vector.$Type$Vector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.LANES;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.SPECIES;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.START;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.STRIDE;

import jdk.incubator.vector.$Type$Vector;

/** The lesser loops of {@link $Type$ColumnLoops}, as {@link ColumnLoops} describes them. Fields come as offsets. */
@SuppressWarnings("cast") // A cast to double is needless, but the other precision needs its own.
final class $Type$Fields {
    private $Type$Fields() {}

    static void turn($type$[] data, int end, int shape, $type$ x, $type$ y, $type$ z) {
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector normalX = fromArray(SPECIES, data, at + shape);
            $Type$Vector normalY = fromArray(SPECIES, data, at + shape + LANES);
            $Type$Vector normalZ = fromArray(SPECIES, data, at + shape + 2 * LANES);
            $Type$Vector crossX = normalY.mul(z).sub(normalZ.mul(y));
            $Type$Vector crossY = normalZ.mul(x).sub(normalX.mul(z));
            $Type$Vector crossZ = normalX.mul(y).sub(normalY.mul(x));
            crossX.fma(crossX, crossY.fma(crossY, crossZ.mul(crossZ)))
                    .div(normalX.fma(normalX, normalY.fma(normalY, normalZ.mul(normalZ))))
                    .sqrt()
                    .intoArray(data, at + Field.LEVER * LANES);
        }
    }

    /** {@code page} is the offset of the second page. */
    static void strain($type$[] data, int end, int page, $type$ x, $type$ y, $type$ z) {
        int shape = page + (Field.SHAPE - Field.PAGE) * LANES;
        for (int at = START; at < end; at += STRIDE) {
            fromArray(SPECIES, data, at + shape)
                    .mul(x)
                    .add(fromArray(SPECIES, data, at + shape + Field.Y * LANES).mul(y))
                    .add(fromArray(SPECIES, data, at + shape + Field.Z * LANES).mul(z))
                    .sub(fromArray(SPECIES, data, at + shape + Field.GAP * LANES))
                    .intoArray(data, at + page + (Field.SCRATCH - Field.PAGE) * LANES);
        }
    }

    static void linearise($type$[] data, int end, int page, $type$ stiffening) {
        int second = page - Field.PAGE * LANES;
        int shape = second + Field.SHAPE * LANES;
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector secant = fromArray(SPECIES, data, at + second + Field.SHEAR * LANES);
            $Type$Vector slope = secant.mul(stiffening);
            $Type$Vector gap = fromArray(SPECIES, data, at + second + Field.SCRATCH * LANES)
                    .mul(slope.sub(secant))
                    .add(fromArray(SPECIES, data, at + shape + Field.GAP * LANES)
                            .mul(slope));
            $Type$Vector normalX = fromArray(SPECIES, data, at + shape).mul(slope);
            $Type$Vector normalY =
                    fromArray(SPECIES, data, at + shape + Field.Y * LANES).mul(slope);
            $Type$Vector normalZ =
                    fromArray(SPECIES, data, at + shape + Field.Z * LANES).mul(slope);
            $Type$Vector weight =
                    fromArray(SPECIES, data, at + shape + Field.WEIGHT * LANES).div(slope);
            $Type$Vector known =
                    fromArray(SPECIES, data, at + second + Field.CREEP * LANES).add(gap);
            normalX.intoArray(data, at + Field.X * LANES);
            normalY.intoArray(data, at + Field.Y * LANES);
            normalZ.intoArray(data, at + Field.Z * LANES);
            weight.intoArray(data, at + Field.WEIGHT * LANES);
            gap.intoArray(data, at + Field.GAP * LANES);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void advanceMode($type$[] data, int end, int mode, int pressure, $type$ decay, $type$ gain) {
        $Type$Vector decays = broadcast(SPECIES, decay);
        $Type$Vector gains = broadcast(SPECIES, gain);
        $Type$Vector guard = broadcast(SPECIES, ($type$) ColumnLoops.SUBNORMAL_GUARD);
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector state = fromArray(SPECIES, data, at + mode)
                    .fma(decays, fromArray(SPECIES, data, at + pressure).fma(gains, guard));
            $Type$Vector known =
                    fromArray(SPECIES, data, at + Field.KNOWN * LANES).add(state);
            state.intoArray(data, at + mode);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void fill($type$[] data, int end, int field, $type$ value) {
        $Type$Vector values = broadcast(SPECIES, value);
        for (int at = START; at < end; at += STRIDE) {
            values.intoArray(data, at + field);
        }
    }

    static void combine(
            $type$[] data, int end, int target, $type$ scale, int first, int second, $type$ weight, int third) {
        $Type$Vector scales = broadcast(SPECIES, scale);
        $Type$Vector weights = broadcast(SPECIES, weight);
        for (int at = START; at < end; at += STRIDE) {
            fromArray(SPECIES, data, at + first)
                    .mul(scales)
                    .fma(
                            fromArray(SPECIES, data, at + second),
                            fromArray(SPECIES, data, at + third).mul(weights))
                    .intoArray(data, at + target);
        }
    }

    /** Leaves each lane's sum in the first vector of {@code spilled}. */
    static void sum($type$[] data, int end, int first, int second, int third, $type$[] spilled) {
        $Type$Vector sum = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            sum = fromArray(SPECIES, data, at + first)
                    .mul(fromArray(SPECIES, data, at + second))
                    .fma(fromArray(SPECIES, data, at + third), sum);
        }
        sum.intoArray(spilled, START);
    }

    static void largest($type$[] data, int end, int field, $type$[] spilled) {
        $Type$Vector largest = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector value = fromArray(SPECIES, data, at + field);
            largest = largest.blend(value, value.compare(GT, largest));
        }
        largest.intoArray(spilled, START);
    }
}

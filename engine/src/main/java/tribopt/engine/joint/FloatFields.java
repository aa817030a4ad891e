package tribopt.engine.joint;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static tribopt.engine.joint.FloatColumnLoops.LANES;
import static tribopt.engine.joint.FloatColumnLoops.SPECIES;
import static tribopt.engine.joint.FloatColumnLoops.START;
import static tribopt.engine.joint.FloatColumnLoops.STRIDE;

import jdk.incubator.vector.FloatVector;

/** The lesser loops of {@link FloatColumnLoops}, as {@link ColumnLoops} describes them. Fields come as offsets. */
final class FloatFields {
    private FloatFields() {}

    static void turn(float[] data, int end, int shape, float x, float y, float z) {
        for (int at = START; at < end; at += STRIDE) {
            FloatVector normalX = fromArray(SPECIES, data, at + shape);
            FloatVector normalY = fromArray(SPECIES, data, at + shape + LANES);
            FloatVector normalZ = fromArray(SPECIES, data, at + shape + 2 * LANES);
            FloatVector crossX = normalY.mul(z).sub(normalZ.mul(y));
            FloatVector crossY = normalZ.mul(x).sub(normalX.mul(z));
            FloatVector crossZ = normalX.mul(y).sub(normalY.mul(x));
            crossX.fma(crossX, crossY.fma(crossY, crossZ.mul(crossZ)))
                    .div(normalX.fma(normalX, normalY.fma(normalY, normalZ.mul(normalZ))))
                    .sqrt()
                    .intoArray(data, at + Field.LEVER * LANES);
        }
    }

    /** {@code page} is the offset of the second page. */
    static void strain(float[] data, int end, int page, float x, float y, float z) {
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

    static void linearise(float[] data, int end, int page, float stiffening) {
        int second = page - Field.PAGE * LANES;
        int shape = second + Field.SHAPE * LANES;
        for (int at = START; at < end; at += STRIDE) {
            FloatVector secant = fromArray(SPECIES, data, at + second + Field.SHEAR * LANES);
            FloatVector slope = secant.mul(stiffening);
            FloatVector gap = fromArray(SPECIES, data, at + second + Field.SCRATCH * LANES)
                    .mul(slope.sub(secant))
                    .add(fromArray(SPECIES, data, at + shape + Field.GAP * LANES)
                            .mul(slope));
            FloatVector normalX = fromArray(SPECIES, data, at + shape).mul(slope);
            FloatVector normalY =
                    fromArray(SPECIES, data, at + shape + Field.Y * LANES).mul(slope);
            FloatVector normalZ =
                    fromArray(SPECIES, data, at + shape + Field.Z * LANES).mul(slope);
            FloatVector weight =
                    fromArray(SPECIES, data, at + shape + Field.WEIGHT * LANES).div(slope);
            FloatVector known =
                    fromArray(SPECIES, data, at + second + Field.CREEP * LANES).add(gap);
            normalX.intoArray(data, at + Field.X * LANES);
            normalY.intoArray(data, at + Field.Y * LANES);
            normalZ.intoArray(data, at + Field.Z * LANES);
            weight.intoArray(data, at + Field.WEIGHT * LANES);
            gap.intoArray(data, at + Field.GAP * LANES);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void remember(float[] data, int end, int mode, int pressure, float decay, float gain) {
        FloatVector decays = broadcast(SPECIES, decay);
        FloatVector gains = broadcast(SPECIES, gain);
        FloatVector trickle = broadcast(SPECIES, (float) ColumnLoops.TRICKLE);
        for (int at = START; at < end; at += STRIDE) {
            FloatVector state = fromArray(SPECIES, data, at + mode)
                    .fma(decays, fromArray(SPECIES, data, at + pressure).fma(gains, trickle));
            FloatVector known =
                    fromArray(SPECIES, data, at + Field.KNOWN * LANES).add(state);
            state.intoArray(data, at + mode);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void fill(float[] data, int end, int field, float value) {
        FloatVector values = broadcast(SPECIES, value);
        for (int at = START; at < end; at += STRIDE) {
            values.intoArray(data, at + field);
        }
    }

    static void combine(
            float[] data, int end, int target, float scale, int first, int second, float weight, int third) {
        FloatVector scales = broadcast(SPECIES, scale);
        FloatVector weights = broadcast(SPECIES, weight);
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
    static void sum(float[] data, int end, int first, int second, int third, float[] spilled) {
        FloatVector sum = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            sum = fromArray(SPECIES, data, at + first)
                    .mul(fromArray(SPECIES, data, at + second))
                    .fma(fromArray(SPECIES, data, at + third), sum);
        }
        sum.intoArray(spilled, START);
    }

    static void largest(float[] data, int end, int field, float[] spilled) {
        FloatVector largest = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            FloatVector value = fromArray(SPECIES, data, at + field);
            largest = largest.blend(value, value.compare(GT, largest));
        }
        largest.intoArray(spilled, START);
    }
}

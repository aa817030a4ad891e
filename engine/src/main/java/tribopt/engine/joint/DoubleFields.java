package tribopt.engine.joint;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static tribopt.engine.joint.DoubleColumnLoops.LANES;
import static tribopt.engine.joint.DoubleColumnLoops.SPECIES;
import static tribopt.engine.joint.DoubleColumnLoops.START;
import static tribopt.engine.joint.DoubleColumnLoops.STRIDE;

import jdk.incubator.vector.DoubleVector;

/** The lesser loops of {@link DoubleColumnLoops}, as {@link ColumnLoops} describes them. Fields come as offsets. */
final class DoubleFields {
    private DoubleFields() {}

    static void turn(double[] data, int end, int shape, double x, double y, double z) {
        for (int at = START; at < end; at += STRIDE) {
            DoubleVector normalX = fromArray(SPECIES, data, at + shape);
            DoubleVector normalY = fromArray(SPECIES, data, at + shape + LANES);
            DoubleVector normalZ = fromArray(SPECIES, data, at + shape + 2 * LANES);
            DoubleVector crossX = normalY.mul(z).sub(normalZ.mul(y));
            DoubleVector crossY = normalZ.mul(x).sub(normalX.mul(z));
            DoubleVector crossZ = normalX.mul(y).sub(normalY.mul(x));
            crossX.fma(crossX, crossY.fma(crossY, crossZ.mul(crossZ)))
                    .div(normalX.fma(normalX, normalY.fma(normalY, normalZ.mul(normalZ))))
                    .sqrt()
                    .intoArray(data, at + Field.LEVER * LANES);
        }
    }

    /** {@code page} is the offset of the second page. */
    static void strain(double[] data, int end, int page, double x, double y, double z) {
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

    static void linearise(double[] data, int end, int page, double stiffening) {
        int second = page - Field.PAGE * LANES;
        int shape = second + Field.SHAPE * LANES;
        for (int at = START; at < end; at += STRIDE) {
            DoubleVector secant = fromArray(SPECIES, data, at + second + Field.SHEAR * LANES);
            DoubleVector slope = secant.mul(stiffening);
            DoubleVector gap = fromArray(SPECIES, data, at + second + Field.SCRATCH * LANES)
                    .mul(slope.sub(secant))
                    .add(fromArray(SPECIES, data, at + shape + Field.GAP * LANES)
                            .mul(slope));
            DoubleVector normalX = fromArray(SPECIES, data, at + shape).mul(slope);
            DoubleVector normalY =
                    fromArray(SPECIES, data, at + shape + Field.Y * LANES).mul(slope);
            DoubleVector normalZ =
                    fromArray(SPECIES, data, at + shape + Field.Z * LANES).mul(slope);
            DoubleVector weight =
                    fromArray(SPECIES, data, at + shape + Field.WEIGHT * LANES).div(slope);
            DoubleVector known =
                    fromArray(SPECIES, data, at + second + Field.CREEP * LANES).add(gap);
            normalX.intoArray(data, at + Field.X * LANES);
            normalY.intoArray(data, at + Field.Y * LANES);
            normalZ.intoArray(data, at + Field.Z * LANES);
            weight.intoArray(data, at + Field.WEIGHT * LANES);
            gap.intoArray(data, at + Field.GAP * LANES);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void remember(double[] data, int end, int mode, int pressure, double decay, double gain) {
        DoubleVector decays = broadcast(SPECIES, decay);
        DoubleVector gains = broadcast(SPECIES, gain);
        DoubleVector trickle = broadcast(SPECIES, ColumnLoops.TRICKLE);
        for (int at = START; at < end; at += STRIDE) {
            DoubleVector state = fromArray(SPECIES, data, at + mode)
                    .fma(decays, fromArray(SPECIES, data, at + pressure).fma(gains, trickle));
            DoubleVector known =
                    fromArray(SPECIES, data, at + Field.KNOWN * LANES).add(state);
            state.intoArray(data, at + mode);
            known.intoArray(data, at + Field.KNOWN * LANES);
        }
    }

    static void fill(double[] data, int end, int field, double value) {
        DoubleVector values = broadcast(SPECIES, value);
        for (int at = START; at < end; at += STRIDE) {
            values.intoArray(data, at + field);
        }
    }

    static void combine(
            double[] data, int end, int target, double scale, int first, int second, double weight, int third) {
        DoubleVector scales = broadcast(SPECIES, scale);
        DoubleVector weights = broadcast(SPECIES, weight);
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
    static void sum(double[] data, int end, int first, int second, int third, double[] spilled) {
        DoubleVector sum = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            sum = fromArray(SPECIES, data, at + first)
                    .mul(fromArray(SPECIES, data, at + second))
                    .fma(fromArray(SPECIES, data, at + third), sum);
        }
        sum.intoArray(spilled, START);
    }

    static void largest(double[] data, int end, int field, double[] spilled) {
        DoubleVector largest = zero(SPECIES);
        for (int at = START; at < end; at += STRIDE) {
            DoubleVector value = fromArray(SPECIES, data, at + field);
            largest = largest.blend(value, value.compare(GT, largest));
        }
        largest.intoArray(spilled, START);
    }
}

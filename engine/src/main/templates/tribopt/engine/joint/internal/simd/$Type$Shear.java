package tribopt.engine.joint.internal.simd;

import static jdk.incubator.vector.$Type$Vector.broadcast;
import static jdk.incubator.vector.$Type$Vector.fromArray;
import static jdk.incubator.vector.$Type$Vector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.LT;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.LANES;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.SPECIES;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.START;
import static tribopt.engine.joint.internal.simd.$Type$ColumnLoops.STRIDE;

import jdk.incubator.vector.$Type$Vector;

/** The loops of {@link $Type$ColumnLoops} for friction in the balance and for wear. Fields come as offsets. */
@SuppressWarnings("cast") // A cast to double is needless, but the other precision needs its own.
final class $Type$Shear {
    private $Type$Shear() {}

    /** Leaves each lane's sums in {@code spilled}, in the order of {@link ForceSums}. */
    static void sum(
            $type$[] data,
            int end,
            StepUpdate step,
            $type$ slopeScale,
            int drag,
            int mu,
            int slopes,
            $type$ liftOff,
            $type$[] spilled) {
        $Type$Vector none = zero(SPECIES);
        $Type$Vector forceX = none;
        $Type$Vector forceY = none;
        $Type$Vector forceZ = none;
        $Type$Vector xx = none;
        $Type$Vector xy = none;
        $Type$Vector xz = none;
        $Type$Vector yy = none;
        $Type$Vector yz = none;
        $Type$Vector zz = none;

        $Type$Vector centreX = broadcast(SPECIES, ($type$) step.x);
        $Type$Vector centreY = broadcast(SPECIES, ($type$) step.y);
        $Type$Vector centreZ = broadcast(SPECIES, ($type$) step.z);
        $Type$Vector least = broadcast(SPECIES, liftOff);
        $Type$Vector knee = broadcast(SPECIES, ($type$) step.knee);
        $Type$Vector high = broadcast(SPECIES, ($type$) step.high);
        $Type$Vector drop = broadcast(SPECIES, ($type$) (step.excess / step.knee));
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector normalX = fromArray(SPECIES, data, at + Field.X * LANES);
            $Type$Vector normalY = fromArray(SPECIES, data, at + Field.Y * LANES);
            $Type$Vector normalZ = fromArray(SPECIES, data, at + Field.Z * LANES);
            $Type$Vector pressure = normalX.fma(centreX, normalY.fma(centreY, normalZ.mul(centreZ)))
                    .sub(fromArray(SPECIES, data, at + Field.KNOWN * LANES));
            $Type$Vector weight = none.blend(
                    fromArray(SPECIES, data, at + Field.WEIGHT * LANES).mul(fromArray(SPECIES, data, at + drag)),
                    pressure.compare(GT, least));
            $Type$Vector size = pressure.abs();
            $Type$Vector fall = knee.div(size.add(knee));
            $Type$Vector force = fall.fma(drop, high)
                    .mul(fromArray(SPECIES, data, at + mu))
                    .mul(size)
                    .mul(weight);
            $Type$Vector slope = fall.mul(fall)
                    .fma(drop, high)
                    .mul(fromArray(SPECIES, data, at + slopes))
                    .mul(weight);
            slope = slope.blend(slope.neg(), pressure.compare(LT, none));
            $Type$Vector alongX = slope.mul(normalX);
            $Type$Vector alongY = slope.mul(normalY);
            forceX = force.fma(normalX, forceX);
            forceY = force.fma(normalY, forceY);
            forceZ = force.fma(normalZ, forceZ);
            xx = alongX.fma(normalX, xx);
            xy = alongX.fma(normalY, xy);
            xz = alongX.fma(normalZ, xz);
            yy = alongY.fma(normalY, yy);
            yz = alongY.fma(normalZ, yz);
            zz = slope.mul(normalZ).fma(normalZ, zz);
        }
        forceX.intoArray(spilled, START);
        forceY.intoArray(spilled, START + LANES);
        forceZ.intoArray(spilled, START + 2 * LANES);
        xx.mul(slopeScale).intoArray(spilled, START + 3 * LANES);
        xy.mul(slopeScale).intoArray(spilled, START + 4 * LANES);
        xz.mul(slopeScale).intoArray(spilled, START + 5 * LANES);
        yy.mul(slopeScale).intoArray(spilled, START + 6 * LANES);
        yz.mul(slopeScale).intoArray(spilled, START + 7 * LANES);
        zz.mul(slopeScale).intoArray(spilled, START + 8 * LANES);
    }

    static void trial($type$[] data, int end, int target, $type$ x, $type$ y, $type$ z, $type$ liftOff) {
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector pressure = fromArray(SPECIES, data, at + Field.X * LANES)
                    .mul(x)
                    .add(fromArray(SPECIES, data, at + Field.Y * LANES).mul(y))
                    .add(fromArray(SPECIES, data, at + Field.Z * LANES).mul(z))
                    .sub(fromArray(SPECIES, data, at + Field.KNOWN * LANES));
            zero(SPECIES).blend(pressure.abs(), pressure.compare(GT, liftOff)).intoArray(data, at + target);
        }
    }

    /** CONTACT_SLIDE follows CONTACT_TURN. */
    static void addContact($type$[] data, int end, int field, int turn, $type$ angle) {
        $Type$Vector none = zero(SPECIES);
        $Type$Vector angles = broadcast(SPECIES, angle);
        for (int at = START; at < end; at += STRIDE) {
            $Type$Vector added =
                    none.blend(angles, fromArray(SPECIES, data, at + field).compare(GT, none));
            $Type$Vector slid = added.fma(
                    fromArray(SPECIES, data, at + Field.LEVER * LANES), fromArray(SPECIES, data, at + turn + LANES));
            added.add(fromArray(SPECIES, data, at + turn)).intoArray(data, at + turn);
            slid.intoArray(data, at + turn + LANES);
        }
    }

    static void invert($type$[] data, int end, int target, int source, $type$ floor) {
        $Type$Vector one = fromArray(SPECIES, data, START + Field.ONE * LANES);
        for (int at = START; at < end; at += STRIDE) {
            one.div(fromArray(SPECIES, data, at + source).add(floor)).intoArray(data, at + target);
        }
    }
}

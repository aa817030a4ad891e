package tribopt.engine.joint.internal.simd;

import static jdk.incubator.vector.$Type$Vector.broadcast;
import static jdk.incubator.vector.$Type$Vector.fromArray;
import static jdk.incubator.vector.$Type$Vector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.MAX;

import java.util.Arrays;
import jdk.incubator.vector.$Type$Vector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API twin, generated for {@code float} and for {@code double}.
 * No vector is passed between methods or kept in a field: C2 boxes one that
 * crosses a call it did not inline. Lanes are added in a fixed order, since {@code reduceLanes} changes its bits once it
 * is compiled. Maxima are a compare and a blend, since {@code max} spends several instructions on NaN and −0.
 */
@SuppressWarnings("cast") // A cast to double is needless, but the other precision needs its own.
public final class $Type$ColumnLoops extends ColumnLoops {
    static final VectorSpecies<$Type$> SPECIES = VectorSpecies.of($type$.class, VectorWidth.SHAPE);
    static final int LANES = SPECIES.length();
    static final int START = START_BYTES / $Type$.BYTES;
    static final int STRIDE = Field.PAGE * LANES;

    private final $type$[] spilled = new $type$[START + 11 * LANES];
    private final $type$[] stresses = new $type$[START + LANES];
    private $type$[] data = new $type$[0];

    public $Type$ColumnLoops() {
        super(LANES, START);
    }

    @Override
    public double precision() {
        return 2 * Math.ulp(($type$) 1);
    }

    @Override
    void reserve(int length, int kept) {
        if (data.length < length) {
            data = kept < data.length ? Arrays.copyOf(data, kept) : data;
            data = Arrays.copyOf(data, capacity(length));
        }
    }

    @Override
    public double read(int index) {
        return data[index];
    }

    @Override
    public void write(int index, double value) {
        data[index] = ($type$) value;
    }

    @Override
    public void balance(double x, double y, double z, ForceSums sums) {
        spillBalance(($type$) x, ($type$) y, ($type$) z);
        gather(sums);
        sums.totalForce = sumOfLanes(9);
        sums.contactArea = sumOfLanes(10);
    }

    @Override
    public void shear(StepUpdate step, ShearSums shear) {
        $Type$Shear.sum(
                data,
                end,
                step,
                ($type$) shear.slopeScale,
                offset(shear.dragField),
                offset(shear.muField),
                offset(shear.slopeField),
                ($type$) liftOff,
                spilled);
        gather(shear.sums);
    }

    @Override
    public void trial(double x, double y, double z) {
        $Type$Shear.trial(data, end, offset(Field.TRIAL), ($type$) x, ($type$) y, ($type$) z, ($type$) liftOff);
    }

    @Override
    public void addContact(int field, double angle) {
        $Type$Shear.addContact(data, end, offset(field), offset(Field.CONTACT_TURN), ($type$) angle);
    }

    @Override
    public void invert(int target, int source, double floor) {
        $Type$Shear.invert(data, end, offset(target), offset(source), ($type$) floor);
    }

    private void gather(ForceSums sums) {
        sums.forceX = sumOfLanes(0);
        sums.forceY = sumOfLanes(1);
        sums.forceZ = sumOfLanes(2);
        sums.xx = sumOfLanes(3);
        sums.xy = sumOfLanes(4);
        sums.xz = sumOfLanes(5);
        sums.yy = sumOfLanes(6);
        sums.yz = sumOfLanes(7);
        sums.zz = sumOfLanes(8);
    }

    private void spillBalance($type$ x, $type$ y, $type$ z) {
        $type$[] columns = data;
        int stop = end;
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
        $Type$Vector totalForce = none;
        $Type$Vector contactArea = none;
        $Type$Vector centreX = broadcast(SPECIES, x);
        $Type$Vector centreY = broadcast(SPECIES, y);
        $Type$Vector centreZ = broadcast(SPECIES, z);
        $Type$Vector least = broadcast(SPECIES, ($type$) liftOff);
        for (int at = START; at < stop; at += STRIDE) {
            $Type$Vector normalX = fromArray(SPECIES, columns, at + Field.X * LANES);
            $Type$Vector normalY = fromArray(SPECIES, columns, at + Field.Y * LANES);
            $Type$Vector normalZ = fromArray(SPECIES, columns, at + Field.Z * LANES);
            $Type$Vector pressure = normalX.fma(centreX, normalY.fma(centreY, normalZ.mul(centreZ)))
                    .sub(fromArray(SPECIES, columns, at + Field.KNOWN * LANES));
            VectorMask<$Type$> touches = pressure.compare(GT, least);
            $Type$Vector weight = none.blend(fromArray(SPECIES, columns, at + Field.WEIGHT * LANES), touches);
            $Type$Vector area = none.blend(fromArray(SPECIES, columns, at + Field.AREA * LANES), touches);
            $Type$Vector alongX = weight.mul(normalX);
            $Type$Vector alongY = weight.mul(normalY);
            $Type$Vector alongZ = weight.mul(normalZ);
            forceX = alongX.fma(pressure, forceX);
            forceY = alongY.fma(pressure, forceY);
            forceZ = alongZ.fma(pressure, forceZ);
            xx = alongX.fma(normalX, xx);
            xy = alongX.fma(normalY, xy);
            xz = alongX.fma(normalZ, xz);
            yy = alongY.fma(normalY, yy);
            yz = alongY.fma(normalZ, yz);
            zz = alongZ.fma(normalZ, zz);
            totalForce = area.fma(pressure.abs(), totalForce);
            contactArea = contactArea.add(area);
        }
        forceX.intoArray(spilled, START);
        forceY.intoArray(spilled, START + LANES);
        forceZ.intoArray(spilled, START + 2 * LANES);
        xx.intoArray(spilled, START + 3 * LANES);
        xy.intoArray(spilled, START + 4 * LANES);
        xz.intoArray(spilled, START + 5 * LANES);
        yy.intoArray(spilled, START + 6 * LANES);
        yz.intoArray(spilled, START + 7 * LANES);
        zz.intoArray(spilled, START + 8 * LANES);
        totalForce.intoArray(spilled, START + 9 * LANES);
        contactArea.intoArray(spilled, START + 10 * LANES);
    }

    @Override
    public void endStep(StepUpdate step) {
        spillEndStep(step, offset(step.sizeField), offset(Field.SIGNED), offset(stressScale), step.keepsSign);
        step.friction = sumOfLanes(0);
        step.highest = largestLane(spilled, 1);
    }

    private void spillEndStep(StepUpdate step, int sizes, int signed, int scale, boolean keepsSign) {
        $type$[] columns = data;
        int stop = end;
        $Type$Vector none = zero(SPECIES);
        $Type$Vector friction = none;
        $Type$Vector saturating = none;
        $Type$Vector highest = none;
        $Type$Vector highestStress = fromArray(SPECIES, stresses, START);
        $Type$Vector centreX = broadcast(SPECIES, ($type$) step.x);
        $Type$Vector centreY = broadcast(SPECIES, ($type$) step.y);
        $Type$Vector centreZ = broadcast(SPECIES, ($type$) step.z);
        $Type$Vector least = broadcast(SPECIES, ($type$) liftOff);

        $Type$Vector knee = broadcast(SPECIES, ($type$) step.knee);
        $Type$Vector wear = broadcast(SPECIES, ($type$) step.wear);
        $Type$Vector direct = broadcast(SPECIES, ($type$) step.direct);
        $Type$Vector guard = broadcast(SPECIES, ($type$) SUBNORMAL_GUARD);
        $Type$Vector decay0 = broadcast(SPECIES, ($type$) step.decays[0]);
        $Type$Vector decay1 = broadcast(SPECIES, ($type$) step.decays[1]);
        $Type$Vector decay2 = broadcast(SPECIES, ($type$) step.decays[2]);
        $Type$Vector decay3 = broadcast(SPECIES, ($type$) step.decays[3]);
        $Type$Vector gain0 = broadcast(SPECIES, ($type$) step.gains[0]);
        $Type$Vector gain1 = broadcast(SPECIES, ($type$) step.gains[1]);
        $Type$Vector gain2 = broadcast(SPECIES, ($type$) step.gains[2]);
        $Type$Vector gain3 = broadcast(SPECIES, ($type$) step.gains[3]);
        for (int at = START; at < stop; at += STRIDE) {
            int modes = at + Field.MODES * LANES;
            $Type$Vector known = fromArray(SPECIES, columns, at + Field.KNOWN * LANES);
            $Type$Vector gap = fromArray(SPECIES, columns, at + Field.GAP * LANES);
            $Type$Vector reach =
                    fromArray(SPECIES, columns, at + Field.Z * LANES).mul(centreZ);
            reach = fromArray(SPECIES, columns, at + Field.Y * LANES).fma(centreY, reach);
            reach = fromArray(SPECIES, columns, at + Field.X * LANES).fma(centreX, reach);
            $Type$Vector trial = reach.sub(known);
            $Type$Vector pressure = none.blend(trial, trial.compare(GT, least));
            $Type$Vector size = pressure.abs();
            $Type$Vector stress = known.sub(gap).add(pressure).abs().mul(fromArray(SPECIES, columns, at + scale));
            highest = highest.blend(size, size.compare(GT, highest));
            highestStress = highestStress.blend(stress, stress.compare(GT, highestStress));
            $Type$Vector moment =
                    fromArray(SPECIES, columns, at + Field.ARM * LANES).mul(size);
            friction = friction.add(moment);
            saturating = saturating.add(moment.div(size.add(knee)));
            $Type$Vector felt = pressure.add(guard);
            $Type$Vector worn = size.fma(wear, fromArray(SPECIES, columns, at + Field.WEAR * LANES));
            $Type$Vector mode0 = fromArray(SPECIES, columns, modes).fma(decay0, felt.mul(gain0));
            $Type$Vector mode1 = fromArray(SPECIES, columns, modes + LANES).fma(decay1, felt.mul(gain1));
            $Type$Vector mode2 = fromArray(SPECIES, columns, modes + 2 * LANES).fma(decay2, felt.mul(gain2));
            $Type$Vector mode3 = fromArray(SPECIES, columns, modes + 3 * LANES).fma(decay3, felt.mul(gain3));
            pressure.fma(direct, gap)
                    .add(mode0.add(mode1))
                    .add(mode2.add(mode3))
                    .intoArray(columns, at + Field.KNOWN * LANES);
            worn.intoArray(columns, at + Field.WEAR * LANES);
            mode0.intoArray(columns, modes);
            mode1.intoArray(columns, modes + LANES);
            mode2.intoArray(columns, modes + 2 * LANES);
            mode3.intoArray(columns, modes + 3 * LANES);
            size.intoArray(columns, at + sizes);
            if (keepsSign) {
                pressure.intoArray(columns, at + signed);
            }
        }
        friction.mul(($type$) step.high)
                .add(saturating.mul(($type$) step.excess))
                .intoArray(spilled, START);
        highest.intoArray(spilled, START + LANES);
        highestStress.intoArray(stresses, START);
    }

    @Override
    public double highestStress() {
        return largestLane(stresses, 0);
    }

    @Override
    public void clearStress() {
        Arrays.fill(stresses, 0);
    }

    @Override
    public void turn(int shape, double x, double y, double z) {
        $Type$Fields.turn(data, end, offset(shape), ($type$) x, ($type$) y, ($type$) z);
    }

    @Override
    public void strain(double x, double y, double z) {
        $Type$Fields.strain(data, end, offset(Field.PAGE), ($type$) x, ($type$) y, ($type$) z);
    }

    @Override
    public void linearise(double stiffening) {
        $Type$Fields.linearise(data, end, offset(Field.PAGE), ($type$) stiffening);
    }

    @Override
    public void advanceMode(int mode, double decay, double gain) {
        $Type$Fields.advanceMode(data, end, offset(mode), offset(Field.SIGNED), ($type$) decay, ($type$) gain);
    }

    @Override
    public void fill(int field, double value) {
        $Type$Fields.fill(data, end, offset(field), ($type$) value);
    }

    @Override
    public void combine(int target, double scale, int first, int second, double weight, int third) {
        $Type$Fields.combine(
                data,
                end,
                offset(target),
                ($type$) scale,
                offset(first),
                offset(second),
                ($type$) weight,
                offset(third));
    }

    @Override
    public double sum(int first, int second, int third) {
        $Type$Fields.sum(data, end, offset(first), offset(second), offset(third), spilled);
        return sumOfLanes(0);
    }

    @Override
    public double largest(int field) {
        $Type$Fields.largest(data, end, offset(field), spilled);
        return largestLane(spilled, 0);
    }

    @Override
    public int vectorAbove(int field, double bound, int node) {
        int at = node;
        int shift = offset(field);
        while (place(at) < end
                && !fromArray(SPECIES, data, place(at) + shift)
                        .compare(GT, ($type$) bound)
                        .anyTrue()) {
            at += LANES;
        }
        return at;
    }

    @Override
    public void exp(int target, double scale, int source) {
        $Type$Powers.exp(data, end, offset(target), ($type$) scale, offset(source));
    }

    @Override
    public void log(int target, int source, double floor) {
        $Type$Powers.log(data, end, offset(target), offset(source), ($type$) floor);
    }

    private double sumOfLanes(int vector) {
        int first = START + vector * LANES;
        $type$ even = 0;
        $type$ odd = 0;
        for (int lane = 0; lane < LANES; lane += 2) {
            even += spilled[first + lane];
            odd += spilled[first + lane + 1];
        }
        return even + odd;
    }

    /** For values that are not negative, whose bits order as they do. */
    private static double largestLane($type$[] vectors, int vector) {
        return $Type$.$bits$BitsTo$Type$(fromArray(SPECIES, vectors, START + vector * LANES)
                .reinterpretAs$Bits$s()
                .reduceLanes(MAX));
    }
}

package tribopt.engine.joint;

import static jdk.incubator.vector.FloatVector.broadcast;
import static jdk.incubator.vector.FloatVector.fromArray;
import static jdk.incubator.vector.FloatVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;
import static jdk.incubator.vector.VectorOperators.MAX;

import java.util.Arrays;
import jdk.incubator.vector.FloatVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API twin in single precision. No vector is passed between methods or kept in a field: C2 boxes one that
 * crosses a call it did not inline. Lanes are added in a fixed order, since {@code reduceLanes} changes its bits once it
 * is compiled. Maxima are a compare and a blend, since {@code max} spends several instructions on NaN and −0.
 */
final class FloatColumnLoops extends ColumnLoops {
    static final VectorSpecies<Float> SPECIES = FloatVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    static final int START = START_BYTES / Float.BYTES;
    static final int STRIDE = Field.PAGE * LANES;

    private final float[] spilled = new float[START + 11 * LANES];
    private final float[] stresses = new float[START + LANES];
    private float[] data = new float[0];

    FloatColumnLoops() {
        super(LANES, START);
    }

    @Override
    double precision() {
        return 2 * Math.ulp(1f);
    }

    @Override
    void reserve(int length) {
        if (data.length < length) {
            data = Arrays.copyOf(data, length + length / 2);
        }
    }

    @Override
    double read(int index) {
        return data[index];
    }

    @Override
    void write(int index, double value) {
        data[index] = (float) value;
    }

    @Override
    void balance(double x, double y, double z, Balance sums) {
        spillBalance((float) x, (float) y, (float) z);
        sums.forceX = sumOfLanes(0);
        sums.forceY = sumOfLanes(1);
        sums.forceZ = sumOfLanes(2);
        sums.xx = sumOfLanes(3);
        sums.xy = sumOfLanes(4);
        sums.xz = sumOfLanes(5);
        sums.yy = sumOfLanes(6);
        sums.yz = sumOfLanes(7);
        sums.zz = sumOfLanes(8);
        sums.totalForce = sumOfLanes(9);
        sums.contactArea = sumOfLanes(10);
    }

    private void spillBalance(float x, float y, float z) {
        float[] columns = data;
        int stop = end;
        FloatVector none = zero(SPECIES);
        FloatVector forceX = none;
        FloatVector forceY = none;
        FloatVector forceZ = none;
        FloatVector xx = none;
        FloatVector xy = none;
        FloatVector xz = none;
        FloatVector yy = none;
        FloatVector yz = none;
        FloatVector zz = none;
        FloatVector totalForce = none;
        FloatVector contactArea = none;
        FloatVector centreX = broadcast(SPECIES, x);
        FloatVector centreY = broadcast(SPECIES, y);
        FloatVector centreZ = broadcast(SPECIES, z);
        FloatVector least = broadcast(SPECIES, (float) liftOff);
        for (int at = START; at < stop; at += STRIDE) {
            FloatVector normalX = fromArray(SPECIES, columns, at + Field.X * LANES);
            FloatVector normalY = fromArray(SPECIES, columns, at + Field.Y * LANES);
            FloatVector normalZ = fromArray(SPECIES, columns, at + Field.Z * LANES);
            FloatVector pressure = normalX.fma(centreX, normalY.fma(centreY, normalZ.mul(centreZ)))
                    .sub(fromArray(SPECIES, columns, at + Field.KNOWN * LANES));
            VectorMask<Float> touches = pressure.compare(GT, least);
            FloatVector weight = none.blend(fromArray(SPECIES, columns, at + Field.WEIGHT * LANES), touches);
            FloatVector area = none.blend(fromArray(SPECIES, columns, at + Field.AREA * LANES), touches);
            FloatVector alongX = weight.mul(normalX);
            FloatVector alongY = weight.mul(normalY);
            FloatVector alongZ = weight.mul(normalZ);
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
    void settle(Settling step) {
        spillSettle(step, offset(step.sizeField), offset(Field.SIGNED), step.keepsSign);
        step.friction = sumOfLanes(0);
        step.highest = largestLane(spilled, 1);
    }

    private void spillSettle(Settling step, int sizes, int signed, boolean keepsSign) {
        float[] columns = data;
        int stop = end;
        FloatVector none = zero(SPECIES);
        FloatVector friction = none;
        FloatVector saturating = none;
        FloatVector highest = none;
        FloatVector highestStress = fromArray(SPECIES, stresses, START);
        FloatVector centreX = broadcast(SPECIES, (float) step.x);
        FloatVector centreY = broadcast(SPECIES, (float) step.y);
        FloatVector centreZ = broadcast(SPECIES, (float) step.z);
        FloatVector least = broadcast(SPECIES, (float) liftOff);

        FloatVector knee = broadcast(SPECIES, (float) step.knee);
        FloatVector wear = broadcast(SPECIES, (float) step.wear);
        FloatVector direct = broadcast(SPECIES, (float) step.direct);
        FloatVector trickle = broadcast(SPECIES, (float) TRICKLE);
        FloatVector decay0 = broadcast(SPECIES, (float) step.decays[0]);
        FloatVector decay1 = broadcast(SPECIES, (float) step.decays[1]);
        FloatVector decay2 = broadcast(SPECIES, (float) step.decays[2]);
        FloatVector decay3 = broadcast(SPECIES, (float) step.decays[3]);
        FloatVector gain0 = broadcast(SPECIES, (float) step.gains[0]);
        FloatVector gain1 = broadcast(SPECIES, (float) step.gains[1]);
        FloatVector gain2 = broadcast(SPECIES, (float) step.gains[2]);
        FloatVector gain3 = broadcast(SPECIES, (float) step.gains[3]);
        for (int at = START; at < stop; at += STRIDE) {
            int modes = at + Field.MODES * LANES;
            FloatVector known = fromArray(SPECIES, columns, at + Field.KNOWN * LANES);
            FloatVector gap = fromArray(SPECIES, columns, at + Field.GAP * LANES);
            FloatVector reach =
                    fromArray(SPECIES, columns, at + Field.Z * LANES).mul(centreZ);
            reach = fromArray(SPECIES, columns, at + Field.Y * LANES).fma(centreY, reach);
            reach = fromArray(SPECIES, columns, at + Field.X * LANES).fma(centreX, reach);
            FloatVector trial = reach.sub(known);
            FloatVector pressure = none.blend(trial, trial.compare(GT, least));
            FloatVector size = pressure.abs();
            FloatVector stress = known.sub(gap).add(pressure).abs();
            highest = highest.blend(size, size.compare(GT, highest));
            highestStress = highestStress.blend(stress, stress.compare(GT, highestStress));
            FloatVector moment =
                    fromArray(SPECIES, columns, at + Field.ARM * LANES).mul(size);
            friction = friction.add(moment);
            saturating = saturating.add(moment.div(size.add(knee)));
            FloatVector felt = pressure.add(trickle);
            FloatVector worn = size.fma(wear, fromArray(SPECIES, columns, at + Field.WEAR * LANES));
            FloatVector mode0 = fromArray(SPECIES, columns, modes).fma(decay0, felt.mul(gain0));
            FloatVector mode1 = fromArray(SPECIES, columns, modes + LANES).fma(decay1, felt.mul(gain1));
            FloatVector mode2 = fromArray(SPECIES, columns, modes + 2 * LANES).fma(decay2, felt.mul(gain2));
            FloatVector mode3 = fromArray(SPECIES, columns, modes + 3 * LANES).fma(decay3, felt.mul(gain3));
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
        friction.mul((float) step.high).add(saturating.mul((float) step.excess)).intoArray(spilled, START);
        highest.intoArray(spilled, START + LANES);
        highestStress.intoArray(stresses, START);
    }

    @Override
    double highestStress() {
        return largestLane(stresses, 0);
    }

    @Override
    void forgetStress() {
        Arrays.fill(stresses, 0);
    }

    @Override
    void turn(int shape, double x, double y, double z) {
        FloatFields.turn(data, end, offset(shape), (float) x, (float) y, (float) z);
    }

    @Override
    void strain(double x, double y, double z) {
        FloatFields.strain(data, end, offset(Field.PAGE), (float) x, (float) y, (float) z);
    }

    @Override
    void linearise(double stiffening) {
        FloatFields.linearise(data, end, offset(Field.PAGE), (float) stiffening);
    }

    @Override
    void remember(int mode, double decay, double gain) {
        FloatFields.remember(data, end, offset(mode), offset(Field.SIGNED), (float) decay, (float) gain);
    }

    @Override
    void fill(int field, double value) {
        FloatFields.fill(data, end, offset(field), (float) value);
    }

    @Override
    void combine(int target, double scale, int first, int second, double weight, int third) {
        FloatFields.combine(
                data, end, offset(target), (float) scale, offset(first), offset(second), (float) weight, offset(third));
    }

    @Override
    double sum(int first, int second, int third) {
        FloatFields.sum(data, end, offset(first), offset(second), offset(third), spilled);
        return sumOfLanes(0);
    }

    @Override
    double largest(int field) {
        FloatFields.largest(data, end, offset(field), spilled);
        return largestLane(spilled, 0);
    }

    @Override
    int vectorAbove(int field, double bound, int node) {
        int at = node;
        int shift = offset(field);
        while (place(at) < end
                && !fromArray(SPECIES, data, place(at) + shift)
                        .compare(GT, (float) bound)
                        .anyTrue()) {
            at += LANES;
        }
        return at;
    }

    @Override
    void exp(int target, double scale, int source) {
        FloatPowers.exp(data, end, offset(target), (float) scale, offset(source));
    }

    @Override
    void log(int target, int source, double floor) {
        FloatPowers.log(data, end, offset(target), offset(source), (float) floor);
    }

    private double sumOfLanes(int vector) {
        int first = START + vector * LANES;
        float even = 0;
        float odd = 0;
        for (int lane = 0; lane < LANES; lane += 2) {
            even += spilled[first + lane];
            odd += spilled[first + lane + 1];
        }
        return even + odd;
    }

    /** For values that are not negative, whose bits order as they do. */
    private static double largestLane(float[] vectors, int vector) {
        return Float.intBitsToFloat(fromArray(SPECIES, vectors, START + vector * LANES)
                .reinterpretAsInts()
                .reduceLanes(MAX));
    }
}

package tribopt.engine.joint;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;
import static jdk.incubator.vector.VectorOperators.GT;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorSpecies;

/** {@link FloatColumnLoops} in double precision. Java has no generics over primitives, so the two are kept alike by hand. */
final class DoubleColumnLoops extends ColumnLoops {
    static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    static final int LANES = SPECIES.length();
    static final int START = START_BYTES / Double.BYTES;
    static final int STRIDE = Field.PAGE * LANES;

    private final double[] spilled = new double[START + 11 * LANES];
    private final double[] stresses = new double[START + LANES];
    private double[] data = new double[0];

    DoubleColumnLoops() {
        super(LANES, START);
    }

    @Override
    double precision() {
        return 2 * Math.ulp(1.0);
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
        data[index] = value;
    }

    @Override
    void balance(double x, double y, double z, Balance sums) {
        spillBalance(x, y, z);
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

    private void spillBalance(double x, double y, double z) {
        double[] columns = data;
        int stop = end;
        DoubleVector none = zero(SPECIES);
        DoubleVector forceX = none;
        DoubleVector forceY = none;
        DoubleVector forceZ = none;
        DoubleVector xx = none;
        DoubleVector xy = none;
        DoubleVector xz = none;
        DoubleVector yy = none;
        DoubleVector yz = none;
        DoubleVector zz = none;
        DoubleVector totalForce = none;
        DoubleVector contactArea = none;
        DoubleVector centreX = broadcast(SPECIES, x);
        DoubleVector centreY = broadcast(SPECIES, y);
        DoubleVector centreZ = broadcast(SPECIES, z);
        DoubleVector least = broadcast(SPECIES, liftOff);
        for (int at = START; at < stop; at += STRIDE) {
            DoubleVector normalX = fromArray(SPECIES, columns, at + Field.X * LANES);
            DoubleVector normalY = fromArray(SPECIES, columns, at + Field.Y * LANES);
            DoubleVector normalZ = fromArray(SPECIES, columns, at + Field.Z * LANES);
            DoubleVector pressure = normalX.fma(centreX, normalY.fma(centreY, normalZ.mul(centreZ)))
                    .sub(fromArray(SPECIES, columns, at + Field.KNOWN * LANES));
            VectorMask<Double> touches = pressure.compare(GT, least);
            DoubleVector weight = none.blend(fromArray(SPECIES, columns, at + Field.WEIGHT * LANES), touches);
            DoubleVector area = none.blend(fromArray(SPECIES, columns, at + Field.AREA * LANES), touches);
            DoubleVector alongX = weight.mul(normalX);
            DoubleVector alongY = weight.mul(normalY);
            DoubleVector alongZ = weight.mul(normalZ);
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
        double[] columns = data;
        int stop = end;
        DoubleVector none = zero(SPECIES);
        DoubleVector friction = none;
        DoubleVector saturating = none;
        DoubleVector highest = none;
        DoubleVector highestStress = fromArray(SPECIES, stresses, START);
        DoubleVector centreX = broadcast(SPECIES, step.x);
        DoubleVector centreY = broadcast(SPECIES, step.y);
        DoubleVector centreZ = broadcast(SPECIES, step.z);
        DoubleVector least = broadcast(SPECIES, liftOff);

        DoubleVector knee = broadcast(SPECIES, step.knee);
        DoubleVector wear = broadcast(SPECIES, step.wear);
        DoubleVector direct = broadcast(SPECIES, step.direct);
        DoubleVector trickle = broadcast(SPECIES, TRICKLE);
        DoubleVector decay0 = broadcast(SPECIES, step.decays[0]);
        DoubleVector decay1 = broadcast(SPECIES, step.decays[1]);
        DoubleVector decay2 = broadcast(SPECIES, step.decays[2]);
        DoubleVector decay3 = broadcast(SPECIES, step.decays[3]);
        DoubleVector gain0 = broadcast(SPECIES, step.gains[0]);
        DoubleVector gain1 = broadcast(SPECIES, step.gains[1]);
        DoubleVector gain2 = broadcast(SPECIES, step.gains[2]);
        DoubleVector gain3 = broadcast(SPECIES, step.gains[3]);
        for (int at = START; at < stop; at += STRIDE) {
            int modes = at + Field.MODES * LANES;
            DoubleVector known = fromArray(SPECIES, columns, at + Field.KNOWN * LANES);
            DoubleVector gap = fromArray(SPECIES, columns, at + Field.GAP * LANES);
            DoubleVector reach =
                    fromArray(SPECIES, columns, at + Field.Z * LANES).mul(centreZ);
            reach = fromArray(SPECIES, columns, at + Field.Y * LANES).fma(centreY, reach);
            reach = fromArray(SPECIES, columns, at + Field.X * LANES).fma(centreX, reach);
            DoubleVector trial = reach.sub(known);
            DoubleVector pressure = none.blend(trial, trial.compare(GT, least));
            DoubleVector size = pressure.abs();
            DoubleVector stress = known.sub(gap).add(pressure).abs();
            highest = highest.blend(size, size.compare(GT, highest));
            highestStress = highestStress.blend(stress, stress.compare(GT, highestStress));
            DoubleVector moment =
                    fromArray(SPECIES, columns, at + Field.ARM * LANES).mul(size);
            friction = friction.add(moment);
            saturating = saturating.add(moment.div(size.add(knee)));
            DoubleVector felt = pressure.add(trickle);
            DoubleVector worn = size.fma(wear, fromArray(SPECIES, columns, at + Field.WEAR * LANES));
            DoubleVector mode0 = fromArray(SPECIES, columns, modes).fma(decay0, felt.mul(gain0));
            DoubleVector mode1 = fromArray(SPECIES, columns, modes + LANES).fma(decay1, felt.mul(gain1));
            DoubleVector mode2 = fromArray(SPECIES, columns, modes + 2 * LANES).fma(decay2, felt.mul(gain2));
            DoubleVector mode3 = fromArray(SPECIES, columns, modes + 3 * LANES).fma(decay3, felt.mul(gain3));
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
        friction.mul(step.high).add(saturating.mul(step.excess)).intoArray(spilled, START);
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
        DoubleFields.turn(data, end, offset(shape), x, y, z);
    }

    @Override
    void strain(double x, double y, double z) {
        DoubleFields.strain(data, end, offset(Field.PAGE), x, y, z);
    }

    @Override
    void linearise(double stiffening) {
        DoubleFields.linearise(data, end, offset(Field.PAGE), stiffening);
    }

    @Override
    void remember(int mode, double decay, double gain) {
        DoubleFields.remember(data, end, offset(mode), offset(Field.SIGNED), decay, gain);
    }

    @Override
    void fill(int field, double value) {
        DoubleFields.fill(data, end, offset(field), value);
    }

    @Override
    void combine(int target, double scale, int first, int second, double weight, int third) {
        DoubleFields.combine(data, end, offset(target), scale, offset(first), offset(second), weight, offset(third));
    }

    @Override
    double sum(int first, int second, int third) {
        DoubleFields.sum(data, end, offset(first), offset(second), offset(third), spilled);
        return sumOfLanes(0);
    }

    @Override
    double largest(int field) {
        DoubleFields.largest(data, end, offset(field), spilled);
        return largestLane(spilled, 0);
    }

    @Override
    int vectorAbove(int field, double bound, int node) {
        int at = node;
        int shift = offset(field);
        while (place(at) < end
                && !fromArray(SPECIES, data, place(at) + shift)
                        .compare(GT, bound)
                        .anyTrue()) {
            at += LANES;
        }
        return at;
    }

    @Override
    void exp(int target, double scale, int source) {
        DoublePowers.exp(data, end, offset(target), scale, offset(source));
    }

    @Override
    void log(int target, int source, double floor) {
        DoublePowers.log(data, end, offset(target), offset(source), floor);
    }

    private double sumOfLanes(int vector) {
        int first = START + vector * LANES;
        double even = 0;
        double odd = 0;
        for (int lane = 0; lane < LANES; lane += 2) {
            even += spilled[first + lane];
            odd += spilled[first + lane + 1];
        }
        return even + odd;
    }

    private static double largestLane(double[] vectors, int vector) {
        double largest = 0;
        for (int lane = 0; lane < LANES; lane++) {
            largest = Math.max(largest, vectors[START + vector * LANES + lane]);
        }
        return largest;
    }
}

package tribopt.engine.joint;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static jdk.incubator.vector.DoubleVector.zero;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The Vector API twin. No vector is passed between methods or kept in a field: C2 boxes one that crosses a call it did
 * not inline. Lanes are added in a fixed order, since {@code reduceLanes} changes its bits once it is compiled. Maxima
 * are a compare and a blend, since {@code max} spends several instructions on NaN and −0.
 */
final class VectorColumnLoops implements ColumnLoops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private final double[] spilled = new double[11 * LANES];

    @Override
    public int lanes() {
        return LANES;
    }

    @Override
    public void balance(Mesh mesh, Columns columns, double x, double y, double z, Balance sums) {
        spillBalance(mesh, columns, x, y, z);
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
        sums.scaleStiffness(columns.instant);
    }

    private void spillBalance(Mesh mesh, Columns columns, double x, double y, double z) {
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
        DoubleVector instant = broadcast(SPECIES, columns.instant);
        DoubleVector liftOff = broadcast(SPECIES, columns.liftOff);
        for (int node = 0; node < mesh.paddedSize; node += LANES) {
            DoubleVector normalX = fromArray(SPECIES, mesh.x, node);
            DoubleVector normalY = fromArray(SPECIES, mesh.y, node);
            DoubleVector normalZ = fromArray(SPECIES, mesh.z, node);
            DoubleVector slope = fromArray(SPECIES, columns.slope, node);
            DoubleVector pressure = normalX.fma(centreX, normalY.fma(centreY, normalZ.mul(centreZ)))
                    .sub(fromArray(SPECIES, mesh.clearance, node))
                    .mul(slope.mul(instant))
                    .sub(fromArray(SPECIES, columns.history, node));
            DoubleVector area =
                    none.blend(fromArray(SPECIES, mesh.area, node), pressure.compare(VectorOperators.GT, liftOff));
            DoubleVector force = pressure.mul(area);
            DoubleVector stiffness = slope.mul(area);
            DoubleVector alongX = stiffness.mul(normalX);
            DoubleVector alongY = stiffness.mul(normalY);
            forceX = force.fma(normalX, forceX);
            forceY = force.fma(normalY, forceY);
            forceZ = force.fma(normalZ, forceZ);
            xx = alongX.fma(normalX, xx);
            xy = alongX.fma(normalY, xy);
            xz = alongX.fma(normalZ, xz);
            yy = alongY.fma(normalY, yy);
            yz = alongY.fma(normalZ, yz);
            zz = stiffness.mul(normalZ).fma(normalZ, zz);
            totalForce = totalForce.add(force.abs());
            contactArea = contactArea.add(area);
        }
        forceX.intoArray(spilled, 0);
        forceY.intoArray(spilled, LANES);
        forceZ.intoArray(spilled, 2 * LANES);
        xx.intoArray(spilled, 3 * LANES);
        xy.intoArray(spilled, 4 * LANES);
        xz.intoArray(spilled, 5 * LANES);
        yy.intoArray(spilled, 6 * LANES);
        yz.intoArray(spilled, 7 * LANES);
        zz.intoArray(spilled, 8 * LANES);
        totalForce.intoArray(spilled, 9 * LANES);
        contactArea.intoArray(spilled, 10 * LANES);
    }

    @Override
    public void settle(Mesh mesh, Columns columns, double[] memory, double x, double y, double z) {
        spillSettle(mesh, columns, memory, x, y, z);
        columns.highestPressure = largestLane(0);
        columns.highestStress = largestLane(1);
    }

    private void spillSettle(Mesh mesh, Columns columns, double[] memory, double x, double y, double z) {
        DoubleVector none = zero(SPECIES);
        DoubleVector highestPressure = none;
        DoubleVector highestStress = none;
        DoubleVector centreX = broadcast(SPECIES, x);
        DoubleVector centreY = broadcast(SPECIES, y);
        DoubleVector centreZ = broadcast(SPECIES, z);
        DoubleVector instant = broadcast(SPECIES, columns.instant);
        DoubleVector inverseInstant = broadcast(SPECIES, 1 / columns.instant);
        DoubleVector liftOff = broadcast(SPECIES, columns.liftOff);
        for (int node = 0; node < mesh.paddedSize; node += LANES) {
            DoubleVector lateral = fromArray(SPECIES, mesh.y, node)
                    .fma(centreY, fromArray(SPECIES, mesh.z, node).mul(centreZ));
            DoubleVector trial = fromArray(SPECIES, mesh.x, node)
                    .fma(centreX, lateral)
                    .sub(fromArray(SPECIES, mesh.clearance, node))
                    .mul(fromArray(SPECIES, columns.slope, node).mul(instant))
                    .sub(fromArray(SPECIES, columns.history, node));
            DoubleVector pressure = none.blend(trial, trial.compare(VectorOperators.GT, liftOff));
            DoubleVector stress = pressure.add(fromArray(SPECIES, memory, node)).mul(inverseInstant);
            DoubleVector pressureSize = pressure.abs();
            DoubleVector stressSize = stress.abs();
            pressureSize.intoArray(columns.pressure, node);
            stress.intoArray(columns.stress, node);
            highestPressure =
                    highestPressure.blend(pressureSize, pressureSize.compare(VectorOperators.GT, highestPressure));
            highestStress = highestStress.blend(stressSize, stressSize.compare(VectorOperators.GT, highestStress));
        }
        highestPressure.intoArray(spilled, 0);
        highestStress.intoArray(spilled, LANES);
    }

    @Override
    public void remember(
            Modes modes, int first, double keep, double direct, double[] stress, double[] memory, int count) {
        double[] slowState = modes.states[first];
        double[] middleState = modes.states[first + 1];
        double[] fastState = modes.states[first + 2];
        DoubleVector slowDecay = broadcast(SPECIES, modes.decays[first]);
        DoubleVector middleDecay = broadcast(SPECIES, modes.decays[first + 1]);
        DoubleVector fastDecay = broadcast(SPECIES, modes.decays[first + 2]);
        DoubleVector slowGain = broadcast(SPECIES, modes.gains[first]);
        DoubleVector middleGain = broadcast(SPECIES, modes.gains[first + 1]);
        DoubleVector fastGain = broadcast(SPECIES, modes.gains[first + 2]);
        DoubleVector kept = broadcast(SPECIES, keep);
        DoubleVector directGain = broadcast(SPECIES, direct);
        for (int node = 0; node < count; node += LANES) {
            DoubleVector input = fromArray(SPECIES, stress, node);
            DoubleVector rest = fromArray(SPECIES, memory, node).fma(kept, input.mul(directGain));
            DoubleVector slow = fromArray(SPECIES, slowState, node).fma(slowDecay, input.mul(slowGain));
            DoubleVector middle = fromArray(SPECIES, middleState, node).fma(middleDecay, input.mul(middleGain));
            DoubleVector fast = fromArray(SPECIES, fastState, node).fma(fastDecay, input.mul(fastGain));
            slow.intoArray(slowState, node);
            middle.intoArray(middleState, node);
            fast.intoArray(fastState, node);
            rest.add(slow).add(middle.add(fast)).intoArray(memory, node);
        }
    }

    @Override
    public double hyperbolicSum(
            double[] weight, double[] pressure, double high, double excess, double knee, int count) {
        DoubleVector sum = zero(SPECIES);
        DoubleVector highs = broadcast(SPECIES, high);
        DoubleVector excesses = broadcast(SPECIES, excess);
        DoubleVector knees = broadcast(SPECIES, knee);
        for (int node = 0; node < count; node += LANES) {
            DoubleVector local = fromArray(SPECIES, pressure, node);
            DoubleVector mu = excesses.div(local.add(knees)).add(highs);
            sum = fromArray(SPECIES, weight, node).mul(local).fma(mu, sum);
        }
        sum.intoArray(spilled, 0);
        return sumOfLanes(0);
    }

    @Override
    public double productSum(double[] first, double[] second, double[] third, int count) {
        DoubleVector sum = zero(SPECIES);
        for (int node = 0; node < count; node += LANES) {
            sum = fromArray(SPECIES, first, node)
                    .mul(fromArray(SPECIES, second, node))
                    .fma(fromArray(SPECIES, third, node), sum);
        }
        sum.intoArray(spilled, 0);
        return sumOfLanes(0);
    }

    @Override
    public void addProduct(double[] sum, double scale, double[] first, double[] second, int count) {
        DoubleVector scales = broadcast(SPECIES, scale);
        for (int node = 0; node < count; node += LANES) {
            fromArray(SPECIES, first, node)
                    .mul(scales)
                    .fma(fromArray(SPECIES, second, node), fromArray(SPECIES, sum, node))
                    .intoArray(sum, node);
        }
    }

    @Override
    public void exp(double[] argument, double scale, double[] result, int count) {
        VectorPowers.exp(argument, scale, result, count);
    }

    @Override
    public void log(double[] argument, double floor, double[] result, int count) {
        VectorPowers.log(argument, floor, result, count);
    }

    private double sumOfLanes(int vector) {
        double sum = 0;
        for (int lane = 0; lane < LANES; lane++) {
            sum += spilled[vector * LANES + lane];
        }
        return sum;
    }

    private double largestLane(int vector) {
        double largest = 0;
        for (int lane = 0; lane < LANES; lane++) {
            largest = Math.max(largest, spilled[vector * LANES + lane]);
        }
        return largest;
    }
}

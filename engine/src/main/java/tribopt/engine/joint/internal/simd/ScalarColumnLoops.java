package tribopt.engine.joint.internal.simd;

import java.util.Arrays;
import tribopt.engine.joint.Vector3;

/** The plain twin, in double precision. It avoids {@link Math#fma}, which crawls on the processors that need it. */
public final class ScalarColumnLoops extends ColumnLoops {
    private double[] data = new double[0];
    private double highestStress;

    public ScalarColumnLoops() {
        super(1, 0);
    }

    @Override
    public double precision() {
        return 2 * Math.ulp(1.0);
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
        data[index] = value;
    }

    @Override
    public void balance(double x, double y, double z, ForceSums sums) {
        sums.clear();
        for (int at = 0; at < end; at += Field.PAGE) {
            double pressure = reach(at, x, y, z) - data[at + Field.KNOWN];
            if (pressure > liftOff) {
                double weight = data[at + Field.WEIGHT];
                sums.addColumn(data[at + Field.X], data[at + Field.Y], data[at + Field.Z], weight * pressure, weight);
                sums.totalForce += data[at + Field.AREA] * Math.abs(pressure);
                sums.contactArea += data[at + Field.AREA];
            }
        }
    }

    @Override
    public void endStep(StepUpdate step) {
        int signed = offset(step.keepsSign ? Field.SIGNED : step.sizeField);
        int scale = offset(stressScale);
        step.friction = 0;
        step.highest = 0;
        for (int at = 0; at < end; at += Field.PAGE) {
            double trial = reach(at, step.x, step.y, step.z) - data[at + Field.KNOWN];
            double pressure = trial > liftOff ? trial : 0;
            double size = Math.abs(pressure);
            double stress = Math.abs(data[at + Field.KNOWN] - data[at + Field.GAP] + pressure) * data[at + scale];
            step.highest = size > step.highest ? size : step.highest;
            highestStress = stress > highestStress ? stress : highestStress;
            step.friction += data[at + Field.ARM] * size * (step.high + step.excess / (step.knee + size));
            double known = data[at + Field.GAP] + step.direct * pressure;
            for (int mode = 0; mode < FUSED_MODES; mode++) {
                int state = at + Field.MODES + mode;
                data[state] = step.decays[mode] * data[state] + step.gains[mode] * (pressure + SUBNORMAL_GUARD);
                known += data[state];
            }
            data[at + Field.KNOWN] = known;
            data[at + Field.WEAR] += step.wear * size;
            data[at + signed] = pressure;
            data[at + step.sizeField] = size;
        }
    }

    @Override
    public void shear(StepUpdate step, ShearSums shear) {
        int drag = offset(shear.dragField);
        int mu = offset(shear.muField);
        int slopes = offset(shear.slopeField);
        shear.sums.clear();
        for (int at = 0; at < end; at += Field.PAGE) {
            double pressure = reach(at, step.x, step.y, step.z) - data[at + Field.KNOWN];
            if (pressure > liftOff) {
                double inverse = 1 / (step.knee + Math.abs(pressure));
                double weight = data[at + Field.WEIGHT] * data[at + drag];
                double stress = Math.abs(pressure) * (step.high + step.excess * inverse) * data[at + mu];
                double slope = (step.high + step.excess * step.knee * inverse * inverse)
                        * data[at + slopes]
                        * shear.slopeScale;
                shear.sums.addColumn(
                        data[at + Field.X],
                        data[at + Field.Y],
                        data[at + Field.Z],
                        weight * stress,
                        pressure < 0 ? -weight * slope : weight * slope);
            }
        }
    }

    @Override
    public void trial(double x, double y, double z) {
        int target = offset(Field.TRIAL);
        for (int at = 0; at < end; at += Field.PAGE) {
            double pressure = reach(at, x, y, z) - data[at + Field.KNOWN];
            data[at + target] = pressure > liftOff ? Math.abs(pressure) : 0;
        }
    }

    @Override
    public void addContact(int field, double angle) {
        int source = offset(field);
        int turn = offset(Field.CONTACT_TURN);
        int slide = offset(Field.CONTACT_SLIDE);
        for (int at = 0; at < end; at += Field.PAGE) {
            if (data[at + source] > 0) {
                data[at + turn] += angle;
                data[at + slide] += angle * data[at + Field.LEVER];
            }
        }
    }

    @Override
    public void invert(int target, int source, double floor) {
        int to = offset(target);
        int from = offset(source);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + to] = 1 / (data[at + from] + floor);
        }
    }

    private double reach(int at, double x, double y, double z) {
        return data[at + Field.X] * x + data[at + Field.Y] * y + data[at + Field.Z] * z;
    }

    @Override
    public void advanceMode(int mode, double decay, double gain) {
        combine(mode, gain, Field.SIGNED, Field.ONE, decay, mode);
        add(mode, SUBNORMAL_GUARD, Field.ONE);
        add(Field.KNOWN, 1, mode);
    }

    @Override
    public double highestStress() {
        return highestStress;
    }

    @Override
    public void clearStress() {
        highestStress = 0;
    }

    @Override
    public void turn(int shape, double x, double y, double z) {
        int first = offset(shape);
        for (int at = 0; at < end; at += Field.PAGE) {
            double normalX = data[at + first + Field.X];
            double normalY = data[at + first + Field.Y];
            double normalZ = data[at + first + Field.Z];
            data[at + Field.LEVER] =
                    Vector3.length(normalY * z - normalZ * y, normalZ * x - normalX * z, normalX * y - normalY * x)
                            / Vector3.length(normalX, normalY, normalZ);
        }
    }

    @Override
    public void strain(double x, double y, double z) {
        int shape = offset(Field.SHAPE);
        int strain = offset(Field.SCRATCH);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + strain] = reach(at + shape, x, y, z) - data[at + shape + Field.GAP];
        }
    }

    @Override
    public void linearise(double stiffening) {
        int second = offset(Field.PAGE) - Field.PAGE;
        for (int at = 0; at < end; at += Field.PAGE) {
            int shape = at + second + Field.SHAPE;
            double secant = data[at + second + Field.SHEAR];
            double slope = stiffening * secant;
            for (int axis = Field.X; axis <= Field.Z; axis++) {
                data[at + axis] = slope * data[shape + axis];
            }
            data[at + Field.WEIGHT] = data[shape + Field.WEIGHT] / slope;
            data[at + Field.GAP] =
                    (slope - secant) * data[at + second + Field.SCRATCH] + slope * data[shape + Field.GAP];
            data[at + Field.KNOWN] = data[at + Field.GAP] + data[at + second + Field.CREEP];
        }
    }

    @Override
    public void fill(int field, double value) {
        int shift = offset(field);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + shift] = value;
        }
    }

    @Override
    public void combine(int target, double scale, int first, int second, double weight, int third) {
        int to = offset(target);
        int left = offset(first);
        int right = offset(second);
        int added = offset(third);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + to] = scale * data[at + left] * data[at + right] + weight * data[at + added];
        }
    }

    @Override
    public double sum(int first, int second, int third) {
        int left = offset(first);
        int middle = offset(second);
        int right = offset(third);
        double sum = 0;
        for (int at = 0; at < end; at += Field.PAGE) {
            sum += data[at + left] * data[at + middle] * data[at + right];
        }
        return sum;
    }

    @Override
    public double largest(int field) {
        double largest = 0;
        for (int at = offset(field); at < end + offset(field); at += Field.PAGE) {
            largest = data[at] > largest ? data[at] : largest;
        }
        return largest;
    }

    @Override
    public int vectorAbove(int field, double bound, int node) {
        int at = node;
        while (place(at) < end && get(field, at) <= bound) {
            at++;
        }
        return at;
    }

    @Override
    public void exp(int target, double scale, int source) {
        int to = offset(target);
        int from = offset(source);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + to] = Math.exp(Math.max(-80, Math.min(80, scale * data[at + from])));
        }
    }

    @Override
    public void log(int target, int source, double floor) {
        int to = offset(target);
        int from = offset(source);
        for (int at = 0; at < end; at += Field.PAGE) {
            data[at + to] = Math.log(Math.abs(data[at + from]) + floor);
        }
    }
}

package tribopt.engine.bound;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A zone of the unit sphere in cells that can be halved either way, each with the cost of a unit of force on it. */
final class Cells {
    private static final int BANDS = 24;
    private static final int SECTORS = 48;
    private static final int CAPACITY = 5000;

    final double[] x = new double[CAPACITY];
    final double[] y = new double[CAPACITY];
    final double[] z = new double[CAPACITY];
    final double[] area = new double[CAPACITY];
    final double[] cost = new double[CAPACITY];
    int count;

    private final double[] polar = new double[CAPACITY];
    private final double[] azimuth = new double[CAPACITY];
    private final double[] polarSpan = new double[CAPACITY];
    private final double[] azimuthSpan = new double[CAPACITY];
    private final boolean[] halvesPolar = new boolean[CAPACITY];
    private final boolean[] halvesAzimuth = new boolean[CAPACITY];

    private final double from;
    private final double band;
    private Vector3D axis = Vector3D.PLUS_K;
    private DoubleUnaryOperator costOfArm = arm -> arm;

    Cells(double from, double to) {
        this.from = from;
        band = (to - from) / BANDS;
    }

    /** @param newCostOfArm the cost against |u × n| */
    void start(Vector3D newAxis, DoubleUnaryOperator newCostOfArm) {
        axis = newAxis;
        costOfArm = newCostOfArm;
        count = BANDS * SECTORS;
        double sector = 2 * Math.PI / SECTORS;
        for (int cell = 0; cell < count; cell++) {
            int row = cell / SECTORS;
            place(cell, from + band * (row + 0.5), sector * (cell % SECTORS + 0.5), band, sector);
        }
    }

    /** Splits the cells that the edge of the loaded area, |price · n| = cost, may cross, if there is room for all. */
    void refine(Vector3D price) {
        int before = count;
        int needed = 0;
        for (int cell = 0; cell < before; cell++) {
            mark(cell, price);
            needed += (halvesPolar[cell] ? 2 : 1) * (halvesAzimuth[cell] ? 2 : 1);
        }
        for (int cell = 0; cell < before && needed <= CAPACITY; cell++) {
            if (halvesPolar[cell]) {
                halve(cell, true);
            }
            if (halvesPolar[cell] && halvesAzimuth[cell]) {
                halve(count - 1, false);
            }
            if (halvesAzimuth[cell]) {
                halve(cell, false);
            }
        }
    }

    /** Compares the cell's gain, |price · n| − cost, with how much that changes across it in each direction. */
    private void mark(int cell, Vector3D price) {
        double worth = dot(price, cell);
        double along = dot(axis, cell);
        double armSquared = Math.max(1e-12, 1 - along * along);
        double pull = cost[cell] * along / armSquared;
        double sign = Math.copySign(1, worth);
        double slopeX = sign * price.getX() + pull * axis.getX();
        double slopeY = sign * price.getY() + pull * axis.getY();
        double slopeZ = sign * price.getZ() + pull * axis.getZ();
        double sine = Math.sqrt(x[cell] * x[cell] + y[cell] * y[cell]);
        double downward = (slopeX * x[cell] + slopeY * y[cell]) * z[cell] / sine - slopeZ * sine;
        double around = slopeY * x[cell] - slopeX * y[cell];
        double bend = (1 + price.getNorm()) / 8;
        double polarChange = (Math.abs(downward) + bend * polarSpan[cell]) * polarSpan[cell];
        double azimuthChange = (Math.abs(around) + bend * sine * sine * azimuthSpan[cell]) * azimuthSpan[cell];
        boolean crossed = Math.abs(Math.abs(worth) - cost[cell]) < polarChange + azimuthChange;
        halvesPolar[cell] = crossed && 2 * polarChange > azimuthChange;
        halvesAzimuth[cell] = crossed && 2 * azimuthChange > polarChange;
    }

    private void halve(int cell, boolean inPolar) {
        double down = inPolar ? polarSpan[cell] / 4 : 0;
        double around = inPolar ? 0 : azimuthSpan[cell] / 4;
        double height = polarSpan[cell] - 2 * down;
        double width = azimuthSpan[cell] - 2 * around;
        place(count++, polar[cell] - down, azimuth[cell] - around, height, width);
        place(cell, polar[cell] + down, azimuth[cell] + around, height, width);
    }

    private void place(int cell, double newPolar, double newAzimuth, double height, double width) {
        polar[cell] = newPolar;
        azimuth[cell] = newAzimuth;
        polarSpan[cell] = height;
        azimuthSpan[cell] = width;
        double middleSine = Math.sin(newPolar);
        // Near a pole most of a cell's area lies on its far side.
        double centroid = newPolar + height * height / 12 * Math.cos(newPolar) / middleSine;
        double sine = Math.sin(centroid);
        x[cell] = sine * Math.cos(newAzimuth);
        y[cell] = sine * Math.sin(newAzimuth);
        z[cell] = Math.cos(centroid);
        area[cell] = 2 * middleSine * Math.sin(height / 2) * width;
        double along = dot(axis, cell);
        cost[cell] = costOfArm.applyAsDouble(Math.sqrt(Math.max(0, 1 - along * along)));
    }

    private double dot(Vector3D vector, int cell) {
        return vector.getX() * x[cell] + vector.getY() * y[cell] + vector.getZ() * z[cell];
    }
}

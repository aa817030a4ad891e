package tribopt.studies.bindings.joint.recording;

import java.util.stream.Stream;
import tribopt.engine.joint.Recording;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * Three turns, each about its axis as the earlier ones have turned it. With the axes e₁, e₂, e₃ and the turns R₁, R₂,
 * the angular velocity in the fixed frame is θ̇₁ e₁ + θ̇₂ R₁ e₂ + θ̇₃ R₁ R₂ e₃.
 */
final class CardanAngles {
    /** Over a turn of δ, the angular velocity is linear to δ²/8: here 0.03%. */
    private static final double LARGEST_TURN = Math.toRadians(3);

    private static final int MOST_ADDED_ROWS = 1_000_000;

    private final double[] times;
    private final double[][] angles;
    private final int[] axes;

    /** {@code angles} holds those about x, y and z, which are linear between the times. */
    CardanAngles(double[] times, double[][] angles, String sequence) {
        this.times = times;
        this.angles = angles;
        axes = sequence.chars().map(letter -> letter - 'x').toArray();
    }

    /** With more rows where the angles change so much that the axes move between two. */
    Recording recording(String fileName, double[][] loads) {
        long spans = 0;
        for (int row = 0; row + 1 < times.length; row++) {
            spans += parts(row);
        }
        if (spans - times.length > MOST_ADDED_ROWS) {
            throw new BadInputException(fileName + ": the angles change by more than "
                    + Wording.whole(3L * MOST_ADDED_ROWS) + "° in all; check their unit, or shorten the table");
        }
        double[][] spins = new double[6][(int) spans];
        int span = 0;
        for (int row = 0; row + 1 < times.length; row++) {
            int parts = parts(row);
            for (int part = 0; part < parts; part++, span++) {
                spin(row, (double) part / parts, spins, 0, span);
                spin(row, (part + 1.0) / parts, spins, 3, span);
            }
        }
        int rows = span + 1;
        return Recording.adopting(
                refined(times, rows),
                Stream.of(loads).map(load -> refined(load, rows)).toArray(double[][]::new),
                spins);
    }

    private int parts(int row) {
        double first = Math.abs(turn(0, row));
        double second = Math.abs(turn(1, row));
        double moving = turn(2, row) != 0 ? first + second : second != 0 ? first : 0;
        return Math.max(1, (int) Math.ceil(moving / LARGEST_TURN));
    }

    private double turn(int order, int row) {
        return angles[axes[order]][row + 1] - angles[axes[order]][row];
    }

    private void spin(int row, double share, double[][] spins, int firstColumn, int span) {
        double[] spin = new double[3];
        for (int order = 2; order >= 0; order--) {
            int axis = axes[order];
            double turn = turn(order, row);
            double angle = angles[axis][row] + share * turn;
            double along = spin[(axis + 1) % 3];
            double across = spin[(axis + 2) % 3];
            spin[(axis + 1) % 3] = along * StrictMath.cos(angle) - across * StrictMath.sin(angle);
            spin[(axis + 2) % 3] = along * StrictMath.sin(angle) + across * StrictMath.cos(angle);
            spin[axis] += turn == 0 ? 0 : turn / (times[row + 1] - times[row]);
        }
        for (int axis = 0; axis < 3; axis++) {
            spins[firstColumn + axis][span] = spin[axis];
        }
    }

    private double[] refined(double[] column, int rows) {
        if (rows == column.length) {
            return column;
        }
        double[] refined = new double[rows];
        int next = 0;
        for (int row = 0; row + 1 < column.length; row++) {
            int parts = parts(row);
            for (int part = 0; part < parts; part++) {
                refined[next++] = column[row] + (column[row + 1] - column[row]) * part / parts;
            }
        }
        refined[next] = column[column.length - 1];
        return refined;
    }
}

package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/**
 * Load and angular velocity, linear between rows. Time counts from the first row. Two rows at one time make a jump,
 * and so do ends that differ when the table is played again. Rows that are a {@link Recording} are shared, not copied.
 */
public record TableDuty(double weight, List<Row> rows, int cycles) implements Duty {

    public TableDuty {
        Require.notNegative("weight", weight);
        Require.positive("cycles", cycles);
        rows = Recording.of(rows);
    }

    public record Row(double time, Vector3 load, Vector3 spin) {
        public Row {
            Require.finite("time", time);
        }
    }

    @Override
    public int segments() {
        return rows.size() - 1;
    }

    @Override
    public double segmentEnd(int segment) {
        Recording table = (Recording) rows;
        return table.time(segment + 1) - table.time(0);
    }

    @Override
    public void sample(int segment, double time, Motion motion) {
        Recording table = (Recording) rows;
        int next = segment + 1;
        double start = table.time(segment) - table.time(0);
        double end = segmentEnd(segment);
        double late = end > start ? (time - start) / (end - start) : 1;
        double early = 1 - late;
        motion.load(
                early * table.load(segment, 0) + late * table.load(next, 0),
                early * table.load(segment, 1) + late * table.load(next, 1),
                early * table.load(segment, 2) + late * table.load(next, 2));
        motion.spin(
                early * table.spin(segment, 0) + late * table.spin(next, 0),
                early * table.spin(segment, 1) + late * table.spin(next, 1),
                early * table.spin(segment, 2) + late * table.spin(next, 2));
    }
}

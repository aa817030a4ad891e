package tribopt.engine.joint;

import java.util.List;
import tribopt.engine.Require;

/**
 * Load and angular velocity, linear between rows. Time counts from the first row. Two rows at one time make a jump,
 * and so do ends that differ when the table is played again.
 */
public record TableDuty(double weight, List<Row> rows, int cycles) implements Duty {

    public TableDuty {
        Require.notNegative("weight", weight);
        Require.positive("cycles", cycles);
        rows = List.copyOf(rows);
        Require.that(rows.size() >= 2 && rows.get(rows.size() - 1).time > rows.get(0).time, "a table must last");
        for (int index = 1; index < rows.size(); index++) {
            Require.that(rows.get(index).time >= rows.get(index - 1).time, "a table's times must not fall");
        }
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
        return rows.get(segment + 1).time - rows.get(0).time;
    }

    @Override
    public void sample(int segment, double time, Motion motion) {
        Row before = rows.get(segment);
        Row after = rows.get(segment + 1);
        double start = before.time - rows.get(0).time;
        double end = segmentEnd(segment);
        double late = end > start ? (time - start) / (end - start) : 1;
        double early = 1 - late;
        motion.load(
                early * before.load.x() + late * after.load.x(),
                early * before.load.y() + late * after.load.y(),
                early * before.load.z() + late * after.load.z());
        motion.spin(
                early * before.spin.x() + late * after.spin.x(),
                early * before.spin.y() + late * after.spin.y(),
                early * before.spin.z() + late * after.spin.z());
    }
}

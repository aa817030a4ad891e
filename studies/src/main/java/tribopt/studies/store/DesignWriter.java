package tribopt.studies.store;

import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Field;
import tribopt.studies.design.Position;
import tribopt.studies.study.Study;

/** Inserts designs, with each variable and output in a column of its own. */
final class DesignWriter {
    private final Database database;
    private final Verdicts verdicts;
    private final List<Field> variables;
    private final int outputCount;
    private final double[] point;
    private final Position position;
    private final PreparedStatement insert;

    DesignWriter(Database database, Study study) {
        this.database = database;
        DesignColumns columns = DesignColumns.of(study);
        verdicts = new Verdicts(study);
        variables = columns.variables();
        outputCount = columns.all().size() - variables.size();
        point = new double[study.design().space().width()];
        position = study.design().position(point);
        insert = database.prepare("INSERT INTO designs (id, status, cause, " + String.join(", ", columns.quotedNames())
                + ") VALUES (?, ?, ?" + ", ?".repeat(columns.all().size()) + ")");
    }

    void write(Rows rows) {
        try {
            for (int row = 0; row < rows.size(); row++) {
                Verdicts.Verdict verdict = verdicts.get(rows.verdict(row));
                int place = 1;
                insert.setLong(place++, rows.id(row));
                insert.setString(place++, verdict.status());
                insert.setString(place++, verdict.cause().isEmpty() ? null : verdict.cause());
                rows.point(row, point);
                position.moveTo(point, null);
                for (Field field : variables) {
                    insert.setObject(place++, field.isNumber() ? finite(field.number(position)) : field.text(position));
                }
                for (int index = 0; index < outputCount; index++) {
                    insert.setObject(place++, finite(rows.output(row, index)));
                }
                insert.addBatch();
            }
            insert.executeLargeBatch();
        } catch (SQLException failure) {
            throw database.explain(failure);
        }
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }
}

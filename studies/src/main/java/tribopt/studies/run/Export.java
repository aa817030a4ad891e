package tribopt.studies.run;

import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Trial;
import tribopt.studies.model.History;
import tribopt.studies.present.Csv;
import tribopt.studies.store.DesignColumns;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Study;
import tribopt.studies.units.Unit;

/** Writes designs as CSV in engineering units, beginning with the header. */
public final class Export {
    private final Csv csv;
    private final DesignColumns columns;
    private final Verdicts verdicts;
    private final boolean isNumbered;

    /** The number stands just before the status, so that other columns keep their places from either end. */
    public Export(Study study, boolean isNumbered, Writer writer) {
        this.isNumbered = isNumbered;
        csv = new Csv(writer);
        columns = DesignColumns.of(study);
        verdicts = new Verdicts(study);
        List<History.Column> headings = new ArrayList<>();
        columns.all().forEach(column -> headings.add(new History.Column(column.name(), column.unit())));
        if (isNumbered) {
            headings.add(new History.Column("number", Unit.ONE));
        }
        headings.add(new History.Column("status", Unit.ONE));
        headings.add(new History.Column("cause", Unit.ONE));
        csv.columns(headings);
    }

    public void trials(List<Trial> trials) {
        trials.forEach(trial -> design(StoredDesign.of(trial, columns, verdicts)));
    }

    public void design(StoredDesign design) {
        for (int index = 0; index < columns.all().size(); index++) {
            DesignColumns.Column column = columns.all().get(index);
            if (column.isText()) {
                csv.text(design.text(index));
            } else {
                csv.number(design.number(index), column.unit());
            }
        }
        if (isNumbered) {
            csv.text(Long.toString(design.id()));
        }
        csv.text(design.verdict().status());
        csv.text(design.verdict().cause().isEmpty() ? null : design.verdict().cause());
        csv.endRow();
    }
}

package tribopt.studies.batch;

import java.io.StringWriter;
import java.util.List;
import tribopt.studies.model.Output;
import tribopt.studies.present.Csv;
import tribopt.studies.present.Json;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Unit;

/** Writes the answers as CSV in engineering units, after the row's own cells; or as a line of JSON each, in SI. */
final class AnswerFormat {
    private final List<Header.Column> columns;
    private final List<Output> outputs;
    private final List<Unit> units;
    private final List<String> names;
    private final boolean isJson;

    AnswerFormat(Header header, List<Output> outputs, boolean isJson) {
        columns = header.columns();
        this.outputs = outputs;
        this.isJson = isJson;
        units = outputs.stream().map(Output::unit).toList();
        names = outputs.stream()
                .map(Output::name)
                .map(name -> List.of("status", "cause").contains(name) ? "outputs." + name : name)
                .toList();
    }

    String header() {
        if (isJson) {
            return "";
        }
        StringWriter text = new StringWriter();
        Csv csv = new Csv(text);
        for (Header.Column column : columns) {
            if (column.role() != Header.Role.RESULT) {
                boolean isAlsoAnOutput =
                        names.contains(column.path()) && column.heading().startsWith(column.path());
                csv.text((isAlsoAnOutput ? "design." : "") + column.heading());
            }
        }
        for (int index = 0; index < names.size(); index++) {
            csv.text(units.get(index).heading(names.get(index)));
        }
        csv.text(Unit.ONE.heading("status"));
        csv.text(Unit.ONE.heading("cause"));
        csv.endRow();
        return text.toString();
    }

    void write(DesignRow row, Outcome outcome, StringWriter text) {
        String cause = outcome.cause().isEmpty() ? null : Wording.printable(outcome.cause());
        if (isJson) {
            text.append(json(row, outcome)
                            .put("status", outcome.status())
                            .put("cause", cause)
                            .toString())
                    .append('\n');
            return;
        }
        Csv csv = new Csv(text);
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).role() != Header.Role.RESULT) {
                echo(row, index, csv);
            }
        }
        for (int index = 0; index < outputs.size(); index++) {
            csv.number(outcome.output(index), units.get(index));
        }
        csv.text(outcome.status());
        csv.text(cause);
        csv.endRow();
    }

    private Json json(DesignRow row, Outcome outcome) {
        Json json = new Json();
        for (int index = 0; index < columns.size(); index++) {
            if (columns.get(index).role() == Header.Role.LABEL
                    && !columns.get(index).path().isEmpty()) {
                json.put(columns.get(index).path(), row.cell(index));
            }
        }
        for (int index = 0; index < outputs.size(); index++) {
            json.putNumber(
                    names.get(index), outcome.output(index), outputs.get(index).isWhole());
        }
        return json;
    }

    /** A number gets a decimal point, and no guard against being taken for a formula. */
    private void echo(DesignRow row, int column, Csv csv) {
        String cell = row.cell(column);
        CellNumber number = columns.get(column).isText() ? null : CellNumber.parse(cell);
        boolean isPlain =
                number != null && number.unit().isEmpty() && (number.mark() != ',' || row.decimalMark() == ',');
        if (number != null && isPlain && (cell.startsWith("-") || cell.startsWith("+") || number.mark() == ',')) {
            csv.number(number.value(), Unit.ONE);
        } else {
            csv.text(cell);
        }
    }
}

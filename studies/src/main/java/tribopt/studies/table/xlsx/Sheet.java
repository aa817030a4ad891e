package tribopt.studies.table.xlsx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import tribopt.studies.table.rows.Formatting;
import tribopt.studies.table.rows.Row;
import tribopt.studies.table.rows.Separator;
import tribopt.studies.table.rows.Source;

/** One sheet's rows, each cell as text that reads back to its value: for a formula, the result saved with it. */
final class Sheet implements Source {
    private final Workbook workbook;
    private final String name;
    private final String part;
    /** By column, the first row with a formula whose result is zero. */
    private final Map<Integer, Integer> zeroFormulas = new HashMap<>();
    /** The columns in which a formula has another result. */
    private final BitSet calculated = new BitSet();

    private final Map<Integer, NumberFormat> formats = new HashMap<>();
    private int rowNumber;

    Sheet(Workbook workbook, String name, String part) {
        this.workbook = workbook;
        this.name = name;
        this.part = part;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public void visit(Predicate<Row> visitor) {
        rowNumber = 0;
        workbook.archive().visit(part, xml -> {
            if (!xml.getLocalName().equals("row")) {
                return true;
            }
            Row row = row(xml);
            return row.width() == 0 || visitor.test(row);
        });
    }

    @Override
    public boolean isDelimited() {
        return false;
    }

    @Override
    public boolean isSeparatedBy(Separator separator) {
        return false;
    }

    @Override
    public Formatting formatting(int column) {
        NumberFormat format = formats.getOrDefault(column, NumberFormat.PLAIN);
        return new Formatting(
                calculated.get(column) ? 0 : zeroFormulas.getOrDefault(column, 0),
                workbook.awaitsCalculation(),
                format.kind() == NumberFormat.Kind.SCALED,
                format.suffix());
    }

    private Row row(XMLStreamReader row) throws XMLStreamException {
        String number = Archive.attribute(row, "r");
        rowNumber = number.isEmpty() ? rowNumber + 1 : Integer.parseInt(number);
        List<String> cells = new ArrayList<>();
        Archive.within(row, xml -> {
            int column = column(Archive.attribute(xml, "r"), cells.size());
            if (xml.getLocalName().equals("c") && column < MOST_COLUMNS) {
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, Separator.trim(cell(xml, column)));
            }
            return true;
        });
        return new Row(rowNumber, cells, "");
    }

    /** Of a reference such as AB12, which a cell need not have. */
    private static int column(String reference, int next) {
        int column = 0;
        for (int at = 0; at < Math.min(4, reference.length()) && reference.charAt(at) >= 'A'; at++) {
            column = 26 * column + Character.toUpperCase(reference.charAt(at)) - 'A' + 1;
        }
        return column == 0 ? next : column - 1;
    }

    private String cell(XMLStreamReader cell, int column) throws XMLStreamException {
        String type = Archive.attribute(cell, "t");
        String style = Archive.attribute(cell, "s");
        StringBuilder stored = new StringBuilder();
        StringBuilder formula = new StringBuilder();
        Archive.within(cell, xml -> {
            switch (xml.getLocalName()) {
                case "v" -> stored.append(xml.getElementText().strip());
                case "is" -> stored.append(Archive.text(xml));
                case "f" -> formula.append('=').append(xml.getElementText());
                default -> {}
            }
            return true;
        });
        String value = stored.toString();
        if (value.isEmpty()) {
            return type.equals("str") && !workbook.awaitsCalculation() ? "" : formula.toString();
        }
        if (!formula.isEmpty() && value.matches("0(?:\\.0*+)?")) {
            zeroFormulas.putIfAbsent(column, rowNumber);
        } else if (!formula.isEmpty() && (type.isEmpty() || type.equals("n"))) {
            calculated.set(column);
        }
        return switch (type) {
            case "s" -> workbook.string(Integer.parseInt(value));
            case "b" -> value.equals("0") ? "FALSE" : "TRUE";
            case "d" -> value.contains(":") ? value.replaceFirst("^T", "") : value + "T00:00:00";
            case "str" -> Archive.unescape(value);
            case "", "n" -> number(value, workbook.format(style.isEmpty() ? 0 : Integer.parseInt(style)), column);
            default -> value;
        };
    }

    private String number(String stored, NumberFormat format, int column) {
        if (format.kind() == NumberFormat.Kind.SCALED || !format.suffix().isEmpty()) {
            formats.putIfAbsent(column, format);
        }
        return format.show(stored, workbook.countsFrom1904());
    }
}

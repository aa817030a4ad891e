package tribopt.studies.table.xlsx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import tribopt.studies.table.rows.Source;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * The sheets of an xlsx file (ECMA-376), transitional or strict. Its parts are streamed here, as the small libraries
 * refuse strict files and ISO dates, and do not show whether the formulas were ever calculated.
 */
public final class Workbook {
    private record Entry(String title, String part, boolean isVisible) {}

    private final Archive archive;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<NumberFormat> styles = new ArrayList<>();
    private boolean countsFrom1904;
    private boolean awaitsCalculation;

    private Workbook(String name, byte[] content) {
        archive = new Archive(name, content);
        String main = archive.relations("").stream()
                .filter(relation -> relation.isOfType("officeDocument"))
                .map(Archive.Relation::part)
                .findFirst()
                .orElse("xl/workbook.xml");
        if (!main.endsWith("workbook.xml")) {
            throw new BadInputException(name + ": this is an Office file, but no xlsx; save the table as xlsx or CSV");
        }
        Map<String, String> parts = new HashMap<>();
        for (Archive.Relation relation : archive.relations(main)) {
            if (relation.isOfType("worksheet")) {
                parts.put(relation.id(), relation.part());
            } else if (relation.isOfType("sharedStrings") && archive.has(relation.part())) {
                archive.visit(relation.part(), xml -> !is(xml, "si") || strings.add(Archive.text(xml)));
            } else if (relation.isOfType("styles") && archive.has(relation.part())) {
                readStyles(relation.part());
            }
        }
        archive.visit(main, xml -> {
            String part = is(xml, "sheet") ? parts.get(Archive.attribute(xml, "id")) : null;
            if (part != null) {
                entries.add(new Entry(
                        Archive.unescape(Archive.attribute(xml, "name")),
                        part,
                        Archive.attribute(xml, "state").matches("|visible")));
            }
            countsFrom1904 |= is(xml, "workbookPr") && isTrue(xml, "date1904");
            awaitsCalculation |= is(xml, "calcPr") && isTrue(xml, "fullCalcOnLoad");
            return true;
        });
    }

    /** The sheet of that name, or all visible ones where it is empty. */
    public static List<Source> sheets(String name, byte[] content, String wanted) {
        Workbook workbook = new Workbook(name, content);
        List<Source> chosen = new ArrayList<>();
        for (Entry entry : workbook.entries) {
            if (wanted.isEmpty() ? entry.isVisible : wanted.strip().equalsIgnoreCase(entry.title.strip())) {
                String label = workbook.entries.size() == 1 ? name : name + ", sheet " + Wording.quote(entry.title);
                chosen.add(new Sheet(workbook, label, entry.part));
            }
        }
        if (chosen.isEmpty()) {
            throw new BadInputException(name + ": there is no "
                    + (wanted.isEmpty() ? "visible sheet" : "sheet " + Wording.quote(wanted)) + "; the workbook has "
                    + Wording.all(workbook.entries.stream()
                            .map(entry -> Wording.quote(entry.title))
                            .toList()));
        }
        return chosen;
    }

    Archive archive() {
        return archive;
    }

    String string(int index) {
        return strings.get(index);
    }

    NumberFormat format(int style) {
        return style < styles.size() ? styles.get(style) : NumberFormat.PLAIN;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Programs that write formulas without results ask the spreadsheet to calculate them as it opens the file. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }

    private void readStyles(String part) {
        Map<String, String> codes = new HashMap<>();
        archive.visit(part, xml -> {
            if (is(xml, "numFmt")) {
                codes.put(Archive.attribute(xml, "numFmtId"), Archive.attribute(xml, "formatCode"));
            } else if (is(xml, "cellXfs")) {
                Archive.within(xml, inner -> {
                    if (is(inner, "xf")) {
                        String id = Archive.attribute(inner, "numFmtId");
                        String code = codes.get(id);
                        styles.add(
                                code != null
                                        ? NumberFormat.of(code)
                                        : NumberFormat.builtIn(id.isEmpty() ? 0 : Integer.parseInt(id)));
                    }
                    return true;
                });
                return false;
            }
            return true;
        });
    }

    private static boolean is(XMLStreamReader xml, String element) {
        return xml.getLocalName().equals(element);
    }

    private static boolean isTrue(XMLStreamReader xml, String attribute) {
        return Archive.attribute(xml, attribute).matches("1|true");
    }
}

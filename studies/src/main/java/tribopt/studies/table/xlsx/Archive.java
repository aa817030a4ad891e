package tribopt.studies.table.xlsx;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import tribopt.studies.text.BadInputException;

/** The XML parts of a workbook. Elements go by their local names, in which strict and transitional files agree. */
final class Archive {
    private static final long MEGABYTE = 1 << 20;
    private static final long MOST_UNPACKED = 600 * MEGABYTE;
    /** Sheets of numbers pack some ten to thirty times. */
    private static final int MOST_PACKING = 100;

    private static final long ALWAYS_UNPACKED = 20 * MEGABYTE;
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    record Relation(String id, String type, String part) {
        boolean isOfType(String word) {
            return type.endsWith("/" + word);
        }
    }

    @FunctionalInterface
    interface Visitor {
        /** Called at the start of an element, which it may read to its end. Returns whether to go on. */
        boolean start(XMLStreamReader xml) throws XMLStreamException;
    }

    private final String name;
    /** It lies in memory, so there is nothing to close. */
    private final ZipFile zip;

    private final Map<String, ZipArchiveEntry> parts = new HashMap<>();
    private final XMLInputFactory parsers = new InputFactoryImpl();

    Archive(String name, byte[] content) {
        this.name = name;
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            zip = ZipFile.builder()
                    .setSeekableByteChannel(new SeekableInMemoryByteChannel(content))
                    .get();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                parts.put(entry.getName().toLowerCase(Locale.ROOT), entry);
            }
            if (!has("[Content_Types].xml")) {
                throw new BadInputException(name + ": this is an archive, but no xlsx; save the table as xlsx or CSV");
            }
            requireModestSize(content.length);
        } catch (IOException | IllegalArgumentException failure) {
            throw damaged();
        }
    }

    boolean has(String part) {
        return parts.containsKey(part.toLowerCase(Locale.ROOT));
    }

    void visit(String part, Visitor visitor) {
        if (!has(part)) {
            throw damaged();
        }
        try (InputStream stream = zip.getInputStream(parts.get(part.toLowerCase(Locale.ROOT)))) {
            XMLStreamReader xml = parsers.createXMLStreamReader(stream);
            xml.nextTag();
            within(xml, visitor);
        } catch (IOException
                | XMLStreamException
                | UncheckedStreamException
                | IllegalArgumentException
                | IndexOutOfBoundsException failure) {
            throw damaged();
        }
    }

    /** The parts that a part refers to; of the whole archive, for an empty name. */
    List<Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
        List<Relation> relations = new ArrayList<>();
        if (has(list)) {
            visit(list, xml -> {
                String target = attribute(xml, "Target");
                String path = target.startsWith("/") ? target.substring(1) : folder + target;
                return relations.add(new Relation(
                        attribute(xml, "Id"), attribute(xml, "Type"), path.replaceAll("[^/]++/\\.\\./|\\./", "")));
            });
        }
        return relations;
    }

    /** Visits all elements inside the present one. */
    static void within(XMLStreamReader xml, Visitor visitor) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                depth++;
                if (!visitor.start(xml)) {
                    return;
                }
            }
            depth -= xml.isEndElement() ? 1 : 0;
        }
    }

    /** Empty where it is not given. */
    static String attribute(XMLStreamReader xml, String name) {
        for (int index = 0; index < xml.getAttributeCount(); index++) {
            if (xml.getAttributeLocalName(index).equals(name)) {
                return xml.getAttributeValue(index);
            }
        }
        return "";
    }

    /** All runs of a string, without its phonetic guide. */
    static String text(XMLStreamReader string) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        within(string, xml -> {
            if (xml.getLocalName().equals("t")) {
                text.append(xml.getElementText());
            } else if (xml.getLocalName().equals("rPh")) {
                within(xml, skipped -> true);
            }
            return true;
        });
        return unescape(text.toString());
    }

    /** A character that XML cannot hold is written as _x000D_. */
    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }

    /** First by the sizes that the archive states, which is instant, and then by unpacking, as they may be false. */
    private void requireModestSize(long packed) throws IOException {
        long most = Math.min(MOST_UNPACKED, Math.max(ALWAYS_UNPACKED, MOST_PACKING * packed));
        if (parts.values().stream().mapToDouble(ZipArchiveEntry::getSize).sum() > (double) most) {
            throw new BadInputException(name + ": the workbook unpacks to more than " + most / MEGABYTE
                    + " MB, the limit for a file of its size; save the table as CSV");
        }
        byte[] buffer = new byte[1 << 16];
        for (ZipArchiveEntry entry : parts.values()) {
            try (InputStream stream = zip.getInputStream(entry)) {
                long left = entry.getSize();
                for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
                    left -= count;
                    if (left < 0) {
                        throw new IOException("a part is larger than the archive states");
                    }
                }
            }
        }
    }

    private BadInputException damaged() {
        return new BadInputException(name + ": the workbook is damaged or cut short; save it again, as xlsx or CSV");
    }
}

package tribopt.studies.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A text file's content, with every line ending in \n.
 *
 * @param assumedCharset the legacy code page that was taken for a file that is not Unicode and does not say what it is
 */
public record DecodedText(String text, Optional<String> assumedCharset) {
    private static final int SNIFFED_BYTES = 512;

    /** Takes UTF-8, -16 and -32 with or without a byte-order mark, and Windows-1252 and -1251. */
    public static DecodedText of(String fileName, byte[] content) {
        Charset charset = unicodeKind(content);
        String text;
        Optional<String> assumed = Optional.empty();
        try {
            text = charset.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException malformed) {
            if (!charset.equals(StandardCharsets.UTF_8) || startsWith(content, 0xEF, 0xBB, 0xBF)) {
                throw new BadInputException(fileName + ": the file is damaged or cut short: it begins as " + charset
                        + " text but holds bytes that are not; save it again as UTF-8");
            }
            assumed = Optional.of(looksCyrillic(content) ? "Windows-1251" : "Windows-1252");
            text = new String(content, Charset.forName(assumed.get()));
        }
        text = trimMarks(text);
        if (text.indexOf(0) >= 0) {
            throw new BadInputException(fileName + ": this is not a text file");
        }
        return new DecodedText(text.indexOf('\r') < 0 ? text : text.replaceAll("\r{0,2}\n|\r", "\n"), assumed);
    }

    /** Drops byte-order marks from the start, and the padding and end-of-file mark of old programs from the end. */
    private static String trimMarks(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && text.charAt(start) == '\uFEFF') {
            start++;
        }
        while (end > start && (text.charAt(end - 1) == 0x1A || text.charAt(end - 1) == 0)) {
            end--;
        }
        return text.substring(start, end);
    }

    private static Charset unicodeKind(byte[] content) {
        if (startsWith(content, 0xFF, 0xFE, 0, 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (startsWith(content, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32BE");
        }
        int sniffed = Math.min(content.length, SNIFFED_BYTES);
        int[] zeros = new int[2];
        for (int index = 0; index < sniffed; index++) {
            zeros[index % 2] += content[index] == 0 ? 1 : 0;
        }
        // Without a mark, UTF-16 shows by the zero half of each Latin letter and digit.
        if (startsWith(content, 0xFF, 0xFE) || (zeros[1] > sniffed / 8 && zeros[0] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        if (startsWith(content, 0xFE, 0xFF) || (zeros[0] > sniffed / 8 && zeros[1] == 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Cyrillic letters come in runs of high bytes; the accented letters of Western text stand among ASCII ones. */
    private static boolean looksCyrillic(byte[] content) {
        int amongAscii = 0;
        int apart = 0;
        for (int index = 0; index < content.length; index++) {
            if ((content[index] & 0xFF) >= 0xC0) {
                if (isAsciiLetter(content, index - 1) || isAsciiLetter(content, index + 1)) {
                    amongAscii++;
                } else if (index > 0 && (content[index - 1] & 0xFF) >= 0xC0) {
                    apart++;
                }
            }
        }
        return apart > amongAscii;
    }

    private static boolean isAsciiLetter(byte[] content, int index) {
        return index >= 0 && index < content.length && content[index] > 0 && Character.isLetter(content[index]);
    }

    /** Whether the content begins with those bytes. */
    public static boolean startsWith(byte[] content, int... bytes) {
        boolean matches = content.length >= bytes.length;
        for (int index = 0; matches && index < bytes.length; index++) {
            matches = (content[index] & 0xFF) == bytes[index];
        }
        return matches;
    }
}

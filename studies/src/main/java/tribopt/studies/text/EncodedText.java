package tribopt.studies.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A text file's bytes, with the encoding that they show. */
public final class EncodedText {
    private static final int SNIFFED_BYTES = 512;
    private static final int BUFFER = 1 << 14;

    private final byte[] content;
    private final Charset charset;
    private final @Nullable String assumed;

    private EncodedText(byte[] content, Charset charset, @Nullable String assumed) {
        this.content = content;
        this.charset = charset;
        this.assumed = assumed;
    }

    /** Takes UTF-8, -16 and -32 with or without a byte-order mark, and Windows-1252 and -1251. */
    public static EncodedText of(String fileName, byte[] content) {
        EncodedText text = new EncodedText(content, unicodeKind(content), null);
        if (text.isWellFormed(fileName)) {
            return text;
        }
        if (!text.charset.equals(StandardCharsets.UTF_8) || startsWith(content, 0xEF, 0xBB, 0xBF)) {
            throw new BadInputException(fileName + ": the file is damaged or cut short: it begins as " + text.charset
                    + " text but holds bytes that are not; save it again as UTF-8");
        }
        new EncodedText(content, StandardCharsets.ISO_8859_1, null).isWellFormed(fileName);
        String page = looksCyrillic(content) ? "Windows-1251" : "Windows-1252";
        return new EncodedText(content, Charset.forName(page), page);
    }

    /** The legacy code page that was taken for a file that is not Unicode and does not say what it is. */
    public Optional<String> assumedCharset() {
        return Optional.ofNullable(assumed);
    }

    /**
     * The lines, however they end, without byte-order marks at the start, or the padding and end-of-file mark of old
     * programs at the end. A line of more than {@code longest} characters is cut, one character past that.
     */
    public Iterator<String> lines(int longest) {
        return new Lines(longest);
    }

    /** Throws where a zero stands within the text. */
    private boolean isWellFormed(String fileName) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content);
        CharBuffer letters = CharBuffer.allocate(BUFFER);
        boolean isPadding = false;
        for (CoderResult result = CoderResult.OVERFLOW; !result.isUnderflow(); ) {
            result = decoder.decode(bytes, letters.clear(), true);
            if (result.isError()) {
                return false;
            }
            for (int index = 0; index < letters.position(); index++) {
                if (isPadding && !isPadding(letters.get(index))) {
                    throw new BadInputException(fileName + ": this is not a text file");
                }
                isPadding |= letters.get(index) == 0;
            }
        }
        return true;
    }

    private static boolean isPadding(char letter) {
        return letter == 0 || letter == 0x1A;
    }

    private final class Lines implements Iterator<String> {
        private final CharsetDecoder decoder = charset.newDecoder().onUnmappableCharacter(CodingErrorAction.REPLACE);
        private final ByteBuffer bytes = ByteBuffer.wrap(content);
        private final CharBuffer letters = CharBuffer.allocate(BUFFER).flip();
        private final StringBuilder line = new StringBuilder();
        private final int longest;
        private boolean isOver;

        Lines(int longest) {
            this.longest = longest;
            while (peek(0) == '\uFEFF') {
                letters.get();
            }
        }

        @Override
        public boolean hasNext() {
            return !isOver;
        }

        @Override
        public String next() {
            line.setLength(0);
            for (int letter = peek(0); letter != '\n' && letter != '\r' && letter > 0; letter = peek(0)) {
                if (line.length() <= longest) {
                    line.append((char) letter);
                }
                letters.get();
            }
            isOver = peek(0) <= 0;
            while (isOver && !line.isEmpty() && isPadding(line.charAt(line.length() - 1))) {
                line.setLength(line.length() - 1);
            }
            // Text that went through Windows twice ends its lines with two returns.
            int returns = peek(0) != '\r' ? 0 : peek(1) != '\r' ? 1 : 2;
            int ending = isOver ? 0 : peek(returns) == '\n' ? returns + 1 : 1;
            letters.position(letters.position() + ending);
            return line.toString();
        }

        /** The letter that far ahead, or -1 past the end. */
        private int peek(int ahead) {
            if (letters.remaining() <= ahead) {
                decoder.decode(bytes, letters.compact(), true);
                letters.flip();
            }
            return letters.remaining() > ahead ? letters.get(letters.position() + ahead) : -1;
        }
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

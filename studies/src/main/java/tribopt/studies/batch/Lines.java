package tribopt.studies.batch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.EncodedText;

/** The lines of a stream that may be a pipe: nothing past a line's end is waited for. */
final class Lines {
    static final int LONGEST = 1 << 20;

    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private final InputStream stream;
    private final boolean isWide;
    private final boolean isBigEndian;
    private final byte[] buffer = new byte[1 << 16];
    private final StringBuilder line = new StringBuilder();
    private final Runnable beforeWaiting;
    private int start;
    private int end;
    private boolean isAfterReturn;
    private int number;

    /** {@code beforeWaiting} runs whenever all that has arrived is used up. */
    Lines(InputStream stream, Runnable beforeWaiting) throws IOException {
        this.stream = stream;
        this.beforeWaiting = beforeWaiting;
        end = stream.readNBytes(buffer, 0, 2);
        isBigEndian = EncodedText.startsWith(buffer, 0xFE, 0xFF) || (end == 2 && buffer[0] == 0);
        isWide = isBigEndian || EncodedText.startsWith(buffer, 0xFF, 0xFE) || (end == 2 && buffer[1] == 0);
    }

    /** Of the line that was read last, from 1. */
    int number() {
        return number;
    }

    /** Null at the end. A line is cut just past {@link #LONGEST}. */
    @Nullable
    String next() throws IOException {
        line.setLength(0);
        boolean isAscii = true;
        int unit = nextUnit();
        if (unit == '\n' && isAfterReturn) {
            unit = nextUnit();
        }
        for (; unit >= 0 && unit != '\n' && unit != '\r'; unit = nextUnit()) {
            if (line.length() <= LONGEST) {
                line.append((char) unit);
            }
            isAscii &= unit < 0x80;
        }
        isAfterReturn = unit == '\r';
        number++;
        if (unit < 0 && line.isEmpty()) {
            return null;
        }
        return isAscii ? line.toString() : (isWide ? line.toString() : decoded()).replace("\uFEFF", "");
    }

    /** UTF-8, or else what a spreadsheet on Windows saves. */
    private String decoded() {
        byte[] bytes = line.toString().getBytes(StandardCharsets.ISO_8859_1);
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUnicode) {
            return new String(bytes, WINDOWS);
        }
    }

    private int nextUnit() throws IOException {
        int first = nextByte();
        int second = isWide && first >= 0 ? nextByte() : 0;
        if (!isWide || first < 0 || second < 0) {
            return second < 0 ? second : first;
        }
        return isBigEndian ? first << 8 | second : second << 8 | first;
    }

    private int nextByte() throws IOException {
        if (start == end) {
            beforeWaiting.run();
            start = 0;
            end = Math.max(0, stream.read(buffer));
        }
        return start < end ? buffer[start++] & 0xFF : -1;
    }
}

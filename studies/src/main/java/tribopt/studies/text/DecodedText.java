package tribopt.studies.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A text file's content, with every line ending in \n.
 *
 * @param assumedCharset the legacy code page that was taken for a file that is not Unicode and does not say what it is
 */
public record DecodedText(String text, Optional<String> assumedCharset) {

    public static DecodedText of(String fileName, byte[] content) {
        EncodedText encoded = EncodedText.of(fileName, content);
        List<String> lines = new ArrayList<>();
        encoded.lines(Integer.MAX_VALUE).forEachRemaining(lines::add);
        return new DecodedText(String.join("\n", lines), encoded.assumedCharset());
    }
}

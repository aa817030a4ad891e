package tribopt.studies.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Phrases that messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 60;

    private Wording() {}

    /** "a, b or c". */
    public static String either(Collection<String> words) {
        return series(List.copyOf(words), " or ");
    }

    /** "a, b and c". */
    public static String all(Collection<String> words) {
        return series(List.copyOf(words), " and ");
    }

    /** "1 design", "2,000 designs". */
    public static String count(long count, String noun) {
        return whole(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String whole(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** A user's text in quotes, shortened and made harmless to a terminal. */
    public static String quote(String text) {
        return '"' + printable(shorten(text)) + '"';
    }

    public static String shorten(String text) {
        return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
    }

    /** The text on one line, without the control characters that a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** What to write instead of an unknown word: the nearest known one if any is near, or else all of them. */
    public static String suggest(String unknown, Collection<String> known) {
        return nearest(unknown, known).map(word -> "did you mean " + word + "?").orElse("expected " + either(known));
    }

    /** The known word of which the unknown one is likely a slip or a short form: not "sheet" for "speed". */
    public static Optional<String> nearest(String unknown, Collection<String> known) {
        String typed = shorten(unknown).toLowerCase(Locale.ROOT);
        return known.stream()
                .filter(word -> distance(typed, word) <= Math.max(word.length() > 2 ? 1 : 0, word.length() / 3)
                        || (typed.length() > 3 && (word.contains(typed) || typed.startsWith(word))))
                .min(Comparator.comparingInt(
                        word -> word.startsWith(typed) ? Math.min(distance(typed, word), 2) : distance(typed, word)));
    }

    private static int distance(String typed, String word) {
        String known = word.toLowerCase(Locale.ROOT);
        int edits = LevenshteinDistance.getDefaultInstance().apply(typed, known);
        boolean swapsTwo = edits == 2
                && Arrays.equals(
                        typed.chars().sorted().toArray(), known.chars().sorted().toArray());
        return swapsTwo ? 1 : edits;
    }

    private static String series(List<String> words, String lastJoint) {
        int last = words.size() - 1;
        return last < 1
                ? String.join("", words)
                : String.join(", ", words.subList(0, last)) + lastJoint + words.get(last);
    }
}

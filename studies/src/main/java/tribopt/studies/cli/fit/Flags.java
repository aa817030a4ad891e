package tribopt.studies.cli.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Reads the values of flags, and names the flag in each refusal. */
public final class Flags {
    private Flags() {}

    public static String word(String flag, String given, String... options) {
        String word = given.strip().toLowerCase(Locale.ROOT);
        if (!List.of(options).contains(word)) {
            throw new BadInputException(flag + ": " + Wording.quote(given) + " is not known here; "
                    + Wording.suggest(given, List.of(options)));
        }
        return word;
    }

    /** NaN where the flag is not given. */
    static double quantity(String flag, @Nullable String text, Measure measure) {
        try {
            return text == null ? Double.NaN : Quantity.parse(text, measure).si();
        } catch (BadInputException refusal) {
            throw new BadInputException(flag + ": " + refusal.getMessage());
        }
    }

    static double positive(String flag, @Nullable String text, Measure measure) {
        double value = quantity(flag, text, measure);
        if (value < 1e-30 || value > 1e30) {
            throw new BadInputException(
                    flag + ": must be above " + measure.usualUnit().show(0) + ", and of a size that a test can have");
        }
        return value;
    }

    /** A list may be parted by commas or semicolons, and its flag may be repeated. */
    static List<String> entries(List<String> lists) {
        return lists.stream()
                .flatMap(list -> Arrays.stream(
                        list.split(list.contains(";") ? ";" : list.contains("=") ? ",(?=[^,]*=)" : ",", -1)))
                .toList();
    }
}

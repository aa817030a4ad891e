package tribopt.studies.present;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Model;
import tribopt.studies.model.Usage;
import tribopt.studies.text.Wording;

/** What {@code tribopt new} prints: a commented study that both {@code eval} and {@code run} take as it is. */
public final class StarterStudy {
    private StarterStudy() {}

    public static String of(Model model) {
        StringBuilder text = new StringBuilder();
        text.append(
                """
                # A study of %s.
                # `tribopt eval FILE` solves it with each range at its start; `tribopt run FILE` searches the ranges.
                # `tribopt models %s` lists every key and output. The values here are illustrative.
                title = "My %s"
                model = "%s"

                %s
                [search]
                evaluations = 5000  # and/or time = "10 min"
                seed = 1
                """
                        .formatted(model.summary(), model.name(), model.name(), model.name(), model.starterGoal()));
        text.append(model.design().innerKeys().isEmpty() ? "" : "\n[design]\n");
        section(model.design(), "design", text);
        return text.toString();
    }

    private static void section(Key table, String path, StringBuilder text) {
        List<Key> keys = table.innerKeys();
        for (Key key : keys) {
            if (!key.example().isEmpty() && applies(key.usage())) {
                String options =
                        key.form() instanceof Form.Word word && !word.options().isEmpty()
                                ? ": " + Wording.either(word.options())
                                : "";
                text.append(key.isInStarter() ? "" : "# ")
                        .append(key.name() + " = " + key.example() + "  # " + key.meaning() + options + "\n");
            }
        }
        for (Key key : keys) {
            if (key.example().isEmpty() && key.isInStarter()) {
                String inner = path + "." + key.name();
                String heading = key.form() instanceof Form.Series ? "[[" + inner + "]]" : "[" + inner + "]";
                text.append("\n" + heading + "  # " + key.meaning() + "\n");
                section(key, inner, text);
            }
        }
    }

    private static boolean applies(@Nullable Usage usage) {
        if (usage == null) {
            return true;
        }
        Key other = usage.other();
        if (usage.options().isEmpty()) {
            return other.isInStarter() == usage.whenGiven();
        }
        return usage.options()
                .contains(other.isInStarter() ? other.example().replace("\"", "") : other.fallback() + "");
    }
}

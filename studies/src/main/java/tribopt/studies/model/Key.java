package tribopt.studies.model;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.studies.units.Measure;

/**
 * One key of a study's design. Declare each as a constant, and read it from {@link Values} by that same constant.
 *
 * <pre>{@code
 * Key CLEARANCE = Key.number("clearance", Measure.LENGTH, Bounds.ANY, "radial play").orElse(0).example("\"20 um\"");
 * }</pre>
 *
 * @param usage when the key may be given; null for always
 * @param isOptional whether it may be left out wherever it applies
 * @param requirement when an optional key is needed after all
 * @param fallback the default: a Double in SI, a String, or null
 * @param example its value in the study that {@code tribopt new} prints, as TOML; it may be a range with a start
 * @param isInStarter whether that study sets it, and does not merely mention it in a comment
 */
public record Key(
        String name,
        Form form,
        String meaning,
        @Nullable Usage usage,
        boolean isOptional,
        @Nullable Usage requirement,
        @Nullable Object fallback,
        String example,
        boolean isInStarter) {

    public static Key of(String name, Form form, String meaning) {
        return new Key(name, form, meaning, null, false, null, null, "", false);
    }

    public static Key number(String name, Measure measure, Bounds bounds, String meaning) {
        return of(name, new Form.Numeric(measure, bounds, false), meaning);
    }

    public static Key whole(String name, int least, int most, String meaning) {
        return of(name, new Form.Numeric(Measure.NUMBER, Bounds.from(least).upTo(most), true), meaning);
    }

    public static Key word(String name, String meaning, String... options) {
        return of(name, new Form.Word(List.of(options)), meaning);
    }

    /** A key that another depends on comes before it. */
    public static Key table(String name, String meaning, Key... keys) {
        return of(name, new Form.Table(List.of(keys), List.of()), meaning);
    }

    /** A list of such values. */
    public Key repeated(int fewest, int most) {
        return withForm(new Form.Series(form, fewest, most));
    }

    /** For a table. */
    public Key checking(Rule... added) {
        Form.Table table = (Form.Table) form;
        List<Rule> rules = new ArrayList<>(table.rules());
        rules.addAll(List.of(added));
        return withForm(new Form.Table(table.keys(), List.copyOf(rules)));
    }

    public Key optional() {
        return withPresence(usage, true, requirement, fallback);
    }

    public Key orElse(double si) {
        return withPresence(usage, true, requirement, si);
    }

    public Key orElse(String word) {
        return withPresence(usage, true, requirement, word);
    }

    public Key onlyFor(Key word, String... options) {
        return withPresence(new Usage(word, List.of(options), true), isOptional, requirement, fallback);
    }

    public Key onlyWith(Key other) {
        return onlyFor(other);
    }

    public Key onlyWithout(Key other) {
        return withPresence(new Usage(other, List.of(), false), isOptional, requirement, fallback);
    }

    /** Optional where the other key is given. */
    public Key requiredWithout(Key other) {
        return withPresence(usage, true, new Usage(other, List.of(), false), fallback);
    }

    /** Optional, but for those options. */
    public Key requiredFor(Key word, String... options) {
        return withPresence(usage, true, new Usage(word, List.of(options), true), fallback);
    }

    /** The starter study sets the key to this, if its other values call for the key. */
    public Key example(String toml) {
        return new Key(name, form, meaning, usage, isOptional, requirement, fallback, toml, true);
    }

    /** The starter study shows the key with this value, but commented out. */
    public Key mention(String toml) {
        return new Key(name, form, meaning, usage, isOptional, requirement, fallback, toml, false);
    }

    /** The keys within a table or a list of tables; none for any other value. */
    public List<Key> innerKeys() {
        Form inner = form instanceof Form.Series series ? series.item() : form;
        return inner instanceof Form.Table table ? table.keys() : List.of();
    }

    /** The headings of the tables that have a key of that name, in and below this one, whose dotted path is given. */
    public List<String> sectionsWith(String wanted, String path) {
        List<String> sections = new ArrayList<>();
        for (Key key : innerKeys()) {
            if (key.name.equals(wanted)) {
                sections.add(form instanceof Form.Series ? "[[" + path + "]]" : "[" + path + "]");
            }
            sections.addAll(key.sectionsWith(wanted, path + "." + key.name));
        }
        return sections;
    }

    private Key withForm(Form other) {
        return new Key(name, other, meaning, usage, isOptional, requirement, fallback, example, isInStarter);
    }

    private Key withPresence(@Nullable Usage when, boolean optional, @Nullable Usage needed, @Nullable Object value) {
        return new Key(name, form, meaning, when, optional, needed, value, example, isInStarter);
    }
}

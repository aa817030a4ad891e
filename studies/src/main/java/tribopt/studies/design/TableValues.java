package tribopt.studies.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Key;
import tribopt.studies.model.Usage;
import tribopt.studies.model.Values;
import tribopt.studies.outline.Loop;

/** Shows a model one table of the design at a position. */
record TableValues(Setting.Table table, Position position) implements Values {

    @Override
    public boolean has(Key key) {
        return table.get(key) != null && applies(key);
    }

    /** Whether the word that the key depends on calls for it. */
    boolean applies(Key key) {
        Usage usage = key.usage();
        return usage == null || usage.options().isEmpty() || usage.options().contains(word(usage.other()));
    }

    @Override
    public double number(Key key) {
        if (find(key) instanceof Setting.Numeric numeric) {
            return position.number(numeric);
        }
        return key.fallback() instanceof Double fallback ? fallback : Double.NaN;
    }

    @Override
    public String word(Key key) {
        if (find(key) instanceof Setting.Word word) {
            return word.text();
        }
        return key.fallback() instanceof String fallback ? fallback : "";
    }

    @Override
    public Values table(Key key) {
        return position.view(find(key) instanceof Setting.Table inner ? inner : Setting.Table.EMPTY);
    }

    @Override
    public int size(Key key) {
        return find(key) instanceof Setting.Series series ? series.inner().size() : 0;
    }

    @Override
    public double numberAt(Key key, int index) {
        return position.number((Setting.Numeric) item(key, index));
    }

    @Override
    public String wordAt(Key key, int index) {
        return ((Setting.Word) item(key, index)).text();
    }

    @Override
    public Values tableAt(Key key, int index) {
        return position.view((Setting.Table) item(key, index));
    }

    @Override
    public List<String> cells(Key key) {
        return position.rows((Setting.Cells) given(key));
    }

    @Override
    public Optional<List<Loop>> freeLoops(Key key) {
        return find(key) instanceof Setting.FreeLoops free ? Optional.of(position.loops(free)) : Optional.empty();
    }

    @Override
    public Attachment file(Key key) {
        return ((Setting.File) given(key)).attachment();
    }

    @Override
    public @Nullable Object fixedIdentity() {
        return table.isFixed() ? table : null;
    }

    private @Nullable Setting find(Key key) {
        Setting setting = table.get(key);
        return setting == null ? null : position.taken(setting);
    }

    private Setting given(Key key) {
        return Objects.requireNonNull(find(key), key.name());
    }

    private Setting item(Key key, int index) {
        return position.taken(given(key).inner().get(index));
    }
}

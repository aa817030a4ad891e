package tribopt.studies.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** Gathers all the faults of one study file, each with its line and key, so that they are shown together. */
public final class Complaints {
    private static final int MOST_SHOWN = 50;

    private record Fault(int line, String message) {}

    private final String fileName;
    private final Set<Fault> faults = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();

    public Complaints(String fileName) {
        this.fileName = fileName;
    }

    /** "study.toml:12: layout.width: ", the start of every message. */
    public static String place(String fileName, int line, String path) {
        return fileName + (line == Node.NO_LINE ? " (--set)" : ":" + line) + ": "
                + (path.isEmpty() ? "" : Wording.printable(Wording.shorten(path)) + ": ");
    }

    public static String join(String path, String name) {
        return path.isEmpty() ? name : path + "." + name;
    }

    public void refuse(Node node, String path, String reason) {
        if (faults.size() <= MOST_SHOWN) {
            faults.add(new Fault(node.line(), place(fileName, node.line(), path) + reason));
        }
    }

    public void warn(Node node, String path, String warning) {
        warnings.add(place(fileName, node.line(), path) + warning);
    }

    /** Null, after a complaint, where the reader refuses its input. */
    public <T> @Nullable T attempt(Node node, String path, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException refusal) {
            refusal.faults().forEach(reason -> refuse(node, path, reason));
            return null;
        }
    }

    public void refuseUnknownKeys(Node.Table table, String path, Collection<String> known) {
        table.entries().forEach((name, node) -> {
            if (!known.contains(name) && faults.size() <= MOST_SHOWN) {
                refuse(node, join(path, name), "unknown key; " + Wording.suggest(name, known));
            }
        });
    }

    public Node.@Nullable Table table(Node node, String path) {
        if (node instanceof Node.Table table) {
            return table;
        }
        refuse(node, path, "expected a table, not " + node.describe());
        return null;
    }

    public @Nullable Quantity quantity(Node node, String path, Measure measure) {
        return attempt(node, path, () -> {
            if (node instanceof Node.Text text) {
                return Quantity.parse(text.value(), measure);
            }
            if (node instanceof Node.Whole whole) {
                return Quantity.bare((double) whole.value(), measure);
            }
            if (node instanceof Node.Real real) {
                return Quantity.bare(real.value(), measure);
            }
            throw new BadInputException("expected " + measure.noun() + ", not " + node.describe());
        });
    }

    /** The whole number under that key; the fallback where it is absent or refused. */
    public long whole(Node.Table table, String path, String key, long least, long most, long fallback) {
        Node node = table.get(key);
        if (node == null) {
            return fallback;
        }
        if (node instanceof Node.Whole whole && whole.value() >= least && whole.value() <= most) {
            return whole.value();
        }
        Quantity quantity = quantity(node, join(path, key), Measure.NUMBER);
        if (quantity == null) {
            return fallback;
        }
        double value = quantity.si();
        if (value == Math.rint(value) && value >= (double) least && value <= (double) most) {
            return (long) value;
        }
        String span = least == Long.MIN_VALUE ? "" : " from " + Wording.whole(least) + " to " + Wording.whole(most);
        refuse(node, join(path, key), "must be a whole number" + span + ", not " + node.describe());
        return fallback;
    }

    /** The option that the node names in any case, or its free text where there are no options. */
    public @Nullable String word(Node node, String path, List<String> options) {
        if (!(node instanceof Node.Text text)) {
            String wanted = options.isEmpty() ? "text in quotes" : Wording.either(options);
            refuse(node, path, "expected " + wanted + ", not " + node.describe());
            return null;
        }
        for (String option : options) {
            if (option.equalsIgnoreCase(text.value().strip())) {
                return option;
            }
        }
        if (options.isEmpty()) {
            return text.value();
        }
        refuse(node, path, node.describe() + " is not known here; " + Wording.suggest(text.value(), options));
        return null;
    }

    public int count() {
        return faults.size();
    }

    /** Whether no more would be shown, so that reading on is pointless. */
    public boolean isFull() {
        return faults.size() > MOST_SHOWN;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The faults in the order of their lines. */
    public BadInputException refusal() {
        List<String> messages = new ArrayList<>(faults.stream()
                .limit(MOST_SHOWN)
                .sorted(Comparator.comparingInt(Fault::line))
                .map(Fault::message)
                .toList());
        if (isFull()) {
            messages.add(fileName + ": more faults follow; mend these first");
        }
        return new BadInputException(messages);
    }
}

package tribopt.studies.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tribopt.studies.formula.Formula;
import tribopt.studies.formula.Names;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Numbers;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/** Gathers all the faults of one study file, each with its line and key, so that they are shown together. */
public final class Complaints {
    private static final int MOST_SHOWN = 50;

    private record Fault(int line, String message) {}

    private final String fileName;
    private final Set<Fault> faults = new LinkedHashSet<>();
    /** Faults that only follow from others, and so are not shown beside them. */
    private final List<Fault> consequences = new ArrayList<>();

    private final Set<String> warnings = new LinkedHashSet<>();
    private @Nullable Names names;

    public Complaints(String fileName) {
        this.fileName = fileName;
    }

    /** From now on, a formula over those names may stand for any number. */
    public void allowFormulas(Names known) {
        names = known;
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
        } catch (Names.FaultyInput consequence) {
            consequences.add(new Fault(node.line(), place(fileName, node.line(), path) + consequence.getMessage()));
            return null;
        }
    }

    public void refuseUnknownKeys(Node.Table table, String path, Collection<String> known) {
        refuseUnknownKeys(table, path, known, name -> List.of());
    }

    /** The same, where {@code homes} gives the other sections that have a key of that name. */
    public void refuseUnknownKeys(
            Node.Table table, String path, Collection<String> known, Function<String, List<String>> homes) {
        table.entries().forEach((name, node) -> {
            if (!known.contains(name) && faults.size() <= MOST_SHOWN) {
                List<String> elsewhere = homes.apply(name);
                String hint = elsewhere.isEmpty()
                        ? "; " + Wording.suggest(name, known)
                        : " here; it belongs under " + Wording.either(elsewhere);
                refuse(node, join(path, name), "unknown key" + hint);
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

    /** The quantity as it is written, or as a formula gives it that is the same for every design. */
    public @Nullable Quantity quantity(Node node, String path, Measure measure) {
        if (!Formula.isFormula(node)) {
            return attempt(node, path, () -> hintingAtFormulas(node, () -> node.quantity(measure)));
        }
        Formula formula = formula(node, path);
        return formula == null ? null : attempt(node, path, () -> constant(formula, measure));
    }

    public @Nullable Formula formula(Node node, String path) {
        if (names == null) {
            consequences.add(new Fault(node.line(), place(fileName, node.line(), path) + "a formula needs a model"));
            return null;
        }
        Names known = names;
        Formula formula = attempt(node, path, () -> known.compile(node));
        if (formula != null) {
            formula.warnings().forEach(warning -> warn(node, path, warning));
        }
        return formula;
    }

    /** The measure of a parameter or a formula's output of that name, which must be free. */
    public @Nullable Measure definition(String name, Node node, boolean isOutput) {
        Names known = Objects.requireNonNull(names);
        return attempt(node, name, () -> {
            known.requireFree(name, isOutput);
            return hintingAtFormulas(node, () -> known.measureOf(node));
        });
    }

    /** Whether a tolerance or a margin is a share of a value of that measure, and not itself of that measure. */
    public boolean isShare(Node node, Measure measure) {
        if (!(node instanceof Node.Text text)) {
            return false;
        }
        boolean isPercent = text.value().strip().matches("(?s).*(%|percent)");
        if (!Formula.isFormula(node) || names == null || measure == Measure.NUMBER) {
            return isPercent;
        }
        try {
            return names.compile(node).type().measure() == Measure.NUMBER;
        } catch (BadInputException | Names.FaultyInput foundWhenItIsRead) {
            return false;
        }
    }

    private <T> T hintingAtFormulas(Node node, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException refusal) {
            if (names != null && !Formula.isFormula(node) && names.looksLikeAFormula(node)) {
                throw new BadInputException(node.describe() + " is no quantity; a formula starts with =, as in "
                        + Wording.quote("= " + ((Node.Text) node).value().strip()));
            }
            throw refusal;
        }
    }

    private static Quantity constant(Formula formula, Measure measure) {
        double si = formula.factorTo(measure) * formula.type().constant();
        if (!formula.type().isConstant()) {
            throw new BadInputException("must be the same for every design, but the formula uses "
                    + formula.inputs().get(0).name()
                    + ", which is not; to hold one value against another, use [goal.limits]");
        }
        Unit unit = measure.usualUnit();
        return new Quantity(Numbers.withoutRounding(unit.fromSi(si)), unit);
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
        // The command line has no quotes to tell a sheet named 2024 from a number.
        if (options.isEmpty() && node.line() == Node.NO_LINE && node.isScalar() && !(node instanceof Node.Text)) {
            return node.describe();
        }
        if (node instanceof Node.Other other && options.contains(other.text())) {
            return other.text();
        }
        if (!(node instanceof Node.Text text)) {
            String wanted = options.isEmpty() ? "text in quotes" : Wording.either(options);
            refuse(node, path, "expected " + wanted + ", not " + node.describe());
            return null;
        }
        // Data sheets write the grade VG 46 as VG46 and as ISO VG 46 too.
        String typed = text.value().replaceAll("(?U)\\s", "").replaceFirst("(?i)^ISO(?=.*\\d)", "");
        for (String option : options) {
            if (option.replace(" ", "").equalsIgnoreCase(typed)) {
                return option;
            }
        }
        if (options.isEmpty()) {
            return text.value();
        }
        // Among numbered options the nearest in spelling is seldom the nearest in meaning.
        boolean areNumbered = options.stream().allMatch(option -> option.matches(".*\\d"));
        String hint = areNumbered ? "expected " + Wording.either(options) : Wording.suggest(text.value(), options);
        refuse(node, path, node.describe() + " is not known here; " + hint);
        return null;
    }

    public int count() {
        return faults.size() + consequences.size();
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
        List<String> messages = new ArrayList<>((faults.isEmpty() ? consequences : faults)
                .stream()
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

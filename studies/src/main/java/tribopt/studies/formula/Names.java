package tribopt.studies.formula;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.model.Form;
import tribopt.studies.model.Key;
import tribopt.studies.model.Output;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;
import tribopt.studies.units.Unit;

/**
 * The names that one study's formulas may use: parameters, keys of the design, and outputs. It works on the TOML as it
 * stands, and compiles each formula once, when it is first needed, so formulas may come in any order.
 */
public final class Names {
    /** A formula cannot be checked, as a value that it uses is at fault and has a complaint of its own. */
    public static final class FaultyInput extends RuntimeException {
        private static final long serialVersionUID = 1;

        FaultyInput(String name) {
            super("the formula uses " + name + ", which is at fault");
        }
    }

    /** How many formulas may each use the next. */
    private static final int LONGEST_CHAIN = 100;

    private final Places places;
    private final Form.Table declaration;
    private final List<Output> outputs;
    private final IdentityHashMap<Node, Formula> compiled = new IdentityHashMap<>();
    private final IdentityHashMap<Node, RuntimeException> refused = new IdentityHashMap<>();
    private final IdentityHashMap<Node, Integer> chains = new IdentityHashMap<>();
    private final List<Node> underWay = new ArrayList<>();

    /** @param outputs of the model */
    public Names(Node.Table document, Key design, List<Output> outputs) {
        places = new Places(document);
        declaration = (Form.Table) design.form();
        this.outputs = outputs;
    }

    /** The texts that a key has in any option of a design that is not yet checked. */
    public static List<String> words(Node.Table document, Key design, String path) {
        return new KeyPath(path, (Form.Table) design.form(), document.get("design"), node -> false)
                .nodes().stream()
                        .flatMap(node -> KeyPath.options(node).stream())
                        .flatMap(node -> node instanceof Node.Text text ? Stream.of(text.value()) : Stream.empty())
                        .toList();
    }

    /** Throws {@link BadInputException} with the reason, for the caller to say where, or else {@link FaultyInput}. */
    public Formula compile(Node node) {
        if (!compiled.containsKey(node) && !refused.containsKey(node)) {
            underWay.add(node);
            try {
                compiled.put(
                        node,
                        Formula.compile(
                                ((Node.Text) node).value(), name -> isKnown(name, node), name -> symbol(name, node)));
            } catch (BadInputException | FaultyInput refusal) {
                refused.put(node, refusal);
            } finally {
                underWay.remove(underWay.size() - 1);
            }
        }
        RuntimeException refusal = refused.get(node);
        if (refusal != null) {
            throw refusal;
        }
        return Objects.requireNonNull(compiled.get(node));
    }

    /** The measure of a parameter or of one of {@code [outputs]}, from the units in which it is written. */
    public Measure measureOf(Node definition) {
        return typeOf(definition, null, false).measure();
    }

    /** Throws {@link BadInputException} unless a parameter or an output may have that name. */
    public void requireFree(String name, boolean isOutput) {
        if (!name.matches("[\\p{L}_][\\p{L}\\d_]{0,63}")) {
            throw new BadInputException("a name has up to 64 letters, digits and _, and does not start with a digit");
        }
        String taken = takenBy(name, isOutput);
        if (taken != null) {
            throw new BadInputException(name + " is already " + taken + "; choose another name");
        }
    }

    /** Whether text that is no formula has a name of the study in it, as one that lacks its equals sign would. */
    public boolean looksLikeAFormula(Node node) {
        return node instanceof Node.Text text
                && text.value().length() <= Parser.LONGEST
                && Stream.of(text.value().split("[^\\p{L}\\d_.]+"))
                        .anyMatch(word -> !Unit.isKnown(word) && (Formula.isPi(word) || isKnown(word, node)));
    }

    private @Nullable String takenBy(String name, boolean isOutput) {
        if (declaration.keys().stream().anyMatch(key -> key.name().equals(name)) || name.equals("design")) {
            return "a key of [design]";
        }
        if (output(name).isPresent()) {
            return "an output of the model";
        }
        if (isOutput && places.definition("parameters", name) != null) {
            return "a parameter";
        }
        return Formula.isReserved(name) ? "a word of the formulas" : null;
    }

    private boolean isKnown(String name, Node user) {
        return places.definition("parameters", name) != null
                || places.definition("outputs", name) != null
                || output(name).isPresent()
                || path(name, user).form().isPresent();
    }

    private Symbol symbol(String written, Node user) {
        String name = written.replaceFirst("^(parameters|outputs)\\.", "");
        Node parameter = places.definition("parameters", name);
        if (parameter != null) {
            if (takenBy(name, false) != null) {
                throw new FaultyInput(name);
            }
            return new Symbol(name, typeOfInput(name, parameter, null), false, null);
        }
        Node own = places.definition("outputs", name);
        Optional<Output> output = output(name);
        if (places.isAfterSolving(user) && (own != null || output.isPresent())) {
            Type type = own == null ? Type.of(output.orElseThrow().measure()) : typeOfInput(name, own, null);
            return new Symbol(name, type, true, null);
        }
        String dotted = written.replaceFirst("^design\\.", "");
        KeyPath path = path(dotted, user);
        boolean isGiven = !path.nodes().isEmpty() || !Double.isNaN(path.fallback());
        if (!isGiven && (own != null || output.isPresent())) {
            throw new BadInputException(
                    name + " is an output, and is known only once the design is solved; use it under [outputs]");
        }
        Form form = path.form().orElseThrow(() -> unknown(written, user));
        if (!(form instanceof Form.Numeric numeric)) {
            throw new BadInputException(dotted + " is no number"
                    + (form instanceof Form.Series ? "; name one of its items, such as " + dotted + ".0" : ""));
        }
        if (!isGiven) {
            throw new BadInputException("the formula uses " + dotted + ", which [design] does not give");
        }
        return new Symbol(dotted, typeOfKey(dotted, path, numeric), false, path.key());
    }

    private Type typeOfKey(String name, KeyPath path, Form.Numeric form) {
        List<Type> types =
                path.nodes().stream().map(node -> typeOfInput(name, node, form)).toList();
        Type type = Type.of(form.measure());
        if (path.dependsOnAChoice()) {
            return type.varying(types.stream().anyMatch(Type::isContinuous));
        }
        return types.isEmpty() ? type.fixedAt(path.fallback()) : types.get(0);
    }

    /** The same as {@link #typeOf}, for the formula under way, which is not to blame for a fault of the value. */
    private Type typeOfInput(String name, Node node, Form.@Nullable Numeric form) {
        List<Node> formulas =
                Places.values(node).stream().filter(Formula::isFormula).toList();
        formulas.forEach(this::requireNoCircle);
        Type type;
        try {
            type = typeOf(node, form, true);
        } catch (BadInputException fault) {
            throw new FaultyInput(name);
        }
        for (Node formula : formulas) {
            requireShortChain(
                    chains.merge(underWay.get(underWay.size() - 1), chains.getOrDefault(formula, 1) + 1, Math::max));
        }
        return type;
    }

    /**
     * @param form of a key; null for a name of the user's own
     * @param checksAll whether a fault of any of its values counts, and not only one that hides its measure
     */
    private Type typeOf(Node node, Form.@Nullable Numeric form, boolean checksAll) {
        Type type = null;
        boolean isContinuous = Places.isContinuous(node);
        for (Node value : Places.values(node)) {
            if (type != null && !type.isBareZero() && !checksAll && type.measure() != Measure.TEMPERATURE_DIFFERENCE) {
                break;
            }
            Type next = form == null ? typeOfValue(value) : typeOfValue(value, form);
            isContinuous |= next.isContinuous();
            boolean saysMore = type == null
                    || type.isBareZero()
                    || (next.scale() == Type.Scale.TEMPERATURE && next.powers().equals(type.powers()));
            type = saysMore ? next : type;
        }
        if (type == null) {
            throw new BadInputException("expected a quantity, a formula, a range or choices, not " + node.describe());
        }
        return Places.isOpen(node) ? type.varying(isContinuous && (form == null || !form.isWhole())) : type;
    }

    private Type typeOfValue(Node value) {
        if (Formula.isFormula(value)) {
            return compile(value).type();
        }
        Measure measure = value instanceof Node.Text text ? Quantity.measureOf(text.value()) : Measure.NUMBER;
        return Type.of(value.quantity(measure), measure);
    }

    private Type typeOfValue(Node value, Form.Numeric form) {
        if (!Formula.isFormula(value)) {
            return Type.of(value.quantity(form.measure()), form.measure());
        }
        Type given = compile(value).type();
        double si = Admission.admit(compile(value).factorTo(form.measure()) * given.constant(), form);
        if (given.isConstant() && Double.isNaN(si)) {
            throw new BadInputException("out of bounds");
        }
        Type type = Type.of(form.measure());
        return given.isConstant() ? type.fixedAt(si) : type.varying(given.isContinuous());
    }

    @SuppressWarnings("ReferenceEquality") // Two formulas on one line may have the same text.
    private void requireNoCircle(Node formula) {
        for (int first = 0; first < underWay.size(); first++) {
            if (underWay.get(first) == formula) {
                List<Node> circle = new ArrayList<>(underWay.subList(first, underWay.size()));
                circle.add(0, circle.get(circle.size() - 1));
                throw new BadInputException("the formulas go round in a circle: "
                        + String.join(" → ", circle.stream().map(places::nameOf).toList())
                        + "; give one of them a value or a range");
            }
        }
        requireShortChain(underWay.size() + 1);
    }

    private static void requireShortChain(int length) {
        if (length > LONGEST_CHAIN) {
            throw new BadInputException("at most " + LONGEST_CHAIN + " formulas may each use the next");
        }
    }

    private BadInputException unknown(String name, Node user) {
        List<String> known = new ArrayList<>(places.numberNames(places.isAfterSolving(user)));
        known.removeIf(other -> other.equals(places.nameOf(user)) || !isNumber(other, user));
        if (places.isAfterSolving(user)) {
            outputs.forEach(output -> known.add(output.name()));
        }
        String hint = known.stream()
                .filter(other -> other.endsWith("." + name))
                .findFirst()
                .or(() -> Wording.nearest(name, known))
                .map(other -> "did you mean " + other + "?")
                .orElse("give it a value under [parameters]");
        return new BadInputException("unknown name " + Wording.quote(name) + "; " + hint);
    }

    private boolean isNumber(String name, Node user) {
        return path(name, user).form().map(Form.Numeric.class::isInstance).orElseGet(() -> isKnown(name, user));
    }

    private Optional<Output> output(String name) {
        return outputs.stream().filter(output -> output.name().equals(name)).findFirst();
    }

    private KeyPath path(String dotted, Node user) {
        return new KeyPath(dotted, declaration, places.section("design"), option -> places.isWithin(user, option));
    }
}

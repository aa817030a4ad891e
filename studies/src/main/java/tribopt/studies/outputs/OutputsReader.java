package tribopt.studies.outputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.formula.Formula;
import tribopt.studies.formula.Names;
import tribopt.studies.formula.Symbol;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Form;
import tribopt.studies.model.Model;
import tribopt.studies.model.Output;
import tribopt.studies.model.Parts;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Gathers a study's outputs, and checks {@code [outputs]}. Without a sound design it still checks each formula. */
public final class OutputsReader {
    private static final int MOST_FORMULAS = 200;
    /** With 500 variables, they fit the 2,000 columns that SQLite allows. */
    private static final int MOST_OUTPUTS = 1400;

    /** A formula whose inputs may not all be known yet. */
    private record Pending(
            Output output, String path, Node node, Formula formula, double factor, @Nullable Margin margin) {}

    private final Complaints complaints;
    private final @Nullable Design design;
    private final Map<String, Output> outputs = new LinkedHashMap<>();
    private final Map<String, Pending> pending = new HashMap<>();
    private final Set<String> faulty = new HashSet<>();

    /** @param ofModel see {@link #ofModel} */
    public OutputsReader(Complaints complaints, List<Output> ofModel, @Nullable Design design) {
        this.complaints = complaints;
        this.design = design;
        ofModel.forEach(output -> outputs.put(output.name(), output));
    }

    /** The model's own outputs, and those of each part that the study names. */
    public static List<Output> ofModel(Model model, Node.Table document) {
        List<Output> outputs = new ArrayList<>(model.outputs());
        Parts parts = model.parts().orElse(null);
        if (parts != null) {
            IntStream.range(0, ((Form.Series) parts.list().form()).most())
                    .mapToObj(index -> parts.list().name() + "." + index + "."
                            + parts.name().name())
                    .flatMap(path -> Names.words(document, model.design(), path).stream())
                    .distinct()
                    .forEach(name -> parts.outputs().forEach(output -> outputs.add(output.ofPart(name))));
        }
        return outputs;
    }

    public void read(Node.Table table) {
        if (table.entries().size() > MOST_FORMULAS) {
            complaints.refuse(table, "outputs", "a study may have at most " + MOST_FORMULAS + " outputs of its own");
            faulty.addAll(table.entries().keySet());
            return;
        }
        table.entries().forEach((name, node) -> {
            if (!readOne(name, node)) {
                faulty.add(name);
            }
        });
    }

    /** The output of that name, after a complaint if the design lacks its keys. */
    public Optional<Output> find(String name, Node node, String path) {
        Output output = outputs.get(name);
        if (output != null && !isGiven(output)) {
            complaints.refuse(node, path, name + " needs " + Wording.all(output.needs()) + " in [design]");
        }
        return Optional.ofNullable(output);
    }

    /** Whether it is one of {@code [outputs]} that has had a complaint. */
    public boolean isFaulty(String name) {
        return faulty.contains(name);
    }

    public List<String> names() {
        return List.copyOf(outputs.keySet());
    }

    /** Adds the margin to a limit whose formula differs between designs; {@code factor} fits that to the subject. */
    public void addMargin(Output output, String path, Node node, Formula formula, double factor, Margin margin) {
        add(new Pending(output, path, node, formula, factor, margin));
    }

    /** Once the goal is read. Empty without a sound design, or after a complaint. */
    public Optional<StudyOutputs> finish(Node.Table document) {
        List<Output> given = outputs.values().stream().filter(this::isGiven).toList();
        if (given.size() > MOST_OUTPUTS) {
            complaints.refuse(
                    document,
                    "outputs",
                    "the study has " + Wording.count(given.size(), "output") + ", past the limit of "
                            + Wording.whole(MOST_OUTPUTS) + "; leave some duties without a name");
        }
        for (Pending formula : pending.values()) {
            formula.formula.inputs().stream()
                    .filter(Symbol::isOutput)
                    .forEach(input -> find(input.name(), formula.node, formula.path));
        }
        if (design == null || complaints.count() > 0) {
            return Optional.empty();
        }
        Map<String, FormulaOutput> ordered = new LinkedHashMap<>();
        given.forEach(output -> order(output.name(), design, ordered));
        return Optional.of(new StudyOutputs(given, List.copyOf(ordered.values())));
    }

    private boolean readOne(String name, Node written) {
        Node node = written;
        Node unit = null;
        if (written instanceof Node.Table table) {
            complaints.refuseUnknownKeys(table, name, List.of("value", "unit"));
            node = table.entries().getOrDefault("value", table);
            unit = table.get("unit");
        }
        if (!Formula.isFormula(node)) {
            String example = node instanceof Node.Text text ? text.value().strip() : "2 * radius";
            complaints.refuse(
                    node, name, "expected a formula, which starts with =, as in " + Wording.quote("= " + example));
            return false;
        }
        Measure measure = complaints.definition(name, node, true);
        Formula formula = measure == null ? null : complaints.formula(node, name);
        if (measure == null || formula == null) {
            return false;
        }
        Output output =
                Output.of(name, measure, Wording.printable(formula.toString().strip()));
        String symbol = unit == null ? null : complaints.word(unit, name + ".unit", List.of());
        if (unit != null && symbol != null) {
            Unit shown = complaints.attempt(unit, name + ".unit", () -> Unit.parse(symbol, measure));
            output = shown == null ? output : output.shownIn(shown.symbol());
        }
        add(new Pending(output, name, node, formula, 1, null));
        return true;
    }

    private void add(Pending formula) {
        outputs.put(formula.output.name(), formula.output);
        pending.put(formula.output.name(), formula);
    }

    /** Puts a formula after those that it uses. Margins were added last, and so follow their subjects. */
    private void order(String name, Design sound, Map<String, FormulaOutput> ordered) {
        Pending formula = pending.get(name);
        if (formula == null || ordered.containsKey(name)) {
            return;
        }
        List<Source> inputs = new ArrayList<>();
        for (Symbol input : formula.formula.inputs()) {
            if (input.isOutput()) {
                order(input.name(), sound, ordered);
                inputs.add(new Source.OfOutput(Objects.requireNonNull(outputs.get(input.name()))));
            } else {
                inputs.add(new Source.OfField(sound.field(input.name()), input.key()));
            }
        }
        ordered.put(
                name,
                new FormulaOutput(
                        formula.output,
                        formula.path,
                        formula.node.line(),
                        formula.formula,
                        formula.factor,
                        List.copyOf(inputs),
                        formula.margin,
                        Cause.noValue(name)));
    }

    private boolean isGiven(Output output) {
        return design == null || output.needs().stream().allMatch(need -> isMet(need, design));
    }

    /** A need is a path, or a path with its word, as in {@code centres = "free"}. */
    private static boolean isMet(String need, Design design) {
        String[] parts = need.split(" = ", 2);
        return parts.length == 1
                ? design.field(need).exists()
                : design.field(parts[0]).offers(parts[1].replace("\"", ""));
    }
}

package tribopt.studies.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tribopt.studies.formula.Dimensions.Operand;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.units.Measure;

/**
 * A checked formula, compiled for a stack machine. It is shared by all threads; each brings its own frame.
 *
 * <pre>{@code
 * double[] frame = formula.newFrame();
 * frame[0] = valueOf(formula.inputs().get(0));
 * double value = formula.evaluate(frame);
 * }</pre>
 */
public final class Formula {
    /** With no operation, it pushes the input of that index, or else its constant. */
    private record Instruction(@Nullable Operation operation, int input, double constant, String text) {}

    private static final int NO_INPUT = -1;

    private final String text;
    private final Instruction[] program;
    private final List<Symbol> inputs;
    private final List<String> warnings;
    private final Type type;
    private final int frameSize;

    private Formula(String text, List<Step> steps, Function<String, Symbol> symbols, List<String> warnings) {
        List<Symbol> used = new ArrayList<>();
        Deque<Operand> stack = new ArrayDeque<>();
        program = new Instruction[steps.size()];
        int deepest = 0;
        for (int index = 0; index < program.length; index++) {
            Step step = steps.get(index);
            if (step instanceof Step.Call call) {
                Operand second = stack.pop();
                Operand first = call.operation().operands == 2 ? stack.pop() : second;
                stack.push(new Operand(step, Dimensions.of(call, first, second)));
                program[index] = new Instruction(call.operation(), NO_INPUT, 0, step.text());
            } else if (step instanceof Step.Literal literal) {
                stack.push(new Operand(step, literal.type()));
                program[index] = new Instruction(null, NO_INPUT, literal.type().constant(), step.text());
            } else {
                Symbol symbol = symbols.apply(step.text());
                if (!symbol.type().isConstant() && !used.contains(symbol)) {
                    used.add(symbol);
                }
                stack.push(new Operand(step, symbol.type()));
                program[index] = new Instruction(
                        null, used.indexOf(symbol), symbol.type().constant(), step.text());
            }
            deepest = Math.max(deepest, stack.size());
        }
        this.text = text;
        this.warnings = List.copyOf(warnings);
        inputs = List.copyOf(used);
        type = stack.pop().type();
        frameSize = inputs.size() + deepest;
        Dimensions.requireMeaning(type);
    }

    /** Throws {@link BadInputException} with the reason, for the caller to say where. */
    static Formula compile(String text, Predicate<String> isName, Function<String, Symbol> symbols) {
        List<String> warnings = new ArrayList<>();
        try {
            return new Formula(text, Parser.parse(text, isName, warnings), symbols, warnings);
        } catch (BadInputException refusal) {
            throw warnings.isEmpty()
                    ? refusal
                    : new BadInputException(refusal.getMessage() + " (" + warnings.get(0) + ")");
        }
    }

    /** Whether it is text that starts with an equals sign. */
    public static boolean isFormula(Node node) {
        return node instanceof Node.Text text
                && text.value().replace('\u00A0', ' ').stripLeading().startsWith("=");
    }

    /** Whether the language itself has that name. */
    static boolean isReserved(String name) {
        return name.equals("pi")
                || name.equals("π")
                || Operation.functionNames().contains(name);
    }

    static boolean isPi(String name) {
        return name.equalsIgnoreCase("pi") || name.equals("π");
    }

    public Type type() {
        return type;
    }

    /** The names whose values differ between designs, in the order of the frame. */
    public List<Symbol> inputs() {
        return inputs;
    }

    public List<String> warnings() {
        return warnings;
    }

    /** What its value is multiplied by to be of that measure. Throws {@link BadInputException} where it cannot be. */
    public double factorTo(Measure measure) {
        return Dimensions.factor(type, measure);
    }

    public double[] newFrame() {
        return new double[frameSize];
    }

    /** NaN where it has no value. The frame begins with the values of the inputs, and its rest is scratch space. */
    public double evaluate(double[] frame) {
        return run(frame, null);
    }

    /** Why {@link #evaluate} gave NaN. {@code absence} says why an input is NaN. */
    public String whyNoValue(double[] frame, Function<Symbol, String> absence) {
        for (int index = 0; index < inputs.size(); index++) {
            if (Double.isNaN(frame[index])) {
                return inputs.get(index).name() + " does not exist here, as " + absence.apply(inputs.get(index));
            }
        }
        StringBuilder reason = new StringBuilder();
        run(frame, reason);
        return reason.toString();
    }

    /** The same for two formulas that differ only in their spaces. */
    public String fingerprint() {
        return "= " + Parser.plain(text).replaceAll(" ?([-+*/^(),]) ?", "$1");
    }

    /** As it was written. */
    @Override
    public String toString() {
        return text;
    }

    private double run(double[] frame, @Nullable StringBuilder reason) {
        int top = inputs.size() - 1;
        for (Instruction instruction : program) {
            Operation operation = instruction.operation;
            double value;
            if (operation == null) {
                value = instruction.input == NO_INPUT ? instruction.constant : frame[instruction.input];
                top++;
            } else {
                double second = frame[top];
                top -= operation.operands - 1;
                value = operation.apply(frame[top], second);
                if (reason != null && Double.isNaN(value)) {
                    reason.append(Wording.quote(instruction.text) + " " + operation.whyNoValue(frame[top], second));
                }
            }
            if (Double.isNaN(value)) {
                return Double.NaN;
            }
            frame[top] = value;
        }
        return frame[top];
    }
}

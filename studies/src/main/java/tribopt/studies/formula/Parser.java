package tribopt.studies.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/**
 * Turns a formula into postfix steps, by recursive descent.
 *
 * <pre>
 * sum     = product { ("+" | "-") product }
 * product = signed { ("*" | "/") signed }
 * signed  = ("+" | "-") signed | atom [ "^" signed ]
 * atom    = number [unit] | name | function "(" sum { "," sum } ")" | "(" sum ")"
 * </pre>
 */
final class Parser {
    static final int LONGEST = 2000;
    static final int DEEPEST = 32;

    private static final Pattern NUMBER = Pattern.compile("(?:\\d++(?:_\\d++)*+\\.?\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*+(?:\\.[\\p{L}\\d_]++|\\[\\d++])*+");

    private final String text;
    private final Predicate<String> isName;
    private final List<Step> steps = new ArrayList<>();
    private final List<String> warnings;
    private int at;
    private int depth;

    private Parser(String text, Predicate<String> isName, List<String> warnings) {
        this.text = text;
        this.isName = isName;
        this.warnings = warnings;
    }

    /**
     * Throws {@link BadInputException} with the reason, for the caller to say where.
     *
     * @param isName whether the study has that name, which decides where a unit ends
     */
    static List<Step> parse(String formula, Predicate<String> isName, List<String> warnings) {
        if (formula.length() > LONGEST) {
            throw new BadInputException("a formula may have at most " + Wording.count(LONGEST, "character")
                    + "; give parts of it names of their own");
        }
        Parser parser = new Parser(plain(formula), isName, warnings);
        parser.sum();
        if (parser.next() != 0) {
            throw parser.unexpected("an operator");
        }
        return parser.steps;
    }

    /** The text after its equals sign, with the signs of a word processor or of another language in plain form. */
    static String plain(String formula) {
        return formula.replaceAll("[\\s\\p{Z}\\u200B]+", " ")
                .strip()
                .substring(1)
                .strip()
                .replaceAll("[−–]", "-")
                .replace("**", "^")
                .replaceAll("[×·⋅∙]", "*")
                .replace('÷', '/')
                .replace("²", "^2")
                .replace("³", "^3")
                .replace("⁴", "^4");
    }

    private void sum() {
        int start = at;
        product();
        while (next() == '+' || next() == '-') {
            Operation operation = text.charAt(at++) == '+' ? Operation.ADD : Operation.SUBTRACT;
            product();
            emit(operation, start);
        }
    }

    private void product() {
        int start = at;
        signed();
        while (next() == '*' || next() == '/') {
            Operation operation = text.charAt(at++) == '*' ? Operation.MULTIPLY : Operation.DIVIDE;
            signed();
            emit(operation, start);
        }
    }

    private void signed() {
        if (depth++ > DEEPEST) {
            throw new BadInputException(
                    "a formula may be nested at most " + DEEPEST + " deep; give parts of it names of their own");
        }
        int start = at;
        char sign = next();
        if (sign == '+' || sign == '-') {
            at++;
            int before = steps.size();
            signed();
            if (sign == '-') {
                negate(before, start);
            }
        } else {
            atom();
            if (next() == '^') {
                at++;
                signed();
                emit(Operation.POWER, start);
            }
        }
        depth--;
    }

    /** The sign of -40 degC belongs to its number, not to its 313.15 K. */
    private void negate(int firstStep, int start) {
        if (steps.size() == firstStep + 1
                && steps.get(firstStep) instanceof Step.Literal literal
                && literal.type().scale() == Type.Scale.TEMPERATURE
                && !literal.text().startsWith("-")) {
            steps.set(firstStep, literal("-" + literal.text()));
        } else {
            emit(Operation.NEGATE, start);
        }
    }

    private void atom() {
        if (next() == '(') {
            at++;
            sum();
            close();
            return;
        }
        Matcher number = NUMBER.matcher(text).region(at, text.length());
        Matcher name = NAME.matcher(text).region(at, text.length());
        if (number.lookingAt()) {
            quantity(number.end());
        } else if (name.lookingAt()) {
            int start = at;
            at = name.end();
            name(name.group().replaceAll("\\[(\\d+)]", ".$1"), start);
        } else {
            throw unexpected("a number, a name or a bracket");
        }
    }

    private void quantity(int numberEnd) {
        int end = new UnitScanner(text, isName).endOfUnit(numberEnd);
        String number = text.substring(at, numberEnd);
        String unit = text.substring(numberEnd, end).strip();
        String written = text.substring(at, end);
        at = end;
        if (!unit.isEmpty() && next() == '^') {
            throw new BadInputException("it is not clear whether the power after " + Wording.quote(written)
                    + " takes its number too; put the quantity in brackets");
        }
        if (isName.test(unit) && !number.equals("1")) {
            warnings.add(Wording.quote(written) + " is read with " + unit + " as a unit; to multiply by your own "
                    + unit + ", write " + number + " * " + unit);
        }
        steps.add(literal(written));
    }

    private static Step literal(String written) {
        Measure measure = Quantity.measureOf(written);
        return new Step.Literal(written, Type.of(Quantity.parse(written, measure), measure));
    }

    private void name(String name, int start) {
        if (next() == '(' && (Operation.function(name).isPresent() || !isName.test(name))) {
            call(name, start);
        } else if (Formula.isPi(name) && !isName.test(name)) {
            steps.add(new Step.Literal(name, Type.PI));
        } else {
            steps.add(new Step.Name(name));
        }
    }

    private void call(String name, int start) {
        Operation function = Operation.function(name)
                .orElseThrow(() -> new BadInputException("unknown function " + Wording.quote(name) + "; "
                        + Wording.suggest(name, Operation.functionNames())));
        boolean takesMany = function == Operation.MIN || function == Operation.MAX;
        int count = 0;
        do {
            at++;
            sum();
            count++;
        } while (next() == ',' || next() == ';');
        close();
        if (takesMany ? count < 2 : count != function.operands) {
            throw new BadInputException(function.symbol + " takes " + Wording.count(function.operands, "value")
                    + (takesMany ? " or more" : "") + ", not " + count
                    + (count > function.operands ? "; a number in a formula takes a decimal point" : ""));
        }
        for (int call = 0; call < Math.max(1, count - 1); call++) {
            emit(function, start);
        }
    }

    private void close() {
        if (next() != ')') {
            throw unexpected("an operator or a closing bracket");
        }
        at++;
    }

    private void emit(Operation operation, int start) {
        steps.add(new Step.Call(text.substring(start, at).strip(), operation));
    }

    /** The next character that is no space; 0 at the end. */
    private char next() {
        while (at < text.length() && text.charAt(at) == ' ') {
            at++;
        }
        return at == text.length() ? 0 : (char) Math.max(1, text.charAt(at));
    }

    private BadInputException unexpected(String wanted) {
        char found = next();
        if (found == 0) {
            return new BadInputException("the formula ends where " + wanted + " should follow");
        }
        String hint = "";
        if (found == ',') {
            hint = "; a number in a formula takes a decimal point, and no separator of thousands";
        } else if (found == '(' || Character.isLetter(found)) {
            hint = "; write * to multiply, and a unit straight after a number, as in x * 1 mm";
        }
        return new BadInputException("expected " + wanted + " at " + Wording.quote(text.substring(at)) + hint);
    }
}

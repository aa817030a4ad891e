package tribopt.studies.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** An operator or a function, of one operand or of two. */
enum Operation {
    ADD("+", 2),
    SUBTRACT("-", 2),
    MULTIPLY("*", 2),
    DIVIDE("/", 2),
    POWER("^", 2),
    NEGATE("-", 1),
    MIN(2),
    MAX(2),
    ATAN2(2),
    SQRT(1),
    ABS(1),
    EXP(1),
    LOG(1),
    LOG10(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ROUND(1),
    FLOOR(1),
    CEIL(1);

    /** 0.3 mm / 0.1 mm is a hair below 3 in binary, and its floor must still be 3. */
    private static final double ROUNDING = 1e-12;

    final String symbol;
    final int operands;

    Operation(String symbol, int operands) {
        this.symbol = symbol;
        this.operands = operands;
    }

    Operation(int operands) {
        symbol = name().toLowerCase(Locale.ROOT);
        this.operands = operands;
    }

    static Optional<Operation> function(String name) {
        String wanted = name.equalsIgnoreCase("ln") ? "log" : name;
        return Arrays.stream(values())
                .filter(operation -> operation.symbol.equalsIgnoreCase(wanted))
                .findFirst();
    }

    static List<String> functionNames() {
        return Arrays.stream(values())
                .map(operation -> operation.symbol)
                .filter(symbol -> symbol.length() > 1)
                .toList();
    }

    /** NaN where there is no value. Infinity is a value only where an operand is infinite, as an endless life is. */
    double apply(double first, double second) {
        double value = unchecked(first, second);
        return Double.isInfinite(value) && Double.isFinite(first) && Double.isFinite(second) ? Double.NaN : value;
    }

    /** Why {@link #apply} gave NaN, as in "takes the root of a negative number". */
    String whyNoValue(double first, double second) {
        if ((this == DIVIDE && second == 0) || (this == POWER && first == 0)) {
            return "divides by zero";
        }
        if (this == SQRT || (this == POWER && first < 0 && second != Math.rint(second))) {
            return "takes the root of a negative number";
        }
        if (this == LOG || this == LOG10) {
            return "takes the logarithm of " + (first == 0 ? "zero" : "a negative number");
        }
        if (this == ASIN || this == ACOS) {
            return "takes the " + symbol + " of a number beyond -1 to 1";
        }
        return "is too large to be a number";
    }

    private double unchecked(double first, double second) {
        return switch (this) {
            case ADD -> first + second;
            case SUBTRACT -> first - second;
            case MULTIPLY -> first * second;
            case DIVIDE -> first / second;
            case POWER -> Math.pow(first, second);
            case NEGATE -> 0 - first;
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
            case ATAN2 -> Math.atan2(first, second);
            case SQRT -> Math.sqrt(first);
            case ABS -> Math.abs(first);
            case EXP -> Math.exp(first);
            case LOG -> Math.log(first);
            case LOG10 -> Math.log10(first);
            case SIN -> Math.sin(first);
            case COS -> Math.cos(first);
            case TAN -> Math.tan(first);
            case ASIN -> Math.asin(first);
            case ACOS -> Math.acos(first);
            case ATAN -> Math.atan(first);
            case SINH -> Math.sinh(first);
            case COSH -> Math.cosh(first);
            case TANH -> Math.tanh(first);
            case ROUND -> Math.copySign(Math.floor(snapped(Math.abs(first) + 0.5)), first) + 0.0;
            case FLOOR -> Math.floor(snapped(first));
            case CEIL -> Math.ceil(snapped(first)) + 0.0;
        };
    }

    private static double snapped(double value) {
        double whole = Math.rint(value);
        return Math.abs(value - whole) <= ROUNDING * Math.abs(whole) ? whole : value;
    }
}

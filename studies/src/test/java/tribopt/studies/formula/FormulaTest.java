package tribopt.studies.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/** The language by itself. */
class FormulaTest {
    private static final Map<String, String> NAMES = Map.of(
            "x", "3", "d", "2 mm", "h", "5 mm", "N", "8", "turn", "30 deg", "n", "600 rpm", "ambient", "20 degC");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    1 + 2 * 3                      | 7                  | ''
                    10 - 4 - 3                     | 3                  | ''
                    24 / 4 / 2                     | 3                  | ''
                    2 ^ 3 ^ 2                      | 512                | ''
                    -x^2                           | -9                 | ''
                    2^-1 + x**2                    | 9.5                | ''
                    (1 + 2) × 3 − 1                | 8                  | ''
                    1e-3 * 2.5E+3 + .5             | 3                  | ''
                    5 % * x                        | 0.15               | ''
                    min(4, x, 9) + max(1; 2)       | 5                  | ''
                    abs(-2) * exp(log(x))          | 6                  | ''
                    log10(1000) + ln(1)            | 3                  | ''
                    floor(0.3 mm / 0.1 mm)         | 3                  | ''
                    round(2.5) + ceil(-0.5)        | 3                  | ''
                    sin(turn) + cos(pi)            | -0.5               | ''
                    tan(45°) * 2                   | 2                  | ''
                    asin(0.5) + acos(0.5)          | 1.5707963267948966 | rad
                    atan(1) + atan2(d, d)          | 1.5707963267948966 | rad
                    pi / 2 - turn                  | 1.0471975511965976 | rad
                    turn + d / h                   | 0.9235987755982988 | rad
                    6 * turn * h                   | 0.0157079632679490 | m
                    sqrt(d * 8mm)                  | 0.004              | m
                    (d * 4 mm²)^(1/3)              | 0.002              | m
                    max(d - h, 0)                  | 0                  | m
                    d / (1 mm) + 4 mm^2 / d²       | 3                  | ''
                    10 N/mm2 * d * h               | 100                | N
                    10 N / mm2 * d * h             | 100                | N
                    10 N / d                       | 5000               | N/m
                    10 mm / h                      | 2                  | ''
                    10 N / (d * h)                 | 1e6                | Pa
                    1 N m * N                      | 8                  | N m
                    2 N·m + 1 Nm + 1 N*m           | 4                  | N m
                    1e-7 mm3/(N m) * 1 MPa         | 1e-10              | ''
                    0.05 1/s * 2 min               | 6                  | ''
                    2 N m * n                      | 125.66370614359172 | W
                    d * h^3 / 12                   | 2.0833333333333e-11| m4
                    sqrt(4 MPa)                    | 2000               | N^0.5/m
                    ambient + 10 K                 | 303.15             | K
                    ambient - -40 °C               | 60                 | K
                    (ambient + 40 degC) / 2        | 303.15             | K
                    """)
    void followsTheRulesOfArithmeticAndOfUnits(String text, double si, String unit) {
        for (boolean isFixed : new boolean[] {true, false}) {
            Formula formula = compile(text, isFixed);

            assertThat(evaluate(formula)).isCloseTo(si, within(1e-12 * Math.abs(si)));
            assertThat(formula.type().measure().siSymbol()).isEqualTo(unit);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    d + 1                 | "d" is a length, but "1" is a plain number
                    min(d, 2 N)           | "2 N" is a force
                    90 - turn             | write an angle as 90 deg
                    n + 10 Hz             | turns or radians
                    sin(d)                | sin needs a plain number or an angle
                    2 ^ d                 | an exponent needs
                    d ^ x                 | its power must be a fixed
                    d ^ 0.145             | first divide it by its unit
                    round(d)              | divide by the step
                    ambient + 10 degC     | write a rise in K
                    x * 30 °C             | a point on a scale
                    2 mm ^ 2              | put the quantity in brackets
                    10 mm/h               | could be a unit or your own name
                    6000 lb               | write lbf
                    2 x                   | write * to multiply
                    2 pi                  | write * to multiply
                    x (1 + 2)             | write * to multiply
                    2 d + h               | to multiply by your own d, write 2 * d
                    3 furlongs            | unknown unit
                    0,5 mm                | decimal point
                    sqrt(2,5)             | decimal point
                    1 000 N               | expected an operator
                    max(1)                | takes 2 values or more
                    sqr(4)                | did you mean sqrt
                    (1 + 2                | closing bracket
                    1 +                   | the formula ends
                    1 / (2 - 2)           | divides by zero
                    sqrt(-1)              | root of a negative
                    log(0)                | logarithm of zero
                    10 ^ 400              | too large
                    1e999                 | finite
                    System.exit(1)        | unknown function
                    """)
    void namesWhatIsWrong(String text, String words) {
        assertThatThrownBy(() -> compile(text, false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void turnsBecomeRadiansOnlyWhereThatIsCertain() {
        assertThat(compile("2 * 5 Hz", false).factorTo(Measure.SHAFT_SPEED)).isEqualTo(2 * Math.PI);
        assertThat(compile("n / 2", false).factorTo(Measure.FREQUENCY)).isEqualTo(1 / (2 * Math.PI));
        assertThatThrownBy(() -> compile("1 m/s / d", false).factorTo(Measure.SHAFT_SPEED))
                .hasMessageContaining("turns or radians");
        assertThatThrownBy(() -> compile("n / (2 * pi)", false).factorTo(Measure.FREQUENCY))
                .hasMessageContaining("turns or radians");
        assertThatThrownBy(() -> compile("ambient - 10 degC", false).factorTo(Measure.TEMPERATURE))
                .hasMessageContaining("is a difference");
    }

    @Test
    void itsLimitsOfLengthAndDepthAreExact() {
        assertThat(evaluate(compile("1" + "+1".repeat(998) + " ", false))).isEqualTo(999);
        assertThat(evaluate(compile("(".repeat(32) + "x" + ")".repeat(32), false)))
                .isEqualTo(3);
        assertThatThrownBy(() -> compile("1" + "+1".repeat(999), false)).hasMessageContaining("2,000 characters");
        for (String opening : List.of("(", "-", "2^", "abs(")) {
            assertThatThrownBy(() -> compile(opening.repeat(33) + "x", false)).hasMessageContaining("32 deep");
        }
    }

    /** Any text is either refused with a message, or gives the same bits whether its names are fixed or free. */
    @Test
    void anyTextIsCompiledOrRefused() {
        String[] pieces =
                ("x|d|h|N|turn|n|ambient|pi|1|0|2.5|1e3|.|e|mm|m|°|°C|%|²|/|*|^|+|-|(|)|(|)|,| | | |min(|sqrt(|"
                                + "atan2(|1/s|/(|_|[|]|\"|\\|\u0000|\uD83D|µ|x +|d *|2 *|/ h")
                        .split("\\|", -1);
        Random random = new Random(1);
        int compiled = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(7), 0, pieces.length).forEach(index -> text.append(pieces[index]));
            try {
                double free = evaluate(compile(text.toString(), false));
                assertThat(evaluate(compile(text.toString(), true)))
                        .as("%s", text)
                        .isEqualTo(free);
                compiled++;
            } catch (BadInputException refusal) {
                assertThat(refusal.getMessage()).isNotBlank().doesNotContain("\u0000");
            }
        }
        assertThat(compiled).isGreaterThan(300);
    }

    /** The text is written with the fewest brackets that the usual precedence allows. */
    @Test
    void randomTreesGiveWhatJavaGives() {
        Random random = new Random(2);
        for (int trial = 0; trial < 1000; trial++) {
            Tree tree = Tree.random(random, 5);
            assertThat(evaluate(compile(tree.text, false))).as(tree.text).isEqualTo(tree.value);
        }
    }

    private record Tree(String text, double value, int rank) {
        static Tree random(Random random, int depth) {
            if (depth == 0 || random.nextInt(5) == 0) {
                int number = 1 + random.nextInt(9);
                return new Tree(number == 3 ? "x" : "" + number, number, 3);
            }
            Tree left = random(random, depth - 1);
            Tree right = random(random, depth - 1);
            return switch (random.nextInt(right.value == 0 ? 4 : 5)) {
                case 0 -> new Tree(left.text + " + " + right.atLeast(1), left.value + right.value, 0);
                case 1 -> new Tree(left.text + "-" + right.atLeast(1), left.value - right.value, 0);
                case 2 -> new Tree(left.atLeast(1) + "*" + right.atLeast(2), left.value * right.value, 1);
                case 3 -> new Tree("-" + left.atLeast(3) + "^2", 0 - left.value * left.value, 2);
                default -> new Tree(left.atLeast(1) + " / " + right.atLeast(2), left.value / right.value, 1);
            };
        }

        String atLeast(int needed) {
            return rank >= needed ? text : "(" + text + ")";
        }
    }

    private static Formula compile(String text, boolean isFixed) {
        return Formula.compile("= " + text, NAMES::containsKey, name -> {
            if (!NAMES.containsKey(name)) {
                throw new BadInputException("unknown name");
            }
            Type type = typeOf(name);
            return new Symbol(name, isFixed ? type : type.varying(true), false, null);
        });
    }

    private static Type typeOf(String name) {
        Measure measure = Quantity.measureOf(NAMES.get(name));
        return Type.of(Quantity.parse(NAMES.get(name), measure), measure);
    }

    private static double evaluate(Formula formula) {
        double[] frame = formula.newFrame();
        for (int index = 0; index < formula.inputs().size(); index++) {
            frame[index] = typeOf(formula.inputs().get(index).name()).constant();
        }
        return formula.evaluate(frame);
    }
}

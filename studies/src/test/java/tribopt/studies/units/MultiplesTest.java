package tribopt.studies.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.text.BadInputException;

class MultiplesTest {
    @ParameterizedTest
    @CsvSource({
        "125273 N m, N m, 125.3 kN·m",
        "9999 N m, N m, 9999 N·m",
        "-5 MN, N, -5000 kN",
        "50 years, s, 50 years",
        "1 d, s, 24 h",
        "3e-13 um, um, 0 µm",
        "2 nm, um, 0.002 µm",
        "0.004 mm, mm, 4 µm",
        "0 N, N, 0 N",
        "20000 in, in, 20000 in",
        "1e-10 mm3/(N m), mm3/(N m), 1e-10 mm³/(N·m)"
    })
    void aResultIsShownInTheMultipleThatSuitsIt(String written, String usual, String shown) {
        Measure measure = Stream.of(Measure.TORQUE, Measure.FORCE, Measure.TIME, Measure.LENGTH, Measure.WEAR_FACTOR)
                .filter(each -> isOf(usual, each))
                .findFirst()
                .orElseThrow();

        assertThat(Unit.parse(usual, measure)
                        .show(Quantity.parse(written, measure).si()))
                .isEqualTo(shown);
    }

    private static boolean isOf(String symbol, Measure measure) {
        try {
            Unit.parse(symbol, measure);
            return true;
        } catch (BadInputException other) {
            return false;
        }
    }
}

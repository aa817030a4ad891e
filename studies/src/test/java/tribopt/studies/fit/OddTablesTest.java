package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.studies.Cli;

/** Whatever numbers a table holds, a fit gives finite constants or a refusal. */
class OddTablesTest {
    private static final double[] ODD = {0, -1, 1, 1e-12, 1e12, 1e90};

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            creep      ; time [s],strain [%],stress [MPa]
            creep      ; time [s],J [1/GPa],id
            relaxation ; time [s],E [MPa],id
            shift      ; time [s],J [1/GPa],temperature [degC]
            friction   ; time [s],mu,pressure [MPa]
            wear       ; distance [m],volume [mm3],load [N]
            """)
    void noTableEndsInADefect(String test, String header) {
        Random random = new Random(1);
        for (int trial = 0; trial < 12; trial++) {
            int rows = 1 + random.nextInt(random.nextBoolean() ? 8 : 40);
            int period = random.nextBoolean() ? rows : 1 + rows / 3;
            double power = random.nextDouble() - (test.equals("relaxation") ? 0.9 : 0.1);
            double spoilt = random.nextBoolean() ? 0.01 : 0.1;
            StringBuilder table = new StringBuilder(header);
            for (int row = 0; row < rows; row++) {
                double[] cells = {
                    row % period,
                    0.1 * Math.pow((1 + row % period) * (1 + row / period), power),
                    20 + 10 * (row / period)
                };
                for (int cell = 0; cell < 3; cell++) {
                    table.append(cell == 0 ? '\n' : ',')
                            .append(random.nextDouble() < spoilt ? ODD[random.nextInt(ODD.length)] : cells[cell]);
                }
            }
            Path plot = Cli.write(folder.resolve("fit.svg"), "");
            Cli run = Cli.run("fit", test, Cli.write(folder.resolve("odd.csv"), table.toString()), "--plot", plot);
            assertThat(run.status()).as("%s%n%s", run.err(), table).isIn(0, 2);
            assertThat(run.out() + Cli.read(plot)).as("%s", table).doesNotContain("NaN", "Infinity", "∞");
        }
    }
}

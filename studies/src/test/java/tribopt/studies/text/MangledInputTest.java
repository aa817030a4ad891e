package tribopt.studies.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.study.Study;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Sheets;
import tribopt.studies.table.Table;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlReader;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Quantity;

/**
 * Whatever the input, a reader gives a value or a clear refusal. Each trial's seed is its number, and
 * {@code -Dmangled.scale=50} runs fifty times as many.
 */
class MangledInputTest {
    private static final int SCALE = Integer.getInteger("mangled.scale", 1);
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final String DUTY = Cli.read(Cli.CASES.resolve("joint-table.csv"));
    private static final Column LOAD = Column.of("load_x", Measure.FORCE);

    private interface Trial {
        void run(Mangler mangler) throws IOException;
    }

    @TempDir
    Path folder;

    @Test
    void quantities() {
        String[] samples = {
            "25 mm",
            "0,5 mm",
            "1 1/2 in",
            "1e-6 mm3/(N m)",
            "15°",
            "800 N/mm²",
            "15 mPa·s",
            "1 200.5 kN",
            "0.05 1/s",
            "3 kg m^2"
        };
        Measure[] measures = {
            Measure.LENGTH, Measure.LENGTH, Measure.LENGTH, Measure.WEAR_FACTOR, Measure.ANGLE,
            Measure.PRESSURE, Measure.VISCOSITY, Measure.FORCE, Measure.RATE, Measure.INERTIA
        };
        attempt(10_000, mangler -> {
            int index = mangler.random().nextInt(samples.length);
            Quantity quantity = Quantity.parse(mangler.mangle(samples[index]), measures[index]);
            assertThat(quantity.si()).isFinite();
            assertThat(Quantity.parse(quantity.toString(), measures[index]).si())
                    .isEqualTo(quantity.si());
        });
    }

    @Test
    void studies() throws IOException {
        List<String> samples = new ArrayList<>();
        for (Path source : List.of(Cli.CASES, Cli.EXAMPLES)) {
            try (Stream<Path> files = Files.list(source)) {
                files.filter(file -> file.toString().endsWith(".toml"))
                        .sorted()
                        .map(Cli::read)
                        .forEach(samples::add);
            }
        }
        Cli.write(folder.resolve("joint-table.csv"), DUTY);
        attempt(400, mangler -> {
            byte[] content = mangler.save(mangler.mangle(mangler.any(samples.toArray(String[]::new))));
            Study study = Study.read(Files.write(folder.resolve("study.toml"), content), List.of());
            assertThat(study.fingerprint()).containsKey("model");
        });
    }

    @Test
    void longRunsOfCommentsAreReadQuicklyAndKeepTheirLines() {
        String text = "title = \"\"\"a\n\n# b\"\"\" # '''\n" + "# old = 1\n\n".repeat(20_000) + "model = 'x'\n";
        Node.Table document = assertTimeoutPreemptively(HANG, () -> TomlReader.read("study.toml", text));
        assertThat(document.entries().values())
                .containsExactly(new Node.Text("a\n\n# b", 1), new Node.Text("x", 40_004));
        assertThatThrownBy(() -> TomlReader.read("study.toml", text + "\nradius = 25 mm\n"))
                .hasMessageStartingWith("study.toml:40006: radius = 25 mm");
    }

    @Test
    void overrides() {
        attempt(400, mangler -> {
            String override = mangler.any(
                    "layout.count = 6",
                    "duty.0.load = [0, 0, \"20 kN\"]",
                    "clearance=20um",
                    "search.seed = 4",
                    "material.kernel = { kind = \"none\" }");
            assertThat(Study.read(Cli.CASES.resolve("joint-pads.toml"), List.of(mangler.mangle(override)))
                            .outputs())
                    .isNotEmpty();
        });
    }

    @Test
    void textTables() {
        String[] samples = {
            DUTY,
            DUTY.replace(',', ' '),
            "Rig 4\n" + DUTY.replace(',', ';').replace('.', ','),
            "time\tload_x\n-\tkN\n10:00:00\t1\n10:00:01.5\t\"2\"\n10:00:03\t1 200\n"
        };
        attempt(800, mangler -> readTable(mangler.save(mangler.mangle(mangler.any(samples)))));
    }

    @Test
    void workbooks() {
        byte[] workbook = Sheets.of(DUTY);
        attempt(100, mangler -> readTable(mangler.damage(workbook)));
    }

    @Test
    void fits() {
        attempt(60, mangler -> {
            String test = mangler.any("creep", "relaxation", "friction");
            String sample = Cli.read(Cli.EXAMPLES.resolve(
                            test.equals("friction") ? "tutorial/friction.csv" : "tutorial/creep.csv"))
                    .replaceAll("#.*\n", "")
                    .replace("strain [%]", "compliance [1/GPa]");
            if (test.equals("relaxation")) {
                sample = "t [s],E [MPa]\n0,900\n1,850\n3,800\n10,730\n30,680\n100,620\n300,590\n1000,560\n";
            }
            Path table = Files.write(folder.resolve("test.csv"), mangler.save(mangler.mangle(sample)));
            Path plot = folder.resolve("fit.svg");
            Cli run = Cli.run(
                    "fit",
                    test,
                    table,
                    "--plot",
                    plot,
                    test.equals("friction") ? "--sheet=" : "--kernel=" + mangler.any("prony", "rzhanitsyn"));
            assertThat(run.status()).as(run.err()).isIn(0, 2);
            if (run.status() == 2) {
                throw new BadInputException(run.err().lines().toList());
            }
            assertThat(TomlReader.read("fit", run.out()).entries()).containsOnlyKeys("design");
            assertThat(run.out() + Cli.read(plot)).doesNotContain("NaN", "Infinity");
        });
    }

    private static void readTable(byte[] content) {
        List<Column> columns = List.of(Column.TIME, LOAD);
        Readings readings = Table.open("test.csv", content, columns, Hints.NONE).read(columns);
        for (Column column : columns) {
            assertThat(readings.values(column)).hasSize(readings.size());
            assertThat(Arrays.stream(readings.values(column)).allMatch(Double::isFinite))
                    .isTrue();
        }
    }

    /** Both outcomes must occur, or the trials would prove little. */
    private static void attempt(int trials, Trial trial) {
        int[] refused = {0};
        for (int batch = 0; batch < SCALE; batch++) {
            int first = batch * trials;
            assertTimeoutPreemptively(
                    HANG,
                    () -> {
                        for (int seed = first; seed < first + trials; seed++) {
                            refused[0] += isRefused(trial, seed) ? 1 : 0;
                        }
                    },
                    "a hang from seed " + first + " on");
        }
        assertThat(refused[0]).isStrictlyBetween(trials * SCALE / 20, trials * SCALE * 19 / 20);
    }

    private static boolean isRefused(Trial trial, int seed) {
        try {
            try {
                trial.run(new Mangler(new Random(seed * 0x9E3779B97F4A7C15L)));
                return false;
            } catch (BadInputException refusal) {
                assertThat(refusal.faults()).isNotEmpty().allSatisfy(fault -> assertThat(fault)
                        .hasSizeBetween(10, 2000)
                        .doesNotContain("Exception", "java.", "internal fault"));
                return true;
            }
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError crash) {
            throw new AssertionError("seed " + seed + ": " + crash, crash);
        }
    }
}

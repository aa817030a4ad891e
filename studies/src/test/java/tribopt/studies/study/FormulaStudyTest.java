package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.optimize.Evaluator;
import tribopt.optimize.Score;
import tribopt.studies.Cli;

/** Formulas in whole studies. */
class FormulaStudyTest {
    private static final Path BEAM = Cli.EXAMPLES.resolve("welded-beam.toml");
    private static final String BAND =
            """
            model = "spherical-joint"
            [parameters]
            half_band = { min = "15 deg", max = "30 deg", start = "20 deg" }
            push = "10 kN"
            [outputs]
            cost = "= mean_torque / (1 N m) + band_width / (10 mm)"
            band_width = "= 2 * radius * sin(half_band) + clearance"
            [goal]
            minimize = ["cost"]
            [design]
            radius = "25 mm"
            thickness = "= radius / 50"
            [design.layout]
            kind = "ring"
            from = "= 90 deg - half_band"
            to = "= 180 deg - layout.from"
            [design.material]
            modulus = "800 MPa"
            [design.friction]
            law = "constant"
            mu = 0.1
            [[design.duty]]
            load = ["= push", 0, "= duty.0.load.0 / 10"]
            axis = [0, 0, 1]
            swing = "= half_band / 2"
            frequency = "1 Hz"
            """;
    private static final String SUM =
            """
            model = "formulas"
            [parameters]
            D = { min = "0 mm", max = "2 mm", start = "1 mm", tolerance = "0.3 mm" }
            d = { min = "0 mm", max = "2 mm", start = "1 mm", tolerance = "0.2 mm" }
            twice = "= 2 * d"
            [outputs]
            length = "= D + twice"
            """;

    @TempDir
    Path folder;

    @Test
    void formulasGiveWhatTheirValuesGive() {
        String plain = BAND.replace("= radius / 50", "0.5 mm")
                .replace("= 90 deg - half_band", "70 deg")
                .replace("= 180 deg - layout.from", "110 deg")
                .replace("= push", "10 kN")
                .replace("= duty.0.load.0 / 10", "1 kN")
                .replace("= half_band / 2", "10 deg");
        JsonNode outputs = command("eval", BAND, "--json").json();
        double torque =
                command("eval", plain, "--json").json().get("mean_torque").asDouble();
        double width = 0.05 * Math.sin(Math.toRadians(20));

        assertThat(outputs.get("mean_torque").asDouble()).isCloseTo(torque, withinPercentage(1e-4));
        assertThat(outputs.get("band_width").asDouble()).isCloseTo(width, within(1e-15));
        assertThat(outputs.get("cost").asDouble()).isCloseTo(torque + 100 * width, withinPercentage(1e-4));
        assertThat(command("eval", BAND, "--json", "--set", "half_band=30deg")
                        .json()
                        .get("band_width")
                        .asDouble())
                .isCloseTo(0.025, within(1e-15));
    }

    @Test
    void theWeldedBeamReachesItsKnownCostAndItsFileGivesTheSame() {
        Path out = folder.resolve("out");
        JsonNode best = Cli.run("run", BEAM, "--out", out, "--json").json().get("best");
        JsonNode again = Cli.run("eval", out.resolve("best.toml"), "--json").json();

        assertThat(best.at("/outputs/cost").asDouble()).isCloseTo(1.7249, within(5e-5));
        assertThat(best.at("/variables/bar_height").asDouble()).isCloseTo(9.0366 * 0.0254, withinPercentage(0.05));
        assertThat(again.get("cost")).isEqualTo(best.at("/outputs/cost"));
        assertThat(Cli.run("export", out).out())
                .contains("weld_size [in]", "shear [psi]", "weld_size.margin_to_max [in]");
        assertThat(Cli.read(out.resolve("report.html"))).contains("Cheapest welded beam");
    }

    @Test
    void aRunGoesOnOnlyWhileItsFormulasStayTheSame() {
        String study = SUM + "[search]\nmethod = \"sample\"\n";
        Path whole = folder.resolve("whole");
        Path parts = folder.resolve("parts");
        command("run", study, "--out", whole, "--evaluations", 200);
        command("run", study, "--out", parts, "--evaluations", 100);

        assertThat(command("run", study.replace("2 * d", "3 * d"), "--out", parts)
                        .err())
                .contains("parameters.twice");
        assertThat(command("run", study.replace("D + twice", "D - twice"), "--out", parts)
                        .err())
                .contains("outputs.length");
        assertThat(command("run", study.replace("2 * d", "2*d"), "--out", parts, "--evaluations", 200)
                        .status())
                .isZero();
        assertThat(Cli.run("export", parts).out())
                .isEqualTo(Cli.run("export", whole).out())
                .hasLineCount(201);
    }

    /** For D + 2d with even ranges the variances are as 1 to 4; with tolerances 3σ is √(0.3² + 0.4²) mm. */
    @Test
    void scatterAndSensitivityPassThroughFormulas() {
        JsonNode scatter = survey("tolerance");
        JsonNode indices = survey("sensitivity");

        assertThat(scatter.findValue("deviation").asDouble()).isCloseTo(0.5e-3 / 3, withinPercentage(2));
        assertThat(indices.findValues("total").stream().map(JsonNode::asDouble).sorted())
                .satisfiesExactly(share -> assertThat(share).isCloseTo(0.2, within(0.02)), share -> assertThat(share)
                        .isCloseTo(0.8, within(0.02)));
    }

    @Test
    void aDesignWithoutAValueIsInfeasibleAndTheSearchGoesOn() {
        String study = "model = 'formulas'\n[parameters]\nx = { min = -9, max = 1 }\n[outputs]\nroot = '= sqrt(x)'\n"
                + "[goal]\nmaximize = ['root']\n[search]\nevaluations = 500\n";
        Path out = folder.resolve("out");

        assertThat(command("run", study, "--out", out, "--json")
                        .json()
                        .at("/best/outputs/root")
                        .asDouble())
                .isCloseTo(1, within(1e-6));
        assertThat(Cli.run("export", out).out()).contains("no_value_for_root");
        assertThat(command("eval", study, "--set", "x=-1").err())
                .contains("study.toml:5: root: the formula has no value: \"sqrt(x)\" takes the root of a negative");
    }

    @Test
    void aFormulaSeesTheOptionThatADesignTakes() {
        String study = BAND.replaceFirst(
                        "(?s)\\[design.layout].*?(?=\\[design.material)",
                        """
                        layout.choices = [
                          { kind = "ring", from = "= 90 deg - half_band", to = "= 180 deg - layout.from" },
                          { kind = "ring", from = "= layout.to - 50 deg", to = "115 deg" },
                          { kind = "cap", to = "120 deg" },
                        ]
                        """)
                .replace("[goal]", "start = \"= layout.from\"\n[goal]");
        Study read = Study.read(Cli.write(folder.resolve("study.toml"), study), List.of());
        List<Evaluation> options = IntStream.range(0, 3)
                .mapToObj(option -> Evaluation.of(read, new double[] {1, option}, Accuracy.STANDARD))
                .toList();

        assertThat(Math.toDegrees(options.get(0).value("start"))).isCloseTo(60, within(1e-9));
        assertThat(Math.toDegrees(options.get(1).value("start"))).isCloseTo(65, within(1e-9));
        assertThat(options.get(2).faults())
                .singleElement()
                .asString()
                .contains("layout.from does not exist here", "choice");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    90 deg - half_band | 90 mm - half_band   | :15: layout.from: the dimensions of "90 mm - half_band" do not fit
                    radius / 50        | push / 50           | :12: thickness: the formula gives a force, but a length is needed
                    90 deg - half_band | layout.to - 40 deg  | :16: layout.to: the formulas go round in a circle: layout.to → layout.from → layout.to
                    "10 kN"            | "= 2 * push"        | :4: push: the formulas go round in a circle: push → push
                    + clearance        | + cost * 1 mm       | :7: band_width: the formulas go round in a circle
                    - half_band        | - half_bend         | :15: layout.from: unknown name "half_bend"; did you mean half_band?
                    - layout.from      | - from              | did you mean layout.from?
                    radius / 50        | peak_approach       | :12: thickness: peak_approach is an output
                    radius / 50        | -radius             | :12: thickness: the formula gives -25 mm, but the value must be above 0 mm
                    90 deg - half_band | 10 deg - half_band  | :15: layout.from: the formula gives -10 deg
                    radius / 50        | radius / 0          | :12: thickness: the formula has no value: "radius / 0" divides by zero
                    = radius / 50      | radius / 50         | a formula starts with =, as in "= radius / 50"
                    "= mean_torque     | "mean_torque        | :6: cost: expected a formula, which starts with =
                    "10 kN"            | "10 kNewt"          | :4: push: unknown unit
                    "30 deg"           | "30 mm"             | :3: half_band.max:
                    "30 deg"           | "= layout.to"       | circle
                    "25 mm"            | { min = "20 mm", max = "= 1 m * half_band" } | radius.max: must be the same for every design
                    push = "10 kN"     | `push = "10 kN"\nradius = 1` | :5: radius: radius is already a key
                    push = "10 kN"     | `push = "10 kN"\npeak_pv = 1` | already an output
                    push = "10 kN"     | `push = "10 kN"\n"a b" = 1` | letters, digits and _
                    + clearance        | + wear_life * 1 m/s | :7: band_width: wear_life needs material.wear
                    + clearance        | + layout.width      | layout.width, which [design] does not give
                    + clearance        | + duty.0.load       | name one of its items
                    axis =             | `cycles = "= half_band / (1 deg)"\naxis =` | must be a whole number, but the formula follows a range
                    """)
    void eachFaultHasOneMessageWithItsLineAndCause(String sound, String mistaken, String words) {
        assertThat(BAND).contains(sound);
        Cli eval = command("eval", BAND.replace(sound, mistaken.replace("\\n", "\n")));

        assertThat(eval.err().lines().filter(line -> line.startsWith("error")))
                .singleElement()
                .asString()
                .contains(words);
        assertThat(eval.status()).isEqualTo(2);
    }

    /** Each uses the one before twice, so working them out more than once a design would never end. */
    @Test
    void aChainMayHaveAHundredFormulas() {
        for (String format : List.of("up%03d", "down%03d")) {
            assertThat(command("eval", chain(format, 100), "--json")
                            .json()
                            .get("last")
                            .asDouble())
                    .isEqualTo(Math.pow(2, 99));
            assertThat(command("eval", chain(format, 101)).err()).contains("at most 100 formulas");
            assertThat(command("eval", chain(format, 900)).err()).contains("at most 100 formulas");
        }
    }

    @Test
    void formulasAllocateNothingForADesign() {
        Study study = Study.read(BEAM, List.of());
        StudyProblem problem = new StudyProblem(study, Kernel.best());
        Evaluator evaluator = problem.newEvaluator();
        Score score = new Score(problem.shape());
        double[] point = study.design().startPoint();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        evaluator.evaluate(point, score);

        long before = threads.getCurrentThreadAllocatedBytes();
        for (int design = 0; design < 10_000; design++) {
            point[design % point.length] = design / 1e4;
            evaluator.evaluate(point, score);
        }

        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
        assertThat(score.grade()).isEqualTo(Score.Grade.SOLVED);
    }

    private static String chain(String format, int length) {
        int sign = format.startsWith("up") ? 1 : -1;
        List<String> names = IntStream.range(0, length)
                .mapToObj(index -> format.formatted(1000 + sign * index))
                .toList();
        return "model = 'formulas'\n[parameters]\n" + names.get(0) + " = { min = 0, max = 1, start = 1 }\n"
                + IntStream.range(1, length)
                        .mapToObj(index -> "%s = '= %2$s + %2$s'\n".formatted(names.get(index), names.get(index - 1)))
                        .collect(Collectors.joining())
                + "[outputs]\nlast = '= " + names.get(length - 1) + "'\n";
    }

    private JsonNode survey(String method) {
        String search = "[search]\nevaluations = 4096\nmethod = \"" + method + "\"\n";
        return command("run", SUM + search, "--out", folder.resolve(method), "--json")
                .json()
                .get(method);
    }

    private Cli command(String name, String study, Object... options) {
        Object[] arguments = new Object[options.length + 2];
        arguments[0] = name;
        arguments[1] = Cli.write(folder.resolve("study.toml"), study);
        System.arraycopy(options, 0, arguments, 2, options.length);
        return Cli.run(arguments);
    }
}

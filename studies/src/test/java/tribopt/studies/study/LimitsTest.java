package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.Cli;
import tribopt.studies.Studies;
import tribopt.studies.store.RunFolder;
import tribopt.studies.store.StoredRun;

/** When a limit counts as met, and how an objective without bound ranks. */
class LimitsTest {
    private static final String BEARING =
            """
            model = "journal-bearing"
            [design]
            diameter = "60 mm"
            speed = "1500 rpm"
            viscosity = "20 mPa s"
            load = "2 kN"
            film = "short"
            length = { min = "15 mm", max = "30 mm" }
            clearance = { min = "20 um", max = "120 um" }
            [search]
            evaluations = 1000
            [goal]
            minimize = ["power_loss"]
            [goal.limits]
            """;
    private static final String SQUARE =
            """
            model = "formulas"
            [parameters]
            side = { min = "1 mm", max = "50 mm" }
            room = { min = "1 mm", max = "9 mm" }
            ambient = { min = "0 degC", max = "212 °F", step = "5 K" }
            [outputs]
            area = "= side^2"
            hot = "= ambient + side * 1 K/mm"
            rise = "= hot - ambient"
            [search]
            evaluations = 1500
            [goal]
            maximize = ["side"]
            [goal.limits]
            """;

    @TempDir
    Path folder;

    /** The capacity equals the load by construction, so the best design is that of the limit on the film alone. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "min_film = { min = '15 um' }\ncapacity = { min = '2 kN' }",
                "min_film = { min = '15 um' }\ncapacity = { max = '2 kN' }",
                "min_film = { min = '15 um', max = '15 um' }",
                "min_film = { min = '15 um', max = '0.015 mm' }"
            })
    void roundingDecidesNoLimit(String limits) {
        Cli run = run(BEARING + limits, "--json");

        assertThat(run.json().get("status").asText()).isEqualTo("finished");
        assertThat(run.json().at("/best/outputs/power_loss").asDouble()).isCloseTo(47.5, within(0.05));
        assertThat(run.json().at("/best/outputs/min_film").asDouble()).isCloseTo(15e-6, withinPercentage(0.0101));
    }

    /** The second design passes its limit by 5 parts in 10⁸, though by less than 10⁻⁹ mm. */
    @Test
    void aLimitThatIsAFormulaAllowsRoundingOfItsOwnSizeOnly() {
        String study = "model = 'formulas'\n[parameters]\nexcess = { choices = [0, 5e-8] }\n"
                + "room = { choices = ['0.01 mm'] }\n[outputs]\nside = '= room * (1 + excess)'\n"
                + "[goal.limits]\nside = { max = '= room' }\n[search]\nmethod = 'sweep'\n";

        assertThat(run(study).out()).contains("1  feasible", "1  infeasible: side.margin_to_max");
    }

    /** The finite film's root is found to 10⁻⁹, and here the load differs from design to design. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"'2 kN' | '2 kN'", "{ min = '1 kN', max = '2 kN' } | '= load'"})
    void aCapacityAlwaysMeetsItsLoad(String load, String limit) {
        String study =
                BEARING.replace("\"2 kN\"", load).replace("short", "finite").replace("1000", "30");

        assertThat(run(study + "capacity = { min = " + limit + " }").out())
                .contains(" feasible")
                .doesNotContain("infeasible: capacity");
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "genetic", "cmaes", "bobyqa"})
    void aFeasibleStartIsTheFirstImprovement(String method) {
        Path study = Studies.lune(folder, method, 400);
        Cli.write(
                study,
                Cli.read(study).replace("edge_margin = { min = \"1 mm\" }", "").replace("14 mm", "30 mm"));
        double start =
                Cli.run("eval", study, "--json").json().get("peak_pressure").asDouble();
        Cli.run("run", study, "--out", folder.resolve("out"));

        try (StoredRun run = StoredRun.open(new RunFolder(folder.resolve("out")))) {
            assertThat(run.improvements().get(0).id()).isEqualTo(1);
            assertThat(run.improvements().get(0).value()).isEqualTo(start);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    area = { value = "100 mm2", within = "21 %" }          | 11
                    area = { value = "100 mm2", within = "± 44 mm2" }      | 12
                    area = { value = "= (5 mm)^2", within = "= 11 mm2" }   | 6
                    area = { max = "= room * 4 mm" }                       | 6
                    side = { value = "= 2 * room", within = "10 %" }       | 19.8
                    hot = { value = "68 °F", within = "9 °F" }             | 25
                    """)
    void aSearchUsesAllTheRoomThatALimitLeaves(String limit, double side) {
        JsonNode best = run(SQUARE + limit, "--json").json().get("best");

        assertThat(1e3 * best.at("/variables/side").asDouble()).isCloseTo(side, withinPercentage(0.01));
        assertThat(Cli.run("eval", folder.resolve("out/best.toml")).out())
                .contains(": met")
                .doesNotContain("MISSED");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    area = { value = "1 mm2" }                               | value and within go together
                    area = { value = "1 mm2", within = "1 %", max = "2 m2" } | either min and max, or value and within
                    area = { value = "1 mm2", within = "1 mm" }              | expected an area
                    area = { value = "1 mm2", within = "-1 %" }              | must be above zero
                    area = { value = 0, within = "1 %" }                     | a share of zero
                    area = { max = "= room" }                                | gives a length, but an area is needed
                    hot = { value = "20 degC", within = "1 %" }              | depends on its scale
                    rise = { max = "20 degC" }                               | write its limit in K
                    """)
    void aMistakenLimitIsNamed(String limit, String words) {
        Cli run = run(SQUARE + limit);

        assertThat(run.err()).contains("study.toml:15: goal.limits.", words);
        assertThat(run.status()).isEqualTo(2);
    }

    /** The wear limit of the longer bearings lies past the end of the model. */
    @Test
    void aValueBeyondTheModelsRangeRanksAsLarge() {
        String study = BEARING.replace("film = ", "film_limit = \"15 um\"\nfilm = ")
                .replace("{ min = \"20 um\", max = \"120 um\" }", "\"40 um\"")
                .replace("power_loss", "limit_clearance");
        Cli most = run(study.replace("minimize", "maximize"));

        assertThat(most.status()).isZero();
        assertThat(most.out())
                .contains("Best design", "limit_clearance is beyond the model's range")
                .doesNotContain("e30");
        assertThat(most.err()).doesNotContain("not written");
    }

    /** Enough damping keeps the needle on its cam at any speed, which is the best separation speed, and the worst. */
    @ParameterizedTest
    @ValueSource(
            strings = {"minimize = ['separation_speed']", "maximize = ['separation_speed']\nminimize = ['damping']"})
    void finiteAndUnboundedValuesRankTogether(String goal) {
        String study = Cli.read(Cli.CASES.resolve("needle-published.toml")).replaceAll("(?m)^damping.*", "")
                + "\ndamping = { min = '100 1/s', max = '3000 1/s' }\n[search]\nevaluations = 600\n[goal]\n" + goal;
        Cli run = run(study, "--json");
        List<JsonNode> speeds =
                run.json().get(goal.startsWith("min") ? "best" : "front").findValues("separation_speed");

        assertThat(run.err()).doesNotContain("not written");
        assertThat(speeds).anyMatch(JsonNode::isNumber).allMatch(speed -> speed.asDouble() < 1e20);
        assertThat(speeds.stream().filter(JsonNode::isNull)).hasSize(goal.startsWith("min") ? 0 : 1);
    }

    private Cli run(String study, Object... options) {
        Object[] arguments = new Object[options.length + 4];
        arguments[0] = "run";
        arguments[1] = Cli.write(folder.resolve("study.toml"), study);
        arguments[2] = "--out";
        arguments[3] = folder.resolve("out");
        System.arraycopy(options, 0, arguments, 4, options.length);
        return Cli.run(arguments);
    }
}

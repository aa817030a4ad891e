package tribopt.studies.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tribopt.studies.Cli;
import tribopt.studies.Sql;
import tribopt.studies.Studies;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.Study;

class RunFromTest {
    @TempDir
    Path folder;

    @Test
    void theEarlierBestIsSolvedAfreshWithinTheNewRanges() {
        Path study = Studies.lune(folder);
        Path earlier = folder.resolve("earlier");
        Path later = folder.resolve("later");
        JsonNode best = Runs.run(study, earlier, "--json").json().get("best");
        String isTheEarlierBest =
                " FROM designs WHERE abs(cone_angle - " + best.at("/variables/cone_angle") + ") < 1e-9";

        Runs.run(study, later, "--from", earlier, "--set", "force=3200 N", "--evaluations", 200);

        // Hertz's pressure goes with the cube root of the force.
        assertThat((Double) Sql.first(later, "SELECT peak_pressure" + isTheEarlierBest + " ORDER BY id"))
                .isCloseTo(2 * best.at("/outputs/peak_pressure").asDouble(), withinPercentage(1e-5));

        Runs.run(
                study,
                later,
                "--from",
                earlier,
                "--fresh",
                "--evaluations",
                200,
                "--set",
                "ball_radius={min = \"1 mm\", max = \"2 mm\"}");

        assertThat(Sql.first(later, "SELECT ball_radius" + isTheEarlierBest + " ORDER BY id"))
                .isEqualTo(0.002);
    }

    @Test
    void aCloseRivalOfTheBestIsCarriedOverToo() {
        Path study = Cli.write(
                folder.resolve("wells.toml"),
                """
                model = "formulas"
                [parameters]
                x = { min = -2, max = 2 }
                tilt = 0.004
                [outputs]
                height = "= 1 + (x^2 - 1)^2 + tilt * x"
                [goal]
                minimize = ["height"]
                """);
        Path earlier = folder.resolve("earlier");
        Runs.run(study, earlier, "--set", "search={method = \"sweep\", levels = 41}");

        List<double[]> starts = EarlierDesigns.of(new RunFolder(earlier), Study.read(study, List.of("tilt=-0.004")));

        // The wells at x = -1 and x = 1, as shares of the range.
        assertThat(starts).map(point -> Math.round(100 * point[0])).containsExactly(25L, 75L);
    }

    @Test
    void aRunGoesOnAlikeWithOrWithoutTheFlag() {
        Path study = Studies.lune(folder, "auto", 300);
        Path earlier = folder.resolve("earlier");
        Runs.run(study, earlier);
        for (String name : List.of("with", "without")) {
            Runs.run(study, folder.resolve(name), "--from", earlier, "--seed", 2, "--evaluations", 1);
        }

        Cli again = Runs.run(study, folder.resolve("with"), "--from", earlier, "--seed", 2);
        Runs.run(study, folder.resolve("without"), "--seed", 2);

        assertThat(again.err()).doesNotContain("no effect");
        Runs.assertSameResults(folder.resolve("with"), folder.resolve("without"));
        assertThat(Runs.run(study, earlier, "--from", earlier).err()).contains("--from has no effect");
    }

    @Test
    void anUnsuitableRunIsRefusedBeforeAnythingIsWritten() {
        Path earlier = folder.resolve("earlier");
        Path later = folder.resolve("later");
        Runs.run(Studies.lune(folder, "auto", 50), earlier);

        assertThat(Runs.run(Cli.EXAMPLES.resolve("needle-speed.toml"), later, "--from", earlier)
                        .err())
                .contains("a run of a ball-lune");
        assertThat(Runs.run(Studies.lune(folder, "sample", 50), later, "--from", earlier)
                        .err())
                .contains("only a search");
        assertThat(Runs.run(Studies.lune(folder), later, "--from", folder).err())
                .contains("no run is stored");
        assertThat(later).doesNotExist();
    }
}

package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import tribopt.studies.Cli;
import tribopt.studies.Studies;

class StudyErrorsTest {
    private static final String PADS = Cli.read(Cli.CASES.resolve("joint-pads.toml"));

    @TempDir
    Path folder;

    @Test
    void allFaultsComeAtOnceWithFileLineAndKey() {
        Cli eval = command(
                "eval",
                PADS.replace("radius = \"25 mm\"", "radius = 25")
                        .replace("clearance", "clearence")
                        .replace("800 MPa", "800 mm")
                        .replace("count = 8", "count = 8.5"));

        assertThat(eval.status()).isEqualTo(2);
        assertThat(eval.out()).isEmpty();
        assertThat(eval.err().replace(folder + "/", "").lines())
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("error: study.toml:5: radius: 25 has no unit"),
                        line -> assertThat(line).contains("study.toml:7: clearence: unknown key", "clearance"),
                        line -> assertThat(line).contains("study.toml:10: material.modulus:", "expected a pressure"),
                        line -> assertThat(line).contains("study.toml:21: layout.count: must be a whole number"));
    }

    /** TOML gives a key to the heading above it, so one added at the end of a file lands in the last duty. */
    @Test
    void aKeyInTheWrongSectionIsSentToItsOwn() {
        String line = "contact = \"bilateral\"\n";

        assertThat(command("eval", PADS + line).err())
                .contains("duty.1.contact: unknown key here; it belongs under [design]");
        assertThat(command("eval", PADS.replace("[design]\n", "[design]\n" + line))
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "swign, swing",
        "cycle, cycles",
        "Weight, weight",
        "freq, frequency",
        "shaft, ''",
        "sweep, ''",
        "load_amp, load_amplitude"
    })
    void onlyALikelySlipGetsAGuess(String typed, String meant) {
        String err = command("eval", PADS + typed + " = 1\n").err();

        assertThat(err)
                .contains(typed + ": unknown key; " + (meant.isEmpty() ? "expected " : "did you mean " + meant + "?"));
    }

    @Test
    void theHintForAKinematicViscosityLeadsToTheDynamicOne() {
        String bearing = Cli.run("new", "journal-bearing").out();
        String hint = command("eval", bearing.replace("15 mPa s", "46 cSt")).err();
        String hinted = hint.replaceFirst("(?s).*density.*? gives \"(.*?)\".*", "$1");

        assertThat(command("eval", bearing.replace("15 mPa s", hinted)).out())
                .isNotEmpty()
                .isEqualTo(command("eval", bearing.replace("15 mPa s", "0.03956 Pa s"))
                        .out());
    }

    @Test
    void aFaultNamesItsDutyByItsPath() {
        Cli eval = command("eval", PADS.replace("\"24 kN\"", "\"-24 kN\""));

        assertThat(eval.err()).contains("in duty.1 at").doesNotContain("duty 2");
    }

    @Test
    void aListOfLayoutsIsPointedToChoices() {
        Cli eval = command("eval", PADS.replace("[design.layout]", "[[design.layout]]"));

        assertThat(eval.status()).isEqualTo(2);
        assertThat(eval.err()).contains("layout: expected a table, not a list", "choices");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
                    "ball-lune"         | "ball-luna"                  | ball-lune
                    "210 GPa"           | 210 GPa                      | put a quantity in quotes
                    "210 GPa"           | “210 GPa”                    | straight quotes
                    poisson = 0.3       | poisson = 0,3                | decimal point
                    poisson = 0.3       | poisson = nan                | finite
                    min = "3 mm"        | min = "30 mm"                | is above max
                    start = "5 mm"      | start = "50 mm"              | ball_radius.start: must be
                    start = "5 mm"      | step = "0 mm"                | ball_radius.step: must be
                    min = "3 mm",       | ``                           | needs both min and max
                    ["peak_pressure"]   | ["peak_presure"]             | peak_pressure
                    ["peak_pressure"]   | []                           | needs something to minimize
                    { max = "14 mm" }   | "14 mm"                      | expected { min
                    { max = "14 mm" }   | { max = "14 N" }             | expected a length
                    seed = 1            | method = "genetik"           | genetic
                    seed = 1            | time = "0 s"                 | above zero
                    evaluations = 3000  | evaluations = -5             | must be a whole number from 1
                    [goal.limits]       | [goal.limit]                 | limits
                    force =             | `#force =`                   | force: missing
                    """)
    void aMistakeIsNamedAndLeavesNoFolder(String sound, String mistaken, String words) {
        assertThat(Studies.LUNE).contains(sound);

        assertRefused(Studies.LUNE.replace(sound, mistaken), words);
    }

    static Stream<Arguments> pastALimit() {
        String searched = PADS + "[goal]\nminimize = [\"mean_torque\"]\n";
        String layout = PADS.substring(PADS.indexOf("kind = \"pads\""), PADS.indexOf("[[design.duty]]"));
        String option = "{ min = \"1 um\", max = \"2 um\" },";
        return Stream.of(
                Arguments.of(Studies.LUNE + "#".repeat(1_100_000), "1 MB"),
                Arguments.of(Studies.LUNE + "x = " + "[".repeat(5000) + "]".repeat(5000), "32"),
                Arguments.of(Studies.LUNE.replace("seed = 1", "method = \"sweep\"\nlevels = 1000"), "100,000,000"),
                Arguments.of(Studies.LUNE.replace("start = \"5 mm\"", "step = \"1e-12 mm\""), "100,000,000"),
                Arguments.of(Studies.LUNE.replace("seed = 1", "islands = 20000"), "10,000"),
                Arguments.of(searched.replace("cycles = 8", "cycles = 2000000000"), "cycles"),
                Arguments.of(searched.replace("\"20 um\"", "{ choices = [" + option.repeat(600) + "] }"), "500"),
                Arguments.of(
                        searched.replace(
                                "\"20 um\"", "{ choices = [" + "{ value = 0, tolerance = 0 },".repeat(501) + "] }"),
                        "500 tolerances"),
                Arguments.of(
                        searched.replace(
                                layout, "kind = \"grid\"\nto = \"84 deg\"\ncells = { bands = 9000, sectors = 9000 }\n"),
                        "past the limit of 10,000"));
    }

    @ParameterizedTest(name = "{index}: {1}")
    @MethodSource("pastALimit")
    void inputPastALimitIsRefused(String study, String words) {
        assertRefused(study, words);
    }

    @Test
    void evalNamesTheValuesThatAreStillOpen() {
        Cli eval = command("eval", Studies.LUNE.replace(", start = \"5 mm\"", ""));

        assertThat(eval.status()).isEqualTo(2);
        assertThat(eval.err()).contains("ball_radius: is left open").doesNotContain("cone_angle");
    }

    @Test
    void anEncodingThatMayHaveGarbledTheFileIsNamed() throws IOException {
        Path study = Files.write(
                folder.resolve("study.toml"), Studies.LUNE.replace(" deg", "°").getBytes("GBK"));

        assertThat(Cli.run("eval", study).err()).contains("unknown unit", "save it as UTF-8");
    }

    @Test
    void aBracketThatIsNeverClosedEndsTheReading() {
        assertRefused(Studies.LUNE + "x = [\n" + "foo bar\n".repeat(100_000), "foo bar: not valid TOML");
    }

    @Test
    void bracketsInStringsAndCommentsAreNoBrackets() {
        String filler =
                "[[design.duty]] # [\nload = [0, 0, '1 kN']\naxis = [1, 0, 0]\nswing = '1 deg'\nfrequency = '1 Hz'\n";
        String study = PADS.replaceFirst("title = .*", "title = \"\"\"[ \"a\"\"\"\" # {") + filler.repeat(98);

        assertThat(Study.read(Cli.write(folder.resolve("study.toml"), study + "weight = 5\n"), List.of())
                        .fingerprint())
                .containsKey("duty.99.weight");
    }

    @Test
    void aMissingFileOrAFolderIsNamed() {
        assertThat(Cli.run("eval", folder.resolve("absent.toml")).err()).contains("absent.toml");
        assertThat(Cli.run("eval", folder).status()).isEqualTo(2);
        assertThat(Cli.run("status", folder).err()).contains("no run is stored there");
    }

    private void assertRefused(String study, String words) {
        Path out = folder.resolve("out");
        Cli run = Cli.run("run", Cli.write(folder.resolve("study.toml"), study), "--out", out);

        assertThat(run.err()).contains("study.toml", words).doesNotContain("Exception", "\tat ");
        assertThat(run.status()).isEqualTo(2);
        assertThat(out).doesNotExist();
    }

    private Cli command(String name, String study) {
        return Cli.run(name, Cli.write(folder.resolve("study.toml"), study));
    }
}

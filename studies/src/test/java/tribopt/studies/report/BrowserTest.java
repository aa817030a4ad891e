package tribopt.studies.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import tribopt.studies.Cli;
import tribopt.studies.Studies;

@Tag("external")
class BrowserTest {
    /** For each drawing in view: how many coloured marks or pixels it has, and the names of its axes. */
    private static final String DRAWINGS =
            """
            [...document.querySelectorAll(".plot, .socket")].filter((box) => box.clientWidth > 0).map((box) => {
              const isColoured = (r, g, b) => Math.max(r, g, b) - Math.min(r, g, b) > 25;
              const canvas = box.matches("canvas") ? box : box.querySelector("canvas");
              let marks = 0;
              if (canvas) {
                const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
                copy.drawImage(canvas, 0, 0);
                const pixels = copy.getImageData(0, 0, canvas.width, canvas.height).data;
                for (let at = 0; at < pixels.length; at += 4) marks += isColoured(pixels[at], pixels[at + 1], pixels[at + 2]);
              }
              for (const shape of box.querySelectorAll("svg > g path, svg > g polygon")) {
                const { fill, stroke, strokeDasharray } = getComputedStyle(shape);
                const colours = [fill, strokeDasharray === "none" ? stroke : ""].map((colour) => colour.match(/\\d+/g) ?? [0, 0, 0]);
                marks += shape.getBBox().width > 2 && colours.some((colour) => isColoured(...colour));
              }
              const option = box.matches(".plot") && echarts.getInstanceByDom(box).getOption();
              const axes = option ? [...option.xAxis, ...option.yAxis].filter((axis) => axis.type !== "category") : [];
              const frame = box.getBoundingClientRect();
              const clipped = [...box.querySelectorAll("svg text")].filter((text) => {
                const { left, right } = text.getBoundingClientRect();
                return left < frame.left - 1 || right > frame.right + 1;
              }).map((text) => text.textContent);
              return { label: box.getAttribute("aria-label"), marks, clipped, axes: axes.map((axis) => axis.name) };
            })
            """;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void start() {
        browser = new Browser();
    }

    @AfterAll
    static void stop() {
        browser.close();
    }

    @ParameterizedTest
    @CsvSource({
        "joint-grid, 7",
        "joint-tension, 7",
        "joint-outline-hole, 7",
        "joint-real-wear-time, 13",
        "coupling-offset, 2",
        "lune-cone, 2",
        "bearing-limit-clearance, 4",
        "needle-rebound, 2"
    })
    void aDesignIsDrawn(String name, int drawings) {
        assertDrawn(Pages.ofCase(folder, name), drawings);
    }

    @ParameterizedTest
    @CsvSource({"auto, 6", "sensitivity, 13", "tolerance, 9"})
    void aRunIsDrawn(String method, int drawings) {
        Path study = Studies.lune(folder, method, 600);
        assertDrawn(
                Pages.ofRun(
                        study,
                        "--set",
                        "offset={min=\"0.5 mm\", max=\"0.51 mm\", start=\"0.5 mm\"}",
                        "--set",
                        "cone_angle={min=\"40 deg\", max=\"70 deg\", start=\"45 deg\"}"),
                drawings);
    }

    @Test
    void aBridgeBearingHasWholeLabelsInSuitableUnits() {
        assertDrawn(Pages.ofStudy(folder, Pages.BRIDGE), 7);

        assertThat(browser.read(DRAWINGS).toString()).contains("Friction torque [kN·m]", "Time [years]");
    }

    @Test
    void aSweepsHeatMapShowsTheOutputThatIsChosen() {
        assertDrawn(Pages.ofRun(Studies.lune(folder, "sweep", 1000), "--set", "offset=1mm"), 5);
        String before = picture("[data-figure=heat] canvas");

        find("[data-figure=heat] select").sendKeys(Keys.ARROW_DOWN);

        assertThat(find("[data-figure=heat] .scale").getText()).startsWith("Edge margin [mm]");
        assertThat(picture("[data-figure=heat] canvas")).isNotEqualTo(before);
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void theSliderAndTheChoiceOfDutyChangeThePictureAndAllDutiesPrint() {
        assertDrawn(Pages.ofRun(Cli.write(folder.resolve("joint.toml"), Pages.JOINT)), 12);
        String shown = ".duty:not([hidden]) ";
        String atThePeak = picture(shown + ".socket");
        assertThat(find(shown + ".reading").getText()).contains("Load 32.31 kN, 21.8° off the pole");

        find(shown + "input").sendKeys(Keys.HOME);

        assertThat(find(shown + ".reading").getText()).contains("At 0 s", "Load 30 kN, 0° off the pole");
        assertThat(picture(shown + ".socket")).isNotEqualTo(atThePeak);

        find("[data-figure=player] select").sendKeys(Keys.ARROW_DOWN);

        assertThat(find(shown + ".reading").getText()).contains("Load 20 kN");
        assertThat(browser.read(DRAWINGS))
                .allMatch(drawing -> drawing.get("marks").asInt() > 0);
        assertThat(browser.driver.print(new PrintOptions()).getContent()).hasSizeGreaterThan(50_000);
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aClickOnTheFrontShowsThatDesign() {
        String study = Pages.JOINT.replace("[\"mean_torque\"]", "[\"mean_torque\", \"peak_pressure\"]");
        Pages page = Pages.ofRun(Cli.write(folder.resolve("front.toml"), study));
        assertDrawn(page, 15);
        JsonNode front = page.figure("front");
        String before = picture(".chosen .socket");
        WebElement plot = find("[data-figure=front] .plot");
        browser.driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", plot);
        JsonNode place = browser.read("echarts.getInstanceByDom(document.querySelector('[data-figure=front] .plot'))"
                + ".convertToPixel('grid', [" + front.at("/objectives/0/values/0") + ", "
                + front.at("/objectives/1/values/0") + "])");

        // Just above and to the left of the front's first design, where no other is nearer.
        new Actions(browser.driver)
                .moveToElement(
                        plot,
                        place.get(0).asInt() - plot.getSize().width / 2 - 4,
                        place.get(1).asInt() - plot.getSize().height / 2 - 4)
                .click()
                .perform();

        assertThat(find("[data-figure=front] h3").getText()).matches("Design number \\d+ \\(1 of .*");
        assertThat(find(".chosen").getText())
                .contains("mean_torque " + front.at("/designs/0/outputs/0").asText());
        assertThat(picture(".chosen .socket")).isNotEqualTo(before);
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aHostileTitleAndFileNameShowAsText() {
        String name = "<img src=x onerror=alert(2)>.csv";
        String table = Cli.read(Cli.CASES.resolve("joint-table.csv"));
        Stream.of(name, "other.csv").forEach(file -> Cli.write(folder.resolve(file), table));
        String study = Cli.read(Cli.CASES.resolve("joint-table.toml"))
                .replace("Load and motion from a table", Pages.HOSTILE)
                .replace("\"joint-table.csv\"", "{ choices = [\"" + name + "\", \"other.csv\"] }")
                .replace("\"20 um\"", "{ min = \"10 um\", max = \"20 um\" }");
        Pages page = Pages.ofRun(
                Cli.write(folder.resolve("hostile.toml"), study + "[search]\nmethod = \"sweep\"\nlevels = 2\n"));
        assertDrawn(page, 3);
        WebElement heat = find("[data-figure=heat] .plot");
        browser.driver.executeScript("arguments[0].scrollIntoView({ block: 'center' })", heat);

        new Actions(browser.driver)
                .moveToElement(heat, 200, 80)
                .moveByOffset(2, 2)
                .perform();

        assertThat(heat.getText()).contains(name);
        assertThat(browser.driver.getTitle()).isEqualTo(Pages.HOSTILE);
        assertThat(find("h1").getText()).isEqualTo(Pages.HOSTILE);
        assertThat(browser.driver.findElements(By.tagName("img"))).isEmpty();
        assertThat(browser.requests()).isEmpty();
    }

    /** On a phone and then on a laptop, where it stays open. */
    private static void assertDrawn(Pages page, int count) {
        browser.open(page, 360);
        for (int width : List.of(360, 1280)) {
            browser.resize(width);
            JsonNode drawings = browser.read(DRAWINGS);
            assertThat(drawings).hasSize(count).allSatisfy(drawing -> {
                assertThat(drawing.get("marks").asInt()).as("%s", drawing).isPositive();
                assertThat(drawing.get("clipped")).as("%s", drawing).isEmpty();
                assertThat(drawing.get("axes")).allMatch(name -> name.asText().matches("\\S.* \\[.+]"));
            });
            assertThat(browser.read("document.documentElement.scrollWidth").asInt())
                    .isLessThanOrEqualTo(width);
        }
        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests()).hasSize(1).allMatch(address -> address.startsWith("file:"));
    }

    private static WebElement find(String selector) {
        return browser.driver.findElement(By.cssSelector(selector));
    }

    private static String picture(String selector) {
        return browser.read("document.querySelector('" + selector + "').toDataURL()")
                .asText();
    }
}

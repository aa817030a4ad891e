package tribopt.studies.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.text.StringEscapeUtils;
import tribopt.studies.Cli;

/** Makes reports as a user would, and reads what they hold. */
record Pages(Path file) {
    static final String HOSTILE = "<img src=x onerror=alert(1)></script>";

    static final String JOINT =
            """
            title = "A joint"
            model = "spherical-joint"

            [goal]
            minimize = ["mean_torque"]
            limits.peak_pressure = { max = "60 MPa" }

            [search]
            evaluations = 400

            [design]
            radius = "25 mm"
            thickness = "0.5 mm"
            clearance = "10 um"
            material = { modulus = "800 MPa", wear = { factor = "1e-6 mm3/(N m)", allowance = "0.1 mm" } }
            friction = { law = "constant", mu = 0.06 }

            [[design.layout.choices]]
            kind = "cap"
            to = { min = "30 deg", max = "80 deg" }

            [[design.layout.choices]]
            kind = "ring"
            from = "30 deg"
            to = { min = "40 deg", max = "80 deg" }

            [[design.duty]]
            load = ["0 kN", "0 kN", "30 kN"]
            load_amplitude = ["12 kN", "0 kN", "0 kN"]
            axis = [1, 0, 0]
            swing = "15 deg"
            frequency = "0.5 Hz"

            [[design.duty]]
            load = ["0 kN", "0 kN", "20 kN"]
            axis = [0, 1, 0]
            swing = "5 deg"
            frequency = "1 Hz"
            """;

    static final String BRIDGE =
            """
title = "A bridge bearing, 5 MN"
model = "spherical-joint"
[design]
radius = "750 mm"
thickness = "5 mm"
[design.layout]
kind = "cap"
to = "19.5 deg"
[design.material]
modulus = "400 MPa"
kernel = { kind = "prony", weights = [0.2, 0.2], times = ["1 h", "30 d"] }
[design.friction]
law = "hyperbolic"
mu_low = 0.12
mu_high = 0
pressure = "10 MPa"
[[design.duty]]
load = ["300 kN", 0, "5 MN"]
axis = [0, 1, 0]
swing = "10 mrad"
frequency = "1 1/d"
cycles = 18250
""";

    /** The page that the run itself leaves. */
    static Pages ofRun(Path study, Object... more) {
        Path out = study.resolveSibling(study.getFileName() + ".run");
        Cli run = Cli.run(Stream.concat(Stream.of("run", study, "--out", out), Stream.of(more))
                .toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 3);
        assertThat(run.err()).doesNotContain("report");
        return new Pages(out.resolve("report.html"));
    }

    static Pages ofCase(Path folder, String name, Object... more) {
        Path file = folder.resolve(name + ".html");
        Cli report = Cli.run(
                Stream.concat(Stream.of("report", Cli.CASES.resolve(name + ".toml"), "--to", file), Stream.of(more))
                        .toArray());
        assertThat(report.status()).as(report.err()).isIn(0, 3);
        return new Pages(file);
    }

    static Pages ofStudy(Path folder, String study, Object... more) {
        Cli report = Cli.run(
                Stream.concat(Stream.of("report", Cli.write(folder.resolve("study.toml"), study)), Stream.of(more))
                        .toArray());
        assertThat(report.status()).as(report.err()).isIn(0, 3);
        return new Pages(folder.resolve("study.html"));
    }

    static double[] numbers(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false)
                .filter(JsonNode::isNumber)
                .mapToDouble(JsonNode::asDouble)
                .toArray();
    }

    /** Without the styles and the scripts. */
    String markup() {
        String html = Cli.read(file);
        return html.substring(html.indexOf("<main>"), html.indexOf("</main>"));
    }

    String text() {
        return StringEscapeUtils.unescapeHtml4(markup().replaceAll("<[^>]*+>", " "))
                .replaceAll("[\\s\u00a0]+", " ");
    }

    List<JsonNode> figures(String kind) {
        return Pattern.compile("data-figure=\"([^\"]*+)\"")
                .matcher(markup())
                .results()
                .map(found -> Cli.parse(StringEscapeUtils.unescapeHtml4(found.group(1))))
                .filter(figure -> figure.get("kind").asText().equals(kind))
                .toList();
    }

    JsonNode figure(String kind) {
        assertThat(figures(kind)).as(kind).hasSize(1);
        return figures(kind).get(0);
    }
}

package tribopt.studies.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.report.page.Page;

/** Fills the templates in, with the style sheet and the scripts inlined. Only these pass unescaped. */
final class Html {
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final List<String> SCRIPTS = List.of("page.js", "chart.js", "search.js", "designs.js");

    private Html() {}

    static String of(Page page, ModelView view) {
        StringBuilder script =
                new StringBuilder("const COLOURS = [\"" + String.join("\", \"", Chart.COLOURS) + "\"];\n");
        SCRIPTS.forEach(name -> script.append(resource(Html.class, name)));
        view.scripts().forEach(name -> script.append(resource(view.getClass(), name)));
        StringOutput output = new StringOutput(1 << 21);
        TemplateEngine.createPrecompiled(
                        null, ContentType.Html, Html.class.getClassLoader(), "tribopt.studies.report.templates")
                .render(
                        "page.jte",
                        Map.of(
                                "page", page,
                                "style", resource(Html.class, "report.css"),
                                "library", resource(Html.class, ECHARTS),
                                "script", script.toString()),
                        output);
        return output.toString();
    }

    private static String resource(Class<?> beside, String name) {
        try (InputStream stream = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

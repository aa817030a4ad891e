package tribopt.studies.fit.curve;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.studies.fit.Fit;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Chart;
import tribopt.studies.report.page.Chart.Style;
import tribopt.studies.report.page.ChartSvg;
import tribopt.studies.report.page.Points;
import tribopt.studies.table.Hints;
import tribopt.studies.units.Measure;

/** A modulus and a kernel, from a creep or a relaxation curve. */
public final class MaterialFit implements Fit {
    private final CurveTable table;
    private final SteadyLoad test;
    private final Curve curve;
    private final FittedMaterial material;

    /** Throws {@link tribopt.studies.text.BadInputException} for a table that is no such curve. */
    public MaterialFit(String fileName, byte[] content, Hints hints, CurveOptions options) {
        table = new CurveTable(fileName, content, hints, options, false);
        test = table.test(IntStream.range(0, table.readings().size()).toArray());
        curve = test.curve();
        material = new FittedMaterial(curve, options);
    }

    @Override
    public String toml() {
        List<String> comments = new ArrayList<>();
        comments.add(
                "Fitted to the " + curve.loading().word() + " curve in " + name() + ": " + material.kernelName() + ".");
        comments.addAll(material.comments());
        comments.addAll(notes());
        return material.constants().toml("design.material", comments);
    }

    @Override
    public String json() {
        return material.addDiagnostics(material.constants().json())
                .put("time_origin", test.origin())
                .put("rows_set_aside", test.rowsSetAside())
                .put("notes", notes())
                .toString();
    }

    @Override
    public String plot() {
        Axis time = Axis.of("time under load", Measure.TIME.usualUnit()).logarithmic(true);
        return ChartSvg.withResiduals(
                name() + ": " + material.kernelName() + ", " + material.misfit(),
                material.chart(time)
                        .add("set aside", Style.DOTS, Chart.GREY, test.aside())
                        .add("measured", Style.DOTS, 0, new Points(curve.times(), curve.values()))
                        .add("fit", Style.LINE, 1, material.line()),
                new Chart(time, Axis.percent("error of fit")).add("", Style.DOTS, 0, material.errors(curve)));
    }

    @Override
    public List<String> warnings() {
        return Stream.of(table.warnings(), test.warnings(material.response()), material.warnings(name()))
                .flatMap(List::stream)
                .toList();
    }

    private String name() {
        return table.readings().name();
    }

    private List<String> notes() {
        return Stream.of(material.notes(), table.notes(), test.notes(material.response()), Fit.unread(table.readings()))
                .flatMap(List::stream)
                .toList();
    }
}

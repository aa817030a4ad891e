package tribopt.studies.report.page;

import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.model.Values;
import tribopt.studies.study.Evaluation;

/** The design that a report shows, evaluated at fine accuracy. It is well formed, but may fail to carry its load. */
public record Exhibit(Evaluation evaluation) {
    public Values design() {
        return evaluation.study().design().at(evaluation.point());
    }

    /** In SI; not finite where the design has no such output. */
    public double output(String name) {
        return evaluation.study().outputs().stream()
                .filter(output -> output.name().equals(name))
                .mapToDouble(evaluation::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Solves the design again, for what {@code eval --history} writes. */
    public Curves curves() {
        Curves curves = new Curves();
        evaluation.study().model().newWorkspace(Kernel.best()).history(design(), Accuracy.FINE, curves);
        return curves;
    }
}

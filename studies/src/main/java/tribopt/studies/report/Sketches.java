package tribopt.studies.report;

import java.util.Optional;
import tribopt.engine.InvalidValueException;
import tribopt.studies.model.Values;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;

/** Small pictures of a study's designs, where its model has them. */
record Sketches(Study study, ModelView view, boolean maySolve) {
    Optional<Json> of(double[] point, int among) {
        try {
            Values design = study.design().at(point);
            return maySolve ? view.sketch(design, among) : view.outline(design, among);
        } catch (InvalidValueException outOfBounds) {
            return Optional.empty();
        }
    }

    static boolean isWellFormed(Evaluation design) {
        try {
            design.requireValid();
            return true;
        } catch (BadInputException malformed) {
            return false;
        }
    }
}

package tribopt.studies.report;

import java.util.Optional;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;

/** Small pictures of a study's designs, where its model has them and there is time. */
record Sketches(Study study, ModelView view, boolean maySolve) {
    Optional<Json> of(double[] point, int among) {
        try {
            return maySolve ? view.sketch(study.design().at(point), among) : Optional.empty();
        } catch (IllegalArgumentException outOfBounds) {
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

package tribopt.studies.report.design;

import java.util.Optional;
import tribopt.engine.InvalidValueException;
import tribopt.studies.model.Values;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;

/** Small pictures of a study's designs, where its model has them. */
public record Thumbnails(Study study, ModelView view, boolean maySolve) {
    public Optional<Json> of(double[] point, int among) {
        try {
            Values design = study.design().at(point);
            return maySolve ? view.thumbnail(design, among) : view.outline(design, among);
        } catch (InvalidValueException outOfBounds) {
            return Optional.empty();
        }
    }

    public static boolean isWellFormed(Evaluation design) {
        try {
            design.requireValid();
            return true;
        } catch (BadInputException malformed) {
            return false;
        }
    }
}

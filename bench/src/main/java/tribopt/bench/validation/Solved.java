package tribopt.bench.validation;

import java.util.List;
import java.util.Map;
import tribopt.engine.Accuracy;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;

/** What {@code tribopt eval --fine} gives for one of the designs among the resources. */
record Solved(Evaluation evaluation) {
    /** Each override is one {@code --set}. */
    static Solved of(String resource, String... overrides) {
        Study study = Study.read(new StudySource(resource, Resources.text(resource), List.of(overrides), Map.of()));
        return new Solved(
                Evaluation.of(study, study.onlyDesign(), Accuracy.FINE).requireValid());
    }

    boolean carriesLoad() {
        return evaluation.isSolved();
    }

    /** In SI. */
    double get(String output) {
        return evaluation.value(evaluation.study().outputs().stream()
                .filter(subject -> subject.name().equals(output))
                .findFirst()
                .orElseThrow());
    }
}

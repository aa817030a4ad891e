package tribopt.studies.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.engine.Require;
import tribopt.optimize.Score;
import tribopt.studies.Studies;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Model;
import tribopt.studies.model.Workspace;

/** A value that the engine refuses is a bad design; any other exception is a defect, and must not pass for one. */
class DefectsTest {
    @Test
    void aRefusedValueMakesTheDesignInvalid() throws ReflectiveOperationException {
        Study study = solvedBy(() -> Require.positive("radius", -1));
        Score score = score(study);

        assertThat(score.grade()).isEqualTo(Score.Grade.INVALID);
        assertThat(StudyProblem.causes(study).get(score.cause())).isEqualTo(Cause.OUT_OF_BOUNDS);
        assertThat(evaluate(study).faults()).singleElement().asString().contains("radius must be positive");
    }

    @Test
    void aDefectIsNotHidden() throws ReflectiveOperationException {
        Study study = solvedBy(() -> Integer.parseInt("a defect"));

        assertThatThrownBy(() -> score(study)).isInstanceOf(NumberFormatException.class);
        assertThatThrownBy(() -> evaluate(study)).isInstanceOf(NumberFormatException.class);
    }

    private static Evaluation evaluate(Study study) {
        return Evaluation.of(study, study.onlyDesign(), Accuracy.STANDARD);
    }

    private static Score score(Study study) {
        StudyProblem problem = new StudyProblem(study, Kernel.best());
        Score score = new Score(problem.shape());
        problem.newEvaluator().evaluate(study.onlyDesign(), score);
        return score;
    }

    /** The lune's study, with {@code solver} in place of the lune's. */
    private static Study solvedBy(Runnable solver) throws ReflectiveOperationException {
        Study study = Study.read(new StudySource("lune.toml", Studies.LUNE, List.of(), Map.of()));
        ClassLoader loader = Model.class.getClassLoader();
        Object workspace = Proxy.newProxyInstance(loader, new Class<?>[] {Workspace.class}, (self, method, values) -> {
            solver.run();
            return null;
        });
        Object model = Proxy.newProxyInstance(
                loader,
                new Class<?>[] {Model.class},
                (self, method, values) ->
                        method.getName().equals("newWorkspace") ? workspace : method.invoke(study.model(), values));
        RecordComponent[] parts = Study.class.getRecordComponents();
        Object[] values = new Object[parts.length];
        for (int index = 0; index < parts.length; index++) {
            values[index] = parts[index].getType() == Model.class
                    ? model
                    : parts[index].getAccessor().invoke(study);
        }
        Class<?>[] types = Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return Study.class.getConstructor(types).newInstance(values);
    }
}

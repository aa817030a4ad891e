package tribopt.studies.study;

import org.jspecify.annotations.Nullable;
import tribopt.engine.Accuracy;
import tribopt.engine.InvalidValueException;
import tribopt.engine.Kernel;
import tribopt.studies.design.Position;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Workspace;
import tribopt.studies.outputs.StudyOutputs;

/** Solves a study's designs on one thread: the formulas of the design, then the model, then those of the outputs. */
public final class Solver {
    private final Workspace workspace;
    private final Position position;
    private final StudyOutputs.Calculator formulas;
    private final Answer answer;

    public Solver(Study study, Kernel kernel) {
        this(study, study.model().newWorkspace(kernel));
    }

    /** With a workspace of the study's model, which several studies on one thread may share. */
    public Solver(Study study, Workspace workspace) {
        this.workspace = workspace;
        position = study.design().position(study.design().startPoint());
        formulas = study.allOutputs().newCalculator();
        answer = new Answer(study.allOutputs().all());
    }

    /**
     * The answer is a buffer, and like {@link #value} holds until the next call.
     *
     * @param quantiles one for each tolerance, for a manufactured part of the design
     * @param notes take the faults and warnings in words; without them, nothing is allocated here
     */
    public Answer solve(double[] point, double @Nullable [] quantiles, Accuracy accuracy, @Nullable Notes notes) {
        answer.clear();
        position.moveTo(point, quantiles);
        try {
            position.checkFormulas(answer, notes);
            if (answer.cause() == null) {
                workspace.solve(position.values(), accuracy, answer);
                if (notes != null) {
                    workspace.explain(position.values(), answer, notes);
                }
            }
            if (answer.cause() == null) {
                formulas.complete(position, answer, notes);
            }
        } catch (InvalidValueException refused) {
            answer.fault(Cause.OUT_OF_BOUNDS, 1);
            if (notes != null) {
                notes.fault(Cause.OUT_OF_BOUNDS, String.valueOf(refused.getMessage()));
            }
        }
        return answer;
    }

    /** See {@link Position#give}. */
    public void give(double[] values) {
        position.give(values);
    }

    /** In SI; NaN where the design does not have it. */
    public double value(Subject subject) {
        return subject.value(answer, position);
    }
}

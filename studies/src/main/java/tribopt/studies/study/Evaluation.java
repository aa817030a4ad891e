package tribopt.studies.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.engine.Accuracy;
import tribopt.engine.Kernel;
import tribopt.studies.design.Complaints;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.text.BadInputException;

/** One design of a study, solved and put into words. */
public final class Evaluation {
    private final Study study;
    private final double[] point;
    private final Answer answer;
    private final Notes notes = new Notes();

    private Evaluation(Study study, double[] point, Accuracy accuracy) {
        this.study = study;
        this.point = point.clone();
        answer = new Solver(study, Kernel.best()).solve(this.point, null, accuracy, notes);
    }

    public static Evaluation of(Study study, double[] point, Accuracy accuracy) {
        return new Evaluation(study, point, accuracy);
    }

    public Study study() {
        return study;
    }

    public double[] point() {
        return point.clone();
    }

    public boolean isSolved() {
        return answer.cause() == null;
    }

    /** In SI; not finite where the design has no such value. One that fails in service has those of the time until then. */
    public double value(Subject subject) {
        Cause cause = answer.cause();
        return cause == null || !cause.isInvalid() || subject.output() == null
                ? subject.value(answer, study.design().position(point))
                : Double.NaN;
    }

    /** Why a value is not finite. */
    public String absence(Subject subject) {
        Output output = subject.output();
        if (output == null) {
            return "this design has no such key";
        }
        return isSolved() ? notes.absence(output) : "the design is not solved";
    }

    public List<Notes.Assumption> assumptions() {
        return notes.assumptions();
    }

    public List<String> warnings() {
        return notes.warnings();
    }

    /** In SI; not finite where the study or the design has no output or number of that name. */
    public double value(String name) {
        for (Subject output : study.outputs()) {
            if (output.name().equals(name)) {
                return value(output);
            }
        }
        return study.design().field(name).number(point);
    }

    void warn(String warning) {
        notes.warn(warning);
    }

    /** Whole messages, each with its file, line and key. */
    public List<String> faults() {
        return notes.faults().stream().map(this::message).toList();
    }

    /** Throws {@link BadInputException} if the design is malformed. */
    public Evaluation requireValid() {
        Cause cause = answer.cause();
        if (cause != null && cause.isInvalid()) {
            throw new BadInputException(faults());
        }
        return this;
    }

    /** The faults that no other values of the study's variables would mend. */
    List<String> incurableFaults() {
        List<String> incurable = new ArrayList<>();
        for (Notes.Fault fault : notes.faults()) {
            List<String> paths = fault.cause().paths().isEmpty()
                    ? List.of("design")
                    : fault.cause().paths();
            boolean isCurable = fault.path().isEmpty()
                    ? !paths.stream()
                            .allMatch(path -> study.design().field(path).isFixed())
                    : !study.design().variables().isEmpty() || study.design().toleranceCount() > 0;
            if (fault.cause().isInvalid() && !isCurable) {
                incurable.add(message(fault));
            }
        }
        return incurable;
    }

    private String message(Notes.Fault fault) {
        if (!fault.path().isEmpty()) {
            return Complaints.place(study.source().name(), fault.line(), fault.path()) + fault.message();
        }
        for (String path : fault.cause().paths()) {
            Optional<Integer> line = study.design().field(path).line(point);
            if (line.isPresent()) {
                return Complaints.place(study.source().name(), line.get(), path) + fault.message();
            }
        }
        return study.source().name() + ": " + fault.message();
    }
}

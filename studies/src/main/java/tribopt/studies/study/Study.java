package tribopt.studies.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tribopt.optimize.Method;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.design.Field;
import tribopt.studies.design.Variable;
import tribopt.studies.model.Model;
import tribopt.studies.outputs.StudyOutputs;
import tribopt.studies.text.BadInputException;
import tribopt.studies.toml.Node;

/**
 * A checked study file.
 *
 * <pre>{@code
 * Study study = Study.read(Path.of("joint.toml"), List.of("clearance=20um"));
 * Evaluation result = Evaluation.of(study, study.onlyDesign(), Accuracy.STANDARD);
 * }</pre>
 *
 * @param document the TOML with the overrides applied
 * @param outputs those of {@code allOutputs} that are shown and stored
 */
public record Study(
        StudySource source,
        Node.Table document,
        String title,
        Model model,
        Design design,
        StudyOutputs allOutputs,
        List<Subject> outputs,
        Goal goal,
        Plan plan,
        List<String> warnings) {

    /** Throws {@link BadInputException} with all the faults found. */
    public static Study read(Path file, List<String> overrides) {
        Study study = StudyReader.fromDisk(file, overrides);
        return study.with(study.source.withFiles(Baseline.files(study, file)), study.outputs);
    }

    public static Study read(StudySource source) {
        Study read = StudyReader.fromSource(source);
        Study study = read.with(read.source.withFiles(source.files()), read.outputs);
        return source.catalog() == null ? study : study.recording(source.catalog());
    }

    /** This study, with the outputs and the numbering of causes that a stored run has. */
    public Study recording(Catalog catalog) {
        return with(source.with(catalog), catalog.select(outputs));
    }

    private Study with(StudySource otherSource, List<Subject> otherOutputs) {
        return new Study(otherSource, document, title, model, design, allOutputs, otherOutputs, goal, plan, warnings);
    }

    /** What a score's outputs hold: the outputs, and in a tolerance study the scattered values after them. */
    public List<Subject> recorded() {
        List<Subject> subjects = new ArrayList<>(outputs);
        if (plan.method() == Method.TOLERANCE) {
            design.scatteredFields().forEach(field -> subjects.add(Subject.of(field)));
        }
        return subjects;
    }

    /** What differs from one stored point to the next. */
    public List<Field> variables() {
        return plan.method() == Method.TOLERANCE ? List.of() : design.variableFields();
    }

    /** The one design of a study whose variables, if it has any, all have a start. */
    public double[] onlyDesign() {
        double[] point = design.startPoint();
        List<String> open = new ArrayList<>();
        for (int index = 0; index < design.variables().size(); index++) {
            Variable variable = design.variables().get(index);
            if (Double.isNaN(variable.start()) && design.space().isActive(point, index)) {
                open.add(Complaints.place(source.name(), variable.line(), variable.name())
                        + "is left open, but one design is needed here; give it a value"
                        + (variable.range() == null ? "" : " or a start") + " (or --set " + variable.name()
                        + "=VALUE), or search it with `tribopt run`");
            }
        }
        if (!open.isEmpty()) {
            throw new BadInputException(open);
        }
        return point;
    }

    /** The start of a message about one of the file's outer keys, or a key within it. */
    public String place(String section, String key) {
        Node node = document.entries().getOrDefault(section, document);
        if (node instanceof Node.Table table) {
            node = table.entries().getOrDefault(key, table);
        }
        return Complaints.place(source.name(), node.line(), key.isEmpty() ? section : section + "." + key);
    }

    /** All that decides a run's results but its budget. Two studies with equal fingerprints are the same study. */
    public Map<String, String> fingerprint() {
        Map<String, String> values = new LinkedHashMap<>(Map.of("model", model.name()));
        values.putAll(design.fingerprint());
        values.putAll(allOutputs.fingerprint());
        values.putAll(goal.fingerprint());
        values.put("search.method", plan.methodName());
        values.put("search.seed", Long.toString(plan.seed()));
        values.put("search.islands", plan.islands() == 0 ? "the default" : Integer.toString(plan.islands()));
        return values;
    }
}

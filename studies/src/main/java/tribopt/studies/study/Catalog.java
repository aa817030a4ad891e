package tribopt.studies.study;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import tribopt.studies.model.Cause;

/**
 * The names of what a run records, in the order in which its scores number them. A run keeps the outputs that it began
 * with and only appends to its causes, so a release may add either to a model, at any place in its lists.
 */
public record Catalog(List<String> outputs, List<String> causes) implements Serializable {

    public static Catalog of(Study study) {
        return new Catalog(
                study.outputs().stream().map(Subject::name).toList(),
                StudyProblem.causes(study).stream().map(Cause::name).toList());
    }

    /** Those of a study's outputs that are recorded. Throws {@link NoSuchElementException}, with its name, for one that is not among them. */
    List<Subject> select(List<Subject> available) {
        Map<String, Subject> byName = new HashMap<>();
        available.forEach(output -> byName.put(output.name(), output));
        return outputs.stream()
                .map(name -> Optional.ofNullable(byName.get(name)).orElseThrow(() -> new NoSuchElementException(name)))
                .toList();
    }

    /** The recorded causes first, and then the rest. One that the model no longer has keeps its place. */
    List<Cause> arrange(List<Cause> available) {
        Map<String, Cause> rest = new LinkedHashMap<>();
        available.forEach(cause -> rest.put(cause.name(), cause));
        List<Cause> arranged = new ArrayList<>();
        causes.forEach(name -> arranged.add(Objects.requireNonNullElse(rest.remove(name), Cause.invalid(name))));
        arranged.addAll(rest.values());
        return arranged;
    }
}

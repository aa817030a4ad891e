package tribopt.studies.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tribopt.studies.design.Field;
import tribopt.studies.model.Attachment;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;

/**
 * A study with one design's values in place of its variables, to be saved in another folder.
 *
 * @param files the content of the files that it names, by their paths relative to it
 */
public record FilledStudy(String toml, Map<String, byte[]> files) {
    /** Where those files go. */
    public static final String FOLDER = "best-tables";

    public static FilledStudy of(Study study, double[] point) {
        return of(study, point, FOLDER);
    }

    /** With its files in another folder. */
    public static FilledStudy of(Study study, double[] point, String folder) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        List<String> names = List.copyOf(study.source().files().keySet());
        Map<String, Node> entries = new LinkedHashMap<>(study.document().entries());
        entries.computeIfPresent("parameters", (key, open) -> study.design().parametersFilledIn(point));
        entries.computeIfPresent("design", (key, open) -> study.design().filledIn(point, attachment -> {
            String path = folder + "/" + nameOf(attachment, names);
            files.put(path, attachment.content());
            return path;
        }));
        entries.computeIfPresent("goal", (key, goal) -> goal(study, point));
        return new FilledStudy(TomlWriter.write(new Node.Table(entries, Node.NO_LINE)), files);
    }

    /** As if it had been saved under that name, and read with these overrides. */
    public Study read(String name, List<String> overrides) {
        return Study.read(new StudySource(name, toml, overrides, files));
    }

    private static String nameOf(Attachment attachment, List<String> names) {
        String bare = attachment.name().replaceAll(".*[/\\\\]", "").replaceAll("[^A-Za-z0-9._-]", "_");
        return (names.indexOf(attachment.name()) + 1) + "-" + bare;
    }

    /** The goal, less what names a key that this design does not have. */
    private static Node goal(Study study, double[] point) {
        Map<String, Node> goal = new LinkedHashMap<>();
        for (boolean maximized : new boolean[] {false, true}) {
            List<Node> names = study.goal().objectives().stream()
                    .filter(objective -> objective.isMaximized() == maximized && exists(objective.subject(), point))
                    .map(objective -> text(objective.subject().name()))
                    .toList();
            if (!names.isEmpty()) {
                goal.put(maximized ? "maximize" : "minimize", new Node.Array(names, Node.NO_LINE));
            }
        }
        if (study.goal().requiredYield() > 0
                && study.design().scatteredFields().stream().anyMatch(field -> exists(field, point))) {
            goal.put("yield", new Node.Real(study.goal().requiredYield(), Node.NO_LINE));
        }
        Map<String, Node> limits = new LinkedHashMap<>();
        if (study.document().get("goal") instanceof Node.Table written
                && written.get("limits") instanceof Node.Table table) {
            new TreeMap<>(LimitReader.byName(table)).forEach((name, limit) -> {
                Field field = study.design().field(name.replaceFirst("^design\\.", ""));
                boolean isOutput = study.allOutputs().all().stream()
                        .anyMatch(output -> output.name().equals(name));
                if (isOutput || !field.exists() || exists(field, point)) {
                    limits.put(name, limit);
                }
            });
        }
        if (!limits.isEmpty()) {
            goal.put("limits", new Node.Table(limits, Node.NO_LINE));
        }
        return new Node.Table(goal, Node.NO_LINE);
    }

    private static boolean exists(Subject subject, double[] point) {
        return subject.field() == null || exists(subject.field(), point);
    }

    private static boolean exists(Field field, double[] point) {
        return !Double.isNaN(field.number(point));
    }

    private static Node text(String value) {
        return new Node.Text(value, Node.NO_LINE);
    }
}

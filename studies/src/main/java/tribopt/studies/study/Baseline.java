package tribopt.studies.study;

import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tribopt.engine.Accuracy;
import tribopt.studies.design.Design;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.TomlWriter;

/**
 * The design to beat: that of {@code [goal] baseline}, or else that of the study's start values. It takes no part in
 * the search, so it is no part of the study's fingerprint.
 *
 * @param file as the study names it; empty for the start values
 * @param evaluation at fine accuracy, within the baseline's own study; ask it for values by name
 * @param goal of the study that has this baseline
 */
public record Baseline(Optional<String> file, Evaluation evaluation, Goal goal) {
    /** Its own goal and search are beside the point, and may name a further baseline. */
    private static final List<String> DESIGN_ONLY = List.of("goal={}", "search={}");

    /** Solves the baseline, if the study has one. */
    public static Optional<Baseline> of(Study study) {
        Optional<String> file = nameIn(study);
        return file.map(name -> stored(study, name))
                .or(() -> Optional.of(study).filter(Baseline::hasStartDesign))
                .map(own -> new Baseline(file, Evaluation.of(own, own.onlyDesign(), Accuracy.FINE), study.goal()));
    }

    /** "today.toml", or "the start values". */
    public String label() {
        return file.orElse("the start values");
    }

    /** In SI; not finite where the baseline has no such value. */
    public double value(Subject subject) {
        return evaluation.value(subject.name());
    }

    /** Of the study's limits, those that could be applied to the baseline. */
    public List<Goal.Limit> missedLimits() {
        return evaluation.study().goal().limits().stream()
                .filter(limit -> !limit.isMetBy(evaluation.value(limit.subject())))
                .toList();
    }

    public boolean isFeasible() {
        return evaluation.isSolved() && missedLimits().isEmpty();
    }

    /** By what share of the baseline's value another is better; negative if it is worse, and not finite if unknown. */
    public double gain(Goal.Objective objective, double other) {
        double own = value(objective.subject());
        return objective.signed(own - other) / Math.abs(own) + 0.0;
    }

    /** Reads and checks the baseline that a study file names: its text and its tables, by their paths from that file. */
    static Map<String, byte[]> files(Study study, Path studyFile) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        nameIn(study).ifPresent(name -> {
            try {
                Study own = StudyReader.fromDisk(studyFile.resolveSibling(name.replace('\\', '/')), DESIGN_ONLY);
                if (!own.model().name().equals(study.model().name())) {
                    throw new BadInputException(name + " is a study of a "
                            + own.model().name() + ", not of a " + study.model().name());
                }
                own.onlyDesign();
                files.put(name, own.source().text().getBytes(StandardCharsets.UTF_8));
                own.source().files().forEach((table, content) -> files.put(folderOf(name, table) + table, content));
            } catch (BadInputException refusal) {
                throw new BadInputException(refusal.faults().stream()
                        .map(fault -> study.place("goal", "baseline") + fault)
                        .toList());
            } catch (InvalidPathException malformed) {
                throw new BadInputException(
                        study.place("goal", "baseline") + Wording.quote(name) + " cannot be the name of a file here");
            }
        });
        return files;
    }

    private static Study stored(Study study, String name) {
        Map<String, byte[]> files = new LinkedHashMap<>(study.source().files());
        String folder = folderOf(name, "");
        study.source().files().forEach((path, content) -> {
            if (path.startsWith(folder)) {
                files.put(path.substring(folder.length()), content);
            }
        });
        byte[] text = Optional.ofNullable(study.source().files().get(name))
                .orElseThrow(() -> new BadInputException(Wording.quote(name) + " was not stored with the study"));
        Function<List<String>, Study> reader = overrides ->
                Study.read(new StudySource(name, new String(text, StandardCharsets.UTF_8), overrides, files));
        return withYardsticks(study, reader.apply(DESIGN_ONLY), reader);
    }

    /** Both designs are judged by the study's own formulas and limits, as far as the baseline has what those use. */
    private static Study withYardsticks(Study study, Study bare, Function<List<String>, Study> reader) {
        List<String> added = new ArrayList<>();
        for (Map.Entry<String, Node> parameter : entries(study, "parameters").entrySet()) {
            if (!entries(bare, "parameters").containsKey(parameter.getKey())
                    && !(parameter.getValue() instanceof Node.Table)) {
                added.add("parameters." + parameter.getKey() + "=" + TomlWriter.inline(parameter.getValue()));
            }
        }
        entries(study, "outputs").forEach((name, node) -> added.add("outputs." + name + "=" + TomlWriter.inline(node)));
        if (entries(study, "goal").get("limits") instanceof Node.Table limits) {
            limits.entries().forEach((name, node) -> added.add("goal.limits." + name + "=" + TomlWriter.inline(node)));
        }
        List<String> overrides = new ArrayList<>(DESIGN_ONLY);
        Study judged = bare;
        // One formula may use another that follows it, so what is refused is tried again after the rest.
        for (int before = -1; before != added.size() && !added.isEmpty(); ) {
            before = added.size();
            for (List<String> step : Stream.concat(
                            Stream.of(List.copyOf(added)), added.stream().map(List::of))
                    .toList()) {
                try {
                    if (added.containsAll(step)) {
                        judged = reader.apply(
                                Stream.concat(overrides.stream(), step.stream()).toList());
                        overrides.addAll(step);
                        added.removeAll(step);
                    }
                } catch (BadInputException doesNotApply) {
                    // The baseline then has no such value.
                }
            }
        }
        return judged;
    }

    private static Map<String, Node> entries(Study study, String section) {
        return study.document().get(section) instanceof Node.Table table ? table.entries() : Map.of();
    }

    /** What turns a path from the baseline's folder into one from the study's. */
    private static String folderOf(String baseline, String path) {
        return path.matches("(?s)([/\\\\]|[A-Za-z]:).*") ? "" : baseline.replaceFirst("[^/\\\\]*$", "");
    }

    private static Optional<String> nameIn(Study study) {
        return study.document().get("goal") instanceof Node.Table goal && goal.get("baseline") instanceof Node.Text name
                ? Optional.of(name.value())
                : Optional.empty();
    }

    /** A tolerance study's one design is its start, so there is nothing to set beside it. */
    private static boolean hasStartDesign(Study study) {
        Design design = study.design();
        double[] point = design.startPoint();
        return !study.variables().isEmpty()
                && IntStream.range(0, design.variables().size())
                        .noneMatch(index -> design.space().isActive(point, index)
                                && Double.isNaN(design.variables().get(index).start()));
    }
}

package tribopt.studies.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Method;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Model;
import tribopt.studies.model.Models;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.DecodedText;
import tribopt.studies.text.InputFiles;
import tribopt.studies.text.Wording;
import tribopt.studies.toml.Node;
import tribopt.studies.toml.Overrides;
import tribopt.studies.toml.TomlReader;

/** Reads the outer keys of a study, and hands each section to its reader. */
final class StudyReader {
    private static final int MOST_MEGABYTES = 1;

    private final String name;
    private final Complaints complaints;
    private final BiFunction<String, Integer, byte[]> files;
    private final boolean isStored;
    private final Map<String, Attachment> attachments = new LinkedHashMap<>();

    private StudyReader(String name, BiFunction<String, Integer, byte[]> files, boolean isStored) {
        this.name = name;
        this.files = files;
        this.isStored = isStored;
        complaints = new Complaints(name);
    }

    static Study fromDisk(Path file, List<String> overrides) {
        DecodedText decoded = DecodedText.of(file.toString(), InputFiles.read(file, MOST_MEGABYTES));
        List<String> warnings =
                decoded
                        .assumedCharset()
                        .map(charset -> file + ": the file is not UTF-8, and was read as " + charset)
                        .stream()
                        .toList();
        try {
            return new StudyReader(
                            file.toString(),
                            (named, megabytes) -> InputFiles.read(beside(file, named), megabytes),
                            false)
                    .read(decoded.text(), overrides, warnings);
        } catch (BadInputException refusal) {
            List<String> faults = new ArrayList<>(refusal.faults());
            warnings.forEach(warning -> faults.add(warning + "; if that garbled it, save it as UTF-8"));
            throw new BadInputException(faults);
        }
    }

    static Study fromSource(StudySource source) {
        BiFunction<String, Integer, byte[]> stored = (named, megabytes) -> Optional.ofNullable(
                        source.files().get(named))
                .orElseThrow(() -> new BadInputException(Wording.quote(named) + " was not stored with the study"));
        return new StudyReader(source.name(), stored, true).read(source.text(), source.overrides(), List.of());
    }

    /** A study written on Windows may part its folders with backslashes. */
    private static Path beside(Path study, String named) {
        try {
            return study.resolveSibling(named.replace('\\', '/'));
        } catch (InvalidPathException malformed) {
            throw new BadInputException(Wording.quote(named) + " cannot be the name of a file here");
        }
    }

    private Study read(String text, List<String> overrides, List<String> earlierWarnings) {
        Node.Table document = TomlReader.read(name, text);
        for (String override : overrides) {
            document = Overrides.apply(document, override);
        }
        complaints.refuseUnknownKeys(document, "", List.of("title", "model", "design", "goal", "search"));
        Node titleNode = document.get("title");
        String title = titleNode == null ? null : complaints.word(titleNode, "title", List.of());
        Plan plan = Plan.read(section(document, "search"), complaints);
        Node.Table goalTable = section(document, "goal");
        Model model = model(document);
        Design design = model == null ? null : design(document, model, plan);
        Goal goal = model == null || goalTable == null
                ? Goal.NONE
                : new GoalReader(complaints, model, design).read(goalTable);
        if (model == null || design == null || complaints.count() > 0) {
            throw complaints.refusal();
        }
        Map<String, byte[]> contents = new LinkedHashMap<>();
        attachments.forEach((named, attachment) -> contents.put(named, attachment.content()));
        List<String> warnings = new ArrayList<>(earlierWarnings);
        warnings.addAll(complaints.warnings());
        return new Study(
                new StudySource(name, text, List.copyOf(overrides), contents),
                document,
                title == null || title.isBlank() ? name.replaceAll(".*[/\\\\]|(?i)\\.toml$", "") : title,
                model,
                design,
                model.outputs().stream()
                        .filter(output -> GoalReader.isGiven(output, design))
                        .map(Subject::of)
                        .toList(),
                goal,
                plan,
                List.copyOf(warnings));
    }

    private Node.@Nullable Table section(Node.Table document, String key) {
        Node node = document.get(key);
        return node == null ? null : complaints.table(node, key);
    }

    private @Nullable Model model(Node.Table document) {
        Node node = document.get("model");
        if (node == null) {
            complaints.refuse(document, "model", "missing; give one of " + Wording.either(Models.names()));
            return null;
        }
        String word = complaints.word(node, "model", Models.names());
        return word == null ? null : Models.named(word);
    }

    private @Nullable Design design(Node.Table document, Model model, Plan plan) {
        Node node = document.get("design");
        if (node == null) {
            complaints.refuse(document, "design", "missing; `tribopt new " + model.name() + "` shows what it holds");
            return null;
        }
        Design.Options options = new Design.Options(
                plan.method() == Method.SWEEP,
                plan.levels(),
                (named, megabytes) -> attachments.computeIfAbsent(
                        named, unused -> new Attachment(named, files.apply(named, megabytes), isStored)));
        return Design.read(model.design(), node, options, complaints).orElse(null);
    }
}

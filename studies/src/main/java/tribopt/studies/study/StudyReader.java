package tribopt.studies.study;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Method;
import tribopt.studies.design.Complaints;
import tribopt.studies.design.Design;
import tribopt.studies.formula.Names;
import tribopt.studies.model.Attachment;
import tribopt.studies.model.Model;
import tribopt.studies.model.Models;
import tribopt.studies.model.Output;
import tribopt.studies.outputs.OutputsReader;
import tribopt.studies.outputs.StudyOutputs;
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
        complaints.refuseUnknownKeys(
                document, "", List.of("title", "model", "parameters", "design", "outputs", "goal", "search"));
        Node titleNode = document.get("title");
        String title = titleNode == null ? null : complaints.word(titleNode, "title", List.of());
        Model model = model(document);
        List<Output> ofModel = model == null ? List.of() : OutputsReader.ofModel(model, document);
        if (model != null) {
            complaints.allowFormulas(new Names(document, model.design(), ofModel));
        }
        Plan plan = Plan.read(section(document, "search"), complaints);
        if (model == null) {
            throw complaints.refusal();
        }
        Design design = design(document, model, plan);
        OutputsReader outputsReader = new OutputsReader(complaints, ofModel, design);
        outputsReader.read(section(document, "outputs"));
        if (outputsReader.names().isEmpty() && complaints.count() == 0) {
            complaints.refuse(document, "outputs", "missing; `tribopt new " + model.name() + "` shows what it holds");
        }
        Node.Table parameters = section(document, "parameters");
        Predicate<String> mayBeOfTheDesign = path -> parameters.has(path)
                || model.design().innerKeys().stream().anyMatch(outer -> path.startsWith(outer.name()));
        Goal goal = new GoalReader(complaints, design, outputsReader, mayBeOfTheDesign).read(section(document, "goal"));
        StudyOutputs outputs = outputsReader.finish(document).orElse(null);
        if (design == null || outputs == null) {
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
                outputs,
                outputs.all().stream().map(Subject::of).toList(),
                goal,
                plan,
                List.copyOf(warnings));
    }

    /** Empty where it is left out, or after a complaint. */
    private Node.Table section(Node.Table document, String key) {
        Node node = document.get(key);
        Node.Table table = node == null ? null : complaints.table(node, key);
        return table == null ? new Node.Table(Map.of(), document.line()) : table;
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
        if (model.design().innerKeys().isEmpty()) {
            if (node != null) {
                complaints.refuse(node, "design", "this model has none; put its values under [parameters]");
            }
            node = new Node.Table(Map.of(), document.line());
        } else if (node == null) {
            complaints.refuse(document, "design", "missing; `tribopt new " + model.name() + "` shows what it holds");
            return null;
        }
        Design.Options options = new Design.Options(
                plan.method() == Method.SWEEP,
                plan.levels(),
                (named, megabytes) -> attachments.computeIfAbsent(
                        named, unused -> new Attachment(named, files.apply(named, megabytes), isStored)));
        return Design.read(model.design(), node, section(document, "parameters"), options, complaints)
                .orElse(null);
    }
}

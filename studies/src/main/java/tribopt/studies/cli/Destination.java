package tribopt.studies.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.store.RunFolder;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.study.Study;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.FailureException;
import tribopt.studies.text.OutputFiles;

/** Checks a file that a flag names, before any work is done: no command overwrites what it read, or a run's own file. */
final class Destination {
    private static final int MOST_LINKS = 40;

    private Destination() {}

    /** A study file, and the files that it names. */
    static List<Path> readBy(Study study, Path file) {
        List<Path> inputs = new ArrayList<>(List.of(file));
        study.source().files().keySet().forEach(name -> inputs.add(file.resolveSibling(name.replace('\\', '/'))));
        return inputs;
    }

    static void require(Path target, List<Path> inputs) {
        // Writing makes missing folders, after which "new/../study.toml" is the study.
        for (Path input : inputs) {
            OutputFiles.requireOtherThan(input, target);
            OutputFiles.requireOtherThan(input, resolved(target));
        }
        owner(target).ifPresent(run -> {
            throw new BadInputException(target + ": writing there would overwrite one of the own files of the run in "
                    + run.path() + "; name another file");
        });
    }

    /** The same for a run's report, which may take the place of that run's earlier one. */
    static void requireForReport(Path target, RunFolder run) {
        run.files().stream()
                .filter(file -> !file.equals(run.report()))
                .forEach(file -> OutputFiles.requireOtherThan(file, target));
        if (!resolved(target).equals(resolved(run.path()).resolve(run.report().getFileName()))) {
            require(target, List.of());
        }
    }

    /** Refuses a run that would write over its own study or tables. */
    static void requireOutside(RunFolder run, List<Path> inputs) {
        Path tables = resolved(run.path().resolve(FilledStudy.FOLDER));
        for (Path input : inputs) {
            Path real = resolved(input);
            if (real.startsWith(tables)
                    || run.files().stream().map(Destination::resolved).anyMatch(real::equals)) {
                throw new BadInputException(input + " is read by this run, which would overwrite it in " + run.path()
                        + "; copy it elsewhere, or give the run another --out");
            }
        }
    }

    /** A run's file may itself be a link to elsewhere, so each link on the way counts. */
    private static Optional<RunFolder> owner(Path target) {
        return links(target).stream()
                .flatMap(step -> RunFolder.owning(step).stream())
                .findFirst();
    }

    private static Path resolved(Path path) {
        List<Path> steps = links(path);
        return steps.get(steps.size() - 1);
    }

    /** The path and each link's target after it, in real folders. None of them need exist. */
    private static List<Path> links(Path path) {
        List<Path> steps = new ArrayList<>();
        try {
            Path step = inRealFolder(path.toAbsolutePath());
            steps.add(step);
            while (Files.isSymbolicLink(step) && steps.size() < MOST_LINKS) {
                step = inRealFolder(step.resolveSibling(Files.readSymbolicLink(step)));
                steps.add(step);
            }
            return steps;
        } catch (IOException failure) {
            throw FailureException.writing(path, failure);
        }
    }

    private static Path inRealFolder(Path path) throws IOException {
        Path parent = path.getParent();
        if (parent == null) {
            return path;
        }
        Path folder = Files.exists(parent) ? parent : inRealFolder(parent);
        return (Files.exists(folder) ? folder.toRealPath() : folder)
                .resolve(path.getFileName())
                .normalize();
    }
}

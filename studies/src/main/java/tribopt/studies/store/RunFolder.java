package tribopt.studies.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tribopt.studies.study.FilledStudy;
import tribopt.studies.text.FailureException;

/** The files of one run. Any other file in the folder is the user's, and is left alone. */
public record RunFolder(Path path) {
    private static final String STORE = "results.db";
    private static final List<String> OWN_NAMES = List.of(
            STORE,
            STORE + "-wal",
            STORE + "-shm",
            STORE + "-journal",
            ".lock",
            "best.toml",
            "front.csv",
            "report.html",
            FilledStudy.FOLDER);

    /** Takes the folder, or the store within it. */
    public static RunFolder at(Path given) {
        boolean isStore = given.endsWith(STORE) && Files.isRegularFile(given);
        return new RunFolder(isStore ? given.resolveSibling("") : given);
    }

    public Path store() {
        return path.resolve(STORE);
    }

    public Path best() {
        return path.resolve("best.toml");
    }

    public Path front() {
        return path.resolve("front.csv");
    }

    public Path report() {
        return path.resolve("report.html");
    }

    Path log() {
        return path.resolve(STORE + "-wal");
    }

    /** The run that a file is, or would be, part of. The path has no links. */
    public static Optional<RunFolder> owning(Path file) {
        Path parent = file.getParent();
        if (parent == null) {
            return Optional.empty();
        }
        boolean isTable = parent.endsWith(FilledStudy.FOLDER);
        RunFolder folder = new RunFolder(isTable ? parent.resolveSibling("") : parent);
        // A file system may ignore case, and then so does its real path, but only for a file that exists.
        boolean isOwn =
                isTable || OWN_NAMES.contains(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
        return isOwn && Files.exists(folder.store()) ? Optional.of(folder) : Optional.empty();
    }

    /** Those of a run's files that exist. */
    public List<Path> files() {
        return Stream.of(
                        best(),
                        front(),
                        report(),
                        path.resolve(FilledStudy.FOLDER),
                        store(),
                        log(),
                        path.resolve(STORE + "-shm"))
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
    }

    /** Moves the run into a new folder within this one, and returns that folder. */
    public Path setAside() {
        int number = 1;
        while (Files.exists(path.resolve("earlier-" + number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        Path aside = path.resolve("earlier-" + number);
        try {
            Files.createDirectory(aside);
            for (Path file : files()) {
                Files.move(file, aside.resolve(file.getFileName()));
            }
        } catch (IOException failure) {
            throw FailureException.writing(aside, failure);
        }
        return aside;
    }
}

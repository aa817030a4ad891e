package tribopt.studies.study;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that it takes to read a study again without its files: in a run's store, or on another machine.
 *
 * @param name of the file, for messages
 * @param overrides each a {@code PATH=VALUE}
 * @param files the content of each file that the study names
 * @param catalog of the stored run that it belongs to; null for all the outputs and causes of this release
 */
public record StudySource(
        String name, String text, List<String> overrides, Map<String, byte[]> files, @Nullable Catalog catalog)
        implements Serializable {

    public StudySource(String name, String text, List<String> overrides, Map<String, byte[]> files) {
        this(name, text, overrides, files, null);
    }

    StudySource withFiles(Map<String, byte[]> more) {
        Map<String, byte[]> all = new LinkedHashMap<>(files);
        more.forEach(all::putIfAbsent);
        return new StudySource(name, text, overrides, all, catalog);
    }

    StudySource with(Catalog other) {
        return new StudySource(name, text, overrides, files, other);
    }
}

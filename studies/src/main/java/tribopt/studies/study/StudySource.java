package tribopt.studies.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * All that it takes to read a study again without its files: in a run's store, or on another machine.
 *
 * @param name of the file, for messages
 * @param overrides each a {@code PATH=VALUE}
 * @param files the content of each file that the study names
 */
public record StudySource(String name, String text, List<String> overrides, Map<String, byte[]> files)
        implements Serializable {}

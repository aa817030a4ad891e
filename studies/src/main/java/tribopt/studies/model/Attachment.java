package tribopt.studies.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A file that a study names. It travels with the study, into the store and to a cluster. */
public final class Attachment {
    private final String name;
    private final byte[] content;
    private final boolean isStored;
    private final Map<Object, Object> readings = new ConcurrentHashMap<>();

    public Attachment(String name, byte[] content, boolean isStored) {
        this.name = name;
        this.content = content;
        this.isStored = isStored;
    }

    /** As the study spells it. */
    public String name() {
        return name;
    }

    /** Not a copy: do not change it. */
    public byte[] content() {
        return content;
    }

    /** Whether a run has already been made with it, so that a stricter reader must not refuse it. */
    public boolean isStored() {
        return isStored;
    }

    /** What {@code reader} makes of the content, worked out once for equal {@code options} and shared by all threads. */
    public <T> T reading(Object options, Class<T> type, Supplier<T> reader) {
        return type.cast(readings.computeIfAbsent(options, unused -> reader.get()));
    }
}

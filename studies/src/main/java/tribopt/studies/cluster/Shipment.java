package tribopt.studies.cluster;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import tribopt.studies.study.Study;
import tribopt.studies.study.StudySource;

/** The study and its tables, broadcast once and read once on each executor. */
final class Shipment implements Serializable {
    private static final long serialVersionUID = 1;

    private final StudySource source;
    private transient @Nullable Study study;

    Shipment(StudySource source) {
        this.source = source;
    }

    synchronized Study study() {
        if (study == null) {
            study = Study.read(source);
        }
        return study;
    }
}

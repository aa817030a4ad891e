package tribopt.studies.text;

import java.io.IOException;
import java.nio.file.Path;

/** A failure of the disk, the store or the cluster, with a message that is shown without a stack trace. */
public final class FailureException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public FailureException(String message) {
        super(message);
    }

    public FailureException(String message, Throwable cause) {
        super(message, cause);
    }

    public static FailureException writing(Path file, IOException cause) {
        return new FailureException("cannot write " + file + ": " + InputFiles.reason(cause), cause);
    }
}

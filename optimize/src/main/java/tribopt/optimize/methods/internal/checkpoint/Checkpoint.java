package tribopt.optimize.methods.internal.checkpoint;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;
import tribopt.optimize.Problem;
import tribopt.optimize.Settings;

/** The envelope of a search's state, as docs/contributing/search.md describes it. */
public final class Checkpoint {
    /** "TOPT" in ASCII. */
    private static final int MAGIC = 0x544F5054;

    private static final int FORMAT = 2;

    private Checkpoint() {}

    public static byte[] seal(byte[] state, Problem problem, Settings settings) {
        byte[] identity = identity(problem, settings);
        return new StateWriter()
                .putInt(MAGIC)
                .putInt(FORMAT)
                .putBytes(identity)
                .putBytes(state)
                .putInt(checksum(identity, state))
                .toBytes();
    }

    public static StateReader open(byte[] checkpoint, Problem problem, Settings settings) {
        StateReader in = new StateReader(checkpoint);
        int format = in.getInt() == MAGIC ? in.getInt() : 0;
        if (format > FORMAT) {
            throw new IllegalStateException("The search's checkpoint has format " + format
                    + ", and this release reads up to format " + FORMAT + ": use a newer release.");
        } else if (format < 1) {
            throw StateReader.damaged();
        }
        byte[] identity = in.getBytes();
        byte[] state = in.getBytes();
        if (in.getInt() != checksum(identity, state)) {
            throw StateReader.damaged();
        }
        if (!Arrays.equals(identity, identity(problem, settings))) {
            throw new IllegalStateException(
                    "The checkpoint belongs to a search with another method, seed, goal or set of variables.");
        }
        return new StateReader(state);
    }

    private static byte[] identity(Problem problem, Settings settings) {
        return new StateWriter()
                .putBytes(settings.method().name().getBytes(StandardCharsets.US_ASCII))
                .putLong(settings.seed())
                .putDouble(settings.requiredYield())
                .putInt(problem.space().size())
                .putInt(problem.space().width())
                .putInt(problem.shape().objectives())
                .putInt(problem.shape().limits())
                .putInt(problem.shape().outputs())
                .toBytes();
    }

    private static int checksum(byte[] identity, byte[] state) {
        CRC32 crc = new CRC32();
        crc.update(identity);
        crc.update(state);
        return (int) crc.getValue();
    }
}

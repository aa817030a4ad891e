package tribopt.studies.store;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.DataFormatException;
import org.HdrHistogram.Histogram;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Score;
import tribopt.optimize.Trial;

/** The store's binary values: big-endian numbers in the order of each record's components, a list after its length. */
final class Blobs {
    @FunctionalInterface
    private interface Writing<T> {
        void write(T value, DataOutputStream out) throws IOException;
    }

    @FunctionalInterface
    private interface Reading<T> {
        T read(DataInputStream in) throws IOException;
    }

    private Blobs() {}

    static byte[] of(Trial trial) {
        return bytes(trial, Blobs::writeTrial);
    }

    static byte[] of(Conclusion conclusion) {
        return bytes(conclusion, Blobs::writeConclusion);
    }

    static byte[] of(double[] point) {
        ByteBuffer buffer = ByteBuffer.allocate(Double.BYTES * point.length);
        buffer.asDoubleBuffer().put(point);
        return buffer.array();
    }

    static double[] point(byte[] blob) {
        double[] point = new double[blob.length / Double.BYTES];
        ByteBuffer.wrap(blob).asDoubleBuffer().get(point);
        return point;
    }

    /** HdrHistogram's own compressed form. */
    static byte[] of(Histogram histogram) {
        ByteBuffer buffer = ByteBuffer.allocate(histogram.getNeededByteBufferCapacity());
        int length = histogram.encodeIntoCompressedByteBuffer(buffer);
        return Arrays.copyOf(buffer.array(), length);
    }

    static Trial trial(byte[] blob) throws IOException {
        return readTrial(new DataInputStream(new ByteArrayInputStream(blob)));
    }

    static Histogram histogram(byte[] blob) throws IOException {
        try {
            return Histogram.decodeFromCompressedByteBuffer(ByteBuffer.wrap(blob), 0);
        } catch (DataFormatException malformed) {
            throw new IOException(malformed);
        }
    }

    static Conclusion conclusion(byte[] blob) throws IOException {
        DataInputStream stream = new DataInputStream(new ByteArrayInputStream(blob));
        return new Conclusion(
                readOptional(stream, Blobs::readTrial),
                readList(stream, in -> new Conclusion.FamilyBest(in.readInt(), in.readInt(), readTrial(in))),
                readList(stream, Blobs::readTrial),
                readOptional(stream, Blobs::readShare),
                readOptional(stream, in -> new Conclusion.Sensitivity(in.readLong(), readList(in, Blobs::readIndices))),
                readOptional(stream, Blobs::readScatter));
    }

    private static void writeConclusion(Conclusion conclusion, DataOutputStream stream) throws IOException {
        writeList(conclusion.best().stream().toList(), stream, Blobs::writeTrial);
        writeList(conclusion.familyBests(), stream, (family, out) -> {
            out.writeInt(family.dimension());
            out.writeInt(family.option());
            writeTrial(family.trial(), out);
        });
        writeList(conclusion.front(), stream, Blobs::writeTrial);
        writeList(conclusion.bestYield().stream().toList(), stream, Blobs::writeShare);
        writeList(conclusion.sensitivity().stream().toList(), stream, (sensitivity, out) -> {
            out.writeLong(sensitivity.samples());
            writeList(sensitivity.outputs(), out, Blobs::writeIndices);
        });
        writeList(conclusion.scatter().stream().toList(), stream, Blobs::writeScatter);
    }

    private static void writeTrial(Trial trial, DataOutputStream out) throws IOException {
        Score score = trial.score();
        out.writeLong(trial.id());
        for (double[] numbers : List.of(trial.point(), score.objectives(), score.limits(), score.outputs())) {
            writeList(Arrays.stream(numbers).boxed().toList(), out, Blobs::writeNumber);
        }
        out.writeUTF(score.grade().name());
        out.writeDouble(score.severity());
        out.writeInt(score.cause());
    }

    private static Trial readTrial(DataInputStream in) throws IOException {
        long id = in.readLong();
        double[] point = readNumbers(in);
        double[] objectives = readNumbers(in);
        double[] limits = readNumbers(in);
        double[] outputs = readNumbers(in);
        Score score = new Score(new Score.Shape(objectives.length, limits.length, outputs.length));
        score.unsolved(Score.Grade.valueOf(in.readUTF()), in.readDouble(), in.readInt());
        System.arraycopy(objectives, 0, score.objectives(), 0, objectives.length);
        System.arraycopy(limits, 0, score.limits(), 0, limits.length);
        System.arraycopy(outputs, 0, score.outputs(), 0, outputs.length);
        return new Trial(id, point, score);
    }

    private static void writeIndices(Conclusion.Indices indices, DataOutputStream out) throws IOException {
        out.writeUTF(indices.validity().name());
        out.writeDouble(indices.missingShare());
        writeList(indices.firstOrder(), out, Blobs::writeShare);
        writeList(indices.total(), out, Blobs::writeShare);
    }

    private static Conclusion.Indices readIndices(DataInputStream in) throws IOException {
        return new Conclusion.Indices(
                Conclusion.Validity.valueOf(in.readUTF()),
                in.readDouble(),
                readList(in, Blobs::readShare),
                readList(in, Blobs::readShare));
    }

    private static void writeScatter(Conclusion.Scatter scatter, DataOutputStream stream) throws IOException {
        stream.writeLong(scatter.parts());
        stream.writeLong(scatter.unsolved());
        writeShare(scatter.yield(), stream);
        writeList(scatter.limitShares(), stream, Blobs::writeNumber);
        writeList(scatter.outputs(), stream, (spread, out) -> {
            out.writeLong(spread.count());
            writeNumbers(out, spread.mean(), spread.deviation(), spread.least(), spread.most());
        });
    }

    private static Conclusion.Scatter readScatter(DataInputStream stream) throws IOException {
        return new Conclusion.Scatter(
                stream.readLong(),
                stream.readLong(),
                readShare(stream),
                readList(stream, DataInputStream::readDouble),
                readList(
                        stream,
                        in -> new Conclusion.Spread(
                                in.readLong(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble())));
    }

    private static void writeShare(Conclusion.Share share, DataOutputStream out) throws IOException {
        writeNumbers(out, share.value(), share.low(), share.high());
    }

    private static Conclusion.Share readShare(DataInputStream in) throws IOException {
        return new Conclusion.Share(in.readDouble(), in.readDouble(), in.readDouble());
    }

    private static void writeNumber(double number, DataOutputStream out) throws IOException {
        out.writeDouble(number);
    }

    private static void writeNumbers(DataOutputStream out, double... numbers) throws IOException {
        for (double number : numbers) {
            out.writeDouble(number);
        }
    }

    private static double[] readNumbers(DataInputStream in) throws IOException {
        return readList(in, DataInputStream::readDouble).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
    }

    private static <T> void writeList(List<T> values, DataOutputStream out, Writing<T> writing) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            writing.write(value, out);
        }
    }

    private static <T> List<T> readList(DataInputStream in, Reading<T> reading) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(reading.read(in));
        }
        return values;
    }

    private static <T> Optional<T> readOptional(DataInputStream in, Reading<T> reading) throws IOException {
        return readList(in, reading).stream().findFirst();
    }

    private static <T> byte[] bytes(T value, Writing<T> writing) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            writing.write(value, new DataOutputStream(bytes));
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}

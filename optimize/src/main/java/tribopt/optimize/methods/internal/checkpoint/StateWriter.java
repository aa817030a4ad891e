package tribopt.optimize.methods.internal.checkpoint;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

/** Writes the values of a checkpoint: big-endian, with a count before every array and list. */
public final class StateWriter {
    private ByteBuffer buffer = ByteBuffer.allocate(1024);

    public StateWriter putInt(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    public StateWriter putLong(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    /** Every NaN is written alike, as processors differ in the ones they make. */
    public StateWriter putDouble(double value) {
        return putLong(Double.doubleToLongBits(value));
    }

    public StateWriter putFlag(boolean value) {
        room(1).put((byte) (value ? 1 : 0));
        return this;
    }

    @SuppressWarnings("EnumOrdinal") // The order of these constants is part of the format.
    public StateWriter putEnum(Enum<?> value) {
        room(1).put((byte) value.ordinal());
        return this;
    }

    public StateWriter putDoubles(double[] values) {
        putInt(values.length);
        for (double value : values) {
            putDouble(value);
        }
        return this;
    }

    public StateWriter putBytes(byte[] values) {
        putInt(values.length).room(values.length).put(values);
        return this;
    }

    public <T> StateWriter putList(List<T> items, BiConsumer<T, StateWriter> writer) {
        putInt(items.size());
        items.forEach(item -> writer.accept(item, this));
        return this;
    }

    public <T> StateWriter putOptional(Optional<T> item, BiConsumer<T, StateWriter> writer) {
        putFlag(item.isPresent());
        item.ifPresent(value -> writer.accept(value, this));
        return this;
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    private ByteBuffer room(int bytes) {
        if (buffer.remaining() < bytes) {
            buffer = ByteBuffer.allocate(2 * buffer.capacity() + bytes).put(buffer.array(), 0, buffer.position());
        }
        return buffer;
    }
}

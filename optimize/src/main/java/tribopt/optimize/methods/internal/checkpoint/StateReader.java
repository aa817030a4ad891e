package tribopt.optimize.methods.internal.checkpoint;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Reads what a {@link StateWriter} wrote. */
public final class StateReader {
    private final ByteBuffer buffer;

    public StateReader(byte[] bytes) {
        buffer = ByteBuffer.wrap(bytes);
    }

    static IllegalStateException damaged() {
        return new IllegalStateException("The search's checkpoint is damaged.");
    }

    public int getInt() {
        return holding(Integer.BYTES).getInt();
    }

    public long getLong() {
        return holding(Long.BYTES).getLong();
    }

    public double getDouble() {
        return Double.longBitsToDouble(getLong());
    }

    public boolean getFlag() {
        return holding(1).get() != 0;
    }

    public <E extends Enum<E>> E getEnum(E[] values) {
        int position = holding(1).get();
        if (position < 0 || position >= values.length) {
            throw damaged();
        }
        return values[position];
    }

    public double[] getDoubles() {
        double[] values = new double[count(Double.BYTES)];
        for (int index = 0; index < values.length; index++) {
            values[index] = getDouble();
        }
        return values;
    }

    /** Reads an array whose length is known. */
    public void getDoubles(double[] into) {
        double[] values = getDoubles();
        if (values.length != into.length) {
            throw damaged();
        }
        System.arraycopy(values, 0, into, 0, into.length);
    }

    public byte[] getBytes() {
        byte[] values = new byte[count(1)];
        buffer.get(values);
        return values;
    }

    public <T> List<T> getList(Function<StateReader, T> reader) {
        int size = count(1);
        List<T> items = new ArrayList<>(size);
        for (int index = 0; index < size; index++) {
            items.add(reader.apply(this));
        }
        return items;
    }

    public <T> Optional<T> getOptional(Function<StateReader, T> reader) {
        return getFlag() ? Optional.of(reader.apply(this)) : Optional.empty();
    }

    private int count(int bytesEach) {
        int count = getInt();
        holding((long) count * bytesEach);
        return count;
    }

    private ByteBuffer holding(long bytes) {
        if (bytes < 0 || bytes > buffer.remaining()) {
            throw damaged();
        }
        return buffer;
    }
}

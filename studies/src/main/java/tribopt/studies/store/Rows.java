package tribopt.studies.store;

import java.io.Serializable;

/** Evaluated designs on their way to the store, packed into arrays that are used again. */
public final class Rows implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int MOST_ROWS = 256;
    private static final int MOST_NUMBERS = 16_384;

    private final int pointWidth;
    private final int outputCount;
    private final long[] ids;
    private final int[] verdicts;
    private final double[] numbers;
    private int size;

    public Rows(int pointWidth, int outputCount) {
        this.pointWidth = pointWidth;
        this.outputCount = outputCount;
        int capacity = Math.max(1, Math.min(MOST_ROWS, MOST_NUMBERS / Math.max(1, pointWidth + outputCount)));
        ids = new long[capacity];
        verdicts = new int[capacity];
        numbers = new double[capacity * (pointWidth + outputCount)];
    }

    public int size() {
        return size;
    }

    public boolean isFull() {
        return size == ids.length;
    }

    public void clear() {
        size = 0;
    }

    public void add(long id, int verdict, double[] point, double[] outputs) {
        int start = size * (pointWidth + outputCount);
        System.arraycopy(point, 0, numbers, start, pointWidth);
        System.arraycopy(outputs, 0, numbers, start + pointWidth, outputCount);
        ids[size] = id;
        verdicts[size++] = verdict;
    }

    public Rows copy() {
        Rows copy = new Rows(pointWidth, outputCount);
        copy.copyFrom(this);
        return copy;
    }

    void copyFrom(Rows other) {
        size = other.size;
        System.arraycopy(other.ids, 0, ids, 0, size);
        System.arraycopy(other.verdicts, 0, verdicts, 0, size);
        System.arraycopy(other.numbers, 0, numbers, 0, size * (pointWidth + outputCount));
    }

    long id(int row) {
        return ids[row];
    }

    int verdict(int row) {
        return verdicts[row];
    }

    void point(int row, double[] point) {
        System.arraycopy(numbers, row * (pointWidth + outputCount), point, 0, pointWidth);
    }

    double output(int row, int index) {
        return numbers[row * (pointWidth + outputCount) + pointWidth + index];
    }
}

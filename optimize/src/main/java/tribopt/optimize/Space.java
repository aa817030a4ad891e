package tribopt.optimize;

import java.io.Serializable;
import java.util.List;

/**
 * The variables of a problem. A point is a {@code double[]} of {@link #width()} numbers: the coordinate of dimension i
 * at index i, and after them the cells of every {@link Dimension.Cells}, packed.
 */
public final class Space implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int CELLS_A_SLOT = 32;

    private final Dimension[] dimensions;
    private final int[] firstSlot;
    private final int width;

    public Space(List<Dimension> dimensions) {
        this.dimensions = dimensions.toArray(Dimension[]::new);
        firstSlot = new int[this.dimensions.length];
        int slots = this.dimensions.length;
        for (int index = 0; index < firstSlot.length; index++) {
            firstSlot[index] = slots;
            if (this.dimensions[index] instanceof Dimension.Cells cells) {
                slots += (cells.bands() * cells.sectors() + CELLS_A_SLOT - 1) / CELLS_A_SLOT;
            }
        }
        width = slots;
    }

    public int size() {
        return dimensions.length;
    }

    public Dimension dimension(int index) {
        return dimensions[index];
    }

    public int width() {
        return width;
    }

    /** False for a variable of a choice that the point does not take. */
    public boolean isActive(double[] point, int index) {
        Dimension.Condition condition = dimensions[index].condition();
        return condition.choice() < 0
                || ((int) point[condition.choice()] == condition.option() && isActive(point, condition.choice()));
    }

    /** Whether cell {@code band · sectors + sector} of a {@link Dimension.Cells} is filled. */
    public boolean isFilled(double[] point, int index, int cell) {
        return ((long) point[firstSlot[index] + cell / CELLS_A_SLOT] >> (cell % CELLS_A_SLOT) & 1) != 0;
    }

    public void fill(double[] point, int index, int cell, boolean filled) {
        int slot = firstSlot[index] + cell / CELLS_A_SLOT;
        long bit = 1L << (cell % CELLS_A_SLOT);
        point[slot] = (double) (filled ? (long) point[slot] | bit : (long) point[slot] & ~bit);
    }
}

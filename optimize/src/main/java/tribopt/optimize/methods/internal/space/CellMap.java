package tribopt.optimize.methods.internal.space;

import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;

/** The cells of one variable: their neighbours on the sphere, and the mirror images that must stay equal. */
public final class CellMap {
    private final Space space;
    private final int dimension;
    private final Dimension.Cells cells;

    public CellMap(Space space, int dimension) {
        this.space = space;
        this.dimension = dimension;
        cells = (Dimension.Cells) space.dimension(dimension);
    }

    public int bands() {
        return cells.bands();
    }

    public int sectors() {
        return cells.sectors();
    }

    public int size() {
        return bands() * sectors();
    }

    /** Sectors wrap around. */
    public int cell(int band, int sector) {
        return band * sectors() + Math.floorMod(sector, sectors());
    }

    public boolean isFilled(double[] point, int cell) {
        return space.isFilled(point, dimension, cell);
    }

    /** Sets a cell and its mirror images. */
    public void fill(double[] point, int cell, boolean filled) {
        int acrossX = cells.mirrorX() ? acrossX(cell) : cell;
        space.fill(point, dimension, cell, filled);
        space.fill(point, dimension, acrossX, filled);
        if (cells.mirrorY()) {
            space.fill(point, dimension, acrossY(cell), filled);
            space.fill(point, dimension, acrossY(acrossX), filled);
        }
    }

    int acrossX(int cell) {
        return cell(cell / sectors(), sectors() / 2 - 1 - cell % sectors());
    }

    int acrossY(int cell) {
        return cell(cell / sectors(), sectors() - 1 - cell % sectors());
    }

    /** One of each set of mirror images. */
    int[] independentCells() {
        return IntStream.range(0, size())
                .filter(cell -> !cells.mirrorX() || cell <= acrossX(cell))
                .filter(cell -> !cells.mirrorY() || cell <= acrossY(cell))
                .filter(cell -> !cells.mirrorX() || !cells.mirrorY() || cell <= acrossY(acrossX(cell)))
                .toArray();
    }

    public void clear(double[] point) {
        for (int cell = 0; cell < size(); cell++) {
            space.fill(point, dimension, cell, false);
        }
    }

    /** A few random blocks, filled on an empty sphere or cut from a full one: layouts that could be made. */
    public void scatter(double[] point, RandomGenerator random) {
        boolean ground = random.nextBoolean();
        fillBlock(point, 0, bands(), 0, sectors(), ground);
        for (int blocks = 2 + random.nextInt(7); blocks > 0; blocks--) {
            int height = 1 + random.nextInt((2 * bands() + 2) / 3);
            int width = 1 + random.nextInt((sectors() + 1) / 2);
            int band = random.nextInt(1 - height, bands());
            fillBlock(point, band, height, random.nextInt(sectors()), width, !ground);
        }
    }

    /** Bands beyond the grid are left out. */
    public void fillBlock(double[] point, int firstBand, int height, int firstSector, int width, boolean filled) {
        for (int band = Math.max(0, firstBand); band < Math.min(bands(), firstBand + height); band++) {
            for (int sector = firstSector; sector < firstSector + width; sector++) {
                fill(point, cell(band, sector), filled);
            }
        }
    }
}

package tribopt.optimize.methods.internal.evolution;

import java.util.random.RandomGenerator;
import tribopt.optimize.Space;
import tribopt.optimize.methods.internal.space.CellMap;

/** Changes to a layout of cells that work on its inserts, wrap around the sphere and keep its mirrors. */
final class CellMoves {
    private static final int[] BAND_STEPS = {0, 0, 1, -1};
    private static final int[] SECTOR_STEPS = {1, -1, 0, 0};
    private static final int EDGE_SEARCHES = 50;

    private final CellMap map;

    CellMoves(Space space, int dimension) {
        map = new CellMap(space, dimension);
    }

    /** One random move, mostly a small one at an insert's edge. */
    void mutate(double[] point, RandomGenerator random) {
        double kind = random.nextDouble();
        if (kind < 0.23) {
            moveEdge(point, random.nextBoolean(), 1, random);
        } else if (kind < 0.5) {
            // Shrinking here and growing there keeps the area, which limits often hold.
            moveEdge(point, true, 1, random);
            moveEdge(point, false, 1, random);
        } else if (kind < 0.64) {
            slideCell(point, random);
        } else if (kind < 0.73) {
            moveEdge(point, random.nextBoolean(), 2 + random.nextInt(3), random);
        } else if (kind < 0.81) {
            shiftRegion(point, random);
        } else if (kind < 0.86) {
            moveInsert(point, random);
        } else {
            int cell = random.nextInt(map.size());
            boolean filled = !map.isFilled(point, cell);
            map.fill(point, cell, filled);
            if (random.nextBoolean()) {
                moveEdge(point, !filled, 1, random);
            }
        }
    }

    /** Crossover: takes a block of sectors and bands from {@code donor}. */
    void cross(double[] point, double[] donor, RandomGenerator random) {
        int firstBand = random.nextBoolean() ? 0 : random.nextInt(map.bands());
        int endBand = random.nextBoolean() ? map.bands() : random.nextInt(firstBand, map.bands()) + 1;
        int firstSector = random.nextInt(map.sectors());
        int width = 1 + random.nextInt(map.sectors());
        for (int band = firstBand; band < endBand; band++) {
            for (int sector = firstSector; sector < firstSector + width; sector++) {
                int cell = map.cell(band, sector);
                map.fill(point, cell, map.isFilled(donor, cell));
            }
        }
    }

    /** Makes in {@code point} the changes that led from {@code before} to {@code after}. */
    void repeat(double[] point, double[] before, double[] after) {
        for (int cell = 0; cell < map.size(); cell++) {
            if (map.isFilled(before, cell) != map.isFilled(after, cell)) {
                map.fill(point, cell, map.isFilled(after, cell));
            }
        }
    }

    /** Grows or shrinks an insert along so many cells of its edge. */
    private void moveEdge(double[] point, boolean grows, int length, RandomGenerator random) {
        int cell = edge(point, !grows, random);
        boolean alongBand = random.nextBoolean();
        map.fillBlock(
                point,
                cell / map.sectors(),
                alongBand ? 1 : length,
                cell % map.sectors(),
                alongBand ? length : 1,
                grows);
    }

    /** Turns a patch of the layout by a sector, or moves it by a band, whatever inserts it cuts through. */
    private void shiftRegion(double[] point, RandomGenerator random) {
        double[] before = point.clone();
        int direction = random.nextInt(BAND_STEPS.length);
        int centre = edge(point, true, random);
        int height = 1 + random.nextInt((map.bands() + 1) / 2);
        int width = 1 + random.nextInt((map.sectors() + 2) / 3);
        int firstBand = centre / map.sectors() - height / 2;
        for (int band = Math.max(0, firstBand); band < Math.min(map.bands(), firstBand + height); band++) {
            for (int step = 0; step < width; step++) {
                int cell = map.cell(band, centre % map.sectors() - width / 2 + step);
                map.fill(point, cell, map.isFilled(before, neighbour(cell, direction)));
            }
        }
    }

    private void slideCell(double[] point, RandomGenerator random) {
        int cell = edge(point, true, random);
        int first = random.nextInt(BAND_STEPS.length);
        map.fill(point, cell, false);
        for (int turn = 0; turn < BAND_STEPS.length; turn++) {
            int beside = neighbour(cell, (first + turn) % BAND_STEPS.length);
            if (beside != cell && !map.isFilled(point, beside)) {
                map.fill(point, beside, true);
                return;
            }
        }
    }

    /** Shifts a whole insert by a cell, or now and then takes it away. */
    private void moveInsert(double[] point, RandomGenerator random) {
        int[] insert = new int[map.size()];
        boolean[] taken = new boolean[map.size()];
        int size = 1;
        insert[0] = edge(point, true, random);
        taken[insert[0]] = true;
        for (int next = 0; next < size; next++) {
            for (int direction = 0; direction < BAND_STEPS.length; direction++) {
                int beside = neighbour(insert[next], direction);
                if (!taken[beside] && map.isFilled(point, beside)) {
                    taken[beside] = true;
                    insert[size++] = beside;
                }
            }
        }
        for (int index = 0; index < size; index++) {
            map.fill(point, insert[index], false);
        }
        int direction = random.nextInt(BAND_STEPS.length + 1);
        for (int index = 0; index < size && direction < BAND_STEPS.length; index++) {
            map.fill(point, neighbour(insert[index], direction), true);
        }
    }

    /** A random cell in the given state beside one in the other; any cell where the layout has no edges. */
    private int edge(double[] point, boolean filled, RandomGenerator random) {
        int cell = 0;
        for (int search = 0; search < EDGE_SEARCHES; search++) {
            cell = random.nextInt(map.size());
            if (map.isFilled(point, cell) == filled) {
                for (int direction = 0; direction < BAND_STEPS.length; direction++) {
                    if (map.isFilled(point, neighbour(cell, direction)) != filled) {
                        return cell;
                    }
                }
            }
        }
        return cell;
    }

    /** The cell itself beyond the first and the last band. */
    private int neighbour(int cell, int direction) {
        int band = cell / map.sectors() + BAND_STEPS[direction];
        return band < 0 || band >= map.bands() ? cell : map.cell(band, cell % map.sectors() + SECTOR_STEPS[direction]);
    }
}

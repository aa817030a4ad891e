package tribopt.optimize.methods;

import java.util.random.RandomGenerator;
import tribopt.optimize.Space;

/** Changes to a layout of cells that respect the sphere. */
final class CellMoves {
    private final CellMap map;

    CellMoves(Space space, int dimension) {
        map = new CellMap(space, dimension);
    }

    void mutate(double[] point, RandomGenerator random) {
        int cell = random.nextInt(map.size());
        map.fill(point, cell, !map.isFilled(point, cell));
    }

    /** Takes a wedge or a belt from {@code donor}. */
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
}

package tribopt.studies.design;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tribopt.engine.InvalidValueException;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;

/** One design, or one manufactured part of it: decides what each {@link Setting} comes to. */
@SuppressWarnings("ArrayRecordComponent") // The caller's buffers, read in place.
record Position(Space space, double[] point, double @Nullable [] quantiles) {

    /** The setting itself, or the option that this design takes. */
    Setting taken(Setting setting) {
        Setting taken = setting;
        while (taken instanceof Setting.Choice choice) {
            taken = choice.inner().get((int) point[choice.variable()]);
        }
        return taken;
    }

    /** Throws {@link InvalidValueException} where scatter takes a value past its key's bounds. */
    double number(Setting.Numeric numeric) {
        Range range = numeric.range();
        Tolerance tolerance = numeric.tolerance();
        double nominal = range == null ? numeric.si() : range.si(point[numeric.variable()]);
        if (tolerance == null || quantiles == null) {
            return nominal;
        }
        double scattered = tolerance.scatter(nominal, quantiles[tolerance.index()]);
        if (!numeric.bounds().contains(scattered)) {
            throw new InvalidValueException("a tolerance takes a value past its bounds");
        }
        return scattered;
    }

    List<String> rows(Setting.Cells cells) {
        if (cells.isFixed()) {
            return cells.rows();
        }
        Dimension.Cells grid = (Dimension.Cells) space.dimension(cells.variable());
        List<String> rows = new ArrayList<>(grid.bands());
        char[] row = new char[grid.sectors()];
        for (int band = 0; band < grid.bands(); band++) {
            for (int sector = 0; sector < row.length; sector++) {
                row[sector] = space.isFilled(point, cells.variable(), band * row.length + sector) ? '#' : '.';
            }
            rows.add(new String(row));
        }
        return rows;
    }
}

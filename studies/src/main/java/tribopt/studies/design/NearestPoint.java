package tribopt.studies.design;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tribopt.optimize.Dimension;

/** Finds the design of a space that is nearest to given values: the inverse of {@link Field}. */
public final class NearestPoint {
    private final Design design;
    private final Function<String, @Nullable Object> values;
    private final double[] point;

    private NearestPoint(Design design, Function<String, @Nullable Object> values) {
        this.design = design;
        this.values = values;
        point = design.startPoint();
    }

    /** {@code values} gives, by path, a number in SI, a field's text, or null, which leaves a variable at its start */
    public static double[] of(Design design, Function<String, @Nullable Object> values) {
        NearestPoint nearest = new NearestPoint(design, values);
        nearest.fitAll(Dimension.Condition.ALWAYS);
        for (Design.FreeOutline outline : design.freeOutlines()) {
            String name =
                    design.variables().get(outline.encoding().choice() + 1).name();
            if (values.apply(name) instanceof String shape) {
                outline.encoding().read(shape, nearest.point);
            }
        }
        return nearest.point;
    }

    private void fitAll(Dimension.Condition condition) {
        for (int index = 0; index < design.variables().size(); index++) {
            Variable variable = design.variables().get(index);
            if (!variable.dimension().condition().equals(condition)) {
                continue;
            }
            Object value = values.apply(variable.name());
            if (variable.range() != null && value instanceof Number number) {
                point[index] = coordinate(variable.range(), number.doubleValue());
            } else if (variable.dimension() instanceof Dimension.Choice choice) {
                fitChoice(index, choice.count(), value);
            } else if (variable.dimension() instanceof Dimension.Cells grid && value instanceof String rows) {
                fitCells(index, grid, rows.split("/", -1));
            }
        }
    }

    private void fitChoice(int index, int options, @Nullable Object value) {
        Field field = design.field(design.variables().get(index).name());
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int option = 0; option < options; option++) {
            point[index] = option;
            fitAll(new Dimension.Condition(index, option));
            double distance = value instanceof Number number
                    ? Math.abs(field.number(point) - number.doubleValue())
                    : distance(field.text(point), value);
            if (distance < least) {
                nearest = option;
                least = distance;
            }
        }
        point[index] = nearest;
    }

    /** Options of one kind are labelled "pads 1", "pads 2", and may have moved in the list. */
    private static double distance(@Nullable String label, @Nullable Object wanted) {
        if (label == null || !(wanted instanceof String text)) {
            return 2;
        }
        return label.equals(text)
                ? 0
                : label.replaceFirst(" \\d+$", "").equals(text.replaceFirst(" \\d+$", "")) ? 1 : 2;
    }

    private static double coordinate(Range range, double si) {
        double coordinate = range.coordinateOf(range.unit().fromSi(si));
        return Double.isNaN(coordinate) ? 0 : Math.max(0, range.hasSteps() ? coordinate : Math.min(coordinate, 1));
    }

    /** Another grid is sampled at this one's centres, and a cell is filled if any of its mirror images is. */
    private void fitCells(int index, Dimension.Cells grid, String[] rows) {
        int sectors = grid.sectors();
        for (int band = 0; band < grid.bands(); band++) {
            String row = rows[(2 * band + 1) * rows.length / (2 * grid.bands())];
            for (int sector = 0; sector < sectors; sector++) {
                int acrossX = grid.mirrorX() ? Math.floorMod(sectors / 2 - 1 - sector, sectors) : sector;
                boolean isFilled = IntStream.of(sector, acrossX)
                        .flatMap(image -> IntStream.of(image, grid.mirrorY() ? sectors - 1 - image : image))
                        .anyMatch(image -> row.startsWith("#", (2 * image + 1) * row.length() / (2 * sectors)));
                design.space().fill(point, index, band * sectors + sector, isFilled);
            }
        }
    }
}

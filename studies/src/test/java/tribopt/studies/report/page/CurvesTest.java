package tribopt.studies.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

class CurvesTest {
    @Test
    void aShortTableIsKeptWholeWithItsGaps() {
        Curves curves = new Curves(4);
        curves.row(0, 5);
        curves.row(1, Double.NaN);
        curves.row(2, 7);

        assertThat(curves.points(0, 1).x()).containsExactly(0, 1, 2);
        assertThat(Arrays.toString(curves.points(0, 1).y())).isEqualTo("[5.0, NaN, 7.0]");
    }

    @ParameterizedTest
    @ValueSource(ints = {65, 128, 129, 1000, 300_001})
    void aLongTableIsThinnedWithoutLosingAPeak(int rows) {
        Random random = new Random(rows);
        int highest = random.nextInt(rows / 2);
        int lowest = rows / 2 + random.nextInt(rows / 2);
        Curves curves = new Curves(64);
        double[] row = new double[2];
        for (int index = 0; index < rows; index++) {
            row[0] = index;
            row[1] = index == highest ? 9 : index == lowest ? -9 : index % 7 == 0 ? Double.NaN : random.nextDouble();
            curves.row(row);
        }
        Points points = curves.points(0, 1);

        assertThat(points.x()).hasSizeBetween(32, 128).isSorted().doesNotHaveDuplicates();
        assertThat(points.y()[Arrays.binarySearch(points.x(), highest)]).isEqualTo(9);
        assertThat(points.y()[Arrays.binarySearch(points.x(), lowest)]).isEqualTo(-9);
    }

    @Test
    void anAxisKeepsTheFiguresThatTellItsValuesApart() {
        Axis length = Axis.of("Length", Unit.parse("mm", Measure.LENGTH));

        assertThat(length.numbers(0, 1 / 3e3, 2 / 3.0)).containsExactly(0.0, 0.33333, 666.67);
        assertThat(length.numbers(25.0000001e-3, 25.0000002e-3)).containsExactly(25.0000001, 25.0000002);
    }
}

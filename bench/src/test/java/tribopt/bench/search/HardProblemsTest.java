package tribopt.bench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HardProblemsTest {
    static Set<String> names() {
        return SearchTable.HARD_BARS.keySet();
    }

    @ParameterizedTest
    @MethodSource("names")
    void theMedianOfThreeSeedsMeetsTheBar(String name) {
        double[] errors = LongStream.rangeClosed(1, 3)
                .mapToDouble(seed -> SearchTable.hard(name, seed))
                .sorted()
                .toArray();

        assertThat(errors[1]).isLessThan(SearchTable.HARD_BARS.get(name));
    }
}

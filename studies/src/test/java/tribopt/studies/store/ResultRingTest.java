package tribopt.studies.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class ResultRingTest {
    private static final int PRODUCERS = 4;
    private static final int EACH = 500;

    @Test
    void everyRowIsWrittenBeforeTheActionThatFollowsIt() {
        List<Long> written = new ArrayList<>();
        AtomicInteger seenByAction = new AtomicInteger();
        try (ResultRing ring = new ResultRing(1, 1, rows -> written.add(rows.id(0)))) {
            flood(ring);
            ring.then(() -> seenByAction.set(written.size()));
        }

        assertThat(seenByAction).hasValue(PRODUCERS * EACH);
        assertThat(written.stream().sorted().toList())
                .isEqualTo(LongStream.range(0, PRODUCERS * EACH).boxed().toList());
    }

    @Test
    void aFailedWriteBlocksNoWorkerAndCommitsNothing() {
        AtomicInteger calls = new AtomicInteger();
        try (ResultRing ring = new ResultRing(1, 1, rows -> {
            calls.incrementAndGet();
            throw new IllegalStateException("disk full");
        })) {
            flood(ring);
            ring.then(calls::incrementAndGet);

            assertThatThrownBy(ring::drain).hasMessage("disk full");
        }
        assertThat(calls).hasValue(1);
    }

    private static void flood(ResultRing ring) {
        IntStream.range(0, PRODUCERS).parallel().forEach(producer -> {
            Rows rows = new Rows(1, 1);
            for (int index = 0; index < EACH; index++) {
                rows.clear();
                rows.add((long) producer * EACH + index, 0, new double[1], new double[1]);
                ring.publish(rows);
            }
        });
    }
}

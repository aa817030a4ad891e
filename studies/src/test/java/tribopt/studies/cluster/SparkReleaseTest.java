package tribopt.studies.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SparkReleaseTest {
    @Test
    void aPairThatCannotWorkGetsItsRemedy() {
        assertThat(SparkRelease.remedy("4.0.1", 25).orElseThrow()).contains("Java 17 or 21", "TRIBOPT_JAVA");
        assertThat(SparkRelease.remedy("3.5.6", 17).orElseThrow()).contains("needs Spark 4");
    }

    @Test
    void aPairThatWorksIsNotBlamed() {
        assertThat(SparkRelease.remedy("4.0.1", 21)).isEmpty();
        assertThat(SparkRelease.remedy("4.3.0", 25)).isEmpty();
        assertThat(SparkRelease.remedy("4.10.0", 25)).isEmpty();
    }
}

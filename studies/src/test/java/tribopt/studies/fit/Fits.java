package tribopt.studies.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import tribopt.studies.Cli;

/** Runs {@code tribopt fit}. */
final class Fits {
    private Fits() {}

    static Cli fit(Object... arguments) {
        Cli run = attempt(arguments);
        assertThat(run.status()).as(run.err()).isZero();
        return run;
    }

    static String refusal(Object... arguments) {
        Cli run = attempt(arguments);
        assertThat(run.status()).as(run.out()).isEqualTo(2);
        return run.err();
    }

    /** Flags parted by spaces, or none for null, after the other arguments. */
    static Object[] with(String flags, Object... arguments) {
        return Stream.concat(Stream.of(arguments), flags == null ? Stream.of() : Stream.of(flags.split(" ")))
                .toArray();
    }

    private static Cli attempt(Object... arguments) {
        return Cli.run(Stream.concat(Stream.of("fit"), Stream.of(arguments)).toArray());
    }
}

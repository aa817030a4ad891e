package tribopt.studies.bindings;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import tribopt.studies.Cli;

/** A reference case, evaluated with some of its values changed. */
record Case(Path study) {
    static Case named(String name) {
        return new Case(Cli.CASES.resolve(name + ".toml"));
    }

    /** @param changes such as {@code "twist=30deg sets=2"} */
    Cli eval(String changes, Object... more) {
        List<Object> arguments = new ArrayList<>(List.of("eval", study, "--json"));
        Arrays.stream(changes.split(" "))
                .filter(change -> !change.isEmpty())
                .forEach(change -> arguments.addAll(List.of("--set", change)));
        arguments.addAll(List.of(more));
        return Cli.run(arguments.toArray());
    }

    void assertSays(String changes, int status, String words) {
        Cli run = eval(changes);
        assertThat(run.err()).contains(words);
        assertThat(run.status()).isEqualTo(status);
    }

    Curves history(Path folder) {
        Path file = folder.resolve("history.csv");
        assertThat(eval("", "--history", file).status()).isZero();
        return new Curves(
                Cli.read(file).lines().map(line -> List.of(line.split(",", -1))).toList());
    }

    record Curves(List<List<String>> rows) {
        /** The cells that are not empty. */
        double[] column(String heading) {
            assertThat(rows.get(0)).contains(heading);
            int index = rows.get(0).indexOf(heading);
            return rows.stream()
                    .skip(1)
                    .map(row -> row.get(index))
                    .filter(cell -> !cell.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }

        double largest(String heading) {
            return Arrays.stream(column(heading)).max().orElseThrow();
        }

        /** Linear between the rows of a rising column. */
        double at(String rising, double place, String heading) {
            return new LinearInterpolator()
                    .interpolate(column(rising), column(heading))
                    .value(place);
        }
    }
}

package tribopt.bench.search;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import tribopt.bench.search.problems.Suite;
import tribopt.bench.search.problems.TestProblem;

/**
 * Serves the test problems to {@code bench/peers.py} over standard input and output, so that the peers solve the very
 * same instances. A request is a letter, the problem's place in the list, a count of rows and the rows, all big-endian.
 */
public final class PeerPipe {
    private PeerPipe() {}

    /** Takes a seed, and first prints a line for each problem: its name and its counts of variables, objectives and limits. */
    public static void main(String[] arguments) throws IOException {
        List<TestProblem> problems = new ArrayList<>();
        for (Suite suite : Suite.values()) {
            problems.addAll(suite.instances(Long.parseLong(arguments[0])));
        }
        DataOutputStream out = new DataOutputStream(new BufferedOutputStream(System.out));
        for (TestProblem test : problems) {
            out.writeBytes(test.name() + " " + test.problem().space().size() + " "
                    + test.problem().shape().objectives() + " "
                    + test.problem().shape().limits() + "\n");
        }
        out.writeBytes("\n");
        out.flush();
        DataInputStream in = new DataInputStream(new BufferedInputStream(System.in));
        for (int request = in.read(); request >= 0; request = in.read()) {
            TestProblem test = problems.get(in.readInt());
            if (request == 'v') {
                for (double[] point : rows(in, test.problem().space().size())) {
                    for (double value : test.problem().valuesAt(point)) {
                        out.writeDouble(value);
                    }
                }
            } else {
                out.writeDouble(test.error(rows(in, test.problem().shape().objectives())));
            }
            out.flush();
        }
    }

    private static List<double[]> rows(DataInputStream in, int width) throws IOException {
        double[][] rows = new double[in.readInt()][width];
        for (double[] row : rows) {
            for (int column = 0; column < width; column++) {
                row[column] = in.readDouble();
            }
        }
        return List.of(rows);
    }
}

package tribopt.bench.search.problems;

import java.util.List;

/** One instance of a problem whose answer is known. */
public interface TestProblem {
    String name();

    Formula problem();

    /** How far the objectives of some feasible designs are from the answer; infinite where there are none. */
    double error(List<double[]> designs);
}

package tribopt.studies.cli;

/** What the program exits with. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILURE = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;
    static final int INTERRUPTED = 130;

    private ExitStatus() {}
}

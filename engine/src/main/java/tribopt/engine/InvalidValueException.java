package tribopt.engine;

/**
 * A value that a design may not have. A search counts such a design as infeasible, whereas any other
 * {@link IllegalArgumentException} is a defect of the program and ends the run.
 */
public final class InvalidValueException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    public InvalidValueException(String message) {
        super(message);
    }
}

package tribopt.studies.batch;

/**
 * What became of one row.
 *
 * @param status as a run stores it; or "error" for a row that does not describe a design
 * @param cause as a run stores it; for an error, the message
 * @param outputs in SI, for each of the table's outputs; empty without values
 */
@SuppressWarnings("ArrayRecordComponent") // Written once, and never compared.
record Outcome(String status, String cause, double[] outputs) {
    static final String ERROR = "error";

    static Outcome error(String message) {
        return new Outcome(ERROR, message, new double[0]);
    }

    double output(int index) {
        return index < outputs.length ? outputs[index] : Double.NaN;
    }
}

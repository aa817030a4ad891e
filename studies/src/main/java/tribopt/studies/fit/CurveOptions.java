package tribopt.studies.fit;

/**
 * How a test was made, and how to fit it. Values are in SI, and NaN where they are not given.
 *
 * @param held the steady stress of a creep test, or the steady strain of a relaxation test
 * @param start the file's time at which loading began
 * @param from the file's time of the first row to fit
 * @param to that of the last
 * @param enough the rms error, as a share, at which no more Prony terms are added
 */
public record CurveOptions(
        Loading loading,
        double held,
        double start,
        double from,
        double to,
        boolean isRzhanitsyn,
        double enough,
        int mostTerms) {
    public static final double USUAL_ERROR = 0.002;
    public static final int MOST_TERMS = PronyFitter.MOST_TERMS;
}

package tribopt.studies.fit.curve;

/**
 * How a test was made, and how to fit it. Values are in SI, and NaN where they are not given.
 *
 * @param held the steady stress of a creep test, or the steady strain of a relaxation test
 * @param start the file's time at which loading began
 * @param from the file's time of the first row to fit
 * @param to that of the last
 * @param poisson Poisson's ratio, for a test in shear
 * @param isAxial whether the test was along the load, whatever its headings say
 * @param enough the rms error, as a share, at which no more Prony terms are added
 */
public record CurveOptions(
        Loading loading,
        double held,
        double start,
        double from,
        double to,
        double poisson,
        boolean isAxial,
        boolean isRzhanitsyn,
        double enough,
        int mostTerms) {
    public static final double USUAL_ERROR = 0.002;
    public static final int MOST_TERMS = PronyFitter.MOST_TERMS;

    public CurveOptions under(Loading other) {
        return new CurveOptions(other, held, start, from, to, poisson, isAxial, isRzhanitsyn, enough, mostTerms);
    }
}

package tribopt.engine.bearing.internal.film;

/**
 * Finite volumes on half the film. Rows run around the shaft from the feed line to the feed line, and columns from the
 * mid-plane to one short of the end, where the pressure is zero. The spacing grows geometrically from the places where
 * the pressure changes fastest, and varies smoothly with the design, so that the outputs do too.
 */
final class FilmMesh {
    /** The number of steps around the shaft, which is even; rows 0 and {@code steps} are both the feed line. */
    final int steps;

    final int columns;

    final double[] angle;
    final double[] cosine;
    final double[] sine;
    /** The angle that each row's cells span. */
    final double[] span;
    /** H³ · span: a row's conductance along the shaft, for a unit distance. */
    final double[] axialFactor;
    /** On the face after each row. */
    final double[] faceCosine;

    final double[] faceSine;
    /** H − 1 on that face. */
    final double[] faceWedge;
    /** H³ / Δθ on that face, for a unit width. */
    final double[] faceFactor;

    final double[] fromEnd;
    final double[] width;
    /** 1 / Δζ from each column to the next; zero for a long film. */
    final double[] reach;
    /** The width of the half cells on the end. */
    double endWidth;

    FilmMesh(int steps, int columns) {
        this.steps = steps;
        this.columns = columns;
        angle = new double[steps + 1];
        cosine = new double[steps + 1];
        sine = new double[steps + 1];
        span = new double[steps + 1];
        axialFactor = new double[steps + 1];
        faceCosine = new double[steps];
        faceSine = new double[steps];
        faceWedge = new double[steps];
        faceFactor = new double[steps];
        fromEnd = new double[columns + 1];
        width = new double[columns];
        reach = new double[columns];
    }

    void build(FilmCase film) {
        // The angle from the narrowest gap within which the gap doubles, or about that.
        double throat = Math.sqrt((1 - film.eccentricity) / (0.1 + film.eccentricity));
        double ramp = film.hasRamp() ? Math.max(film.ramp, 0.01 * film.halfLength) : Double.POSITIVE_INFINITY;
        // A narrow film ruptures within about its own length of the narrowest gap.
        double narrowness = film.leaks ? 1 / film.halfLength : 0;
        placeRows(1 / (0.5 + 1.5 / ramp), 1 / (0.8 / throat + 0.2 * narrowness));
        measureRows(film.eccentricity);
        if (!film.leaks) {
            width[0] = film.halfLength;
            reach[0] = 0;
            endWidth = 0;
        } else {
            placeColumns(film.halfLength, 1 / (1 / throat + 1 / ramp));
        }
    }

    /** Up to π the spacing is proportional to (θ + feedScale)(π − θ + throatScale); beyond, it is the mirror image. */
    private void placeRows(double feedScale, double throatScale) {
        int half = steps / 2;
        double odds = feedScale / (Math.PI + throatScale);
        double growth = Math.pow((Math.PI + feedScale) / throatScale / odds, 1.0 / half);
        for (int row = 0; row <= half; row++) {
            double here = row == 0 ? 0 : (odds * (Math.PI + throatScale) - feedScale) / (1 + odds);
            angle[steps - row] = 2 * Math.PI - here;
            angle[row] = here;
            cosine[row] = Math.cos(here);
            cosine[steps - row] = cosine[row];
            sine[row] = Math.sin(here);
            sine[steps - row] = -sine[row];
            odds *= growth;
        }
    }

    private void measureRows(double eccentricity) {
        for (int face = 0; face < steps / 2; face++) {
            // The face bisects the angle between its rows.
            double cosines = cosine[face] + cosine[face + 1];
            double sines = sine[face] + sine[face + 1];
            double inverseLength = 1 / Math.sqrt(cosines * cosines + sines * sines);
            faceCosine[face] = cosines * inverseLength;
            faceSine[face] = sines * inverseLength;
            faceCosine[steps - 1 - face] = faceCosine[face];
            faceSine[steps - 1 - face] = -faceSine[face];
            faceWedge[face] = eccentricity * faceCosine[face];
            faceFactor[face] = cube(1 + faceWedge[face]) / (angle[face + 1] - angle[face]);
            faceWedge[steps - 1 - face] = faceWedge[face];
            faceFactor[steps - 1 - face] = faceFactor[face];
        }
        for (int row = 0; row <= steps; row++) {
            span[row] = (angle[Math.min(steps, row + 1)] - angle[Math.max(0, row - 1)]) / 2;
            axialFactor[row] = cube(1 + eccentricity * cosine[row]) * span[row];
        }
    }

    /** The spacing is proportional to the distance from the end, plus {@code endScale}. */
    private void placeColumns(double halfLength, double endScale) {
        double stretch = Math.log1p(halfLength / endScale);
        for (int column = 0; column <= columns; column++) {
            fromEnd[column] = endScale * Math.expm1(stretch * (columns - column) / columns);
        }
        for (int column = 0; column < columns; column++) {
            width[column] = (fromEnd[Math.max(0, column - 1)] - fromEnd[column + 1]) / 2;
            reach[column] = 1 / (fromEnd[column] - fromEnd[column + 1]);
        }
        endWidth = fromEnd[columns - 1] / 2;
    }

    /** The oil that the shaft drags into a row's cells less what it drags out, for a unit width. */
    double squeezed(int row) {
        return faceWedge[row - 1] - faceWedge[row];
    }

    private static double cube(double value) {
        return value * value * value;
    }
}

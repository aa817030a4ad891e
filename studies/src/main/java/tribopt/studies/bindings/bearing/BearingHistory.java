package tribopt.studies.bindings.bearing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tribopt.engine.Accuracy;
import tribopt.engine.bearing.BearingDesign;
import tribopt.engine.bearing.BearingResult;
import tribopt.engine.bearing.BearingSolver;
import tribopt.engine.bearing.FilmPoint;
import tribopt.engine.bearing.Loading;
import tribopt.studies.model.History;
import tribopt.studies.units.Measure;

/**
 * Curves side by side: the mid-plane, what the bearing carries at its thinnest film as it wears, and how it would run
 * if it were made to other clearances.
 */
record BearingHistory(BearingSolver solver, BearingDesign bearing, Accuracy accuracy) {
    private static final int CAPACITY_STEPS = 100;
    private static final int CLEARANCE_STEPS = 48;
    /** The other clearances run from the design's over this to the design's times this. */
    private static final double CLEARANCE_RANGE = 3;

    void write(History history) {
        List<History.Column> columns = new ArrayList<>(List.of(
                History.Column.of("angle", Measure.ANGLE),
                History.Column.of("gap", Measure.LENGTH, "um"),
                History.Column.of("pressure", Measure.PRESSURE),
                History.Column.of("clearance", Measure.LENGTH, "um"),
                History.Column.of("capacity", Measure.FORCE),
                History.Column.of("made_clearance", Measure.LENGTH, "um"),
                History.Column.of("min_film", Measure.LENGTH, "um"),
                History.Column.of("power_loss", Measure.POWER)));
        if (bearing.oil().isPresent()) {
            columns.add(History.Column.of("film_temperature", Measure.TEMPERATURE));
            columns.add(History.Column.of("outlet_temperature", Measure.TEMPERATURE));
        }
        history.columns(columns);
        BearingResult result = new BearingResult();
        solver.solve(bearing, accuracy, result);
        if (result.faults().any()) {
            return;
        }
        double film = bearing.filmLimit().orElse(result.minFilm());
        List<FilmPoint> midPlane = solver.midPlane(bearing, accuracy, result.eccentricity());
        for (int row = 0; row < midPlane.size(); row++) {
            double[] values = new double[columns.size()];
            Arrays.fill(values, Double.NaN);
            values[0] = midPlane.get(row).angle();
            values[1] = midPlane.get(row).gap();
            values[2] = midPlane.get(row).pressure();
            if (row <= CAPACITY_STEPS) {
                double filmShare = Math.pow(1 - Loading.MOST_ECCENTRICITY, (double) row / CAPACITY_STEPS);
                values[3] = film / filmShare;
                values[4] = solver.capacity(bearing, accuracy, film / filmShare, 1 - filmShare);
            }
            if (row <= CLEARANCE_STEPS) {
                double[] running = running(Math.pow(CLEARANCE_RANGE, 2.0 * row / CLEARANCE_STEPS - 1), result);
                System.arraycopy(running, 0, values, 5, Math.min(running.length, values.length - 5));
            }
            history.row(values);
        }
    }

    /** At standard accuracy, which is finer than a drawing shows, since each row is a whole design. */
    private double[] running(double clearanceFactor, BearingResult result) {
        double clearance = bearing.clearance() * clearanceFactor;
        solver.solve(bearing.atClearance(clearance), Accuracy.STANDARD, result);
        return result.faults().any()
                ? new double[] {clearance}
                : new double[] {
                    clearance,
                    result.minFilm(),
                    result.powerLoss(),
                    result.filmTemperature(),
                    result.outletTemperature()
                };
    }
}

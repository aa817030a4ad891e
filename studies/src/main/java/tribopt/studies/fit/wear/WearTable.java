package tribopt.studies.fit.wear;

import static tribopt.studies.fit.curve.CurveColumns.TEMPERATURE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tribopt.studies.table.Column;
import tribopt.studies.table.Hints;
import tribopt.studies.table.Readings;
import tribopt.studies.table.Table;
import tribopt.studies.text.BadInputException;
import tribopt.studies.units.Measure;

/** The rows of wear tests, in the terms of Archard's law: wear = factor × rate × progress. */
final class WearTable {
    private static final Column FACTOR = Column.of(
            "wear_factor", Measure.WEAR_FACTOR, "k", "specific wear rate", "wear rate", "wear coefficient", "wear");
    private static final Column VOLUME = Column.of(
                    "volume",
                    Measure.VOLUME,
                    "wear volume",
                    "volume loss",
                    "worn volume",
                    "wear",
                    "V",
                    "verschleißvolumen")
            .knownByUnit();
    private static final Column MASS = Column.of(
                    "mass_loss", Measure.MASS, "weight loss", "wear mass", "mass change", "weight change", "wear", "Δm")
            .knownByUnit();
    private static final Column DEPTH = Column.of(
            "depth",
            Measure.LENGTH,
            "wear depth",
            "height loss",
            "linear wear",
            "penetration depth",
            "wear",
            "Δh",
            "verschleiß",
            "износ");
    private static final Column DISTANCE =
            Column.of("distance", Measure.LENGTH, "sliding distance", "s", "L", "gleitweg", "weg", "путь");
    private static final Column CYCLES = Column.of("cycles", Measure.NUMBER, "cycle", "laps", "revolutions", "turns");
    private static final Column SPEED =
            Column.of("speed", Measure.SPEED, "v", "velocity", "sliding speed", "sliding velocity", "linear speed");
    private static final Column LOAD = Column.of(
            "load",
            Measure.FORCE,
            "normal load",
            "normal force",
            "force",
            "applied load",
            "F",
            "Fn",
            "Fz",
            "normalkraft");
    private static final Column PRESSURE =
            Column.of("pressure", Measure.PRESSURE, "p", "contact pressure", "nominal pressure", "druck");

    private final Table table;
    private final Column measured;
    private final List<Column> columns = new ArrayList<>();
    /** The columns whose product, with {@link #constant}, is the rate. */
    private final List<Column> factors = new ArrayList<>();

    private double constant = 1;
    private final boolean isDepth;
    private final Readings readings;
    private final double[] wear;
    private final double[] progress;
    private final double[] rates;

    WearTable(String name, byte[] content, Hints hints, WearOptions options) {
        List<Column> kinds = List.of(VOLUME, MASS, DEPTH, FACTOR);
        table = Table.open(
                name,
                content,
                Stream.concat(
                                kinds.stream(),
                                Stream.of(DISTANCE, Column.TIME, CYCLES, SPEED, LOAD, PRESSURE, TEMPERATURE))
                        .toList(),
                hints);
        // A mass will not do without a density, so a depth beside it comes first.
        measured = Stream.concat(
                        kinds.stream().filter(table::hasUnit), kinds.stream().filter(table::has))
                .sorted(Comparator.comparing(kind -> !table.hasUnit(kind)))
                .filter(kind -> !kind.equals(MASS)
                        || !Double.isNaN(options.density())
                        || !(table.hasUnit(DEPTH) || table.hasUnit(FACTOR)))
                .findFirst()
                .orElseThrow(() -> table.lack("volume, mass_loss, depth or wear_factor", List.of(DISTANCE, VOLUME)));
        isDepth = measured.equals(DEPTH);
        columns.add(measured);
        if (measured.equals(MASS) == Double.isNaN(options.density())) {
            throw refusal(
                    measured.equals(MASS)
                            ? "a loss of mass needs the material's density; give it as in --density \"2.2 g/cm3\""
                            : "the table holds no loss of mass, so --density has no use; remove it");
        }
        Column along = measured.equals(FACTOR) ? null : along(options);
        if (along != null) {
            columns.add(0, along);
            addLoad(options);
        }
        columns.addAll(factors);
        if (table.has(TEMPERATURE)) {
            columns.add(TEMPERATURE);
        }
        readings = table.read(columns);
        double density = measured.equals(MASS) ? options.density() : 1;
        wear = Arrays.stream(readings.values(measured))
                .map(value -> value / density)
                .toArray();
        progress = along == null ? Arrays.stream(wear).map(unused -> 1).toArray() : readings.values(along);
        rates = new double[wear.length];
        Arrays.setAll(rates, row -> factors.stream()
                .mapToDouble(column -> Math.abs(readings.values(column)[row]))
                .reduce(constant, (left, right) -> left * right));
    }

    Readings readings() {
        return readings;
    }

    /** A depth or a volume; or the factor itself, where the rate and the progress are one. */
    double[] wear() {
        return wear;
    }

    /** The distance, time or cycles since a test began. */
    double[] progress() {
        return progress;
    }

    /** The pressure for a depth and the load for a volume, times the distance for one unit of progress. */
    double[] rates() {
        return rates;
    }

    boolean isDepth() {
        return isDepth;
    }

    boolean hasTemperatures() {
        return readings.has(TEMPERATURE);
    }

    /** Zero where the table has none. */
    double temperature(int row) {
        return hasTemperatures() ? readings.values(TEMPERATURE)[row] : 0;
    }

    private Column along(WearOptions options) {
        if (table.has(DISTANCE) && Double.isNaN(options.speed()) && Double.isNaN(options.stroke())) {
            return DISTANCE;
        }
        if (table.has(CYCLES) && !Double.isNaN(options.stroke())) {
            constant *= options.stroke();
            return CYCLES;
        }
        if (table.has(Column.TIME) && Double.isNaN(options.stroke()) && multiply(SPEED, options.speed())) {
            return Column.TIME;
        }
        if (table.has(DISTANCE)) {
            throw refusal("the table holds the distance, so --speed and --stroke have no use; remove them");
        }
        if (table.has(Column.TIME) || table.has(CYCLES)) {
            throw refusal("the table has no sliding distance; give "
                    + (table.has(Column.TIME)
                            ? "the sliding speed, as in --speed \"0.5 m/s\""
                            : "the distance of one cycle or turn, as in --stroke \"100 mm\""));
        }
        throw table.lack("distance, time or cycles", List.of(DISTANCE, measured));
    }

    /** Depth goes with pressure, and volume with load. The pin's area turns either into the other. */
    private void addLoad(WearOptions options) {
        Column own = isDepth ? PRESSURE : LOAD;
        Column other = isDepth ? LOAD : PRESSURE;
        double otherGiven = isDepth ? options.load() : options.pressure();
        if (multiply(own, isDepth ? options.pressure() : options.load())) {
            return;
        }
        if (Double.isNaN(options.area()) || !multiply(other, otherGiven)) {
            throw refusal("a worn " + (isDepth ? "depth" : "volume") + " needs the " + own.name() + "; give it as in --"
                    + (isDepth ? "pressure \"5 MPa\"" : "load \"50 N\"") + ", or give "
                    + (table.has(other) || !Double.isNaN(otherGiven) ? "" : "--" + other.name() + " and ")
                    + "the flat pin's --diameter or --area");
        }
        constant *= isDepth ? 1 / options.area() : options.area();
    }

    /** By the flag if it is given, and else by the column. Returns whether there is either. */
    private boolean multiply(Column column, double given) {
        if (!Double.isNaN(given)) {
            constant *= given;
            return true;
        }
        return table.has(column) && factors.add(column);
    }

    private BadInputException refusal(String reason) {
        return new BadInputException(table.name() + ": " + reason);
    }
}

package tribopt.studies.table;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tribopt.studies.table.rows.CellNumber;
import tribopt.studies.table.rows.Stamp;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Measure;
import tribopt.studies.units.Unit;

/** Gathers one column's numbers, and what they show of how the file writes them. */
final class ColumnValues {
    /** The use of a point, or of a comma, in this column. */
    static final class MarkUse {
        final BitSet ambiguous = new BitSet();
        String firstAmbiguous = "";
        boolean isDecimal;
        boolean partsThousands;
    }

    static final String RECALCULATE =
            "open the file in a spreadsheet, recalculate all (Ctrl+Alt+F9, or Ctrl+Shift+F9 in LibreOffice) and save it";

    final Column column;
    final int place;
    private final MarkUse point = new MarkUse();
    private final MarkUse comma = new MarkUse();
    private final Map<String, Unit> unitsInCells = new HashMap<>();
    private final Conversion conversion;
    private @Nullable Unit unit;
    private @Nullable Stamp firstStamp;
    private double[] values = new double[256];
    private String cell = "";
    private @Nullable CellNumber number;
    private long lastSeconds;
    private int midnights;
    private int plainCount;
    private int withUnitCount;

    ColumnValues(Column column, int place, Conversion conversion) {
        this.column = column;
        this.place = place;
        this.conversion = conversion;
        unit = conversion.unit();
    }

    /** Looks at the next row's cell, and returns whether it holds a number or a time stamp. */
    boolean offer(String next) {
        cell = next;
        number = CellNumber.parse(next);
        return number != null || Stamp.looksLike(next);
    }

    /** Keeps the cell last offered. Throws {@link BadInputException} with the reason, for the caller to say where. */
    void keep(int index) {
        if (index >= values.length) {
            values = Arrays.copyOf(values, index + index / 4);
        }
        if (number != null) {
            values[index] = number.value();
            note(index, number);
        } else if (column.measure() == Measure.TIME && Stamp.looksLike(cell)) {
            values[index] = sinceFirst(Stamp.parse(cell));
        } else {
            throw new BadInputException(whyNoNumber(cell));
        }
        if (firstStamp != null && plainCount > 0) {
            throw new BadInputException("the column mixes numbers with dates or clock times; write all alike");
        }
    }

    /** The clock's time at which the values are zero. */
    double origin() {
        return firstStamp == null ? 0 : (double) firstStamp.seconds() + firstStamp.fraction();
    }

    boolean passesMidnight() {
        return midnights > 0;
    }

    boolean isLogarithm() {
        return conversion.logBase() != 0 && firstStamp == null;
    }

    MarkUse use(char mark) {
        return mark == '.' ? point : comma;
    }

    /** Reads that mark's ambiguous cells as thousands. */
    void regroup(char mark) {
        use(mark).ambiguous.stream().forEach(index -> values[index] = Math.rint(1000 * values[index]));
    }

    /** Null where nothing gives one, or only some of the cells do. */
    @Nullable
    Unit unit() {
        if (firstStamp != null) {
            return Measure.TIME.usualUnit();
        }
        return conversion.unit() != null || withUnitCount == plainCount ? unit : null;
    }

    boolean hasUnitsInCells() {
        return withUnitCount > 0;
    }

    double[] inSi(int count, Unit from) {
        double[] si = Arrays.copyOf(values, count);
        values = new double[0];
        for (int index = 0; index < count; index++) {
            si[index] = from.toSi(firstStamp == null ? conversion.inUnit(si[index]) : si[index]) + 0.0;
        }
        return si;
    }

    /** A clock without a date that falls by more than half a day has passed midnight. */
    private double sinceFirst(Stamp stamp) {
        midnights += lastSeconds < Stamp.DAY && lastSeconds - stamp.seconds() > Stamp.DAY / 2 ? 1 : 0;
        lastSeconds = stamp.seconds();
        firstStamp = firstStamp == null ? stamp : firstStamp;
        return stamp.since(firstStamp) + (double) midnights * Stamp.DAY;
    }

    private void note(int index, CellNumber number) {
        plainCount++;
        MarkUse use = use(number.mark());
        switch (number.style()) {
            case DECIMAL -> use.isDecimal = true;
            case THOUSANDS -> use.partsThousands = true;
            case AMBIGUOUS -> {
                use.firstAmbiguous = use.firstAmbiguous.isEmpty() ? cell : use.firstAmbiguous;
                use.ambiguous.set(index);
            }
            case SILENT -> {}
        }
        if (!number.unit().isEmpty()) {
            withUnitCount++;
            Unit own = unitsInCells.computeIfAbsent(number.unit(), symbol -> UnitText.parse(symbol, column.measure())
                    .orElseThrow(() -> new BadInputException(
                            Wording.quote(cell) + " is not " + column.measure().noun())));
            unit = unit == null ? own : unit;
            if (!UnitText.areEqual(own, unit)) {
                throw new BadInputException(Wording.quote(cell) + " has another unit than its column, which is in "
                        + Wording.quote(unit.symbol()) + "; use one unit");
            }
        }
    }

    private static String whyNoNumber(String cell) {
        if (cell.isEmpty()) {
            return "the cell is empty; fill it or delete the row";
        }
        if (Stamp.looksLike(cell)) {
            return "the cell holds a date or a time, not a number";
        }
        if (cell.startsWith("=")) {
            return Wording.quote(cell) + " is a formula without its result; " + RECALCULATE;
        }
        boolean isNegative = cell.length() < 40 && cell.matches("\\([\\d.,]++\\)|[\\d.,]++-");
        return Wording.quote(cell) + " is not a number; "
                + (isNegative ? "write a minus sign in front" : "mend it or delete the row");
    }
}

package tribopt.studies.table.rows;

/**
 * What a sheet knows of a column beyond the text of its cells.
 *
 * @param firstZeroFormula where all its formulas have the result 0, the row of the first; otherwise 0
 * @param awaitsCalculation whether the workbook says that its formulas have yet to be calculated
 * @param isScaled whether the numbers are shown in thousands or millions
 * @param suffix what is shown after each number
 */
public record Formatting(int firstZeroFormula, boolean awaitsCalculation, boolean isScaled, String suffix) {
    static final Formatting NONE = new Formatting(0, false, false, "");
}

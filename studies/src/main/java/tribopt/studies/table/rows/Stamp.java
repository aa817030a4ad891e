package tribopt.studies.table.rows;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;

/**
 * A time by the clock. Its whole seconds are kept apart, so that the difference of two loses no digits.
 *
 * @param seconds with a date, counted from where spreadsheets count theirs
 */
public record Stamp(long seconds, double fraction) {
    public static final int DAY = 86_400;

    private static final long FIRST_DAY = LocalDate.of(1899, 12, 30).toEpochDay();
    private static final Pattern ANY = Pattern.compile(
            "(?:(\\d{1,4})([-./])(\\d\\d?)\\2(\\d{1,4})[T ] ?)?"
                    + "(?:(\\d{1,9}):)?(\\d\\d?):([0-5]\\d)(?:[.,](\\d{1,20}))?(?: ?([AaPp])[Mm])? ?(Z|[-+]\\d\\d(?::?\\d\\d)?)?");

    public static boolean looksLike(String cell) {
        return cell.indexOf(':') > 0 && ANY.matcher(cell).matches();
    }

    /** Of a cell that looks like one. Throws {@link BadInputException} where it can be read in two ways. */
    public static Stamp parse(String cell) {
        Matcher parts = ANY.matcher(cell);
        boolean matches = parts.matches();
        boolean hasDate = matches && parts.group(1) != null;
        if (!matches || (!hasDate && parts.group(5) == null && parts.group(8) == null)) {
            throw new BadInputException(
                    Wording.quote(cell) + " could be hours and minutes or minutes and seconds; write h:mm:ss");
        }
        long hours = parts.group(5) == null ? 0 : Long.parseLong(parts.group(5));
        long minutes = Long.parseLong(parts.group(6));
        long seconds = Long.parseLong(parts.group(7));
        if (hasDate && parts.group(5) == null) {
            hours = minutes;
            minutes = seconds;
            seconds = 0;
        }
        if (parts.group(9) != null) {
            hours = hours % 12 + (parts.group(9).equalsIgnoreCase("p") ? 12 : 0);
        }
        try {
            long days = hasDate ? date(parts, cell).toEpochDay() - FIRST_DAY : 0;
            int zone =
                    parts.group(10) == null ? 0 : ZoneOffset.of(parts.group(10)).getTotalSeconds();
            return new Stamp(
                    ((days * 24 + hours) * 60 + minutes) * 60 + seconds - zone,
                    parts.group(8) == null ? 0 : Double.parseDouble("0." + parts.group(8)));
        } catch (DateTimeException impossible) {
            throw new BadInputException(Wording.quote(cell) + " is no date; write it like 2031-12-24 18:30:05.5");
        }
    }

    public double since(Stamp origin) {
        return (double) (seconds - origin.seconds) + (fraction - origin.fraction);
    }

    private static LocalDate date(Matcher parts, String cell) {
        int first = Integer.parseInt(parts.group(1));
        int month = Integer.parseInt(parts.group(3));
        int last = Integer.parseInt(parts.group(4));
        if (parts.group(1).length() == 4) {
            return LocalDate.of(first, month, last);
        }
        if (parts.group(2).equals(".") && parts.group(4).length() == 4) {
            return LocalDate.of(last, month, first);
        }
        throw new BadInputException(Wording.quote(cell)
                + " does not show which is the day and which the month; write it like 2031-12-24 18:30:05.5");
    }
}

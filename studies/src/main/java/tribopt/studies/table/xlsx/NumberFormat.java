package tribopt.studies.table.xlsx;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a sheet shows a number. It stores a percentage as a ratio and a time as days, whatever unit the heading gives.
 *
 * @param suffix text that the format puts after the number, which may be a unit
 */
record NumberFormat(Kind kind, String suffix) {
    static final NumberFormat PLAIN = new NumberFormat(Kind.PLAIN, "");

    private static final int DAYS_TO_1904 = 1462;
    private static final long MICROS_A_DAY = 86_400_000_000L;
    private static final Pattern LITERALS =
            Pattern.compile("(?i)\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++\\])[^\\]]*+\\]|general|standard");
    private static final Pattern SUFFIX =
            Pattern.compile("(?i)(?:[#0.,E+]++|general)((?:\"[^\"]*+\"|\\\\.| )++)(?:;.*)?");

    enum Kind {
        PLAIN,
        PERCENT,
        /** Shown in thousands or millions. */
        SCALED,
        TIME,
        DATE
    }

    /** By ECMA-376, part 1, 18.8.30. Those from 27 to 36 and from 50 on are East Asian and Thai. */
    static NumberFormat builtIn(int id) {
        if (id == 9 || id == 10 || id == 67 || id == 68) {
            return new NumberFormat(Kind.PERCENT, "");
        }
        if (isIn(id, 18, 21) || isIn(id, 32, 33) || isIn(id, 45, 47) || isIn(id, 75, 76) || isIn(id, 78, 80)) {
            return new NumberFormat(Kind.TIME, "");
        }
        return isIn(id, 14, 22) || isIn(id, 27, 36) || isIn(id, 50, 58) || isIn(id, 71, 81)
                ? new NumberFormat(Kind.DATE, "")
                : PLAIN;
    }

    static NumberFormat of(String code) {
        String codes = LITERALS.matcher(code).replaceAll("");
        if (codes.contains("%")) {
            return new NumberFormat(Kind.PERCENT, "");
        }
        if (codes.matches("(?is)[^#]*[ydhms].*")) {
            return new NumberFormat(codes.matches("(?is).*[yd].*") ? Kind.DATE : Kind.TIME, "");
        }
        Matcher suffix = SUFFIX.matcher(code);
        return new NumberFormat(
                codes.matches("(?s)[^;]*[#0],++(?![#0]).*") ? Kind.SCALED : Kind.PLAIN,
                suffix.matches() ? suffix.group(1).replaceAll("[\"\\\\]", "").strip() : "");
    }

    /** Text that reads back to the value. */
    String show(String stored, boolean countsFrom1904) {
        if (kind == Kind.TIME || kind == Kind.DATE) {
            return clock(Double.parseDouble(stored) + (kind == Kind.DATE && countsFrom1904 ? DAYS_TO_1904 : 0));
        }
        String digits = kind == Kind.PERCENT
                ? BigDecimal.valueOf(Double.parseDouble(stored))
                        .scaleByPowerOfTen(2)
                        .toString()
                : stored;
        // With an exponent, 1.234 cannot be taken for 1234.
        boolean lacksExponent = digits.indexOf('.') >= 0 && digits.indexOf('E') < 0 && digits.indexOf('e') < 0;
        return digits + (lacksExponent ? "E0" : "") + (kind == Kind.PERCENT || suffix.equals("%") ? "%" : "");
    }

    private static String clock(double days) {
        if (!(days >= 0 && days < 1e7)) {
            return days + " d";
        }
        long micros = ((long) days) * MICROS_A_DAY + Math.round(days % 1 * MICROS_A_DAY);
        long seconds = micros / 1_000_000;
        return String.format(
                Locale.ROOT, "%d:%02d:%02d.%06d", seconds / 3600, seconds / 60 % 60, seconds % 60, micros % 1_000_000);
    }

    private static boolean isIn(int id, int first, int last) {
        return id >= first && id <= last;
    }
}

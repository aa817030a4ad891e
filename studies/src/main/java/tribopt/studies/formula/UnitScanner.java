package tribopt.studies.formula;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Unit;

/** Finds where the unit after a number ends: it takes {@code /mm2} of {@code 5 N/mm2}, but not {@code / area}. */
record UnitScanner(String text, Predicate<String> isName) {
    private static final String WORD = "((?:[°º˚] ?(?=[CFK]\\b))?[\\p{L}_]++(?:[\\d_]*+[\\p{L}_]++)*+|[°º˚%℃℉])";
    private static final String POWER = "(?:\\^-?\\d(?![\\d.])|\\d(?![\\d.]))?";
    private static final Pattern FACTOR = Pattern.compile(" ?" + WORD + POWER);
    private static final Pattern JOINED = Pattern.compile(" ?([*/]) ?" + WORD + POWER + "(?![\\d.(])");
    private static final Pattern RECIPROCAL = Pattern.compile(" 1(?=/\\p{L})");
    private static final Pattern DIVISOR = Pattern.compile(" ?/ ?\\(([\\p{L}°\\d^ *]++)\\)");

    /** {@code start} itself where the number has no unit. */
    int endOfUnit(int start) {
        Matcher reciprocal = from(RECIPROCAL, start);
        int end = reciprocal.lookingAt() ? reciprocal.end() : start;
        while (true) {
            Matcher factor = from(FACTOR, end);
            Matcher joined = from(JOINED, end);
            Matcher divisor = from(DIVISOR, end);
            if (factor.lookingAt()) {
                requireUnit(factor.group(1), factor.group().strip());
                end = factor.end();
            } else if (end > start && joined.lookingAt() && goesOn(joined, text.substring(start, end))) {
                end = joined.end();
            } else if (end > start && divisor.lookingAt() && isDivisor(divisor.group(1))) {
                return divisor.end();
            } else {
                return end;
            }
        }
    }

    private void requireUnit(String word, String withPower) {
        if (!Unit.isKnown(word) && (isName.test(word) || isName.test(withPower) || Formula.isReserved(word))) {
            throw new BadInputException("an operator is missing before " + withPower + "; write * to multiply");
        }
    }

    private boolean goesOn(Matcher joined, String soFar) {
        String word = joined.group(2);
        String withDigits = joined.group().replaceAll("[ */]|\\^.*", "");
        if (!Unit.isKnown(word) || (joined.group(1).equals("*") && soFar.contains("/"))) {
            return false;
        }
        if (!isName.test(withDigits) || soFar.equals(" 1")) {
            return true;
        }
        if (joined.group().contains(" ")) {
            return false;
        }
        String unit = soFar.strip() + joined.group();
        throw new BadInputException("the " + withDigits + " of " + Wording.quote(unit)
                + " could be a unit or your own name; for the name put spaces around the " + joined.group(1)
                + ", and for the unit write " + joined.group(1) + " (1 " + word + ")");
    }

    /** Whether the text in brackets is a unit, as in J/(kg K), and not a product of the study's names. */
    private boolean isDivisor(String inside) {
        boolean hasOperator = inside.contains("*") || !inside.strip().contains(" ");
        for (String factor : inside.strip().split("[ *]+", -1)) {
            if (!Unit.isKnown(factor.replaceFirst("\\^?\\d$", ""))
                    || Character.isDigit(factor.charAt(0))
                    || (hasOperator && isName.test(factor.replaceFirst("\\^.*", "")))) {
                return false;
            }
        }
        return true;
    }

    private Matcher from(Pattern pattern, int start) {
        return pattern.matcher(text).region(start, text.length());
    }
}

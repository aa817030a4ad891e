package tribopt.studies.report.design;

import tribopt.studies.report.page.Axis;
import tribopt.studies.study.Subject;
import tribopt.studies.units.Numbers;

/** Wording that the sections share. */
public final class Phrases {
    private Phrases() {}

    public static String cut(String text, int longest) {
        if (text.length() <= longest) {
            return text;
        }
        return text.substring(0, Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest) + "…";
    }

    /** A subject's name within a sentence, with the capitals that the user gave it. */
    public static String of(Subject subject) {
        return subject.output() == null ? subject.name() : Axis.phrase(subject.name());
    }

    /** "8.1% lower": how {@code value} stands to {@code other}. */
    public static String comparison(Subject subject, double value, double other) {
        if (value == other) {
            return "the same";
        }
        String gap = value * other > 0 && subject.unit().zero() == 0
                ? Numbers.percent(Math.abs(value / other - 1), 2)
                : subject.unit().difference().showResult(Math.abs(value - other), 3);
        return gap + (value < other ? " lower" : " higher");
    }
}

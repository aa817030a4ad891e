package tribopt.studies.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tribopt.engine.Accuracy;
import tribopt.studies.model.OmittedEffect;
import tribopt.studies.text.BadInputException;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** Looks for the two ways in which a search can win unfairly: by numerical error, and by what its study leaves out. */
public final class WinnerCheck {
    /** The share of a limit by which a design may miss it with an omitted effect on. */
    private static final double ALLOWED_MISS = 0.01;

    private final Evaluation winner;
    private final Study study;
    private final Set<String> missedLimits = new HashSet<>();
    private boolean hasFailed;

    private WinnerCheck(Evaluation winner) {
        this.winner = winner;
        study = winner.study();
    }

    /** A run's best design at fine accuracy, with what the checks find among its warnings. */
    public static Evaluation evaluate(Study study, double[] point) {
        Evaluation winner = Evaluation.of(study, point, Accuracy.FINE);
        if (winner.isSolved()) {
            WinnerCheck check = new WinnerCheck(winner);
            check.compareAccuracies();
            try {
                check.tryOmittedEffects();
            } catch (BadInputException refusal) {
                winner.warn("the best design could not be tried with the effects that this study leaves out: "
                        + refusal.faults().get(0));
            }
        }
        return winner;
    }

    private void compareAccuracies() {
        if (!study.model().isApproximate()) {
            return;
        }
        Evaluation plain = Evaluation.of(study, winner.point(), Accuracy.STANDARD);
        List<String> disagreements = new ArrayList<>();
        for (Subject output : study.outputs()) {
            double fine = winner.value(output);
            double tolerance = Math.max(
                    study.model().tolerance(output.name(), winner::value),
                    output.unit().negligible());
            if (isOfTheModel(output) && Double.isFinite(fine) && Math.abs(plain.value(output) - fine) > tolerance) {
                disagreements.add(output.name() + " is " + output.unit().showResult(plain.value(output), 5)
                        + " against " + output.unit().showResult(fine, 5) + " (tolerance "
                        + output.unit().difference().showResult(tolerance, 2) + ")");
            }
        }
        if (!disagreements.isEmpty()) {
            winner.warn("on the best design, plain accuracy and --fine disagree by more than the stated tolerance: "
                    + String.join("; ", disagreements) + ". The figures shown are those of --fine, but the search"
                    + " ranked designs at plain accuracy, so a close rival may be better");
        }
    }

    /** A user's formula has no stated accuracy. */
    private boolean isOfTheModel(Subject output) {
        return output.output() != null && !study.allOutputs().isFormula(output.output());
    }

    /** Each by itself, so that the one to blame is named, and then all together. */
    private void tryOmittedEffects() {
        List<OmittedEffect> effects =
                study.model().omittedEffects(study.design().at(winner.point()));
        if (effects.isEmpty()) {
            return;
        }
        FilledStudy filled = FilledStudy.of(study, winner.point());
        effects.forEach(effect -> tryWith(List.of(effect), filled));
        boolean isAllSaid = !missedLimits.isEmpty()
                && missedLimits.size() == study.goal().limits().size();
        if (effects.size() > 1 && !hasFailed && !isAllSaid) {
            tryWith(effects, filled);
        }
    }

    private void tryWith(List<OmittedEffect> effects, FilledStudy filled) {
        Study changed = filled.read(
                "best.toml",
                effects.stream()
                        .map(effect -> effect.path() + "=" + effect.value())
                        .toList());
        Evaluation solved = Evaluation.of(changed, changed.onlyDesign(), Accuracy.STANDARD);
        if (isCloseCall(solved)) {
            solved = Evaluation.of(changed, changed.onlyDesign(), Accuracy.FINE);
        }
        List<String> findings = new ArrayList<>();
        if (!solved.isSolved()) {
            hasFailed = true;
            findings.add("fails: " + solved.faults().get(0).replaceFirst("^best\\.toml\\S* ", ""));
        }
        for (Goal.Limit limit : solved.isSolved() ? changed.goal().limits() : List.<Goal.Limit>of()) {
            Subject subject = limit.subject();
            double before = winner.value(subject.name());
            double value = solved.value(subject);
            if (limit.isMetBy(before)
                    && !(miss(limit, value) <= ALLOWED_MISS)
                    && (missedLimits.add(subject.name() + limit.isUpper()) || effects.size() == 1)) {
                findings.add("misses the limit on " + subject.name() + " (" + limit.describe() + ")"
                        + (Double.isFinite(value)
                                ? " by " + Numbers.percent(miss(limit, value), 2) + ", with "
                                        + subject.unit().show(value)
                                : ", with no value")
                        + " in place of " + subject.unit().show(before));
            }
        }
        if (!findings.isEmpty()) {
            winner.warn("this study leaves out "
                    + Wording.all(effects.stream().map(OmittedEffect::name).toList())
                    + ". With " + (effects.size() == 1 ? "that" : "those") + ", the best design "
                    + String.join("; it ", findings) + ". Set "
                    + Wording.all(effects.stream()
                            .map(effect -> effect.path() + " = " + effect.value())
                            .toList())
                    + " in [design], and search again");
        }
    }

    /** Whether the error of plain accuracy could decide the matter. */
    private static boolean isCloseCall(Evaluation plain) {
        return plain.isSolved()
                && plain.study().goal().limits().stream()
                        .anyMatch(limit -> Math.abs(miss(limit, plain.value(limit.subject())) - ALLOWED_MISS)
                                < 0.9 * ALLOWED_MISS);
    }

    /** As a share of the bound; zero or less where the value meets it. */
    private static double miss(Goal.Limit limit, double value) {
        double excess = limit.excess(value);
        return limit.bound() == 0 ? excess : excess * limit.scale() / Math.abs(limit.bound());
    }
}

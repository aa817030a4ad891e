package tribopt.studies.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Method;
import tribopt.studies.model.Scope;
import tribopt.studies.report.design.BaselineBlocks;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Block.Tone;
import tribopt.studies.report.search.FamilyBlocks;
import tribopt.studies.report.search.Sample;
import tribopt.studies.report.search.SensitivityBlocks;
import tribopt.studies.report.search.ToleranceBlocks;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.StoredRun;
import tribopt.studies.store.Verdicts;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Floor;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** What a run found, for the top of the page. */
record Summary(
        RunResult result,
        List<StoredRun.Count> tally,
        Optional<Evaluation> shown,
        Optional<BaselineBlocks> baseline,
        Optional<Scope.Bound> bound,
        boolean isNumbered) {
    static String ofDesign(Evaluation design) {
        if (!design.isSolved()) {
            return "This design fails, for the reason below.";
        }
        return design.study().goal().limits().isEmpty()
                ? "The study sets no limits, so there is nothing for this design to pass or fail."
                : "This design " + limits(design) + ".";
    }

    String sentences() {
        Conclusion conclusion = result.conclusion();
        if (result.progress().evaluations() == 0) {
            return "No design has been evaluated yet.";
        }
        if (conclusion.scatter().isPresent()) {
            return ToleranceBlocks.sentence(study(), conclusion.scatter().get());
        }
        List<String> sentences = new ArrayList<>();
        conclusion.sensitivity().ifPresent(found -> sentences.add(new SensitivityBlocks(study()).sentence(found)));
        shown.ifPresent(design -> sentences.addAll(ofBest(design)));
        if (sentences.isEmpty()) {
            long feasible = tally.stream()
                    .filter(count -> count.verdict().status().equals(Verdicts.FEASIBLE))
                    .mapToLong(StoredRun.Count::count)
                    .sum();
            sentences.add("Of " + Wording.count(result.progress().evaluations(), "design") + ", "
                    + (feasible == result.progress().evaluations() ? "all" : Wording.whole(feasible))
                    + (study().goal().limits().isEmpty() ? " could be solved." : " met the limits.")
                    + (study().goal().objectives().isEmpty()
                            ? " The study has no objective, so none is the best."
                            : ""));
        }
        return String.join(" ", sentences);
    }

    List<Block> blocks(Optional<Block> thumbnail, Sample sample) {
        if (shown.isEmpty()) {
            Conclusion found = result.conclusion();
            return found.scatter().isPresent() || found.sensitivity().isPresent() ? List.of() : sample.ranges();
        }
        DesignBlocks design = new DesignBlocks(shown.get());
        List<Block.Card> cards = new ArrayList<>(yieldCard());
        baseline.filter(rival -> result.hasFeasibleBest())
                .flatMap(BaselineBlocks::card)
                .ifPresent(cards::add);
        List<Block> blocks = new ArrayList<>(design.cards(cards));
        String number = result.conclusion()
                .best()
                .filter(best -> isNumbered && study().plan().method() != Method.TOLERANCE)
                .map(best -> ", number " + best.id())
                .orElse("");
        blocks.addAll(design.tables("The " + role() + number, thumbnail));
        return blocks;
    }

    /** What the design that the page shows is. */
    String role() {
        if (study().plan().method() == Method.TOLERANCE) {
            return "nominal design";
        }
        if (!result.hasFeasibleBest()) {
            return "nearest design";
        }
        return result.conclusion().front().isEmpty() ? "best design" : "suggested compromise";
    }

    private List<Block.Card> yieldCard() {
        double required = study().goal().requiredYield();
        Conclusion conclusion = result.conclusion();
        return conclusion.scatter().map(Conclusion.Scatter::yield).or(conclusion::bestYield).stream()
                .map(share -> {
                    boolean isMet = share.value() >= required;
                    String remark = (required > 0
                                    ? "at least " + Numbers.percent(required, 6) + (isMet ? ": met; " : ": missed; ")
                                    : "")
                            + "95% interval " + Numbers.rounded(100 * share.low(), 4) + " to "
                            + Numbers.percent(share.high(), 4);
                    Tone tone = required == 0 ? Tone.PLAIN : isMet ? Tone.GOOD : Tone.BAD;
                    return new Block.Card("Yield", Numbers.rounded(100 * share.value(), 4), "%", remark, tone);
                })
                .toList();
    }

    private List<String> ofBest(Evaluation design) {
        Goal goal = study().goal();
        if (!result.hasFeasibleBest()) {
            boolean missesOnlyYield = design.isSolved() && missed(design).isEmpty() && goal.requiredYield() > 0;
            return List.of("No design meets the goal. The nearest one "
                    + (!design.isSolved()
                            ? "fails."
                            : missesOnlyYield
                                    ? "falls short of the yield."
                                    : missed(design).isEmpty() ? "has no value to rank it by." : limits(design) + "."));
        }
        String values = Wording.all(goal.objectives().stream()
                .map(objective -> Phrases.of(objective.subject()) + " "
                        + objective.subject().unit().show(design.value(objective.subject())))
                .toList());
        String rest = (goal.limits().isEmpty() ? " has " : " " + limits(design) + ", with ") + values + ".";
        List<String> sentences = new ArrayList<>();
        int front = result.conclusion().front().size();
        if (front > 0) {
            sentences.add(
                    "The Pareto front holds " + Wording.count(front, "design") + ". The suggested compromise" + rest);
        } else {
            sentences.add("The best design found" + rest);
        }
        baseline.map(BaselineBlocks::sentence)
                .filter(sentence -> !sentence.isEmpty())
                .ifPresent(sentences::add);
        if (front == 0) {
            FamilyBlocks.sentence(result).ifPresent(sentences::add);
        }
        if (bound.isEmpty()) {
            Floor.whyNone(study()).ifPresent(reason -> sentences.add("No theoretical bound is given: " + reason + "."));
        }
        bound.ifPresent(floor -> sentences.add("In theory, " + floor.premise() + " can have a "
                + floor.output().name().replace('_', ' ') + " below "
                + floor.output().unit().showResult(floor.value(), 3) + "."));
        return sentences;
    }

    /** "meets both limits", or which it misses. */
    private static String limits(Evaluation design) {
        List<String> missed = missed(design);
        long count = design.study().goal().limits().stream()
                .map(limit -> limit.subject().name())
                .distinct()
                .count();
        if (missed.isEmpty()) {
            return count == 1 ? "meets its limit" : count == 2 ? "meets both limits" : "meets all " + count + " limits";
        }
        return "misses the " + (missed.size() == 1 ? "limit" : "limits") + " on " + Wording.all(missed);
    }

    private static List<String> missed(Evaluation design) {
        return design.study().goal().limits().stream()
                .filter(limit -> !limit.isMetBy(design.value(limit.subject())))
                .map(limit -> Phrases.of(limit.subject()))
                .distinct()
                .toList();
    }

    private Study study() {
        return result.study();
    }
}

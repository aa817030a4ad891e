package tribopt.studies.run;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Trial;
import tribopt.studies.design.Variable;
import tribopt.studies.present.DesignJson;
import tribopt.studies.present.Json;
import tribopt.studies.store.Progress;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Plan;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;

/** What {@code run --json} and {@code status --json} print, in SI. */
public final class RunJson {
    private RunJson() {}

    /** {@code isNumbered} gives each design its number. */
    public static Json of(RunResult result, boolean isNumbered) {
        Study study = result.study();
        Progress progress = result.progress();
        Conclusion conclusion = result.conclusion();
        Json json = new Json()
                .put("status", progress.status().word())
                .put("evaluations", progress.evaluations())
                .put("budget", progress.planned() == Plan.UNLIMITED ? null : progress.planned())
                .put("stored", progress.stored())
                .put("seconds", progress.seconds())
                .put("kernel", result.origin().kernel())
                .put(
                        "best",
                        conclusion
                                .best()
                                .map(best -> numbered(best(result, best), best, isNumbered))
                                .orElse(null))
                .put(
                        "front",
                        conclusion.front().stream()
                                .map(trial -> numbered(design(study, trial), trial, isNumbered))
                                .toList())
                .put(
                        "families",
                        conclusion.familyBests().stream()
                                .map(family -> numbered(family(study, family), family.trial(), isNumbered))
                                .toList());
        conclusion.sensitivity().ifPresent(sensitivity -> json.put("sensitivity", sensitivity(study, sensitivity)));
        conclusion.scatter().ifPresent(scatter -> json.put("tolerance", scatter(study, scatter)));
        return json;
    }

    private static Json numbered(Json design, Trial trial, boolean isNumbered) {
        return isNumbered ? design.put("number", trial.id()) : design;
    }

    private static Json design(Study study, Trial trial) {
        return DesignJson.of(study, trial.point(), trial.score().outputs());
    }

    private static Json best(RunResult result, Trial best) {
        Study study = result.study();
        List<Json> missed = new ArrayList<>();
        List<Goal.Limit> limits = study.goal().limits();
        for (int index = 0; index < limits.size(); index++) {
            double excess = best.score().limits()[index];
            if (!(excess <= 0)) {
                missed.add(limit(limits.get(index))
                        .put("by", excess * limits.get(index).scale()));
            }
        }
        Json json = design(study, best)
                .put("feasible", result.hasFeasibleBest())
                .put("missed_limits", missed)
                .put("at_range_ends", study.design().atRangeEnds(best.point()));
        result.conclusion().bestYield().ifPresent(share -> put(json, "yield", share));
        return json;
    }

    private static Json family(Study study, Conclusion.FamilyBest family) {
        Variable choice = study.design().variables().get(family.dimension());
        return design(study, family.trial())
                .put("choice", choice.name())
                .put("option", choice.labels().get(family.option()))
                .put("feasible", family.trial().score().isFeasible());
    }

    private static Json sensitivity(Study study, Conclusion.Sensitivity sensitivity) {
        Json outputs = new Json();
        for (int index = 0; index < study.outputs().size(); index++) {
            Conclusion.Indices indices = sensitivity.outputs().get(index);
            Json variables = new Json();
            for (int variable = 0; variable < indices.total().size(); variable++) {
                Json pair = put(new Json(), "first_order", indices.firstOrder().get(variable));
                variables.put(
                        study.design().distinctName(variable),
                        put(pair, "total", indices.total().get(variable)));
            }
            outputs.put(
                    study.outputs().get(index).name(),
                    new Json()
                            .put("indices", indices.total().isEmpty() ? null : variables)
                            .put("reason", indices.total().isEmpty() ? SurveyText.whyNot(indices) : null)
                            .put("missing_share", indices.missingShare()));
        }
        return new Json().put("samples", sensitivity.samples()).put("outputs", outputs);
    }

    private static Json scatter(Study study, Conclusion.Scatter scatter) {
        Json outputs = new Json();
        List<Subject> subjects = study.outputs();
        for (int index = 0; index < subjects.size(); index++) {
            Conclusion.Spread spread = scatter.outputs().get(index);
            outputs.put(
                    subjects.get(index).name(),
                    new Json()
                            .put("mean", spread.mean())
                            .put("deviation", spread.deviation())
                            .put("min", spread.least())
                            .put("max", spread.most()));
        }
        List<Json> limits = new ArrayList<>();
        for (int index = 0; index < study.goal().limits().size(); index++) {
            limits.add(limit(study.goal().limits().get(index))
                    .put("share_met", scatter.limitShares().get(index)));
        }
        Json json = new Json().put("parts", scatter.parts()).put("unsolved", scatter.unsolved());
        return put(json, "yield", scatter.yield()).put("limits", limits).put("outputs", outputs);
    }

    private static Json limit(Goal.Limit limit) {
        return new Json().put("name", limit.subject().name()).put(limit.isUpper() ? "max" : "min", limit.bound());
    }

    private static Json put(Json json, String name, Conclusion.Share share) {
        return json.put(name, share.value()).put(name + "_interval", List.of(share.low(), share.high()));
    }
}

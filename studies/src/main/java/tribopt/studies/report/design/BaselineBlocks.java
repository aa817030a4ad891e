package tribopt.studies.report.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tribopt.studies.present.Comparison;
import tribopt.studies.present.DesignText;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Block;
import tribopt.studies.report.page.Cell;
import tribopt.studies.report.page.ModelView;
import tribopt.studies.study.Baseline;
import tribopt.studies.study.Evaluation;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** A solved design beside the one that it is to beat. */
public record BaselineBlocks(Baseline baseline, Evaluation design) {
    /** The gain in each objective, and whether the baseline is a fair rival. */
    public String sentence() {
        String name = "the baseline (" + baseline.label() + ")";
        if (!baseline.evaluation().isSolved()) {
            return "There is no gain to state, as " + name + " fails.";
        }
        List<String> gains = design.study().goal().objectives().stream()
                .map(Goal.Objective::subject)
                .filter(subject -> Double.isFinite(baseline.value(subject) + design.value(subject)))
                .map(subject -> Phrases.of(subject) + " is "
                        + Phrases.comparison(subject, design.value(subject), baseline.value(subject)))
                .toList();
        List<String> missed = baseline.missedLimits().stream()
                .map(limit -> Phrases.of(limit.subject()))
                .distinct()
                .toList();
        String verdict = missed.isEmpty()
                ? ""
                : " The baseline misses the " + (missed.size() == 1 ? "limit" : "limits") + " on " + Wording.all(missed)
                        + ".";
        return ((gains.isEmpty() ? "" : "Against " + name + ", its " + Wording.all(gains) + ".") + verdict).strip();
    }

    /** For the first objective. */
    public Optional<Block.Card> card() {
        return design.study().goal().objectives().stream()
                .limit(1)
                .filter(objective -> objective.subject().unit().zero() == 0
                        && Double.isFinite(baseline.gain(objective, design.value(objective.subject()))))
                .map(objective -> {
                    Subject subject = objective.subject();
                    double gain = baseline.gain(objective, design.value(subject));
                    return new Block.Card(
                            gain < 0 ? "Loss against the baseline" : "Gain over the baseline",
                            Numbers.rounded(100 * Math.abs(gain), 2),
                            "%",
                            "from " + DesignText.show(subject, baseline.value(subject))
                                    + (baseline.isFeasible() ? "" : ", which misses a limit"),
                            Block.Tone.PLAIN);
                })
                .findFirst();
    }

    /** {@code name} is that of the design, such as "Best design". */
    public List<Block> blocks(String name, ModelView view, boolean maySolve) {
        Evaluation own = baseline.evaluation();
        if (!own.isSolved()) {
            return List.of(new Block.Notice("The baseline fails", own.faults(), Block.Tone.PLAIN));
        }
        List<Json> items = new ArrayList<>();
        for (Evaluation each : List.of(own, design)) {
            String label = each.equals(own) ? "Baseline" : name;
            new Thumbnails(each.study(), view, maySolve)
                    .of(each.point(), 2)
                    .ifPresent(thumbnail -> items.add(new Json()
                            .put("name", label)
                            .put("remark", each.equals(own) ? baseline.label() : "")
                            .put("thumbnail", thumbnail)));
        }
        Block table = table(name);
        return items.size() < 2
                ? List.of(table)
                : List.of(
                        new Block.Figure("", new Json().put("kind", "gallery").put("items", items), "", false), table);
    }

    private Block table(String name) {
        Study study = design.study();
        List<List<Cell>> rows = new ArrayList<>();
        for (Subject subject : DesignBlocks.named(study, study.outputs())) {
            double before = baseline.value(subject);
            double after = design.value(subject);
            String missed = baseline.missedLimits().stream()
                    .filter(limit -> limit.subject().name().equals(subject.name()))
                    .map(limit -> "misses " + limit.describe())
                    .findFirst()
                    .orElse("");
            rows.add(List.of(
                    Cell.key(subject.name()),
                    Cell.number(DesignText.show(subject, before)).with(missed),
                    Cell.number(DesignText.show(subject, after)),
                    Cell.number(Comparison.change(subject.unit(), before, after))));
        }
        return new Block.Table(
                "",
                List.of(Cell.text(""), Cell.number("Baseline"), Cell.number(name), Cell.number("Change")),
                rows,
                "",
                false);
    }
}

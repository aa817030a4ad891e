package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Conclusion.Indices;
import tribopt.optimize.Conclusion.Share;
import tribopt.studies.report.design.DesignBlocks;
import tribopt.studies.report.design.Phrases;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Bars;
import tribopt.studies.report.page.Block;
import tribopt.studies.run.SurveyText;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;
import tribopt.studies.text.Wording;
import tribopt.studies.units.Numbers;

/** Sobol's indices, as bars with their intervals. */
public record SensitivityBlocks(Study study) {
    private static final int MOST_BARS = 15;
    private static final Axis SHARE = Axis.percent("Share of the variance");

    public String sentence(Conclusion.Sensitivity sensitivity) {
        for (Subject output : ordered()) {
            Indices indices = sensitivity.outputs().get(study.outputs().indexOf(output));
            if (!indices.total().isEmpty()) {
                List<String> shares = ranked(indices).stream()
                        .limit(2)
                        .map(variable -> study.design().distinctName(variable) + " ("
                                + Numbers.percent(
                                        Math.max(
                                                0,
                                                Math.min(
                                                        1,
                                                        indices.total()
                                                                .get(variable)
                                                                .value())),
                                        2) + ")")
                        .toList();
                return "The variance of " + Phrases.of(output) + " owes most to " + Wording.all(shares)
                        + ", by their total indices.";
            }
        }
        return "No output has sensitivity indices; the reasons are below.";
    }

    public List<Block> blocks(Conclusion conclusion) {
        if (conclusion.sensitivity().isEmpty()) {
            return List.of();
        }
        Conclusion.Sensitivity sensitivity = conclusion.sensitivity().get();
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Block.Paragraph("Sobol's indices from " + Wording.count(sensitivity.samples(), "sample")
                + ", with 95% intervals. The first-order index is what a variable explains alone; the total adds what"
                + " it explains together with others."));
        List<String> without = new ArrayList<>();
        for (Subject output : ordered()) {
            Indices indices = sensitivity.outputs().get(study.outputs().indexOf(output));
            if (indices.total().isEmpty()) {
                without.add(output.name() + " has no indices, as " + SurveyText.whyNot(indices) + ".");
            } else {
                blocks.add(bars(output, indices));
            }
        }
        without.forEach(reason -> blocks.add(new Block.Paragraph(reason)));
        return blocks;
    }

    private Block bars(Subject output, Indices indices) {
        List<Integer> variables = ranked(indices).stream().limit(MOST_BARS).toList();
        Bars bars = new Bars(
                SHARE,
                "Variable",
                variables.stream().map(study.design()::distinctName).toList());
        add(
                bars,
                "First order",
                variables.stream().map(indices.firstOrder()::get).toList());
        add(bars, "Total", variables.stream().map(indices.total()::get).toList());
        String caption = variables.size() < indices.total().size()
                ? "The " + MOST_BARS + " of " + indices.total().size() + " variables that matter most. "
                : "";
        if (indices.missingShare() > 0) {
            caption += Numbers.percent(indices.missingShare(), 2)
                    + " of the designs fail or have no such value, and are left out.";
        }
        return bars.reaching(1).figure(Axis.label(output), caption);
    }

    private static void add(Bars bars, String name, List<Share> shares) {
        bars.add(name, each(shares, Share::value), each(shares, Share::low), each(shares, Share::high));
    }

    private static double[] each(List<Share> shares, ToDoubleFunction<Share> part) {
        return shares.stream().mapToDouble(part).toArray();
    }

    private static List<Integer> ranked(Indices indices) {
        return IntStream.range(0, indices.total().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        variable -> -indices.total().get(variable).value()))
                .toList();
    }

    private List<Subject> ordered() {
        return DesignBlocks.named(study, study.outputs()).stream()
                .filter(study.outputs()::contains)
                .toList();
    }
}

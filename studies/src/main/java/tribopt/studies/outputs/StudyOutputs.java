package tribopt.studies.outputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tribopt.studies.design.Field;
import tribopt.studies.design.Position;
import tribopt.studies.formula.Symbol;
import tribopt.studies.model.Answer;
import tribopt.studies.model.Cause;
import tribopt.studies.model.Notes;
import tribopt.studies.model.Output;
import tribopt.studies.units.Numbers;

/** All the outputs of one study, and the formulas that give some of them. */
public final class StudyOutputs {
    private final List<Output> all;
    /** Each comes after those that it uses. */
    private final List<FormulaOutput> formulas;

    StudyOutputs(List<Output> all, List<FormulaOutput> formulas) {
        this.all = all;
        this.formulas = formulas;
    }

    /** Those of the model whose keys are given, those of named parts, and then the formulas in the file's order. */
    public List<Output> all() {
        return all;
    }

    /** Whether the study's own formula gives it, and not the model. */
    public boolean isFormula(Output output) {
        return formulas.stream().anyMatch(formula -> formula.output().equals(output));
    }

    public List<Cause> causes() {
        return formulas.stream().map(FormulaOutput::cause).toList();
    }

    /** Empty without formulas. Their order counts, as a run's scores keep it. */
    public Map<String, String> fingerprint() {
        Map<String, String> values = new LinkedHashMap<>();
        for (FormulaOutput formula : formulas) {
            Margin margin = formula.margin();
            String slack = margin == null || margin.slack() + margin.slackShare() == 0
                    ? ""
                    : ", within " + Numbers.rounded(margin.slack(), 12) + " and "
                            + Numbers.percent(margin.slackShare(), 12);
            values.put(
                    margin == null
                            ? "outputs." + formula.path()
                            : formula.path() + (margin.isUpper() ? " (max)" : " (min)"),
                    formula.formula().fingerprint() + slack);
        }
        if (!formulas.isEmpty()) {
            values.put(
                    "outputs",
                    all.stream().filter(this::isFormula).map(Output::name).collect(Collectors.joining(", ")));
        }
        return values;
    }

    public Calculator newCalculator() {
        return new Calculator();
    }

    /** Works the formulas out on one thread, and allocates nothing. */
    public final class Calculator {
        private final double[][] frames =
                formulas.stream().map(output -> output.formula().newFrame()).toArray(double[][]::new);

        /** Adds them to the answer of a solved design, or else the fault of the first that has no value. */
        public void complete(Position position, Answer answer, @Nullable Notes notes) {
            for (int index = 0; index < frames.length; index++) {
                FormulaOutput output = formulas.get(index);
                double[] frame = frames[index];
                for (int input = 0; input < output.inputs().size(); input++) {
                    frame[input] = output.inputs().get(input).value(answer, position);
                }
                double value = output.factor() * output.formula().evaluate(frame);
                if (Double.isNaN(value)) {
                    answer.fault(output.cause(), 1);
                    if (notes != null) {
                        explain(output, frame, notes);
                    }
                    return;
                }
                Margin margin = output.margin();
                answer.set(
                        output.output(),
                        margin == null ? value : margin.of(margin.subject().value(answer, position), value));
                if (notes != null && Double.isInfinite(value)) {
                    notes.absent(output.output(), "it uses a value without bound");
                }
            }
        }

        private void explain(FormulaOutput output, double[] frame, Notes notes) {
            List<Symbol> symbols = output.formula().inputs();
            String reason = output.formula()
                    .whyNoValue(
                            frame,
                            symbol -> output.inputs().get(symbols.indexOf(symbol)) instanceof Source.OfOutput used
                                    ? notes.absence(used.output())
                                    : Field.NOT_CHOSEN);
            notes.faultAt(output.cause(), output.line(), output.path(), "the formula has no value: " + reason);
        }
    }
}

package tribopt.studies.report.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Method;
import tribopt.studies.design.Field;
import tribopt.studies.design.Variable;
import tribopt.studies.present.Json;
import tribopt.studies.report.page.Axis;
import tribopt.studies.report.page.Block;
import tribopt.studies.run.RunResult;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;

/** A sweep of two variables, coloured by an output. A large grid is read at some of its levels only. */
record HeatMap(RunResult result) {
    private static final int MOST_LEVELS = 81;

    Optional<Block> figure(StoredRun run) {
        Study study = result.study();
        List<Variable> variables = study.design().variables();
        if (study.plan().method() != Method.SWEEP
                || variables.size() != 2
                || variables.stream().anyMatch(variable -> levels(variable) == 0)) {
            return Optional.empty();
        }
        // A sweep numbers its designs from 1, and its last variable changes fastest.
        long down = levels(variables.get(1));
        long across = Math.min(levels(variables.get(0)), (result.progress().stored() + down - 1) / down);
        List<Long> ids = new ArrayList<>();
        spread(across).forEach(x -> spread(down).forEach(y -> ids.add(1 + x * down + y)));
        Sample grid = new Sample(study, run.designs(ids));
        List<Json> outputs = ScatterPlots.plotted(grid).stream()
                .filter(subject -> subject.output() != null)
                .map(subject -> grid.axis(subject)
                        .json()
                        .put("values", grid.axis(subject).numbers(grid.values(subject))))
                .toList();
        if (outputs.isEmpty()) {
            return Optional.empty();
        }
        Json json = new Json()
                .put("kind", "heat")
                .put("numbers", grid.designs().stream().map(StoredDesign::id).toList())
                .put("x", axis(grid, study.variables().get(0)))
                .put("y", axis(grid, study.variables().get(1)))
                .put("outputs", outputs)
                .put(
                        "feasible",
                        grid.designs().stream()
                                .map(design -> design.isFeasible() ? 1 : 0)
                                .toList());
        String caption = (grid.designs().stream().allMatch(StoredDesign::isFeasible)
                        ? ""
                        : "A blank cell is a design that could not be solved, or has no such value. ")
                + (Math.max(across, down) > MOST_LEVELS
                        ? "At most " + MOST_LEVELS + " levels of a variable are drawn, evenly spread."
                        : "");
        return Optional.of(new Block.Figure("Heat map", json, caption, true));
    }

    private Json axis(Sample grid, Field field) {
        Subject subject = Subject.of(field);
        Axis axis = Axis.of(subject);
        Optional<double[]> best = result.conclusion()
                .best()
                .filter(trial -> result.hasFeasibleBest())
                .map(trial -> trial.point());
        if (field.isNumber()) {
            return axis.json()
                    .put("values", axis.numbers(grid.values(subject)))
                    .put(
                            "best",
                            best.map(point -> axis.unit().fromSi(field.number(point)))
                                    .orElse(null));
        }
        int column = grid.column(subject);
        List<String> texts = grid.designs().stream()
                .map(design -> String.valueOf(design.text(column)))
                .toList();
        List<String> labels = texts.stream().distinct().toList();
        return axis.json()
                .put("labels", labels)
                .put("values", texts.stream().map(labels::indexOf).toList())
                .put(
                        "best",
                        best.map(point -> labels.indexOf(field.text(point)))
                                .filter(place -> place >= 0)
                                .orElse(null));
    }

    private static LongStream spread(long levels) {
        long count = Math.min(levels, MOST_LEVELS);
        return LongStream.range(0, count)
                .map(place -> Math.round((double) place * (double) (levels - 1) / (double) Math.max(1, count - 1)));
    }

    /** Zero for a variable that cannot be an axis. */
    private static int levels(Variable variable) {
        Dimension dimension = variable.dimension();
        if (dimension.condition().choice() >= 0) {
            return 0;
        }
        if (dimension instanceof Dimension.Real real) {
            return real.levels();
        }
        if (dimension instanceof Dimension.Whole whole) {
            return whole.count();
        }
        return dimension instanceof Dimension.Choice choice ? choice.count() : 0;
    }
}

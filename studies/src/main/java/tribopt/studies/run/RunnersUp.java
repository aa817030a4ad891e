package tribopt.studies.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import tribopt.optimize.Dimension;
import tribopt.optimize.Space;
import tribopt.optimize.Trial;
import tribopt.studies.design.Field;
import tribopt.studies.store.StoredDesign;
import tribopt.studies.store.StoredRun;
import tribopt.studies.study.Goal;
import tribopt.studies.study.Study;
import tribopt.studies.study.Subject;

/**
 * Stored designs that are nearly as good as a run's best, but far from it and from each other. They mark other local
 * optima, of which a small change to the study may make any the best.
 */
final class RunnersUp {
    private static final int MOST = 3;
    private static final int DESIGNS_LOOKED_AT = 20_000;
    /** A share of the best objective. */
    private static final double NEARLY = 0.01;
    /** A share of some variable's range. */
    private static final double FAR = 0.3;

    private RunnersUp() {}

    /** None for a run with several objectives, whose front is varied enough. */
    static List<double[]> of(StoredRun run, List<Trial> finalists) {
        Study study = run.study();
        if (study.goal().objectives().size() != 1
                || finalists.isEmpty()
                || !finalists.get(0).score().isFeasible()) {
            return List.of();
        }
        Goal.Objective objective = study.goal().objectives().get(0);
        int column = Stream.concat(
                        study.variables().stream().map(Field::name),
                        study.outputs().stream().map(Subject::name))
                .toList()
                .lastIndexOf(objective.subject().name());
        if (column < 0 || study.variables().isEmpty()) {
            return List.of();
        }
        double best = finalists.get(0).score().objectives()[0];
        ToDoubleFunction<StoredDesign> value = design -> objective.signed(design.number(column));
        List<double[]> taken =
                new ArrayList<>(finalists.stream().map(Trial::point).toList());
        Space space = study.design().space();
        Iterator<StoredDesign> candidates = run.sampleDesigns(DESIGNS_LOOKED_AT).stream()
                .filter(design -> design.isFeasible() && value.applyAsDouble(design) <= best + NEARLY * Math.abs(best))
                .sorted(Comparator.comparingDouble(value))
                .iterator();
        while (candidates.hasNext() && taken.size() < finalists.size() + MOST) {
            double[] point = PickedDesign.of(study, candidates.next()).point();
            if (taken.stream().allMatch(other -> areFar(space, point, other))) {
                taken.add(point);
            }
        }
        return taken.subList(finalists.size(), taken.size());
    }

    private static boolean areFar(Space space, double[] one, double[] other) {
        for (int index = 0; index < space.size(); index++) {
            Dimension dimension = space.dimension(index);
            double span = dimension instanceof Dimension.Whole whole ? whole.count() - 1 : 1;
            if (space.isActive(one, index) && Math.abs(one[index] - other[index]) > FAR * span) {
                return true;
            }
        }
        return false;
    }
}

package tribopt.optimize.methods.internal.survey;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;
import tribopt.optimize.methods.internal.checkpoint.StateReader;
import tribopt.optimize.methods.internal.checkpoint.StateWriter;
import tribopt.optimize.methods.internal.evaluation.TaskSettings;
import tribopt.optimize.methods.internal.rounds.RoundSearch;
import tribopt.optimize.methods.internal.rounds.TaskEvaluator;
import tribopt.optimize.methods.internal.rounds.TaskOutcome;

/** Deals the rows of a {@link Survey} out to tasks. */
public final class SurveySearch extends RoundSearch {
    private static final int USUAL_TASKS = 16;

    private final Survey survey;
    private final int rowWidth;
    private final long rows;
    private final double[] statistics;

    public SurveySearch(Problem problem, Settings settings) {
        super(problem, settings);
        survey = switch (settings.method()) {
            case SENSITIVITY -> new SensitivitySurvey(settings.seed());
            case TOLERANCE -> ToleranceSurvey.of(problem, settings);
            default -> new PointSurvey(taskSettings);
        };
        rowWidth = survey.evaluationsARow(problem);
        if (settings.evaluations() < rowWidth) {
            throw new IllegalArgumentException(
                    "A sensitivity study of these variables needs at least " + rowWidth + " evaluations.");
        }
        rows = Math.min(survey.rows(problem), settings.evaluations() / rowWidth);
        statistics = survey.blank(problem);
    }

    @Override
    public long plannedEvaluations() {
        return rows == Long.MAX_VALUE / rowWidth ? Long.MAX_VALUE : rows * rowWidth;
    }

    @Override
    protected Round plan(long firstId) {
        int count = Math.max(USUAL_TASKS, settings.islands());
        long first = evaluations() / rowWidth;
        long total = Math.min(rows - first, (long) count * Math.max(1, taskLength(count) / rowWidth));
        List<Task> tasks = new ArrayList<>();
        long id = firstId;
        for (int slot = 0; slot < Math.min(count, total); slot++) {
            long length = total / count + (slot < total % count ? 1 : 0);
            tasks.add(new Rows(taskSettings, survey, slot, id, first, first + length));
            first += length;
            id += length * rowWidth;
        }
        return new Round(firstId, id, tasks);
    }

    @Override
    protected void absorb(List<TaskOutcome> taskOutcomes) {
        taskOutcomes.forEach(outcome -> survey.add(statistics, new StateReader(outcome.state()).getDoubles()));
    }

    @Override
    protected void writeMethod(StateWriter out) {
        out.putDoubles(statistics);
    }

    @Override
    protected void readMethod(StateReader in) {
        in.getDoubles(statistics);
    }

    @Override
    public Conclusion conclude(boolean hurry) {
        return survey.conclude(problem, statistics, super.conclude(hurry));
    }

    private record Rows(TaskSettings taskSettings, Survey survey, int slot, long firstId, long first, long end)
            implements Task {
        @Override
        public Outcome run(Workbench workbench) {
            TaskEvaluator evaluator = new TaskEvaluator(workbench, taskSettings, firstId);
            double[] statistics = survey.run(workbench.problem(), evaluator, first, end);
            return evaluator.outcome(
                    slot, new StateWriter().putDoubles(statistics).toBytes());
        }
    }
}

package tribopt.optimize.methods;

import java.util.ArrayList;
import java.util.List;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Workbench;

/** Deals the rows of a {@link Survey} out to tasks. */
final class SurveySearch extends RoundSearch {
    private static final int USUAL_TASKS = 16;

    private final Survey survey;
    private final int rowWidth;
    private final long rows;
    private final double[] statistics;

    SurveySearch(Problem problem, Settings settings) {
        super(problem, settings);
        survey = switch (settings.method()) {
            case SENSITIVITY -> new SensitivitySurvey(settings.seed());
            case TOLERANCE -> ToleranceSurvey.of(problem, settings);
            default -> new PointSurvey(brief);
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
    Round plan(long firstId) {
        int count = Math.max(USUAL_TASKS, settings.islands());
        long first = evaluations() / rowWidth;
        long total = Math.min(rows - first, (long) count * Math.max(1, taskLength(count) / rowWidth));
        List<Task> tasks = new ArrayList<>();
        long id = firstId;
        for (int slot = 0; slot < Math.min(count, total); slot++) {
            long length = total / count + (slot < total % count ? 1 : 0);
            tasks.add(new Rows(brief, survey, slot, id, first, first + length));
            first += length;
            id += length * rowWidth;
        }
        return new Round(firstId, id, tasks);
    }

    @Override
    void absorb(List<Report> reports) {
        reports.forEach(report -> survey.add(statistics, new StateReader(report.state()).getDoubles()));
    }

    @Override
    void writeMethod(StateWriter out) {
        out.putDoubles(statistics);
    }

    @Override
    void readMethod(StateReader in) {
        in.getDoubles(statistics);
    }

    @Override
    public Conclusion conclude(boolean hurry) {
        return survey.conclude(problem, statistics, super.conclude(hurry));
    }

    private record Rows(Brief brief, Survey survey, int slot, long firstId, long first, long end) implements Task {
        @Override
        public Outcome run(Workbench workbench) {
            Logbook logbook = new Logbook(workbench, brief, firstId);
            double[] statistics = survey.run(workbench.problem(), logbook, first, end);
            return logbook.report(slot, new StateWriter().putDoubles(statistics).toBytes());
        }
    }
}

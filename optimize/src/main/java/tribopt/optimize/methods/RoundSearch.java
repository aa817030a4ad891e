package tribopt.optimize.methods;

import java.util.List;
import java.util.Optional;
import tribopt.optimize.Conclusion;
import tribopt.optimize.Problem;
import tribopt.optimize.Round;
import tribopt.optimize.Search;
import tribopt.optimize.Settings;
import tribopt.optimize.Task;
import tribopt.optimize.Trial;

/** What all methods share: the count of evaluations, the length of rounds, the findings and the checkpoint. */
abstract class RoundSearch implements Search {
    private static final int SHORTEST_TASK = 64;

    final Problem problem;
    final Settings settings;
    final Brief brief;
    final Findings findings;
    private long evaluations;
    private long nextId = 1;

    RoundSearch(Problem problem, Settings settings) {
        this.problem = problem;
        this.settings = settings;
        brief = Brief.of(settings);
        findings = new Findings(problem, brief.withYield());
    }

    /** The next round, without changing the state; one with no tasks where the search is over. */
    abstract Round plan(long firstId);

    abstract void absorb(List<Report> reports);

    abstract void writeMethod(StateWriter out);

    abstract void readMethod(StateReader in);

    /** Half of what each task has done so far, so that rounds start short and grow by half. */
    final int taskLength(int tasks) {
        int cost = brief.withYield() ? PartSample.searchSize(brief) : 1;
        int longest = Math.max(1, settings.longestTask() / cost);
        return (int) Math.min(longest, Math.max(SHORTEST_TASK, evaluations / tasks / 2));
    }

    @Override
    public final Optional<Round> nextRound() {
        return Optional.of(plan(nextId)).filter(round -> !round.tasks().isEmpty());
    }

    @Override
    public final List<Trial> merge(List<Task.Outcome> outcomes) {
        List<Report> reports = outcomes.stream()
                .filter(Report.class::isInstance)
                .map(Report.class::cast)
                .toList();
        nextId = plan(nextId).endId();
        evaluations += reports.stream().mapToLong(Report::evaluations).sum();
        List<Found> improved =
                findings.merge(reports.stream().map(Report::findings).toList());
        absorb(reports);
        return improved.stream().map(Found::trial).toList();
    }

    @Override
    public final long evaluations() {
        return evaluations;
    }

    @Override
    public final Optional<Trial> leader() {
        return findings.leader().map(Found::trial);
    }

    @Override
    public final byte[] checkpoint() {
        StateWriter out = new StateWriter().putLong(evaluations).putLong(nextId);
        findings.write(out);
        writeMethod(out);
        return Checkpoint.seal(out.toBytes(), problem, settings);
    }

    final void read(StateReader in) {
        evaluations = in.getLong();
        nextId = in.getLong();
        findings.read(in);
        readMethod(in);
    }

    @Override
    public Conclusion conclude(boolean hurry) {
        // An optimum would sit exactly on its yield, and as often as not miss it in another sample of parts.
        if (brief.withYield() && brief.method().optimizes() && !hurry) {
            Conclusion sure = new Verification(problem, brief, false, true).conclude(findings);
            if (sure.best().filter(best -> best.score().isFeasible()).isPresent()) {
                return sure;
            }
        }
        return new Verification(problem, brief, hurry, false).conclude(findings);
    }
}

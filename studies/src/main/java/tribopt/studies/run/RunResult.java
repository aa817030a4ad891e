package tribopt.studies.run;

import tribopt.optimize.Conclusion;
import tribopt.studies.store.Origin;
import tribopt.studies.store.Progress;
import tribopt.studies.study.Study;

/** How a run ended, or how it stands. */
public record RunResult(Study study, Progress progress, Origin origin, Conclusion conclusion) {

    /** Whether there is a best design, and it meets the limits and any yield. */
    public boolean hasFeasibleBest() {
        return conclusion.best().filter(best -> best.score().isFeasible()).isPresent()
                && conclusion
                        .bestYield()
                        .filter(share -> share.value() < study.goal().requiredYield())
                        .isEmpty();
    }
}

package tribopt.studies.fit.friction;

import tribopt.engine.joint.Friction;
import tribopt.studies.fit.Misfit;

/** One friction law at its best. */
record LawFit(Law law, Friction friction, int constants, Misfit misfit) {
    /** No friction test is more exact than this. */
    static final double NEGLIGIBLE = 1e-3;

    double criterion() {
        return misfit.criterion(constants, NEGLIGIBLE);
    }
}

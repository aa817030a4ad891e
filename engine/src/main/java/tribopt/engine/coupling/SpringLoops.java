package tribopt.engine.coupling;

import tribopt.engine.Kernel;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

/**
 * The loops over a curve's twists. Both twins do the same operations in the same order, and so give the same bits.
 * Each spring's loop reads the sines and versines that {@link #turn} left in the curve.
 */
abstract class SpringLoops {
    /** Taylor's coefficients of sin x / x in x², highest first: exact to rounding for |x| ≤ π/4. */
    static final double[] SINE_SERIES = {
        -1 / 1307674368000.0, 1 / 6227020800.0, -1 / 39916800.0, 1 / 362880.0, -1 / 5040.0, 1 / 120.0, -1 / 6.0, 1
    };

    static SpringLoops of(Kernel kernel) {
        return kernel.isVector() ? new VectorSpringLoops() : new ScalarSpringLoops();
    }

    final void trace(CouplingDesign design, CouplingCurve curve) {
        boolean exact = design.kinematics() == Kinematics.EXACT;
        turn(0, curve);
        if (exact) {
            mainOnArcs(design.main(), design.sets(), curve);
        } else {
            mainOnLines(design.main(), design.sets(), curve);
        }
        if (design.corrector().offset() != 0) {
            turn(design.corrector().offset(), curve);
        }
        if (exact) {
            correctorOnArcs(design.corrector(), design.sets(), curve);
        } else {
            correctorOnLines(design.corrector(), design.sets(), curve);
        }
    }

    /** Writes sin and 1 − cos of twist − origin, within ±90°, from the half angle so that neither cancels near zero. */
    abstract void turn(double origin, CouplingCurve curve);

    /** Writes the main torques and stiffnesses, as does the next. */
    abstract void mainOnArcs(MainSprings main, int sets, CouplingCurve curve);

    abstract void mainOnLines(MainSprings main, int sets, CouplingCurve curve);

    /** Writes the corrector's torques and takes its share off the stiffnesses, as does the next. */
    abstract void correctorOnArcs(Corrector corrector, int sets, CouplingCurve curve);

    abstract void correctorOnLines(Corrector corrector, int sets, CouplingCurve curve);
}

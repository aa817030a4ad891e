package tribopt.engine.coupling;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;
import tribopt.engine.coupling.CouplingDesign.Corrector;
import tribopt.engine.coupling.CouplingDesign.MainSprings;

/**
 * The Vector API twin. Each loop is one small method, since C2 boxes a vector that crosses a call it did not inline.
 * The sine is a series, since {@code lanewise(SIN)} changes its bits once it is compiled.
 */
final class VectorSpringLoops extends SpringLoops {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    void turn(double origin, CouplingCurve curve) {
        for (int index = 0; index < curve.size(); index += LANES) {
            DoubleVector half =
                    fromArray(SPECIES, curve.twists, index).sub(origin).mul(0.5);
            DoubleVector square = half.mul(half);
            DoubleVector high =
                    square.mul(SINE_SERIES[0]).add(SINE_SERIES[1]).mul(square).add(SINE_SERIES[2]);
            DoubleVector middle =
                    high.mul(square).add(SINE_SERIES[3]).mul(square).add(SINE_SERIES[4]);
            DoubleVector low =
                    middle.mul(square).add(SINE_SERIES[5]).mul(square).add(SINE_SERIES[6]);
            DoubleVector halfSine = low.mul(square).add(SINE_SERIES[7]).mul(half);
            DoubleVector versine = halfSine.mul(halfSine).mul(2);
            versine.intoArray(curve.versines, index);
            versine.mul(-2).add(4).sqrt().mul(halfSine).intoArray(curve.sines, index);
        }
    }

    @Override
    void mainOnArcs(MainSprings main, int sets, CouplingCurve curve) {
        double scale = sets * main.stiffness() * main.radius() * main.radius();
        double push = scale * main.freeLength() / main.radius();
        startMainSprings(2 * scale, curve);
        addMainSpring(main.length() / main.radius(), push, curve);
        addMainSpring(-main.length() / main.radius(), push, curve);
    }

    private static void startMainSprings(double scale, CouplingCurve curve) {
        for (int index = 0; index < curve.size(); index += LANES) {
            fromArray(SPECIES, curve.sines, index).mul(scale).intoArray(curve.mainTorques, index);
            fromArray(SPECIES, curve.versines, index).neg().add(1).mul(scale).intoArray(curve.stiffnesses, index);
        }
    }

    private static void addMainSpring(double length, double push, CouplingCurve curve) {
        for (int index = 0; index < curve.size(); index += LANES) {
            DoubleVector sine = fromArray(SPECIES, curve.sines, index);
            DoubleVector versine = fromArray(SPECIES, curve.versines, index);
            DoubleVector cosine = versine.neg().add(1);
            DoubleVector along = sine.sub(length);
            DoubleVector inverse = broadcast(SPECIES, 1.0)
                    .div(along.mul(along).add(versine.mul(versine)).sqrt());
            DoubleVector arm = cosine.mul(length).sub(sine).mul(inverse);
            DoubleVector stiffness =
                    arm.mul(arm).sub(sine.mul(length).add(cosine)).mul(inverse).mul(push);
            fromArray(SPECIES, curve.mainTorques, index).add(arm.mul(push)).intoArray(curve.mainTorques, index);
            fromArray(SPECIES, curve.stiffnesses, index).add(stiffness).intoArray(curve.stiffnesses, index);
        }
    }

    @Override
    void mainOnLines(MainSprings main, int sets, CouplingCurve curve) {
        double scale = 2.0 * sets * main.stiffness() * main.radius() * main.radius();
        for (int index = 0; index < curve.size(); index += LANES) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector secant = one.div(one.sub(fromArray(SPECIES, curve.versines, index)));
            fromArray(SPECIES, curve.sines, index).mul(secant).mul(scale).intoArray(curve.mainTorques, index);
            secant.mul(secant).mul(scale).intoArray(curve.stiffnesses, index);
        }
    }

    @Override
    void correctorOnArcs(Corrector corrector, int sets, CouplingCurve curve) {
        double radii = corrector.innerRadius() * corrector.outerRadius();
        double scale = sets * corrector.stiffness() * radii;
        double lengthSquared = corrector.length() * corrector.length();
        double freeLength = corrector.freeLength();
        for (int index = 0; index < curve.size(); index += LANES) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector sine = fromArray(SPECIES, curve.sines, index);
            DoubleVector versine = fromArray(SPECIES, curve.versines, index);
            DoubleVector inverse =
                    one.div(versine.mul(2 * radii).add(lengthSquared).sqrt());
            DoubleVector freeRatio = inverse.mul(freeLength);
            DoubleVector squeeze = freeRatio.sub(one);
            DoubleVector lean = sine.mul(inverse);
            DoubleVector softening = one.sub(versine)
                    .mul(squeeze)
                    .sub(lean.mul(lean).mul(freeRatio).mul(radii));
            squeeze.mul(sine).mul(scale).intoArray(curve.correctorTorques, index);
            fromArray(SPECIES, curve.stiffnesses, index)
                    .sub(softening.mul(scale))
                    .intoArray(curve.stiffnesses, index);
        }
    }

    @Override
    void correctorOnLines(Corrector corrector, int sets, CouplingCurve curve) {
        double innerRadius = corrector.innerRadius();
        double scale = sets * corrector.stiffness() * innerRadius * corrector.outerRadius();
        double lengthSquared = corrector.length() * corrector.length();
        double freeLength = corrector.freeLength();
        for (int index = 0; index < curve.size(); index += LANES) {
            DoubleVector one = broadcast(SPECIES, 1.0);
            DoubleVector secant = one.div(one.sub(fromArray(SPECIES, curve.versines, index)));
            DoubleVector tangent = fromArray(SPECIES, curve.sines, index).mul(secant);
            DoubleVector shift = tangent.mul(innerRadius);
            DoubleVector inverse = one.div(shift.mul(shift).add(lengthSquared).sqrt());
            DoubleVector freeRatio = inverse.mul(freeLength);
            DoubleVector slope =
                    inverse.mul(inverse).mul(freeRatio).mul(lengthSquared).sub(one);
            DoubleVector softening = slope.mul(secant).mul(secant).mul(scale);
            freeRatio.sub(one).mul(tangent).mul(scale).intoArray(curve.correctorTorques, index);
            fromArray(SPECIES, curve.stiffnesses, index).sub(softening).intoArray(curve.stiffnesses, index);
        }
    }
}
